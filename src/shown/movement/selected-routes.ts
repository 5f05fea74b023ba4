import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import type { Route } from '../../model/time/route.js';
import { placeOf, type Routes } from './routes.js';

export interface ShownRoute {
  readonly graphic: Graphic;
  /** Where it is now, if it is on the map. */
  readonly place: Position | undefined;
  readonly route: Route;
  /** Set for a member of a selected symbol that is rolled up. */
  readonly isMember: boolean;
}

/** No more routes than this are shown. */
const MOST_ROUTES = 200;

/** The routes of the selected graphics, and then those of the members that are rolled up in them. */
export function selectedRoutes(routes: Routes, selection: ReadonlySet<string>): ShownRoute[] {
  const { shown, present, viewOptions } = routes.state;
  const found: ShownRoute[] = [];
  const add = (graphic: Graphic, isMember: boolean): void => {
    const { id } = graphic;
    const route = found.length < MOST_ROUTES ? routes.of(id) : [];
    if (route.length === 0) return;
    const place = routes.isCentered(id)
      ? routes.centerAt(routes.memberIds(id), present.moment, viewOptions.course)
      : placeOf(routes.graphicAt(id, present.moment, viewOptions.course));
    found.push({ graphic, place, route, isMember });
  };
  const selected: Graphic[] = [];
  for (const id of selection) {
    // A member that is rolled up has no symbol, but may be selected in the tree.
    const graphic = shown.graphics.get(id) ?? routes.state.visible.graphics.get(id);
    if (graphic) add(graphic, false);
    if (graphic?.rolledUp) selected.push(graphic);
    if (found.length === MOST_ROUTES) break;
  }
  // Only some of a formation's routes would give a wrong picture of it.
  for (const { id, rolledUp = 0 } of selected)
    for (const member of found.length + rolledUp <= MOST_ROUTES ? routes.memberIds(id) : [])
      if (!selection.has(member)) add(present.graphics.get(member)!, true);
  return found;
}
