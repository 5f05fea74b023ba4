// What a format has no place for is embedded beside the graphic as JSON, which only our readers look at.
import type { Position } from '../geometry/position.js';
import { positionsOf, type Geometry } from '../model/geometry.js';
import type { Graphic, NewGraphic } from '../model/graphic.js';
import { isList, isRecord, sameJson, type JsonObject } from '../model/json.js';
import { graphicFault } from '../model/validation.js';
import { problem, type Problem } from '../problems/problem.js';
import type { FileConventions } from '../tactical/file-conventions.js';
import { checksumOf } from './geojson/saved-format.js';

/** Embedded data as a file gives it, which may be damaged. */
export type EmbeddedData = Readonly<Record<string, unknown>>;

type Entries = readonly (readonly [name: string, value: unknown])[];

/** A shape as the format itself has it. */
export interface WrittenShape {
  readonly geometry: Geometry | null;
  /** Any widths and radii that go with it. */
  readonly sizes?: readonly number[];
}

export interface PackedShape extends Partial<Pick<Graphic, 'kind' | 'geometry' | 'parameters' | 'group'>> {
  /** Of the written shape. If another program has changed that, its version is used and ours is not. */
  readonly checksum?: string;
}

/** What a writer asks to have embedded as well, because its format cannot hold it exactly. */
export interface Leftovers extends Pick<Graphic, 'style' | 'foreign'> {
  readonly labels?: Entries;
  readonly properties?: Entries;
}

/** Every writer deals with these by name. A new field of `Graphic` does not belong here: it is packed as it is. */
const NAMED_FIELDS = new Set(
  'id kind layer order geometry group sidc labels style parameters properties foreign'.split(' '),
);

const isNamedField = (field: string): boolean => NAMED_FIELDS.has(field);

/** The fields of a graphic that no writer knows by name. */
export const remainingFieldsOf = (graphic: object): Entries =>
  Object.keys(graphic).every(isNamedField)
    ? []
    : Object.entries(graphic).filter(([field]) => !isNamedField(field));

/** Whether it has anything besides its type and positions, such as curves or a member that another program added. */
export const hasExtraMembers = (geometry: Geometry): boolean =>
  Object.keys(geometry).length > 2 ||
  (geometry.type === 'GeometryCollection' && geometry.geometries.some(hasExtraMembers));

export function shapeChecksumOf({ geometry, sizes = [] }: WrittenShape): string {
  const places = [...positionsOf(geometry), ...sizes.map((size, index): Position => [size, index])];
  return checksumOf({ type: 'MultiPoint', coordinates: places });
}

/**
 * Undefined for a plain unit or shape that the format holds exactly. Without `written` there is no checksum, so the
 * graphic may be moved in the file and still keeps its kind and parameters.
 */
export function packShape(graphic: Graphic, written?: WrittenShape): PackedShape | undefined {
  const { kind, geometry, parameters, group, sidc } = graphic;
  if (!geometry) return { kind, parameters, group, geometry };
  if (!written) return { kind, parameters, group };
  const isExact = sameJson(geometry, written.geometry) && !hasExtraMembers(geometry);
  const isPlain = kind === (sidc === undefined ? 'shape' : 'unit');
  if (isExact && isPlain && !parameters && !group) return undefined;
  const isUnit = isExact && kind === 'unit';
  return {
    kind,
    parameters,
    group,
    ...(!isExact && { geometry }),
    ...(!isUnit && { checksum: shapeChecksumOf(written) }),
  };
}

const recordIfAny = (entries: Entries = []) => (entries.length > 0 ? Object.fromEntries(entries) : undefined);

/** All that remains of a graphic once a format has written what it can. Members with nothing to say are undefined. */
export function pack(
  graphic: Graphic,
  written: WrittenShape | undefined,
  leftovers: Leftovers,
): EmbeddedData {
  const { kind, parameters, group, geometry, checksum } = packShape(graphic, written) ?? {};
  return {
    kind,
    parameters,
    group,
    geometry,
    checksum,
    style: leftovers.style,
    foreign: leftovers.foreign,
    labels: recordIfAny(leftovers.labels),
    properties: recordIfAny(leftovers.properties),
    // These have a member of their own, so that no field's name can clash with one of ours.
    fields: recordIfAny(remainingFieldsOf(graphic)),
  };
}

/** Why a graphic that is still without its id, layer and order would be refused. */
export const draftFault = (graphic: Partial<Graphic>): string | undefined =>
  graphicFault({ ...graphic, kind: graphic.kind ?? 'shape', id: '?', layer: '?', order: 'a0' });

export interface Unpacked {
  readonly graphic: NewGraphic;
  /** Whether its kind, geometry and parameters are the packed ones, and so need no interpreting. */
  readonly hasPackedShape?: boolean;
  readonly problem?: Problem;
}

/** Adds what `pack` embedded to a graphic as its format gave it. `sizes` are those of `WrittenShape`, as they are now. */
export function unpack(read: NewGraphic, data: EmbeddedData, sizes?: readonly number[]): Unpacked {
  const { kind, parameters, geometry = read.geometry, checksum } = data;
  const { group = read.group, style = read.style, foreign = read.foreign, labels, properties, fields } = data;
  const texts = Object.entries(isRecord(labels) ? labels : {}).filter(([, text]) => typeof text === 'string');
  const withTexts = {
    ...read,
    labels: { ...read.labels, ...Object.fromEntries(texts) },
    properties: { ...read.properties, ...(isRecord(properties) && (properties as JsonObject)) },
  };
  const hasShape = typeof kind === 'string';
  const isMoved =
    hasShape && checksum !== undefined && checksum !== shapeChecksumOf({ geometry: read.geometry, sizes });
  const graphic = {
    ...withTexts,
    ...(isRecord(fields) && Object.fromEntries(remainingFieldsOf(fields))),
    ...(hasShape && !isMoved && { kind, parameters, geometry }),
    group,
    style,
    foreign: isRecord(foreign) ? { ...read.foreign, ...foreign } : foreign,
  } as NewGraphic;
  const fault = draftFault(graphic);
  if (fault) {
    const message = `Its saved settings are damaged (${fault}).`;
    return { graphic: withTexts, problem: problem('damaged-feature', message, { fault }) };
  }
  if (!isMoved) return { graphic, hasPackedShape: hasShape };
  const message = 'Another program has changed its coordinates, and those are used.';
  return { graphic, problem: problem('moved-elsewhere', message) };
}

/** Earlier versions wrote AN in degrees for every kind. Such a file is known by an AN that equals the embedded azimuths. */
export function withEmbeddedAzimuths(
  conventions: FileConventions | undefined,
  { parameters }: EmbeddedData,
): FileConventions | undefined {
  const azimuths = isRecord(parameters) && isList(parameters.azimuths) ? parameters.azimuths.map(Number) : [];
  const isInDegrees = !conventions?.azimuths?.length && conventions?.sizeFields?.AN === azimuths.join();
  return isInDegrees ? { ...conventions, azimuths } : conventions;
}
