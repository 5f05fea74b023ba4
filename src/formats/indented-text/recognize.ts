import type { InputFile } from '../../editor/format.js';
import { isCode, isGridOrAngles, isPair } from '../spreadsheet/cell-kinds.js';
import { knownHeaders } from '../spreadsheet/header-roles.js';

const LINES_TO_SEARCH = 100;
export const TITLE =
  /^(task org(ani[sz]ation)?|order of battle|orbat|(truppen|kriegs)?gliederung|truppeneinteilung|ordre de bataille|articulation)\b/i;
/** The commonest words for units, since the vocabulary is too large to load for every sheet. */
const UNIT_WORD =
  /(btl|kp|zug|kompanie|bataillon|brigade|division|r[eé]giment)\b|\b(army|corps|bde|div|regt|bn|battalion|coy|company|cie|compagnie|sqn|squadron|bty|battery|plt?|platoon|troop|hq|hhc|tf|task (force|group))\b/i;
/** Two cells of a word or so, as in “Brigade,Battalion” and “Level 1;Level 2”. */
const HEADERS = /^[\t;,]*("?\p{L}+( \d| [a-z]+)?"?(\s?[\t;,] ?|$)){2}/u;
const SENTENCE = /( [a-z]+){3}[.!?]\s*$/;
const NESTED = /^[\s\u2500-\u257f]|^([-*•o§]+|\d\.\d+\.?|\(?[a-z][.)])\s/;

/** Whether a line has what the `csv` format needs of a sheet: headers, or a position. */
function isOfSheet(line: string): boolean {
  const cells = line
    .split(/[\t;,|]/)
    .map((cell) => cell.trim().replace(/^"|"$/g, ''))
    .filter(Boolean);
  return (
    (cells.length > 1 && knownHeaders(cells) > 0) ||
    cells.filter((cell) => /^[-+]?\d[\d. °'"′″]*[NSEW]?$/.test(cell)).length > 1 ||
    cells.some(
      (cell) => isCode(cell) || isPair(cell) || isGridOrAngles(cell) || /^[A-Z]{5,}( Z)? ?\(+-?\d/.test(cell),
    )
  );
}

/** Whether a text that no other format knows is an order of battle, and not a sheet. */
export async function isIndentedText({ name, head }: InputFile): Promise<boolean> {
  const lines = head
    .split(/[\r\n]+/)
    .filter((line) => line.trim())
    .slice(0, LINES_TO_SEARCH);
  const ofUnits = lines.filter((line) => UNIT_WORD.test(line) && !SENTENCE.test(line)).length;
  const first = lines[0]?.trim() ?? '';
  const isTree = TITLE.test(first) || (ofUnits > 0 && lines.some((line) => NESTED.test(line)));
  // A name in our own file may be anything.
  const withoutNames = lines.map((line) => line.replace(/“[^”]*”/g, ''));
  const hasHeaders = withoutNames.slice(0, 5).some((line) => HEADERS.test(line));
  const mayBe =
    (isTree || ofUnits > Math.max(1, lines.length / 2)) &&
    !/\.csv$/i.test(name) &&
    !hasHeaders &&
    !withoutNames.some(isOfSheet);
  // A title that stands alone, or before a colon, says what the text is.
  const isTitled = TITLE.test(first) && /^(:|$)/.test(first.replace(TITLE, '').trim());
  return mayBe && (isTitled || (await import('./mostly-units.js')).areMostlyUnits(lines));
}
