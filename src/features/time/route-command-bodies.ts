import { between, isoTime, listOf, optional, position, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { applyToStored, RouteEdits, stopUpdate } from '../../editor/time/route-edits.js';
import { hHourOf, momentOf } from '../../model/time/times.js';
import { stopsOf, type Route } from '../../model/time/route.js';
import { ProblemError } from '../../problems/problem.js';
import { Routes } from '../../shown/movement/routes.js';

const unknownWaypoint = (id: string): ProblemError =>
  new ProblemError('unknown-waypoint', `The route of “${id}” has no such waypoint.`, { id });

/** The moment of the stop that is reached at this time. Without a time, that is the first. */
function stopMoment({ state }: Editor, id: string, route: Route, time: string | undefined): number {
  const moment = momentOf(time, hHourOf(state.settings));
  const stop = stopsOf(route).find((other) => time === undefined || other.moment === moment);
  if (!stop) throw unknownWaypoint(id);
  return stop.moment;
}

export function setRoute(editor: Editor, args: unknown): void {
  const { id, time, ...edit } = readArguments(args, {
    id: text,
    time: optional(isoTime),
    position: optional(position),
    via: optional(listOf(position)),
  });
  const route = new Routes(editor.state).own(id);
  const moment = stopMoment(editor, id, route, time);
  if (edit.via && !route.some(({ to }) => to.moment === moment)) throw unknownWaypoint(id);
  if (edit.via ?? edit.position) applyToStored(editor, [stopUpdate(editor, id, route, moment, edit)]);
}

export function deleteWaypoint(editor: Editor, args: unknown): void {
  const { id, time, index } = readArguments(args, {
    id: text,
    time: optional(isoTime),
    index: optional(between(0, 1e6)),
  });
  const edits = new RouteEdits(editor, id);
  const waypoint = { moment: stopMoment(editor, id, edits.route, time), index };
  if (!edits.positionOf(waypoint)) throw unknownWaypoint(id);
  applyToStored(editor, edits.removed(waypoint));
}
