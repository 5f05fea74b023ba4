import {
  argumentType,
  flag,
  isoTime,
  nullable,
  optional,
  readArguments,
  text,
} from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { storedGraphic } from '../../editor/named-units.js';
import type { EditorState } from '../../editor/state.js';
import { storedTime } from '../../editor/time/recording.js';
import { fieldsOf, ownField, patched } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { linkFields } from '../../model/link.js';
import { timeIn } from '../../model/time/reckoning.js';
import { unlessEmpty, withoutPart, type Part } from '../../model/time/revised-states.js';
import { isState, memberStateFields, wholeStateFields, type GraphicState } from '../../model/time/state.js';
import { stepsOf } from '../../model/time/steps.js';
import { hHourOf, momentOf, startOf } from '../../model/time/times.js';
import { allStates, statesOf, type ListedState } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { coursesIn, keepingTheRest, presenceOutOfOrder, withPatchedStates } from './presence.js';
import { beforeStart } from './retiming.js';

const part = argumentType<Part>(
  'an object such as {field: “labels”, member: “quantity”}',
  (value) =>
    isRecord(value) &&
    text.accepts(value.field) &&
    !['time', 'course'].includes(value.field) &&
    optional(text).accepts(value.member),
);

const CLASHING = [...wholeStateFields, ...memberStateFields, 'present', 'task'] as const;

const unknownState = (id: string): ProblemError =>
  new ProblemError('unknown-state', `The graphic has no state with the id “${id}”.`, { id });

/** A relationship and a place among the members mean nothing without the parent. */
const without = (state: GraphicState, part: Part): GraphicState =>
  (part.field === 'parent' ? linkFields.map((field) => ({ field })) : [part]).reduce(withoutPart, state);

const withFields = (state: GraphicState, fields: object): GraphicState => patched(state, fields, false);

export function writeStates(
  editor: Editor,
  graphic: Graphic,
  states: Record<string, GraphicState | null>,
): void {
  editor.apply([{ type: 'update', id: graphic.id, fields: { states } }], { origin: 'user', timeless: true });
}

/** The last step before a moment, or else the start: when a unit leaves unless it is told otherwise. */
function usualDeparture(state: EditorState, moment: number, course: string | undefined): string | null {
  const steps = stepsOf(state.settings, course).map((step) => step.moment);
  const last = Math.max(...[startOf(state.settings), ...steps].filter((one) => one < moment));
  return last > -Infinity ? storedTime(state, last) : null;
}

function checkTime({ settings }: EditorState, graphic: Graphic, id: string, state: GraphicState): void {
  const hHour = hHourOf(settings);
  const moment = momentOf(state.time, hHour);
  if (moment < startOf(settings)) throw beforeStart();
  // Several states may share a time, as those of two people do, but one would hide what another says of the same field.
  const clashes = ({ state: other }: ListedState): boolean =>
    other.course === state.course &&
    CLASHING.some((field) => other[field] !== undefined && state[field] !== undefined);
  if (allStates(graphic, hHour).some((one) => one.id !== id && one.moment === moment && clashes(one)))
    throw new ProblemError(
      'state-time-taken',
      'This graphic already has a state at that time which changes the same thing.',
    );
  const after = withPatchedStates(graphic, new Map([[id, state]]));
  const order = (subject: Graphic, course: string | undefined): string =>
    statesOf(subject, hHour, course)
      .flatMap((one) => one.state.present ?? [])
      .join();
  // A state whose time was unusable has had no place in that order.
  if (
    isState(graphic.states?.[id]) &&
    [...coursesIn(graphic, hHour)].some((course) => order(graphic, course) !== order(after, course))
  )
    throw presenceOutOfOrder();
}

function checkDeparture({ settings }: EditorState, graphic: Graphic, id: string, state: GraphicState): void {
  const hHour = hHourOf(settings);
  const [departs, arrives] = [momentOf(state.departs, hHour), momentOf(state.time, hHour)];
  if (!(departs < arrives)) throw new ProblemError('departs-too-late', 'It must leave before it arrives.');
  if (departs < startOf(settings)) throw beforeStart();
  const isEarlierMove = (one: ListedState): boolean =>
    one.id !== id && one.state.geometry !== undefined && departs < one.moment && one.moment < arrives;
  if (statesOf(graphic, hHour, state.course).some(isEarlierMove))
    throw new ProblemError(
      'departs-too-early',
      'It cannot leave before it has reached its previous position.',
    );
}

export function editState(editor: Editor, args: unknown): void {
  const { state } = editor;
  const {
    state: id,
    jump,
    notes,
    remove,
    ...given
  } = readArguments(args, {
    id: text,
    state: text,
    time: optional(isoTime),
    departs: optional(nullable(isoTime)),
    jump: optional(flag),
    notes: optional(nullable(text)),
    remove: optional(part),
  });
  const graphic = storedGraphic(state, given.id);
  const before = ownField(fieldsOf(graphic.states), id);
  if (!isRecord(before)) throw unknownState(id);
  const hHour = hHourOf(state.settings);
  const time = given.time && timeIn(state.present, given.time);
  const departs = given.departs && timeIn(state.present, given.departs);
  let after = withFields(before, {
    time,
    departs,
    jump: jump === false ? null : jump,
    notes: notes === '' ? null : notes,
  });
  if (remove) after = without(after, remove);
  if (!isState(after)) throw unknownState(id);
  const moment = momentOf(after.time, hHour);
  const needsDeparture =
    after.departs === undefined ? jump === false : time && momentOf(after.departs, hHour) >= moment;
  if (needsDeparture && departs === undefined)
    after = withFields(after, { departs: usualDeparture(state, moment, after.course ?? graphic.course) });
  if (time) checkTime(state, graphic, id, after);
  if (departs) checkDeparture(state, graphic, id, after);
  writeStates(editor, graphic, keepingTheRest(graphic, new Map([[id, unlessEmpty(after)]]), hHour));
}

export function removeState(editor: Editor, args: unknown): void {
  const { id, state } = readArguments(args, { id: text, state: text });
  const graphic = storedGraphic(editor.state, id);
  if (ownField(fieldsOf(graphic.states), state) === undefined) throw unknownState(state);
  const hHour = hHourOf(editor.state.settings);
  writeStates(editor, graphic, keepingTheRest(graphic, new Map([[state, null]]), hHour));
}
