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

/** One stored record in one course, at any moment. */
interface Known {
  readonly track: Track;
  readonly hHour: number;
  route?: { readonly start: number; readonly legs: Route };
}

/**
 * By record and course, so that an edit has only its own record worked out again. The present overlay's own tracks
 * cannot serve, since they must remember the moment that is shown.
 */
const known = new WeakMap<Graphic, Map<string | undefined, Known>>();

/** Finds routes, and graphics as they are at other moments and in other courses. It is good while only the time changes. */
export class Routes {
  readonly #centerRoutes = new Map<string, Route>();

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
    let route = this.#centerRoutes.get(key);
    if (!route) {
      const members = this.memberIds(id);
      const centerAt = (moment: number) => this.centerAt(members, moment, this.state.viewOptions.course);
      route = centerRoute(
        members.map((member) => this.own(member)),
        centerAt,
      );
      this.#centerRoutes.set(key, route);
    }
    return route;
  }

  own(id: string): Route {
    const [found, start] = [
      this.#find(id, this.state.viewOptions.course),
      startOf(this.state.present.settings),
    ];
    if (found && found.route?.start !== start) found.route = { start, legs: routeOf(found.track, start) };
    return found?.route!.legs ?? [];
  }

  memberIds(id: string): string[] {
    return membersRolledInto(this.state, id).map((member) => member.id);
  }

  /** Null if it is not there then. */
  graphicAt(id: string, moment: number, course: string | undefined): Graphic | null {
    const { graphics, settings } = this.state.present;
    const track = this.#find(id, course)?.track;
    if (!track) return graphics.get(id) ?? null;
    const own = track.graphic.course;
    return own !== course && hasCourse(settings, own) ? null : track.at(moment);
  }

  centerAt(ids: readonly string[], moment: number, course: string | undefined): Position | undefined {
    const places = ids.map((id) => placeOf(this.graphicAt(id, moment, course)));
    return centerOf(places.filter((place) => place !== undefined));
  }

  #find(id: string, course: string | undefined): Known | undefined {
    const { tracks, settings } = this.state.present;
    const stored = this.edited.get(id) ?? tracks.get(id)?.graphic;
    if (!stored) return undefined;
    let byCourse = known.get(stored);
    if (!byCourse) known.set(stored, (byCourse = new Map<string | undefined, Known>()));
    const hHour = hHourOf(settings);
    if (byCourse.get(course)?.hHour !== hHour)
      byCourse.set(course, { hHour, track: new Track(stored, hHour, course) });
    return byCourse.get(course);
  }
}

/** The ids of all that may be different at another time: what has states or a course, and the symbols that stand amid such. */
export function* changingIds(routes: Routes): Generator<string> {
  const { tracks, hierarchy } = routes.state.present;
  yield* tracks.keys();
  for (const id of tracks.size > 0 ? hierarchy.parentIds() : [])
    if (!tracks.has(id) && routes.isCentered(id)) yield id;
}
