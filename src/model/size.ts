import { sumBy } from '../geometry/lists.js';
import { membersOf } from './geometry.js';
import type { Graphic } from './graphic.js';
import { effectiveGeometryOf } from './kinds.js';
import { areaOf, lengthOf } from './measure.js';
import { outlineOf } from './outline.js';
import { hasEdges } from './vertex-edits.js';
import { chainsOf } from './vertices.js';

interface Size {
  /** The length of its lines and the perimeter of its areas, together. */
  readonly metres: number;
  readonly squareMetres: number;
}

const sizes = new WeakMap<Graphic, Size>();

/** A graphic's length and area on the ground. */
export function sizeOf(graphic: Graphic): Size {
  const cached = sizes.get(graphic);
  if (cached) return cached;
  const chains = membersOf(effectiveGeometryOf(graphic)).filter(hasEdges).flatMap(chainsOf);
  const size = { metres: sumBy(chains, lengthOf), squareMetres: areaOf(outlineOf(graphic)) };
  sizes.set(graphic, size);
  return size;
}
