import type { SimpleGraphic } from '../../editor/commands/vertex-commands.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import { pixelDistance, type MapView, type Pixel } from '../../editor/map-view.js';
import { constrainCourse } from '../../editor/sketch/gauges.js';
import type { VertexRights } from '../../editor/sketch/sketch-extension.js';
import type { NextState, Pointer, ToolState } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import type { Change } from '../../model/change.js';
import { pathsOf, type SimpleGeometry } from '../../model/geometry.js';
import { withoutZM, positionAt } from '../../model/linear-referencing.js';
import {
  hasEdges,
  vertexAt,
  vertexCount,
  withControlAt,
  withHeightOf,
  withVertexAt,
  withVertexInserted,
  type VertexAddress,
} from '../../model/vertex-edits.js';
import { chainsOf } from '../../model/vertices.js';
import { dragging } from './dragging.js';
import type { Grip, Tracker } from './grip.js';
import { courseTip } from './moving.js';

/** Handles closer than this many pixels would hide the line; zooming in brings the rest. */
const LEAST_HANDLE_SPACING = 10;
/** An edge needs this many pixels to have a handle in its middle. */
const SHORTEST_EDGE = 44;
/** Further than this from the map's corner, a pixel is off any screen. */
const FAR_OFF = 5000;

const isNear = (pixel: Pixel | undefined): pixel is Pixel =>
  pixel !== undefined && Math.abs(pixel[0]) < FAR_OFF && Math.abs(pixel[1]) < FAR_OFF;

/** Handles on a graphic's vertices, on what shapes its curves, and between vertices to add more. */
export function vertexTracker(
  editor: Editor,
  { id, geometry }: SimpleGraphic,
  rights: Required<VertexRights>,
  view: MapView,
  done: (vertex: VertexAddress) => NextState,
): Tracker {
  const snapping = { except: new Set([id]) };
  const changesTo = (next: SimpleGeometry): Change[] => [{ type: 'update', id, fields: { geometry: next } }];
  const activeHandle = (position: Position): Feedback => ({ type: 'handle', position, active: true });

  const movingVertex = (from: SimpleGeometry, address: VertexAddress, press: Pointer): ToolState => {
    const vertex = vertexAt(from, address)!;
    const path = pathsOf(from)[address.path]!;
    const neighbour = hasEdges(from) ? (path[address.index - 1] ?? path[1]) : undefined;
    return dragging(editor, press, {
      from: vertex,
      snapping: { ...snapping, sketch: neighbour && [neighbour] },
      done: () => done(address),
      outcome(place, { shift }) {
        const to = withHeightOf(vertex, constrainCourse(neighbour ?? vertex, place, {}, shift), place);
        return {
          changes: changesTo(withVertexAt(from, address, to)),
          feedback: [activeHandle(to), ...(neighbour ? [courseTip(editor, neighbour, to)] : [])],
        };
      },
    });
  };

  const grips: Grip[] = [];
  const guides: Feedback[] = [];
  chainsOf(geometry).forEach((chain, path) => {
    const pixels = chain.map(({ position }) => view.toPixel(position));
    const count = vertexCount(geometry, path);
    let shown: Pixel | undefined;
    chain.forEach(({ position, bend }, index) => {
      const [before, pixel, vertex] = [pixels[index - 1], pixels[index], { path, index }];
      if (
        index < count &&
        isNear(pixel) &&
        (!shown || index === count - 1 || pixelDistance(shown, pixel) >= LEAST_HANDLE_SPACING)
      ) {
        shown = pixel;
        const drag = (press: Pointer) => (rights.move ? movingVertex(geometry, vertex, press) : undefined);
        grips.push({ position, vertex, cursor: rights.move ? 'crosshair' : 'default', drag });
      }
      if (!before || !pixel || !(isNear(before) || isNear(pixel))) return;
      bend?.via.forEach((from, control) => {
        const end = bend.type === 'bezier' ? chain[index - 1 + control]!.position : undefined;
        const guideTo = (to: Position): Feedback[] => (end ? [{ type: 'guide', path: [end, to] }] : []);
        const outcome = (to: Position) => ({
          changes: changesTo(withControlAt(geometry, vertex, control, withoutZM(to))),
          feedback: [...guideTo(to), activeHandle(to)],
        });
        if (!rights.move) return;
        guides.push(...guideTo(from));
        grips.push({
          position: from,
          shape: 'round',
          cursor: 'crosshair',
          drag: (press) => dragging(editor, press, { from, snapping, outcome }),
        });
      });
      if (
        !rights.insert ||
        !hasEdges(geometry) ||
        bend?.type === 'arc' ||
        pixelDistance(before, pixel) < SHORTEST_EDGE
      )
        return;
      const station = index - 0.5;
      grips.push({
        position: positionAt(chain, station),
        shape: 'small',
        cursor: 'copy',
        gap: { path, station },
        click: () => void editor.run('insert-vertex', { id, path, station }),
        drag: (press) => movingVertex(withVertexInserted(geometry, path, station), vertex, press),
      });
    });
  });
  return { grips, guides };
}
