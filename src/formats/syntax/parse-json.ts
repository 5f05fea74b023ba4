import { messageOf, ProblemError } from '../../problems/problem.js';
import { LEVELS_ABOVE_RECORD } from '../geojson/saved-format.js';
import { checkLimit } from '../reading/limits.js';

/** Map examples often keep their data as a script, perhaps below comments: `var situation = {…};`. */
const ASSIGNMENT =
  /^\s*(?:\/\/.*\r?\n\s*|\/\*[^]*?\*\/\s*)*(?:(?:var|let|const)\s+[\w$]+\s*=|export\s+default|[\w$.]+\s*=)?\s*/;

/** A string, or a whole number too long for a double, such as a 20-digit code without its quotes. */
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])\d{17,}(?![\d.eE])/g;

const LONG_MEMBER = /:\s*(\d{17,})/g;

/** Whether JSON writes some number as exactly these digits, so that reading them as that number loses nothing. */
const isWrittenNumber = (digits: string): boolean => String(Number(digits)) === digits;

/** In a file that the editor saved, a long number was a number, unless someone has since typed a code there. */
function quoteLongNumbers(json: string, isSaved: boolean): string {
  const isCode = (digits: string): boolean => !isSaved || !isWrittenNumber(digits);
  for (const [, digits] of json.matchAll(LONG_MEMBER)) {
    if (isCode(digits!))
      return json.replace(STRING_OR_LONG_NUMBER, (t) => (t.startsWith('"') || !isCode(t) ? t : `"${t}"`));
  }
  return json;
}

function parsed(text: string, isSaved: boolean): unknown {
  const prefix = ASSIGNMENT.exec(text)?.[0] ?? '';
  const json = text.slice(prefix.length).trimEnd().replace(/;$/, '');
  try {
    return JSON.parse(quoteLongNumbers(json, isSaved));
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

/** `isSaved` says that the editor saved the file. The limit of depth then applies to each record, as in the editor. */
export function parseJson(text: string, isSaved = false): unknown {
  const json = parsed(text, isSaved);
  checkDepth(json, isSaved ? 1 - LEVELS_ABOVE_RECORD : 1);
  return json;
}
