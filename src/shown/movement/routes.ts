import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import { centerOf, centerRoute, routeOf, type Route } from '../../model/time/route.js';
import { hasCourse } from '../../model/time/steps.js';
import { hHourOf, startOf } from '../../model/time/times.js';
import { Track } from '../../model/time/track.js';
import type { PresentOverlay } from '../present.js';
import { membersRolledInto, type RolledUpState } from '../rolled-up-members.js';
import type { ViewOptions } from '../view-options.js';

/** The part of an editor's state that says what moves, and what of it is seen. */
export interface MovingState extends RolledUpState {
  readonly present: PresentOverlay;
  readonly viewOptions: ViewOptions;
}

export const placeOf = (graphic: Graphic | null | undefined): Position | undefined =>
  graphic?.geometry?.type === 'Point' ? graphic.geometry.coordinates : undefined;

/**
 * Finds routes, and graphics as they are at other moments and in other courses. It remembers what it has found, and is
 * good while only the time changes.
 */
export class Routes {
  readonly #routes = new Map<string, Route>();
  readonly #tracks = new Map<string | undefined, Map<string, Track>>();

  /** `edited` takes the place of stored records, as during a drag. */
  constructor(
    readonly state: MovingState,
    private readonly edited: ReadonlyMap<string, Graphic> = new Map(),
  ) {}

  /** Whether a symbol stands at the middle of its members, for want of a position of its own. */
  isCentered(id: string): boolean {
    return (
      Boolean(this.state.shown.graphics.get(id)?.rolledUp) && !this.state.present.graphics.get(id)?.geometry
    );
  }

  /** The route of a shown graphic, in the course that is looked at. */
  of(id: string): Route {
    if (!this.isCentered(id)) return this.own(id);
    // Members come and go as time passes.
    const key = JSON.stringify([id, this.state.shown.graphics.get(id)!.rolledUp]);
    let route = this.#routes.get(key);
    if (!route) {
      const members = this.memberIds(id);
      const centerAt = (moment: number) => this.centerAt(members, moment, this.state.viewOptions.course);
      route = centerRoute(
        members.map((member) => this.own(member)),
        centerAt,
      );
      this.#routes.set(key, route);
    }
    return route;
  }

  own(id: string): Route {
    let route = this.#routes.get(id);
    if (!route) {
      const track = this.#track(id, this.state.viewOptions.course);
      this.#routes.set(id, (route = track ? routeOf(track, startOf(this.state.present.settings)) : []));
    }
    return route;
  }

  memberIds(id: string): string[] {
    return membersRolledInto(this.state, id).map((member) => member.id);
  }

  /** Null if it is not there then. */
  graphicAt(id: string, moment: number, course: string | undefined): Graphic | null {
    const { graphics, settings } = this.state.present;
    const track = this.#track(id, course);
    if (!track) return graphics.get(id) ?? null;
    const own = track.graphic.course;
    return own !== course && hasCourse(settings, own) ? null : track.at(moment);
  }

  centerAt(ids: readonly string[], moment: number, course: string | undefined): Position | undefined {
    const places = ids.map((id) => placeOf(this.graphicAt(id, moment, course)));
    return centerOf(places.filter((place) => place !== undefined));
  }

  /** The present overlay's own tracks remember the moment that they were last asked for, so they are not used. */
  #track(id: string, course: string | undefined): Track | undefined {
    const { tracks, settings } = this.state.present;
    let byId = this.#tracks.get(course);
    if (!byId) this.#tracks.set(course, (byId = new Map<string, Track>()));
    let track = byId.get(id);
    const stored = !track && (this.edited.get(id) ?? tracks.get(id)?.graphic);
    if (stored) byId.set(id, (track = new Track(stored, hHourOf(settings), course)));
    return track;
  }
}

/** The ids of all that may be different at another time: what has states or a course, and the symbols that stand amid such. */
export function* changingIds(routes: Routes): Generator<string> {
  const { tracks, hierarchy } = routes.state.present;
  yield* tracks.keys();
  for (const id of tracks.size > 0 ? hierarchy.parentIds() : [])
    if (!tracks.has(id) && routes.isCentered(id)) yield id;
}
