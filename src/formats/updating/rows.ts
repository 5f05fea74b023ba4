// The rows of a file and the graphics of an overlay in one form, so that they can be compared.
import { positionsOf } from '../../model/geometry.js';
import type { Graphic, ImportedFrom, NewGraphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { isInOrbat, parentIdOf } from '../../model/hierarchy.js';
import { isRecord, type Json } from '../../model/json.js';
import { defaultLayer, type Layer } from '../../model/overlay.js';
import { isState } from '../../model/time/state.js';
import type { Reading } from '../read-for-editor.js';

/** A row or a graphic, with the keys by which it is known. */
export interface Keyed extends Omit<ImportedFrom, 'source'> {
  readonly content: NewGraphic;
}

/** A row of a sheet, or a feature of any other file. */
export interface Row extends Keyed {
  /** As a spreadsheet shows it. Only the rows of a sheet have one. */
  readonly number?: number;
  /** Undefined if the row could not be placed. */
  readonly graphic?: Graphic;
  readonly fileLayer?: Layer;
  /** The row of its parent. */
  readonly parent?: Row;
  /** What it gives as its parent, if no row is that. */
  readonly link?: { readonly written: string; readonly column?: string };
}

export interface KnownGraphic extends Keyed {
  readonly content: Graphic;
}

export const cellText = (value: Json | undefined): string | undefined =>
  (typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '') || undefined;

/** Case, spacing and the encoding of accents do not make another name of it. */
export const plainKey = (text: string | undefined): string =>
  text === undefined ? '' : text.normalize().toLowerCase().replace(/\s+/g, ' ');

/** A spreadsheet may write the id 7 as 7.0. */
export const plainId = (id: string): string => id.replace(/^(\d+)[.,]0+$/, '$1');

function propertyNamed({ properties }: NewGraphic, names: RegExp): string | undefined {
  for (const key in properties)
    if (names.test(key) && cellText(properties[key])) return cellText(properties[key]);
  return undefined;
}

const idPropertyOf = (graphic: NewGraphic): string | undefined =>
  propertyNamed(graphic, /^(id|uid|[ug]uid)$/i);

export const nameOf = (graphic: NewGraphic): string | undefined =>
  cellText(graphic.labels?.uniqueDesignation) ??
  propertyNamed(graphic, /^(name|title|label)$/i) ??
  cellText(graphic.parameters?.text);

/** 52 bits, which are enough that two of a million rows almost never get the same. */
function hash(text: string, numbers: readonly number[] = []): string {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let index = 0; index < text.length + numbers.length; index += 1) {
    const next = index < text.length ? text.charCodeAt(index) : numbers[index - text.length]!;
    first = Math.imul(first ^ next, 0x2c1b3c6d);
    first ^= first >>> 15;
    second = Math.imul(second ^ next, 0x85ebca6b);
    second ^= second >>> 13;
  }
  return (first >>> 6).toString(32) + (second >>> 6).toString(32);
}

/** Of the horizontal coordinates to a centimetre, and of `prefix`. */
export function placeChecksumOf({ geometry }: NewGraphic, prefix = ''): string {
  const numbers: number[] = [];
  for (const position of positionsOf(geometry))
    numbers.push(Math.round(position[0] * 1e7), Math.round(position[1] * 1e7));
  return hash(prefix, numbers);
}

export const checksumOf = ({ checksum, content }: Keyed): string =>
  checksum ?? placeChecksumOf(content, content.sidc);

/** What a source remembers of a row, so that it is known again after its graphic has been deleted. */
export function rowHashOf(row: Keyed, { id, name, formation }: Partial<Keyed> = row): string {
  if (id !== undefined) return hash(`id ${plainId(id)}`);
  return name === undefined ? checksumOf(row) : hash(`${plainKey(name)}\n${plainKey(formation)}`);
}

/** A unit is given a leader when another row has its position, which is no change to its own row. */
function membersText(record: object | undefined): string {
  let text = '\n';
  if (!record) return text;
  for (const name of Object.keys(record).sort()) {
    const value: unknown = record[name as keyof object];
    if (name !== 'leader' || typeof value === 'string')
      text += `${name}\t${typeof value === 'string' ? value : JSON.stringify(value)}\t`;
  }
  return text;
}

/** The hash of a row's key, a colon, and a short hash of all that it says, in whatever order its columns are. */
export function rowVersionOf(row: Row): string {
  const { sidc = '', kind = '', labels, properties, style, parameters, geometry } = row.content;
  const { parent, link, content } = row;
  let text = sidc + kind + (row.layer ?? '') + (content.relationship ?? '');
  // A parent that is also the label is hashed as that, so that sources from before there were parents know their rows.
  if (!labels?.higherFormation) text += parent?.id ?? parent?.name ?? link?.written ?? '';
  if (content.resources) text += membersText(content.resources);
  if (isRecord(content.states) && Object.values(content.states).some(isState))
    text += membersText(content.states);
  for (const record of [labels, properties, style, parameters]) text += membersText(record);
  for (const position of positionsOf(geometry)) if (position.length > 2) text += ` ${position[2]}`;
  return `${rowHashOf(row)}:${placeChecksumOf(row.content, text).slice(-5)}`;
}

export const rowHashIn = (version: string): string => version.split(':', 1)[0]!;

const rowsOfFiles = new WeakMap<Reading['overlay'], readonly Row[]>();

type Draft = { -readonly [Key in keyof Row]: Row[Key] };

/** Gives each row its parent. One without an id is known by the names of its superiors, unless its label tells as much. */
function linkRows(rows: readonly Draft[], links: Reading['links']): void {
  if (!links?.size && rows.every(({ content }) => content.parent === undefined)) return;
  const byId = new Map(rows.map((row) => [row.graphic!.id, row]));
  rows.forEach((row, index) => {
    const [id, link] = [parentIdOf(row.graphic), links?.get(index)];
    const parent = byId.get(id ?? '');
    const written = link?.matches.length === 0 ? link.written : id;
    if (isInOrbat(parent?.graphic)) row.parent = parent;
    else if (written !== undefined) row.link = { written, column: link?.column };
  });
  const namesakes = groupBy(rows, ({ name }) => plainKey(name));
  const pathOf = ({ name = '', parent }: Row): string => (parent ? `${name} / ${pathOf(parent)}` : name);
  for (const row of rows) {
    if (!row.parent || row.id !== undefined) continue;
    if (row.formation === undefined || namesakes.get(plainKey(row.parent.name))!.length > 1)
      row.formation = pathOf(row.parent);
  }
}

function listRows({ overlay, givenIds, sheet, isSavedFile, links }: Reading): Row[] {
  const layers = new Map(overlay.layers.map((layer) => [layer.id, layer]));
  const rowOf = (content: NewGraphic, givenId?: string, number?: number, graphic?: Graphic): Row => {
    const [id, name] = [givenId ?? (sheet ? undefined : idPropertyOf(content)), nameOf(content)];
    const fileLayer = layers.get(content.layer ?? defaultLayer.id);
    return {
      id,
      name,
      formation: cellText(content.labels?.higherFormation),
      checksum: (id ?? name) === undefined ? checksumOf({ content }) : undefined,
      layer: isSavedFile || fileLayer?.id !== defaultLayer.id ? fileLayer?.name : undefined,
      content,
      number,
      graphic,
      fileLayer,
    };
  };
  const rows = overlay.graphics.map((graphic, index) =>
    rowOf(graphic, givenIds[index], sheet?.numbers[index], graphic),
  );
  linkRows(rows, links);
  return [...rows, ...(sheet?.leftOut ?? []).map(({ draft, number }) => rowOf(draft, draft.id, number))];
}

/** Those that could be placed come first, in the order of the file. */
export function rowsOf(reading: Reading): readonly Row[] {
  if (!rowsOfFiles.has(reading.overlay)) rowsOfFiles.set(reading.overlay, listRows(reading));
  return rowsOfFiles.get(reading.overlay)!;
}

export function importedFrom(
  source: string,
  { id, name, formation, checksum, layer, parent }: Row,
): ImportedFrom {
  const keys: { -readonly [Key in keyof ImportedFrom]: ImportedFrom[Key] } = { source };
  if (id !== undefined) keys.id = id;
  if (name !== undefined) keys.name = name;
  if (formation !== undefined) keys.formation = formation;
  if (parent) keys.hadParent = true;
  if (checksum !== undefined) keys.checksum = checksum;
  if (layer !== undefined) keys.layer = layer;
  return Object.freeze(keys);
}

/** A graphic by the keys that its row had. A file may have put anything there. */
export function knownByRow(content: Graphic): KnownGraphic {
  const { id, name, formation, checksum, layer } = content.importedFrom!;
  const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
  return {
    id: text(id),
    name: text(name),
    formation: text(formation),
    checksum: text(checksum),
    layer: text(layer),
    content,
  };
}

/** A graphic by what it is now. It goes by the id that its file gave it, unless `fileIds` has its own. */
export function knownAsItIs(
  content: Graphic,
  layer: string | undefined,
  fileIds: ReadonlySet<unknown>,
): KnownGraphic {
  const givenId = fileIds.has(content.id)
    ? undefined
    : (cellText(content.foreign?.id) ?? idPropertyOf(content));
  return {
    id: givenId ?? content.id,
    name: nameOf(content),
    formation: cellText(content.labels?.higherFormation),
    layer,
    content,
  };
}
