import { messageOf, ProblemError } from '../../problems/problem.js';
import { checkLimit } from '../reading/limits.js';

/** Map examples often keep their data as a script, perhaps below comments: `var situation = {…};`. */
const ASSIGNMENT =
  /^\s*(?:\/\/.*\r?\n\s*|\/\*[^]*?\*\/\s*)*(?:(?:var|let|const)\s+[\w$]+\s*=|export\s+default|[\w$.]+\s*=)?\s*/;

/** A string, or a whole number too long for a double, such as a 20-digit code without its quotes. */
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])\d{17,}(?![\d.eE])/g;

const quoteLongNumbers = (json: string): string =>
  /:\s*\d{17}/.test(json)
    ? json.replace(STRING_OR_LONG_NUMBER, (t) => (t.startsWith('"') ? t : `"${t}"`))
    : json;

function parsed(text: string): unknown {
  const prefix = ASSIGNMENT.exec(text)?.[0] ?? '';
  const json = text.slice(prefix.length).trimEnd().replace(/;$/, '');
  try {
    return JSON.parse(quoteLongNumbers(json));
  } catch (error) {
    const cause = messageOf(error)
      .replace(/ \(line .*/, '')
      .replace(/\s+/g, ' ');
    const offset = /position (\d+)/.exec(cause)?.[1];
    if (/end of (JSON )?(input|data)/.test(cause) || Number(offset) >= json.length) {
      throw new ProblemError('file-cut-short', 'The file is cut short: its JSON stops in the middle.');
    }
    const line = text.slice(0, prefix.length + Number(offset)).split('\n').length;
    const where = offset === undefined ? '' : ` at line ${line}`;
    throw new ProblemError('damaged-json', `The JSON is broken${where}: ${cause}.`, {
      cause,
      ...(offset && { line }),
    });
  }
}

function checkDepth(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  checkLimit('too-deep', depth);
  for (const member of Object.values(value)) checkDepth(member, depth + 1);
}

export function parseJson(text: string): unknown {
  const json = parsed(text);
  checkDepth(json, 1);
  return json;
}
