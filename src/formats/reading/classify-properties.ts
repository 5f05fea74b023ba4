import type { Position } from '../../geometry/position.js';
import type { Json, JsonObject } from '../../model/json.js';
import { isLabelField, labelFields, labelLetters, type LabelField } from '../../symbols/label-fields.js';

const fieldsByName = new Map(labelFields.map((field) => [field.toLowerCase(), field]));
/** A shapefile cuts names at ten letters, and Esri writes `staffcomment` in the singular. */
const fieldsByShortName = new Map<string, LabelField>([
  ...labelFields.toReversed().map((field) => [field.toLowerCase().slice(0, 10), field] as const),
  ['staffcomment', 'staffComments'],
]);
const fieldsByLetter = new Map(labelFields.map((field) => [labelLetters[field].toLowerCase(), field]));

export interface ClassifiedProperties {
  readonly sidc: string | undefined;
  readonly labels: Partial<Record<LabelField, string>>;
  /** Everything that is neither the code nor a label. */
  readonly rest: Record<string, Json>;
}

const textOf = (value: Json | undefined): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function classify(
  properties: JsonObject,
  codeKey: string | undefined,
  fieldKeys: Map<LabelField, string>,
): ClassifiedProperties {
  const labels: ClassifiedProperties['labels'] = {};
  const taken = new Set([codeKey, ...fieldKeys.values()]);
  for (const [field, key] of fieldKeys) {
    const text = textOf(properties[key]);
    if (text) labels[field] = text;
  }
  const rest = Object.fromEntries(Object.entries(properties).filter(([key]) => !taken.has(key)));
  return { sidc: codeKey === undefined ? undefined : textOf(properties[codeKey]), labels, rest };
}

const isTextOrNull = (value: Json | undefined): boolean => value === null || textOf(value) !== undefined;

/** Finds the code and the labels in a file that we wrote, by their exact names only. */
export function classifyOwnProperties(properties: JsonObject): ClassifiedProperties {
  const keys = Object.keys(properties).filter((key) => isTextOrNull(properties[key]));
  const fields = keys.filter(isLabelField);
  return classify(
    properties,
    keys.find((key) => key === 'sidc'),
    new Map(fields.map((field) => [field, field])),
  );
}

/**
 * Finds the code and the labels among another program's properties. Without a code there are no labels:
 * `type`, `x` and `location` mean other things in most files.
 */
export function classifyForeignProperties(
  properties: JsonObject,
  position: Position | undefined,
): ClassifiedProperties {
  const keys = Object.keys(properties).filter((key) => isTextOrNull(properties[key]));
  const plain = (key: string): string =>
    key
      .trim()
      .toLowerCase()
      .replace(/[\s_-]/g, '');
  const codeKey = ['sidc', 'sic', 'symbolid', 'symbolcode']
    .flatMap((name) => keys.filter((key) => plain(key) === name))
    .find((key) => (textOf(properties[key])?.trim().length ?? 0) >= (plain(key) === 'sidc' ? 1 : 10));
  const fieldKeys = new Map<LabelField, string>();
  const repeatsPosition = (key: string): boolean =>
    Math.abs(Number(properties[key]) - (position?.['xyz'.indexOf(plain(key))] ?? NaN)) < 1e-4;
  for (const fields of codeKey ? [fieldsByName, fieldsByShortName, fieldsByLetter] : []) {
    for (const key of keys) {
      const field = fields.get(plain(key));
      const isFree = field && !textOf(properties[fieldKeys.get(field) ?? '']);
      if (isFree && !repeatsPosition(key)) fieldKeys.set(field, key);
    }
  }
  return classify(properties, codeKey, fieldKeys);
}
