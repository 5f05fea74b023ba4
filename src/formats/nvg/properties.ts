// The children that describe an element: its data, its notes and its times, which are our properties.
import { isList, isRecord, type Json, type JsonObject } from '../../model/json.js';
import { childOf, descendantsOf, localName, textAt, type Element } from '../../xml/element.js';
import { EMBEDDED_KEY } from '../geojson/saved-format.js';
import { tag, textTag } from '../syntax/write-xml.js';
import { propertyText } from '../writing/plain-parts.js';
import { keptText, type Kept } from './kept.js';
import { isPlainName } from './vocabulary.js';
import { keptElement } from './write-kept.js';

export const OWN_SCHEMA = 'force-elements';
const OWN_REFERENCE = `#${OWN_SCHEMA}`;

export const isDescriptive = (element: Element): boolean =>
  /^(Schema|metadata|ExtendedData|textInfo|TimeStamp|TimeSpan|extension)$/.test(localName(element));

/** Text that stands directly in the element, which only the versions before 2 allow. */
function looseTextIn(element: Element, name: string): string | undefined {
  const children = childOf(element, name)?.children ?? [];
  return (
    children
      .filter((child) => typeof child === 'string')
      .join('')
      .trim() || undefined
  );
}

/** The properties, and in `layout` what else another program's data says: its schema, its sections and its units. */
export function readProperties(element: Element): {
  properties: Record<string, string | undefined>;
  layout: Kept;
} {
  const values = new Map([
    ['description', childOf(element, 'textInfo')?.text || undefined],
    ['time', textAt(element, 'TimeStamp')],
    ['begin', textAt(element, 'TimeSpan', 'begin')],
    ['end', textAt(element, 'TimeSpan', 'end')],
    ['metadata', looseTextIn(element, 'metadata')],
    ['extension', looseTextIn(element, 'extension')],
  ]);
  const data = childOf(element, 'ExtendedData');
  const { schemaRef = OWN_REFERENCE } = data?.attributes ?? {};
  const fields: JsonObject[] = [];
  for (const { attributes, text, parent } of data ? descendantsOf(data, 'SimpleData') : []) {
    const { key = '', unit } = attributes;
    const { label: section, schemaRef: sectionRef } = parent === data ? {} : parent!.attributes;
    // Two sections may use one key, and neither value may take the other's place.
    let name = values.get(key) !== undefined && section ? `${section} / ${key}` : key;
    for (let copy = 2; values.get(name) !== undefined; copy++) name = `${key} (${copy})`;
    values.set(name, text);
    if ((sectionRef ?? schemaRef) !== OWN_REFERENCE || unit !== undefined || name !== key)
      fields.push({
        name,
        key,
        ...(unit && { unit }),
        ...(section !== undefined && { section, schemaRef: sectionRef ?? '' }),
      });
  }
  return {
    properties: Object.fromEntries(values),
    layout: fields.length > 0 ? { '#schemaRef': schemaRef, '#fields': fields } : {},
  };
}

/** Whether the schema takes this as a date and time. `Date` alone would take the 31st of any month. */
function isDateTime(value: Json | undefined): value is string {
  const pattern =
    /^(?!0000)(\d{4}-\d\d-\d\d)T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-](0\d|1[0-3]):[0-5]\d)?$/;
  const day = typeof value === 'string' ? pattern.exec(value)?.[1] : undefined;
  return day !== undefined && !Number.isNaN(Date.parse(day)) && new Date(day).toISOString().startsWith(day);
}

const fieldsIn = (kept: Kept): Kept[] =>
  (isList(kept['#fields']) ? (kept['#fields'].filter(isRecord) as Kept[]) : []).filter((field) =>
    isPlainName(keptText(field, 'key') ?? ''),
  );

/** Whether a property has a place in the file. One that has none is embedded. */
export const hasPlace = (name: string, kept: Kept): boolean =>
  (isPlainName(name) && name !== EMBEDDED_KEY) || fieldsIn(kept).some((field) => field.name === name);

function extendedData(values: Map<string, Json>, kept: Kept, ownKeys: Set<string>): string {
  const loose: string[] = [];
  const sections = new Map<string, { label: string; schemaRef: string; content: string[] }>();
  for (const field of fieldsIn(kept)) {
    const [name = '', key, unit, label, schemaRef = ''] = ['name', 'key', 'unit', 'section', 'schemaRef'].map(
      (member) => keptText(field, member),
    );
    const value = values.get(name);
    if (value === undefined) continue;
    values.delete(name);
    const id = `${label}\n${schemaRef}`;
    if (label !== undefined && !sections.has(id)) sections.set(id, { label, schemaRef, content: [] });
    (label === undefined ? loose : sections.get(id)!.content).push(
      textTag('SimpleData', propertyText(value), { key, unit }),
    );
  }
  const schemaRef =
    (loose.length + sections.size > 0 ? keptText(kept, '#schemaRef') : undefined) ?? OWN_REFERENCE;
  for (const name of values.keys()) if (!isPlainName(name)) values.delete(name);
  const own = Array.from(values, ([key, value]) => textTag('SimpleData', propertyText(value), { key }));
  for (const key of values.keys()) ownKeys.add(key);
  // Another program's schema does not have our keys, so they go in a section under ours.
  if (schemaRef === OWN_REFERENCE) loose.push(...own);
  else if (own.length > 0) sections.set('', { label: OWN_SCHEMA, schemaRef: OWN_REFERENCE, content: own });
  const content = [
    ...loose,
    ...Array.from(sections.values(), ({ content, ...attributes }) => tag('Section', attributes, content)),
  ];
  return content.length > 0 ? tag('ExtendedData', { schemaRef }, content) : '';
}

/** What the elements of one document share while they are written. */
export interface DescribingContext {
  /** The keys that our schema must list. */
  readonly ownKeys: Set<string>;
  readonly onDamage: () => void;
  /** The root has no notes and no times. */
  readonly takesOnlyData?: boolean;
}

/** The describing children in the schema's order. The root has its `extension` after its shapes, so that is apart. */
export function describingChildren(
  properties: readonly (readonly [name: string, value: Json])[],
  kept: Kept,
  { ownKeys, onDamage, takesOnlyData }: DescribingContext,
): [leading: string, extension: string] {
  const values = new Map(properties);
  const inData = new Set(fieldsIn(kept).map(({ name }) => name));
  const take = (name: string, element: string, fits: (value: Json) => boolean = isDateTime): string => {
    const value = values.get(name);
    if (value === undefined || takesOnlyData || inData.has(name) || !fits(value)) return '';
    values.delete(name);
    return textTag(element, propertyText(value));
  };
  const notes = take('description', 'textInfo', () => true) + take('time', 'TimeStamp');
  const span = take('begin', 'begin') + take('end', 'end');
  const data = extendedData(values, kept, ownKeys);
  return [
    keptElement(kept, 'metadata', onDamage) + data + notes + (span && tag('TimeSpan', {}, span)),
    keptElement(kept, 'extension', onDamage),
  ];
}
