// The graphics and the problems that come of a text that has been read.
import type { TypeWord } from '../../editor/format.js';
import { orderBetween } from '../../model/draw-order.js';
import { randomId, type NewGraphic } from '../../model/graphic.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { editionOf, functionIdOf, sidcOfFunction } from '../../symbols/function-id.js';
import { withTraits } from '../../vocabulary/traits.js';
import { copiesOf, type LineUnit } from './line-reader.js';
import type { TextLine, TextReading } from './read-text.js';

const present = (record: Record<string, string | undefined>): Record<string, string> | undefined => {
  const entries = Object.entries(record).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
};

export function fieldsOf(unit: LineUnit): Pick<NewGraphic, 'sidc' | 'labels' | 'properties'> {
  const labels = present({
    uniqueDesignation: unit.designation,
    higherFormation: unit.higherFormation,
    reinforcedReduced: unit.strength,
    quantity: unit.count > copiesOf(unit) ? String(unit.count) : undefined,
  });
  const properties = present({ name: unit.isMisspelt ? undefined : unit.title, note: unit.notes.join('; ') });
  return { sidc: unit.sidc, ...(labels && { labels }), ...(properties && { properties }) };
}

/** Each unit comes before its members. Those at the top of the text go under `parent`, after the key `lastMember`. */
export function graphicsOf({ lines }: TextReading, parent?: string, lastMember?: string): NewGraphic[] {
  const members = new Map<TextLine | undefined, TextLine[]>();
  for (const line of lines.filter(({ unit }) => unit))
    if (members.has(line.parent)) members.get(line.parent)!.push(line);
    else members.set(line.parent, [line]);
  const graphics: NewGraphic[] = [];
  const addMembers = (of: TextLine | undefined, parentId: string | undefined, memberOrder?: string): void => {
    for (const line of members.get(of) ?? [])
      for (let copy = 0; copy < copiesOf(line.unit!); copy++) {
        const [id, { relationship }] = [randomId(), line.unit!];
        memberOrder = orderBetween(memberOrder, undefined);
        graphics.push({
          id,
          kind: 'unit',
          geometry: null,
          ...fieldsOf(line.unit!),
          ...(parentId !== undefined && { parent: parentId }),
          ...((parentId ?? lastMember) !== undefined && { memberOrder }),
          ...(parentId !== undefined && relationship && relationship !== 'organic' && { relationship }),
          // A unit at the top has no relationship, but what was typed is not to be lost.
          ...(parentId === undefined &&
            relationship && { properties: { ...fieldsOf(line.unit!).properties, name: line.text } }),
        });
        addMembers(line, id);
      }
  };
  addMembers(undefined, parent, lastMember);
  return graphics;
}

export const noUnits = (): ProblemError => new ProblemError('no-units-in-text', 'The text names no unit.');

/** The words for a unit's type, as a correction of them needs: for any side, and at any echelon. */
export const typeWordOf = ({ sidc, phrase = '', doubt }: LineUnit): TypeWord => ({
  text: phrase,
  count: 1,
  sidc: withTraits(sidcOfFunction(functionIdOf(sidc), editionOf(sidc)), { side: 'unknown' }),
  isSure: !doubt,
  side: affiliationOf(sidc) ?? 'unknown',
  shape: 'point',
  suggestions: doubt?.suggestions ?? [],
});

export const isFlagged = ({ unit }: TextLine): boolean =>
  Boolean(unit && (unit.doubt ?? (unit.isList || unit.isUneven)));

/** What should be checked on a line. */
export function flagsOf({ unit }: TextLine): Problem[] {
  if (!unit) return [];
  const { doubt, isList, isUneven } = unit;
  const text = doubt?.unknown.join(' ') || (unit.phrase ?? '');
  const flags = [
    doubt?.unknown.length &&
      problem('unknown-words', `“${text}” is not known, and is taken as a name.`, { text }),
    doubt?.unknown.length === 0 &&
      problem('unsure-words', `It is not certain which symbol “${text}” means.`, { text }),
    isList && problem('several-units', 'It seems to list several units, but is read as one.'),
    isUneven &&
      problem('uneven-indent', 'Its indent matches no line above it. Check which unit it is under.'),
  ];
  return flags.filter((flag) => typeof flag === 'object');
}

export const problemsOf = ({ lines }: TextReading): Problem[] =>
  lines.flatMap((line) => {
    const [row, itemName] = [line.number, line.text.slice(0, 40)];
    return flagsOf(line).map(({ code, message, params }) =>
      problem(code, `Row ${row} (${itemName}): ${message}`, { ...params, row, itemName }),
    );
  });
