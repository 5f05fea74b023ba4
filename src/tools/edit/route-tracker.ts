import { positionAlong } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import { pixelDistance, type MapView, type Pixel } from '../../editor/map-view.js';
import { routePreview } from '../../editor/time/previewed-records.js';
import { storedTime } from '../../editor/time/recording.js';
import {
  applyToStored,
  RouteEdits,
  type StoredUpdate,
  type Waypoint,
} from '../../editor/time/route-edits.js';
import type { NextState, Pointer, ToolState } from '../../editor/tool.js';
import { constrainCourse } from '../../editor/sketch/gauges.js';
import type { Position } from '../../geometry/position.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { isJump, stopsOf, type Route } from '../../model/time/route.js';
import { withHeightOf } from '../../model/vertex-edits.js';
import { problem } from '../../problems/problem.js';
import { placeOf } from '../../shown/movement/routes.js';
import { dragging } from './dragging.js';
import type { Grip, Tracker } from './grip.js';
import { Idle } from './idle.js';

/** Handles closer than this many pixels would hide the route; zooming in brings the rest. */
const LEAST_HANDLE_SPACING = 24;
/** A stretch needs this many pixels to have a handle in its middle. */
const SHORTEST_STRETCH = 56;
/** Further than this from the map's corner, a pixel is off any screen. */
const FAR_OFF = 5000;
/** In symbol sizes, how far a symbol may reach from its position. */
const SYMBOL_REACH = 2;

const ARROWS: Readonly<Record<string, Pixel>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const hint = problem(
  'hint-waypoint',
  'Drag the waypoint or move it with the arrow keys. Press Delete to remove it.',
);

const handleAt = (position: Position): Feedback => ({
  type: 'handle',
  position,
  shape: 'round',
  active: true,
});

const argumentsFor = ({ state }: Editor, id: string, { moment, index }: Waypoint) => ({
  id,
  time: moment > -Infinity ? storedTime(state, moment) : undefined,
  index,
});

/** The Edit tool between gestures, with one waypoint chosen for the keys. */
class ChosenWaypoint extends Idle {
  readonly #edits: RouteEdits;

  constructor(
    editor: Editor,
    private readonly chosen: { id: string; waypoint: Waypoint; view: MapView; group: string },
    cursor?: string,
  ) {
    super(editor, { cursor });
    this.#edits = new RouteEdits(editor, chosen.id);
  }

  override get hint() {
    return hint;
  }

  get waypoint(): ToolState['waypoint'] {
    const { waypoint } = this.chosen;
    const position = this.#edits.positionOf(waypoint);
    const moveTo = (to: Position): void =>
      void applyToStored(this.editor, this.#edits.moved(waypoint, withHeightOf(position!, to, to)));
    return position && { position, moveTo };
  }

  override refresh(): Idle {
    const { editor, chosen } = this;
    const { selection, shown } = editor.state;
    const next =
      selection.size === 1 &&
      selection.has(chosen.id) &&
      shown.graphics.get(chosen.id) &&
      new ChosenWaypoint(editor, chosen);
    return next && next.#edits.positionOf(chosen.waypoint) ? next : new Idle(editor);
  }

  override hover(pointer: Pointer): Idle {
    const { cursor } = super.hover(pointer);
    return cursor === this.cursor ? this : new ChosenWaypoint(this.editor, this.chosen, cursor);
  }

  override feedback(view: MapView): Feedback[] {
    const position = this.#edits.positionOf(this.chosen.waypoint);
    return [...super.feedback(view), ...(position ? [handleAt(position)] : [])];
  }

  override key(key: string): NextState {
    const { editor } = this;
    const { waypoint, view, group } = this.chosen;
    if (key === 'Escape') return 'start';
    if (key.endsWith('W')) return nextWaypoint(editor, this.chosen.id, key, waypoint) ?? super.key(key);
    if (key === 'Delete' || key === 'Backspace') {
      applyToStored(editor, this.#edits.removed(waypoint));
      return 'start';
    }
    const [way, from] = [ARROWS[key.replace('Shift+', '')], this.#edits.positionOf(waypoint)];
    const [pixel, step] = [from && view.toPixel(from), key.startsWith('Shift+') ? 10 : 1];
    if (!way || !from || !pixel) return super.key(key);
    const to = view.toPosition([pixel[0] + way[0] * step, pixel[1] + way[1] * step]);
    if (to) applyToStored(editor, this.#edits.moved(waypoint, withHeightOf(from, to, to)), group);
    return this.refresh();
  }
}

/** The stops and then the `via` points. */
const waypointsOf = (route: Route): (Waypoint & { position: Position })[] => [
  ...stopsOf(route),
  ...route.flatMap((leg) =>
    isJump(leg)
      ? []
      : leg.path.slice(1, -1).map((position, index) => ({ position, moment: leg.to.moment, index })),
  ),
];

/** W chooses the waypoints of a route in turn, and Shift+W goes back. They need not have handles. */
export function nextWaypoint(editor: Editor, id: string, key: string, from?: Waypoint): Idle | undefined {
  const [[view], step] = [editor.cameras, key === 'W' ? 1 : key === 'Shift+W' ? -1 : 0];
  const all = waypointsOf(new RouteEdits(editor, id).route).sort(
    (a, b) => a.moment - b.moment || (a.index ?? Infinity) - (b.index ?? Infinity),
  );
  const at = all.findIndex(({ moment, index }) => moment === from?.moment && index === from.index);
  const waypoint = all.at((Math.max(at, step < 0 ? 0 : -1) + step) % all.length);
  if (!step || !view || !waypoint) return undefined;
  if (view.showsNoneOf([waypoint.position]))
    view.fit(
      all.map(({ position }) => position),
      { animate: true },
    );
  return new ChosenWaypoint(editor, { id, waypoint, view, group: randomId() });
}

/** Says of each place in turn whether it gets a handle: not under the unit, which must stay easy to grab, nor on another. */
function roomFinder({ state }: Editor, graphic: Graphic, view: MapView): (position: Position) => boolean {
  const place = placeOf(graphic);
  const own = (place && view.toPixel(place)) ?? [Infinity, 0];
  const reach =
    SYMBOL_REACH * symbolSizeAt(view.metresPerPixel(), state.settings) * (graphic.style?.scale ?? 1);
  const taken: Pixel[] = [own];
  return (position) => {
    const pixel = view.toPixel(position);
    if (!pixel || Math.abs(pixel[0]) > FAR_OFF || Math.abs(pixel[1]) > FAR_OFF) return false;
    if (taken.some((other) => pixelDistance(other, pixel) < LEAST_HANDLE_SPACING)) return false;
    if (pixelDistance(own, pixel) < reach && view.hitTest(pixel, 5).some(({ id }) => id === graphic.id))
      return false;
    return taken.push(pixel) > 0;
  };
}

/** Handles on the stops and `via` points of a graphic's route, and between them to add more. */
export function routeTracker(editor: Editor, graphic: Graphic): (view: MapView) => Tracker | undefined {
  const { id } = graphic;
  const edits = new RouteEdits(editor, id);
  const { route } = edits;
  if (route.length === 0) return () => undefined;
  const choose = (waypoint: Waypoint, view: MapView): Idle =>
    new ChosenWaypoint(editor, { id, waypoint, view, group: randomId() }).refresh();

  function drag(
    press: Pointer,
    from: Position,
    waypoint: Waypoint,
    updatesFor: (to: Position) => StoredUpdate[],
    isNew = false,
  ): ToolState {
    let isMade = !isNew;
    return dragging(editor, press, {
      from,
      snapping: { except: new Set([id]) },
      done: () => (isMade ? choose(waypoint, press.view) : 'start'),
      outcome(place, { shift }) {
        const to = withHeightOf(from, constrainCourse(from, place, {}, shift), place);
        const updates = updatesFor(to);
        return {
          changes: routePreview(editor, id, updates),
          feedback: [handleAt(to)],
          commit: () => (isMade = applyToStored(editor, updates)),
        };
      },
    });
  }

  const waypoints = waypointsOf(route);
  const stretches = route.flatMap((leg) =>
    isJump(leg)
      ? []
      : leg.path.slice(1).map((to, index) => ({ from: leg.path[index]!, to, moment: leg.to.moment, index })),
  );

  return (view) => {
    const hasRoom = roomFinder(editor, graphic, view);
    const grips = waypoints
      .filter(({ position }) => hasRoom(position))
      .map(({ position, ...waypoint }): Grip => ({
        position,
        shape: 'round',
        cursor: 'crosshair',
        menu: () => ({ context: 'waypoint', args: argumentsFor(editor, id, waypoint) }),
        click: () => choose(waypoint, view),
        drag: (press) => drag(press, position, waypoint, (to) => edits.moved(waypoint, to)),
      }));
    for (const { from, to, ...waypoint } of stretches) {
      const [start, end] = [view.toPixel(from), view.toPixel(to)];
      const position =
        start && end && pixelDistance(start, end) >= SHORTEST_STRETCH && positionAlong(from, to, 0.5);
      if (!position || !hasRoom(position)) continue;
      grips.push({
        position,
        shape: 'small',
        cursor: 'copy',
        click: () =>
          applyToStored(editor, edits.inserted(waypoint, position)) ? choose(waypoint, view) : 'start',
        drag: (press) => drag(press, position, waypoint, (place) => edits.inserted(waypoint, place), true),
      });
    }
    return { grips, guides: [] };
  };
}
