// The ways to write one unit on a line.
import type { Graphic } from '../../model/graphic.js';
import { relationships } from '../../model/hierarchy.js';
import { fullNameOf, ownFormationOf, shortName } from '../../model/unit-name.js';
import { affiliationOf, type Affiliation } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf } from '../../symbols/amplifiers.js';
import { editionOf, functionIdOf, sidcOfFunction } from '../../symbols/function-id.js';
import { parseSidc } from '../../symbols/parse-sidc.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { wordForRelationship } from './relationship-words.js';
import { isPlainUnit } from './plain-title.js';

/** With the other parts of a line, these stay within its limit. */
const [LONGEST_NAME, LONGEST_NOTE] = [200, 400];

export const SIDE_NAMES: Record<Affiliation, string> = {
  friend: 'Friendly',
  hostile: 'Hostile',
  neutral: 'Neutral',
  unknown: 'Unknown',
};

export function validCode({ sidc = '' }: Graphic): string | undefined {
  const parsed = parseSidc(sidc);
  return parsed.ok ? parsed.sidc : undefined;
}

export const oneLine = (text: unknown, most = LONGEST_NAME): string =>
  typeof text === 'string'
    ? text
        .slice(0, most)
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim()
    : '';

const inTitleCase = (text: string): string =>
  text
    .replace(/(?<=[a-z])(?=[A-Z][a-z])/g, ' ')
    .replace(/(?<!\S)(?!and |of |with |or )[a-z]/g, (letter) => letter.toUpperCase());

const joined = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

const inQuotes = (text: string): string => text && (text.includes('”') ? `"${text}"` : `“${text}”`);

/** The wording that a line must keep. A name that is also the designation is written as that. */
export function ownWording(unit: Graphic): string {
  const name = oneLine(fullNameOf(unit));
  return name === oneLine(unit.labels?.uniqueDesignation) ? '' : name;
}

/** The titles of a code, first without its type if it has its parent's. */
function descriptionsOf(vocabulary: Vocabulary, sidc: string, parent: string | undefined): string[] {
  const { echelon, headquarters, taskForce, dummy, status } = amplifiersOf(sidc);
  const plain = /^\d/.test(sidc)
    ? sidcOfFunction(functionIdOf(sidc), editionOf(sidc)).slice(0, 16) + sidc.slice(16, 20)
    : sidc;
  const type = isPlainUnit(sidc) ? '' : vocabulary.nameOf(plain);
  const side = affiliationOf(sidc);
  const before = joined(
    parent && side && side !== affiliationOf(parent) && SIDE_NAMES[side],
    status !== 'present' && status,
    dummy && 'dummy',
  );
  const after = joined(echelon, taskForce && 'task force', headquarters && 'HQ');
  const isInherited = parent !== undefined && after !== '' && functionIdOf(parent) === functionIdOf(sidc);
  return [...(isInherited ? [joined(before, after)] : []), joined(before, type, after) || 'unit'].map(
    inTitleCase,
  );
}

/** Lines that may read back as the unit, the most pleasant first. The last says no more than is certain. */
export function linesFor(vocabulary: Vocabulary, unit: Graphic, parent: Graphic | undefined): string[] {
  const { labels = {}, properties } = unit;
  const sidc = validCode(unit);
  const name = oneLine(shortName(unit));
  const quoted = inQuotes(name);
  const relationship = parent && relationships.find((one) => one === unit.relationship && one !== 'organic');
  const note = oneLine(properties?.note, LONGEST_NOTE);
  const strength = /^\(?([-+±])\)?$/.exec(labels.reinforcedReduced ?? '')?.[1];
  const isCounted = sidc && !amplifierChoices(sidc).staff && /^[1-9]\d{0,5}$/.test(labels.quantity ?? '');
  const lender = oneLine(ownFormationOf(unit));
  const from = lender && ` from ${/^[1-9]\d{0,2}([-/]\d{1,3})*$/.test(lender) ? lender : inQuotes(lender)}`;
  const marks = joined(
    isCounted && `(x${labels.quantity})`,
    strength && `(${strength})`,
    relationship && `(${wordForRelationship(relationship)}${from})`,
  );
  const descriptions = sidc ? descriptionsOf(vocabulary, sidc, parent && validCode(parent)) : ['Unit'];
  const typed = oneLine(properties?.name);
  const titles = [
    // The title that the unit was typed with, unless that is a mere name.
    typed === name &&
    vocabulary.wordsOf(typed).every(({ role }) => role !== 'type' && role !== 'echelon' && role !== 'trait')
      ? ''
      : typed,
    ...descriptions.flatMap((words) => [joined(name, words), joined(words, quoted)]),
  ].filter(Boolean);
  const code = sidc && `[${sidc}]`;
  const wording = ownWording(unit);
  const label = labels.uniqueDesignation && `[label ${quoted}]`;
  const inOwnWords = [
    ...[[], [label], [code], [label, code]].map((extras) => joined(wording, marks, ...extras)),
    joined(inQuotes(wording), marks, label || '[no label]', code),
  ];
  return [
    ...(wording ? inOwnWords : []).map((line) => joined(line, note && `– ${note}`)),
    ...titles.map((title) => joined(title, marks, note && `– ${note}`)),
    ...[...titles, quoted].map((title) => joined(title, marks, code, note && `– ${note}`)),
    joined(quoted, marks, code) || 'Unit',
  ];
}
