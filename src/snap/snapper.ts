import { checkNotNegative, checkPosition, unknownChoice } from '../geometry/checks.js';
import { isRing, partsOf, type Part } from '../geometry/parts.js';
import type { Position } from '../geometry/position.js';
import type { Shape } from '../geometry/shape.js';
import { planarEdge, planarProbe, planarSpace } from './planar-space.js';
import type { SnapRules } from './nearest.js';
import { SnapIndex } from './snap-index.js';
import { snapTypes, type SnapType } from './snap-types.js';
import type { SnapPart } from './snap-part.js';
import { checkShapes, unknownToken } from './tokens.js';

export interface SnapperOptions {
  /** In the shapes' own unit; 10 unless given. */
  readonly tolerance?: number;
  /** All seven unless given. Their priority is fixed, whatever their order here. */
  readonly types?: readonly SnapType[];
  /** A position that has a Z then snaps only to places whose Z is this near, or that have none. */
  readonly zTolerance?: number;
}

/** Any of the snapper's own options may be changed for one search, as the tolerance must when a view zooms. */
export interface SnapQuery extends SnapperOptions {
  /** The sketch's last vertex. Without one there are no tangents. */
  readonly previous?: readonly number[];
  /** The tokens of shapes to ignore, such as those being moved. */
  readonly except?: readonly number[];
}

export interface SnapHit {
  /** With the shape's Z, if it has one there. */
  readonly position: Position;
  readonly type: SnapType;
  /** The name under which the shape was added. */
  readonly name: string;
}

/** Snaps positions to shapes in a plane. */
export interface Snapper {
  /** Returns a token. The coordinates are not copied, so call `updateShapes` after changing them. */
  addShapes(shapes: readonly Shape[], name?: string): number;
  updateShapes(token: number, shapes: readonly Shape[]): void;
  removeShapes(token: number): void;
  /** Keeps within a frame's time: where many thousands of edges are in reach, it looks only at the nearest. */
  snap(position: readonly number[], query?: SnapQuery): SnapHit | null;
  /** Looks at everything within the tolerance, however long that takes. */
  fullSnap(position: readonly number[], query?: SnapQuery): SnapHit | null;
}

interface ShapeGroup {
  readonly token: number;
  readonly name: string;
}

/** `partsOf` with a fast path for plain lines, of which large layers mostly consist. */
function checkedPartsOf(shape: Shape): Part[] {
  if (shape?.type !== 'LineString' || !Array.isArray(shape.coordinates) || shape.coordinates.length < 2) {
    return partsOf(shape);
  }
  const vertices = shape.coordinates as readonly Position[];
  for (let index = 0; index < vertices.length; index += 1) checkPosition(vertices[index]);
  return [{ role: 'line', vertices }];
}

function snapPartsOf(shapes: readonly Shape[], owner: ShapeGroup): SnapPart<ShapeGroup>[] {
  checkShapes(shapes, owner.name);
  return shapes.flatMap(checkedPartsOf).map((part) => ({
    owner,
    role: isRing(part) ? 'ring' : part.role === 'line' ? 'line' : 'points',
    positions: part.vertices,
    curves: part.curved && new Map([[0, planarEdge(part.curved)]]),
  }));
}

function checkOptions({ tolerance, types, zTolerance }: SnapperOptions): void {
  if (tolerance !== undefined) checkNotNegative('tolerance', tolerance);
  if (zTolerance !== undefined) checkNotNegative('Z tolerance', zTolerance);
  if (types === undefined) return;
  if (!Array.isArray(types)) throw unknownChoice('list of snap types', types, snapTypes);
  for (const type of types as SnapType[]) {
    if (!snapTypes.includes(type)) throw unknownChoice('snap type', type, snapTypes);
  }
}

const earliestFirst = ({ token }: ShapeGroup): number => -token;
const always = (): boolean => true;

export function createSnapper(options: SnapperOptions = {}): Snapper {
  checkOptions(options);
  const index = new SnapIndex<number, ShapeGroup>(planarSpace);
  const owners = new Map<number, ShapeGroup>();
  let lastToken = 0;

  const put = (owner: ShapeGroup | undefined, token: number, shapes: readonly Shape[]): void => {
    if (!owner) throw unknownToken(token);
    index.set(new Map([[token, snapPartsOf(shapes, owner)]]));
  };

  const search = (position: readonly number[], query: SnapQuery, full: boolean): SnapHit | null => {
    const { tolerance = options.tolerance ?? 10, types = options.types ?? snapTypes } = query;
    const { zTolerance = options.zTolerance, previous, except } = query;
    checkOptions(query);
    checkPosition(position);
    if (previous !== undefined) checkPosition(previous);
    const z = position[2] ?? NaN;
    const rules: SnapRules<ShapeGroup> = {
      admits: except ? ({ token }) => !except.includes(token) : always,
      rankOf: earliestFirst,
      givesZ: always,
      zRange: zTolerance === undefined ? undefined : [z - zTolerance, z + zTolerance],
      previous,
    };
    const neighbourhood = index.around(planarProbe(position, tolerance), rules, full);
    for (const type of snapTypes) {
      const found = types.includes(type) && neighbourhood.find(type);
      if (found) return { position: found.position, type, name: found.owner.name };
    }
    return null;
  };

  return {
    addShapes(shapes, name = '') {
      const owner = { token: lastToken + 1, name };
      put(owner, owner.token, shapes);
      owners.set(owner.token, owner);
      return (lastToken = owner.token);
    },
    updateShapes: (token, shapes) => put(owners.get(token), token, shapes),
    removeShapes(token) {
      put(owners.get(token), token, []);
      owners.delete(token);
    },
    snap: (position, query = {}) => search(position, query, false),
    fullSnap: (position, query = {}) => search(position, query, true),
  };
}
