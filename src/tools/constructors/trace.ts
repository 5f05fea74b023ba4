import { isSimple } from '../../editor/commands/vertex-commands.js';
import type { MapView } from '../../editor/map-view.js';
import type { ShapeConstructor } from '../../editor/sketch/shape-constructor.js';
import { minBy } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { lengthOf } from '../../model/measure.js';
import { outlineOf } from '../../model/outline.js';
import {
  nearestStation,
  positionAt,
  reverseChain,
  chainBetween,
  ringBetween,
  type Station,
} from '../../model/linear-referencing.js';
import { hasEdges, hasRings } from '../../model/vertex-edits.js';
import { chainsOf, chainThrough, type Chain } from '../../model/vertices.js';
import { problem } from '../../problems/problem.js';
import { tacticalEditing } from '../tactical/load-editing.js';

const REACH = 10;

interface TraceablePath {
  readonly chain: Chain;
  readonly isRing: boolean;
}

const traceable = (lines: readonly Path[], rings: readonly Path[]): TraceablePath[] =>
  [...lines, ...rings].map((path, index) => ({ chain: chainThrough(path), isRing: index >= lines.length }));

const pathsByGraphic = new WeakMap<Graphic, readonly TraceablePath[]>();

/** Undefined for a graphic that is drawn along its whole geometry, and until the code that knows has arrived. */
function drawnPathsOf(graphic: Graphic): TraceablePath[] | undefined {
  if (!isKind(graphic, 'control-measure')) return undefined;
  // A failure is reported when a control measure is edited, and tracing can do without.
  if (!tacticalEditing.value && !tacticalEditing.hasFailed) tacticalEditing.load().catch(() => undefined);
  const drawn = tacticalEditing.value?.drawnEdgesOf(graphic);
  return drawn && traceable(drawn.lines, drawn.rings);
}

function pathsOf(graphic: Graphic): readonly TraceablePath[] {
  const known = drawnPathsOf(graphic) ?? pathsByGraphic.get(graphic);
  if (known) return known;
  const { lines, areas } = outlineOf(graphic);
  const found =
    isSimple(graphic) && hasEdges(graphic.geometry)
      ? chainsOf(graphic.geometry).map((chain) => ({ chain, isRing: hasRings(graphic.geometry) }))
      : traceable(lines, areas.flat());
  pathsByGraphic.set(graphic, found);
  return found;
}

/** The lines and rings that pass near a place. */
function pathsNear(
  position: Position,
  view: MapView,
): (TraceablePath & { station: Station; metres: number })[] {
  const pixel = view.toPixel(position);
  return (pixel ? view.hitTest(pixel, REACH) : [])
    .flatMap(pathsOf)
    .map((traced) => ({ ...traced, ...nearestStation(traced.chain, position) }))
    .filter(({ metres }) => metres <= REACH * view.metresPerPixel());
}

const nothingThere = problem('nothing-to-trace', 'There is no line or outline here to trace. Click on one.');

/** Follows the line that was clicked, with its own vertices and curves; round a ring, by the shorter way. */
export const traceConstructor: ShapeConstructor = {
  type: 'shape-constructor',
  id: 'trace',
  shortcuts: ['C'],
  starts: true,
  hints: [
    problem('hint-trace-start', 'Click a line or an outline where the trace starts.'),
    problem('hint-trace-end', 'Move along it, and click where the trace ends.'),
  ],
  construct({ clicks: [start], pointer, view }) {
    const near = pathsNear(start ?? pointer, view);
    // Where two lines meet, the pointer says which is meant.
    const traced = minBy(near, ({ chain }) => nearestStation(chain, pointer).metres);
    if (!traced) return { vertices: [], refusal: nothingThere };
    const { chain, isRing, station: from } = traced;
    if (!start) return { vertices: [{ position: positionAt(chain, from) }], unfinished: true };
    const { station: to } = nearestStation(chain, pointer);
    const ways = [chainBetween(chain, from, to)];
    if (isRing)
      ways.push(from < to ? reverseChain(ringBetween(chain, to, from)) : ringBetween(chain, from, to));
    return { vertices: minBy(ways, lengthOf)! };
  },
};
