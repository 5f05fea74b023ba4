import { geodesicBetween } from '../../crs/geodesy.js';
import type { ChangedRow, Comparison } from '../../formats/updating/compare.js';
import { propertyText } from '../../formats/writing/plain-parts.js';
import { difference, patched } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import type { JsonObject } from '../../model/json.js';
import { totalsOf } from '../../model/resources.js';
import { affiliationOf, withAffiliation } from '../../symbols/affiliation.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { Phrases } from '../phrases/phrases.js';
import { traitNames } from '../symbol-picker/trait-names.js';

const LONGEST_VALUE = 60;

const shortened = (value = ''): string =>
  value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value || '–';

const fromTo = (from: string | undefined, to: string | undefined): string =>
  `${shortened(from)} → ${shortened(to)}`;

type Difference = readonly [field: string, how: string];

function geometryDifference(
  { geometry: from }: Graphic,
  { geometry: to }: Graphic,
  phrases: Phrases,
): Difference {
  const { updating, table, files } = phrases;
  if (from?.type !== 'Point' || to?.type !== 'Point') return [updating.fields.geometry, updating.changed];
  const { metres } = geodesicBetween(from.coordinates, to.coordinates);
  return metres === 0
    ? [files.roles.elevation, fromTo(from.coordinates[2]?.toString(), to.coordinates[2]?.toString())]
    : [table.position, updating.moved(metres)];
}

function memberDifferences(
  from: JsonObject = {},
  to: JsonObject = {},
  nameOf = (name: string) => name,
): Difference[] {
  const textOf = (record: JsonObject, name: string) =>
    Object.hasOwn(record, name) ? propertyText(record[name]!) : undefined;
  return Object.keys(difference(from, to, false)).map((name) => [
    nameOf(name),
    fromTo(textOf(from, name), textOf(to, name)),
  ]);
}

/** What is on hand of what is authorised, for each line that differs. */
function resourceDifferences(before: Graphic, after: Graphic): Difference[] {
  const amountsOf = (unit: Graphic): JsonObject =>
    Object.fromEntries(
      totalsOf([unit]).map(({ name, measure, onHand, authorized }) => [
        measure ? `${name} (${measure})` : name,
        `${onHand} / ${authorized}`,
      ]),
    );
  return memberDifferences(amountsOf(before), amountsOf(after));
}

/** The side, and the type with the traits that differ. The codes themselves stand for what these words do not tell. */
function symbolDifferences(
  { sidc: from = '' }: Graphic,
  { sidc: to = '' }: Graphic,
  phrases: Phrases,
  vocabulary: Vocabulary | undefined,
): Difference[] {
  const { files, panel, symbolLanguage } = phrases;
  const [oldSide, newSide] = [affiliationOf(from), affiliationOf(to)];
  const sides = fromTo(oldSide && panel.affiliations[oldSide], newSide && panel.affiliations[newSide]);
  const side: Difference[] = oldSide === newSide ? [] : [[files.roles.affiliation, sides]];
  if (newSide && oldSide !== newSide && withAffiliation(from, newSide) === to) return side;

  const inWords = (sidc: string, other: string): string => {
    const shared = traitNames(other, phrases, false);
    const own = traitNames(sidc, phrases, false).filter((trait) => !shared.includes(trait));
    return [(sidc && vocabulary?.nameOf(sidc, symbolLanguage)) || shortened(sidc), ...own].join(' · ');
  };
  const [was, is] = [inWords(from, to), inWords(to, from)];
  return [...side, was === is ? [files.roles.sidc, fromTo(from, to)] : [panel.symbol, `${was} → ${is}`]];
}

/** Each thing that an update changes in a graphic, in words. `typeColumn` is the header of a sheet's types. */
export function describeChange(
  { row, before, fields }: ChangedRow,
  { layers, links }: Comparison,
  phrases: Phrases,
  vocabulary: Vocabulary | undefined,
  typeColumn?: string,
): Difference[] {
  const { updating, table, labels, files } = phrases;
  const after = patched(before, fields);
  const kinds: Readonly<Record<string, string>> = table.kinds;
  const relationshipOf = ({ relationship = 'organic' }: Graphic): string =>
    new Map(Object.entries(phrases.relationships.names)).get(relationship) ?? String(relationship);
  const known: Readonly<Record<string, () => Difference[]>> = {
    geometry: () => [geometryDifference(before, after, phrases)],
    layer: () => [[table.layer, fromTo(layers.nameOf(before.layer), layers.nameOf(after.layer))]],
    kind: () => [[table.kind, fromTo(kinds[before.kind] ?? before.kind, kinds[after.kind] ?? after.kind)]],
    sidc: () => symbolDifferences(before, after, phrases, vocabulary),
    labels: () =>
      memberDifferences(before.labels, after.labels, (name) =>
        isLabelField(name) ? labels.fields[name] : name,
      ),
    // A type cell is a property only while the code does not say all of it, so its coming or going is part of a new symbol.
    properties: () =>
      memberDifferences(before.properties, after.properties).filter(
        ([name]) =>
          name !== typeColumn ||
          !('sidc' in fields) ||
          (name in { ...before.properties } && name in { ...after.properties }),
      ),
    parameters: () => memberDifferences(before.parameters, after.parameters),
    parent: () => [[files.treeRoles.parent, fromTo(...links.parentNames(row, before, after))]],
    relationship: () => [
      [files.treeRoles.relationship, fromTo(relationshipOf(before), relationshipOf(after))],
    ],
    memberOrder: () => [[files.memberOrder, updating.changed]],
    resources: () => resourceDifferences(before, after),
    style: () => [[updating.fields.style, updating.changed]],
  };
  const hasOthers = Object.keys(fields).some((field) => !Object.hasOwn(known, field));
  return [
    ...Object.entries(known).flatMap(([field, describe]) => (field in fields ? describe() : [])),
    ...(hasOthers ? [[updating.fields.other, updating.changed] as const] : []),
  ];
}
