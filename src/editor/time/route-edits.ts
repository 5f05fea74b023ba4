import { groundShift } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { patched, type GraphicPatch } from '../../model/change.js';
import { pointAt, type Path } from '../../model/geometry.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { unlessEmpty, withoutPart } from '../../model/time/revised-states.js';
import { stopsOf, type Route } from '../../model/time/route.js';
import type { GraphicState } from '../../model/time/state.js';
import { hHourOf } from '../../model/time/times.js';
import { statesOf } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { Routes } from '../../shown/movement/routes.js';
import type { Editor } from '../editor.js';
import { groundFollower } from '../ground.js';
import { withPassedDepartures } from './passed-departures.js';
import { recordingOf } from './recording.js';

/** A stop, by the moment at which it is reached, or with an `index` one of the `via` points on the way to it. */
export interface Waypoint {
  readonly moment: number;
  readonly index?: number;
}

/** What becomes of one stop and of the way to it. A position of null removes the stop. */
export interface StopEdit {
  readonly position?: Position | null;
  readonly via?: Path;
}

export interface StoredUpdate {
  readonly type: 'update';
  readonly id: string;
  readonly fields: GraphicPatch;
}

const legTo = (route: Route, moment: number) => route.find(({ to }) => to.moment === moment);

const viaTo = (route: Route, moment: number): Path | undefined => legTo(route, moment)?.path.slice(1, -1);

/** The first stop is the same one for all members of a formation, whenever each of them has got there. */
const stopAt = (route: Route, moment: number) =>
  stopsOf(route).find((stop) => stop.moment === moment || moment === -Infinity);

/**
 * Changes a stop in the record that it comes from. In a course of action, a stop that is common to all gets a state of
 * that course instead, as any other edit does.
 */
export function stopUpdate(
  editor: Editor,
  id: string,
  route: Route,
  moment: number,
  edit: StopEdit,
): StoredUpdate {
  const { graphics, settings } = editor.state;
  const [graphic, recording] = [graphics.get(id)!, recordingOf(editor)];
  const states = statesOf(graphic, hHourOf(settings), recording.course).filter(
    (one) => one.moment === moment,
  );
  const source = states.findLast(({ state }) => state.geometry !== undefined);
  const course =
    graphic.course === recording.course || recording.mode === 'correct' ? undefined : recording.course;
  const branches = course !== undefined && source?.state.course !== course;
  const update = (fields: GraphicPatch): StoredUpdate => ({ type: 'update', id, fields });
  const { position, via } = edit;
  // Somebody else may have removed the stop while it was dragged.
  if (!source && moment > -Infinity) return update({});
  if (!source && !branches) return update(position ? { geometry: pointAt(position) } : {});
  if (source && !branches && position === null) {
    const rest = unlessEmpty(withoutPart(source.state, { field: 'geometry' }));
    return update({ states: withPassedDepartures(graphic, { [source.id]: rest }, hHourOf(settings)) });
  }
  const target = branches ? states.find(({ state }) => state.course === course) : source;
  const { time, geometry, departs, jump, via: oldVia } = source?.state ?? {};
  const state: GraphicState = { time, course, ...target?.state, geometry, departs, jump, via: oldVia };
  if (target && !branches) Object.assign(state, { course: target.state.course });
  // The other courses keep a common stop, so in this one the unit stays where it was.
  const place = position === null ? legTo(route, moment)!.path[0] : position;
  const way = position === null ? [] : via;
  const fields = { ...(place && { geometry: pointAt(place) }), ...(way && { via: way[0] && way }) };
  return update({ states: { [target?.id ?? randomId()]: { ...state, ...fields } } });
}

/** Where a height was the ground's, it is the ground's at the new place. */
function overGround(editor: Editor, from: Position, to: Position): Position {
  const moved = editor.readSlot(groundFollower)?.(pointAt(from), pointAt(to));
  return moved?.type === 'Point' ? moved.coordinates : to;
}

/** Edits the route of a shown graphic. The members of a rolled-up symbol that make the same leg go along. */
export class RouteEdits {
  readonly #routes: Routes;
  readonly route: Route;

  constructor(
    private readonly editor: Editor,
    private readonly id: string,
  ) {
    this.#routes = new Routes(editor.state);
    this.route = this.#routes.of(id);
  }

  positionOf({ moment, index }: Waypoint): Position | undefined {
    return index === undefined ? stopAt(this.route, moment)?.position : viaTo(this.route, moment)?.[index];
  }

  moved(waypoint: Waypoint, to: Position): StoredUpdate[] {
    const [{ index }, from] = [waypoint, this.positionOf(waypoint)!];
    const shift = groundShift(from, to);
    return this.#updates(waypoint, (stop, via, isOwn) => {
      const old = index === undefined ? stop : via[index]!;
      const position = overGround(this.editor, old, isOwn ? to : shift(old));
      return index === undefined ? { position } : { via: via.with(index, position) };
    });
  }

  /** A member passes a new point as it will stand at the end of the leg. */
  inserted({ moment, index }: Required<Waypoint>, position: Position): StoredUpdate[] {
    const end = this.positionOf({ moment })!;
    const shift = groundShift(end, position);
    return this.#updates({ moment, index }, (stop, via, isOwn) => ({
      via: via.toSpliced(index, 0, overGround(this.editor, stop, isOwn ? position : shift(stop))),
    }));
  }

  removed(waypoint: Waypoint): StoredUpdate[] {
    const { moment, index } = waypoint;
    if (!legTo(this.route, moment))
      throw new ProblemError('route-start', 'This is where the route starts, so it can only be moved.');
    return this.#updates(waypoint, (_, via) =>
      index === undefined ? { position: null } : { via: via.toSpliced(index, 1) },
    );
  }

  #updates(
    { moment, index }: Waypoint,
    editOf: (stop: Position, via: Path, isOwn: boolean) => StopEdit,
  ): StoredUpdate[] {
    const routes = this.#routes;
    const count = viaTo(this.route, moment)?.length;
    const isFirst = moment === this.route[0]?.since;
    const ids = [...(routes.isCentered(this.id) ? [] : [this.id]), ...routes.memberIds(this.id)];
    return ids.flatMap((id) => {
      const route = routes.own(id);
      const [stop, via] = [stopAt(route, isFirst ? -Infinity : moment), viaTo(route, moment)];
      if (!stop || (count !== undefined && !via) || (index !== undefined && via?.length !== count)) return [];
      return stopUpdate(
        this.editor,
        id,
        route,
        stop.moment,
        editOf(stop.position, via ?? [], id === this.id),
      );
    });
  }
}

export const applyToStored = (editor: Editor, updates: readonly StoredUpdate[], group?: string): boolean =>
  editor.apply(updates, { origin: 'user', timeless: true, group }) !== null;

/** The stored records as they would be after these updates, by id. */
export const recordsAfter = ({ state }: Editor, updates: readonly StoredUpdate[]): Map<string, Graphic> =>
  new Map(updates.map(({ id, fields }) => [id, patched(state.graphics.get(id)!, fields)]));
