import type { Decisions } from '../../editor/format.js';
import { codecs, utf8, type Codec } from '../../encoding/codec.js';
import { isValidUtf8 } from '../../encoding/damage.js';
import { COMMON_ENCODINGS, sampleOf, type Encoding } from '../../encoding/detect.js';
import { encodingProblems } from '../../encoding/problems.js';
import { problem, type Problem } from '../../problems/problem.js';

export interface EncodingReport {
  readonly problems: readonly Problem[];
  readonly decisions: Decisions;
}

/** Beside those that are detected: DOS, old Macs and Unix. */
const OTHER_ENCODINGS = ['CP850', 'CP852', 'CP437', 'MacRoman', 'ISO-8859-2', 'ISO-8859-5', 'ISO-8859-15'];
const LONGEST_SAMPLE = 28;

/** The first few words that are not ASCII. */
function wordsIn(sample: Uint8Array, codec: Codec): string {
  const words = codec.decode(sample.subarray(0, 1000)).match(/[A-Za-z\u0080-\uffff]+/g) ?? [];
  return [...new Set(words.filter((word) => /[^A-Za-z]/.test(word)))].join(' ').slice(0, LONGEST_SAMPLE);
}

/** The same words in each encoding, so that people can pick theirs without knowing its name. */
async function alternatives(sample: Uint8Array, used: Codec): Promise<Decisions['encodings']> {
  const library = await codecs.load();
  const others = [...COMMON_ENCODINGS, ...OTHER_ENCODINGS].map((name) => library.named(name)!);
  return [
    used,
    ...[utf8, ...others].filter(({ name }) => name.toLowerCase() !== used.name.toLowerCase()),
  ].map((codec) => ({ encoding: codec.name, sample: wordsIn(sample, codec) }));
}

/** What people should know of how some bytes were read, and the encodings that they can choose in its place. */
export async function encodingReport(
  source: { readonly bytes: Uint8Array; readonly encoding?: Encoding },
  { isGiven, hasLines = true }: { isGiven: boolean; hasLines?: boolean },
): Promise<EncodingReport> {
  const { encoding } = source;
  const problems = encoding ? encodingProblems(encoding, hasLines) : [];
  if (!encoding || (problems.length === 0 && !isGiven)) return { problems, decisions: {} };
  const { codec, isGuess, damage } = encoding;
  const sample = sampleOf(source.bytes);
  // Editors save a file as UTF-8 and leave its declaration as it was.
  const looksLikeUtf8 = !isGiven && codec !== utf8 && sample.length > 0 && isValidUtf8(source.bytes);
  if (looksLikeUtf8) {
    const message = `The file says that it is in ${codec.name}, but its text looks like UTF-8. Check its letters.`;
    problems.push(problem('doubtful-encoding', message, { encoding: codec.name }));
  }
  const needReview = !isGiven && (isGuess || damage !== undefined || looksLikeUtf8);
  const encodings = await alternatives(sample, codec);
  return { problems, decisions: { encoding: codec.name, encodings, ...(needReview && { needReview }) } };
}
