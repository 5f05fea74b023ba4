import { problem, type Problem } from '../problems/problem.js';
import type { Encoding } from './detect.js';

/** Names the encoding unless it is Unicode, and counts the letters that could not be read. */
export function encodingProblems(used: Encoding, hasLines = true): Problem[] {
  const { codec, isGuess, isBinary, damage } = used;
  const encoding = codec.name;
  const problems: Problem[] = [];
  if (isBinary) return problems;
  if (isGuess) {
    const message = `The text is not Unicode. It is read as ${encoding}, which is a guess, so check its letters.`;
    problems.push(problem('assumed-encoding', message, { encoding }));
  } else if (!/^utf/i.test(encoding))
    problems.push(problem('legacy-encoding', `The text is read as ${encoding}.`, { encoding }));
  if (damage) {
    const { count, line } = damage;
    const place = hasLines ? `, the first in line ${line}` : '';
    const message = `Letters that are not valid ${encoding} are shown as \ufffd: ${count}${place}.`;
    problems.push(problem('damaged-text', message, { encoding, count, ...(hasLines && { line }) }));
  }
  return problems;
}
