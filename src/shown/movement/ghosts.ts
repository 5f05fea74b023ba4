import type { Position } from '../../geometry/position.js';
import { pointAt, positionsOf } from '../../model/geometry.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { parentIdOf } from '../../model/hierarchy.js';
import { sameJson } from '../../model/json.js';
import { hasCourse, stepsOf, type ListedStep } from '../../model/time/steps.js';
import { startOf } from '../../model/time/times.js';
import { changingIds, placeOf, type MovingState, type Routes } from './routes.js';

/** A graphic as it is at another time or in another course. */
export interface Ghost {
  readonly graphic: Graphic;
  /** From it to the graphic as it is shown, if that is on the map. */
  readonly link?: readonly [from: Position, to: Position];
}

/** The picture that ghosts show: another course now, or else this course at a step or at the start. */
export interface OtherPicture {
  readonly moment: number;
  readonly course: string | undefined;
  readonly isComparison?: boolean;
  readonly step?: ListedStep;
}

/** The view option `compare`, unless it names a course that is gone or the one that is looked at. */
export function comparisonIn({ viewOptions: { compare, course }, present }: MovingState) {
  const other = compare?.course ?? undefined;
  const isThere = other === undefined || hasCourse(present.settings, other);
  return compare && isThere && other !== course ? { course: other, as: compare.as } : undefined;
}

/** The last step before now. Before the first step, that is the start. */
export function previousPicture({ viewOptions: { course }, present }: MovingState): OtherPicture | undefined {
  const step = stepsOf(present.settings, course).findLast(({ moment }) => moment < present.moment);
  const start = startOf(present.settings);
  const moment = step?.moment ?? start;
  return moment < present.moment ? { moment, course, step } : undefined;
}

/** Two sorts of ghosts could not be told apart, so a comparison takes the place of the previous step. */
export function ghostedPicture(state: MovingState): OtherPicture | undefined {
  const comparison = comparisonIn(state);
  if (comparison?.as === 'ghosts')
    return { moment: state.present.moment, course: comparison.course, isComparison: true };
  return state.viewOptions.ghosts ? previousPicture(state) : undefined;
}

/** Whether something that is not there now would be seen if it were: it is neither hidden nor rolled up. */
function wouldBeShown(routes: Routes, graphic: Graphic, { moment, course }: OtherPicture): boolean {
  const { present, visible, shown, viewOptions } = routes.state;
  if (!shown.layers.some(({ id }) => id === graphic.layer)) return false;
  const seen = new Set<string>();
  for (let id: string | undefined = graphic.id; id !== undefined && !seen.has(id);) {
    seen.add(id);
    if (viewOptions.formations?.[id]?.hidden) return false;
    if (visible.graphics.get(id)) return Boolean(shown.graphics.get(id)) && !shown.graphics.get(id)!.rolledUp;
    id = parentIdOf(present.graphics.get(id) ?? routes.graphicAt(id, moment, course));
  }
  return true;
}

const plainUnits = new WeakMap<Graphic, Graphic>();

/** A unit's ghost has no rings or leader, and no label but its name, so that the present picture stays readable. */
function plain(graphic: Graphic): Graphic {
  if (!isUnit(graphic)) return graphic;
  let unit = plainUnits.get(graphic);
  if (!unit) {
    const { parameters, labels, rolledUp, ...others } = graphic;
    const name = labels?.uniqueDesignation;
    plainUnits.set(graphic, (unit = { ...others, ...(name && { labels: { uniqueDesignation: name } }) }));
  }
  return unit;
}

function middleOf({ geometry }: Graphic): Position | undefined {
  const positions = positionsOf(geometry);
  return positions[positions.length >> 1];
}

/** A unit that has only another code would lie under its own symbol. */
const looksDifferent = (a: Graphic, b: Graphic): boolean =>
  !sameJson(a.geometry, b.geometry) ||
  (!isUnit(a) && (a.sidc !== b.sidc || !sameJson(a.parameters, b.parameters)));

function centeredGhost(routes: Routes, symbol: Graphic, { moment, course }: OtherPicture): Ghost | undefined {
  const [from, to] = [routes.centerAt(routes.memberIds(symbol.id), moment, course), placeOf(symbol)];
  // The two middles are not rounded alike.
  if (!from || !to || Math.hypot(from[0] - to[0], from[1] - to[1]) < 1e-5) return undefined;
  return { graphic: plain({ ...symbol, geometry: pointAt(from) }), link: [from, to] };
}

/** What is different in the other picture, of all that is not hidden or rolled up now. */
export function ghostsOf(routes: Routes, other: OtherPicture): Ghost[] {
  const { present, shown } = routes.state;
  const ghosts: Ghost[] = [];
  for (const id of changingIds(routes)) {
    const [now, symbol] = [present.graphics.get(id), shown.graphics.get(id)];
    if (now && !symbol) continue;
    if (symbol && routes.isCentered(id)) {
      const ghost = centeredGhost(routes, symbol, other);
      if (ghost) ghosts.push(ghost);
      continue;
    }
    const then = routes.graphicAt(id, other.moment, other.course);
    if (!then?.geometry || !(now ? looksDifferent(then, now) : wouldBeShown(routes, then, other))) continue;
    const [from, to] = [middleOf(then), now && middleOf(now)];
    ghosts.push({ graphic: plain(then), link: from && to && [from, to] });
  }
  return ghosts;
}
