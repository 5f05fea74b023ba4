import type { Ellipse } from './edges.js';
import type { Geometry } from './geometry.js';
import type { Graphic } from './graphic.js';
import type { GraphicShape, KindDefinition } from './kind-definition.js';
import { callout } from './kinds/callout.js';
import { circle } from './kinds/circle.js';
import { controlMeasure } from './kinds/control-measure.js';
import { dimension } from './kinds/dimension.js';
import { ellipse } from './kinds/ellipse.js';
import { shape } from './kinds/shape.js';
import { text } from './kinds/text.js';
import { unit } from './kinds/unit.js';

const definitions = {
  unit,
  'control-measure': controlMeasure,
  shape,
  circle,
  ellipse,
  text,
  callout,
  dimension,
};

/** The kinds that this version knows. `Graphic.kind` may be any other string too. */
export type BuiltInKind = keyof typeof definitions;

/** An entry for every built-in kind, so that the compiler names each table that a new kind is missing from. */
export type KindTable<Entry> = Readonly<Record<BuiltInKind, Entry>>;

const definitionsByName = new Map<string | undefined, KindDefinition>(Object.entries(definitions));

export const isBuiltInKind = (kind: string | undefined): kind is BuiltInKind => definitionsByName.has(kind);

/** Undefined for a kind that is not built in, even one with a name such as `constructor`. */
export const entryForKind = <Entry>(table: KindTable<Entry>, kind: string | undefined): Entry | undefined =>
  isBuiltInKind(kind) ? table[kind] : undefined;

/** A kind that is not built in is treated as a plain shape. */
export const definitionOf = ({ kind }: { readonly kind?: string }): KindDefinition =>
  definitionsByName.get(kind) ?? shape;

/** For code that serves one kind only. Code that serves any kind asks `definitionOf`, or has a `KindTable`. */
export const isKind = (graphic: Pick<Graphic, 'kind'>, kind: BuiltInKind): boolean => graphic.kind === kind;

/** The geometry that a graphic's parameters describe, such as a circle's ring, or else the one that it stores. */
export const effectiveGeometryOf = (graphic: GraphicShape): Geometry | null =>
  definitionOf(graphic).derivedGeometry?.(graphic) ?? graphic.geometry;

/** A circle is an ellipse too. */
export const ellipseOf = (graphic: GraphicShape): Ellipse | undefined =>
  definitionOf(graphic).ellipse?.(graphic);

export const hasText = (graphic: Pick<Graphic, 'kind'>): boolean => definitionOf(graphic).hasText === true;

export function textOf({ parameters }: Graphic): string {
  return typeof parameters?.text === 'string' ? parameters.text : '';
}
