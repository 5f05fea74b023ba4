import { geodesicBetween, type GeodesicPath } from '../../crs/geodesy.js';
import { Backlog } from '../../async/backlog.js';
import type { Editor } from '../../editor/editor.js';
import { pixelDistance } from '../../editor/map-view.js';
import { bearingText, lengthText } from '../../editor/measurement-text.js';
import { constrainCourse } from '../../editor/sketch/gauges.js';
import { selectedGraphics } from '../../editor/state.js';
import type { Pointer, ToolState } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import { pointAt, positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { bearingBetween, metresBetween } from '../../model/measure.js';
import { moveChanges } from '../../model/move.js';
import { withHeightOf } from '../../model/vertex-edits.js';
import { dragging } from './dragging.js';

const VERTEX_REACH = 12;
/** Of a larger selection, only a sample follows the pointer. */
const MOST_PREVIEWED = 2000;

/** The point of the graphic that follows the pointer and snaps: a symbol's true position, or the vertex under the pointer. */
function draggedPoint({ geometry }: Graphic, { pixel, position, view }: Pointer): Position {
  if (geometry?.type === 'Point') return geometry.coordinates;
  const isUnderPointer = (vertex: Position): boolean =>
    pixelDistance(view.toPixel(vertex) ?? [Infinity, 0], pixel) <= VERTEX_REACH;
  return positionsOf(geometry).find(isUnderPointer) ?? position;
}

export function courseTip({ state }: Editor, from: Position, to: Position) {
  const text = `${lengthText(metresBetween(from, to))} · ${bearingText(bearingBetween(from, to), state.angleUnit)}`;
  return { type: 'tip', position: to, text } as const;
}

/** Most of the work of moving points does not depend on where they go, so it is done while they are held. */
function precomputeCourses(from: Position, graphics: readonly Graphic[]) {
  const courses = new Map<Position, GeodesicPath>();
  const backlog = new Backlog<Graphic>((some) => {
    for (const { geometry } of some)
      if (geometry?.type === 'Point')
        courses.set(geometry.coordinates, geodesicBetween(from, geometry.coordinates));
  });
  backlog.add(graphics);
  return { courses, cancel: () => backlog.cancel() };
}

/** Moves the selection by one of its graphics. Shift holds the direction. */
export function moving(editor: Editor, grabbed: Graphic, press: Pointer): ToolState {
  const graphics = selectedGraphics(editor.state);
  const stride = Math.ceil(graphics.length / MOST_PREVIEWED);
  const sample = graphics.filter(({ id }, index) => index % stride === 0 || id === grabbed.id);
  const from = draggedPoint(grabbed, press);
  const { courses, cancel } = precomputeCourses(from, graphics);
  return dragging(editor, press, {
    from,
    snapping: { except: editor.state.selection },
    done: cancel,
    outcome(place, { shift }) {
      const to = constrainCourse(from, place, {}, shift);
      // A lone symbol or point is a vertex, and takes a height that it snaps to.
      const takesHeight = graphics.length === 1 && grabbed.geometry?.type === 'Point' && place.length > 2;
      const geometry = pointAt(withHeightOf(from, to, place));
      return {
        changes: takesHeight
          ? [{ type: 'update', id: grabbed.id, fields: { geometry } }]
          : moveChanges(sample, from, to, courses),
        whole: stride > 1 ? () => moveChanges(graphics, from, to, courses) : undefined,
        feedback: shift ? [{ type: 'guide', path: [from, to] }, courseTip(editor, from, to)] : [],
      };
    },
  });
}
