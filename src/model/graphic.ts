import type { Position } from '../geometry/position.js';
import type { Labels } from '../symbols/label-fields.js';
import type { Geometry } from './geometry.js';
import type { Relationship } from './hierarchy.js';
import type { JsonObject } from './json.js';
import type { Resource } from './resources.js';
import type { GraphicState } from './time/state.js';

/** How a graphic looks. Colours are CSS colours; lengths are screen pixels. */
export interface GraphicStyle {
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dash?: 'solid' | 'dashed' | 'dotted';
  readonly fill?: string;
  readonly fillOpacity?: number;
  /** A unit's size as a multiple of the overlay's symbol size. */
  readonly scale?: number;
  /** Degrees clockwise, added for a unit to the overlay's symbol rotation. */
  readonly rotation?: number;
  readonly textSize?: number;
  readonly textColor?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** The row or feature that a graphic came from, as its file had it. Editing the graphic does not change this. */
export interface ImportedFrom {
  /** The id of the source, whose name is among the overlay's settings. */
  readonly source: string;
  readonly id?: string;
  /** Its designation, or else its name or text. */
  readonly name?: string;
  readonly formation?: string;
  /** Whether the file put it under a parent, so that a later version may take it from there. */
  readonly hadParent?: boolean;
  /** Of its code and geometry, if it had neither an id nor a name. */
  readonly checksum?: string;
  /** The name of the layer, if the file gave one. */
  readonly layer?: string;
}

/** One thing on the overlay, as frozen JSON. Kinds and fields that this version does not know are kept. */
export interface Graphic {
  readonly id: string;
  /** `unit`, `control-measure`, `shape`, `circle`, `ellipse`, `text`, `callout`, `dimension`, or your own. */
  readonly kind: string;
  readonly layer: string;
  /** Graphics of a layer are drawn in the order of these keys, compared as strings. */
  readonly order: string;
  /** Null for a unit that is not placed, and for a record that came from a file without a usable position. */
  readonly geometry: Geometry | null;
  /** Graphics that share this id are picked together. */
  readonly group?: string;
  /** The id of the unit that this unit is under. */
  readonly parent?: string;
  /** How it stands to its parent. Without it, that is `organic`. */
  readonly relationship?: Relationship | (string & {});
  /** The members of a parent are listed in the order of these keys, compared as strings. Without it, `order` counts. */
  readonly memberOrder?: string;
  /** A unit's own personnel, equipment and supplies, under keys that mean nothing. */
  readonly resources?: Readonly<Record<string, Resource>>;
  /** What changes about it in time, under keys that mean nothing. A shown graphic has none. */
  readonly states?: Readonly<Record<string, GraphicState>>;
  /** The id of the one course of action in which it exists. A shown graphic has none. */
  readonly course?: string;
  /** Only on a shown graphic, never on a stored one: the number of members for which this one symbol stands. */
  readonly rolledUp?: number;
  readonly sidc?: string;
  readonly labels?: Labels;
  readonly style?: GraphicStyle;
  /** What the kind needs besides its geometry. */
  readonly parameters?: JsonObject;
  /** A host's or another program's own data, saved as GeoJSON properties. */
  readonly properties?: JsonObject;
  /** Members that another program put on the GeoJSON feature itself. */
  readonly foreign?: JsonObject;
  /** Set by an import, so that a later one can update the graphic. Leave it out of a copy. */
  readonly importedFrom?: ImportedFrom;
}

/** A graphic to add. It gets a random id, the active layer, the top place and a fitting kind unless it names them. */
export type NewGraphic = Partial<Graphic> & Pick<Graphic, 'geometry'>;

export type Unit = Graphic & {
  readonly sidc: string;
  readonly geometry: { readonly type: 'Point'; readonly coordinates: Position };
};

export function isUnit(graphic: Graphic): graphic is Unit {
  return graphic.kind === 'unit' && graphic.geometry?.type === 'Point' && graphic.sidc !== undefined;
}

/** The letter and number codes of control measures and weather, most of which are lines and areas. */
const MEASURE_CODE = /^([GW]|\d{4}(25|4[5-7]))/i;

/** The kind that a new graphic gets if it names none. A unit needs no position. */
export function defaultKindOf({ sidc, geometry }: NewGraphic): string {
  if (sidc === undefined) return 'shape';
  return (geometry ? geometry.type === 'Point' : !MEASURE_CODE.test(sidc)) ? 'unit' : 'shape';
}

const ID_LETTERS = 'abcdefghijklmnopqrstuvwxyz234567';
const ID_LENGTH = 16;
const pool = new Uint8Array(ID_LENGTH * 256);
let ids = '';
let used = pool.length;

/** 80 random bits. `randomUUID` would not do: pages served over plain HTTP lack it. */
export function randomId(): string {
  if (used === pool.length) {
    ids = new TextDecoder().decode(
      crypto.getRandomValues(pool).map((byte) => ID_LETTERS.charCodeAt(byte % 32)),
    );
    used = 0;
  }
  used += ID_LENGTH;
  return ids.slice(used - ID_LENGTH, used);
}
