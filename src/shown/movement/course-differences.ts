import type { Position } from '../../geometry/position.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { parentIdOf } from '../../model/hierarchy.js';
import { hHourOf } from '../../model/time/times.js';
import { allStates } from '../../model/time/track.js';
import { comparisonIn } from './ghosts.js';
import { Routes, type MovingState } from './routes.js';

/** The graphics that look different at some time in the two courses that are compared, with the states that make them so. */
function differing(state: MovingState) {
  const [other, hHour] = [comparisonIn(state), hHourOf(state.present.settings)];
  if (!other) return [];
  const isCompared = (course: unknown): boolean =>
    course !== undefined && (course === other.course || course === state.viewOptions.course);
  return [...state.present.tracks.values()].flatMap(({ graphic }) => {
    const states = allStates(graphic, hHour)
      .map((listed) => listed.state)
      .filter((one) => isCompared(one.course ?? graphic.course))
      .filter((one) => [one.geometry, one.present, one.sidc, one.labels].some((part) => part !== undefined));
    return states.length > 0 || isCompared(graphic.course) ? { graphic, states } : [];
  });
}

/** The formations that would hide a difference if they were rolled up. */
export function formationsThatDiffer(state: MovingState): string[] {
  const parents = differing(state).flatMap(({ graphic }) => [
    parentIdOf(graphic),
    ...allStates(graphic, 0).map((listed) => listed.state.parent),
  ]);
  return [...new Set(parents)].filter((id) => typeof id === 'string');
}

/** Where the graphics that differ are now in either course, and where those courses take them. */
export function placesThatDiffer(state: MovingState): Position[] {
  const [routes, courses] = [new Routes(state), [state.viewOptions.course, comparisonIn(state)?.course]];
  return differing(state)
    .flatMap(({ graphic, states }): (Partial<Pick<Graphic, 'geometry'>> | null)[] => [
      ...courses.map((course) => routes.graphicAt(graphic.id, state.present.moment, course)),
      ...states,
    ])
    .flatMap((one) => positionsOf(one?.geometry ?? null));
}
