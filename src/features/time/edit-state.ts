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
import type { EditorState } from '../../editor/state.js';
import { recordingOf, storedTime } from '../../editor/time/recording.js';
import type { Part } from '../../editor/time/state-edits.js';
import { fieldsOf, ownField, patched } from '../../model/change.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { isEmpty, isRecord } from '../../model/json.js';
import { timeIn } from '../../model/time/reckoning.js';
import { isState, type GraphicState } from '../../model/time/state.js';
import { stepsOf } from '../../model/time/steps.js';
import { hHourOf, momentOf, startOf } from '../../model/time/times.js';
import { allStates, statesOf } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { coursesIn, keepingPresence, unlessEmpty, withStates, type StatesPatch } from './presence.js';
import { beforeStart } from './retiming.js';

const part = argumentType<Part>(
  'an object such as {field: “labels”, member: “quantity”}',
  (value) =>
    isRecord(value) &&
    text.accepts(value.field) &&
    !['time', 'course'].includes(value.field) &&
    optional(text).accepts(value.member),
);

/** These mean nothing without the field that they belong to. */
const DEPENDENTS = new Map([
  ['geometry', ['via', 'departs', 'jump']],
  ['parent', ['relationship', 'memberOrder']],
]);

function existingGraphic({ graphics }: EditorState, id: string): Graphic {
  const graphic = graphics.get(id);
  if (!graphic) throw new ProblemError('unknown-graphic', `There is no graphic with the id “${id}”.`, { id });
  return graphic;
}

const unknownState = (id: string): ProblemError =>
  new ProblemError('unknown-state', `The graphic has no state with the id “${id}”.`, { id });

function without(state: GraphicState, { field, member }: Part): GraphicState {
  const members = member !== undefined && Object.entries(fieldsOf(ownField(fieldsOf(state), field)));
  const left = members ? Object.fromEntries(members.filter(([name]) => name !== member)) : {};
  const gone = [field, ...(DEPENDENTS.get(field) ?? [])];
  const others = Object.fromEntries(Object.entries(state).filter(([name]) => !gone.includes(name)));
  return isEmpty(left) ? others : { ...others, [field]: left };
}

const withFields = (state: GraphicState, fields: object): GraphicState => patched(state, fields, false);

function write(editor: Editor, graphic: Graphic, states: Record<string, GraphicState | null>): void {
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
  if (
    allStates(graphic, hHour).some(
      (one) => one.id !== id && one.moment === moment && one.state.course === state.course,
    )
  )
    throw new ProblemError('state-time-taken', 'This graphic already has a state at that time.');
  const after = withStates(graphic, new Map([[id, state]]));
  const order = (subject: Graphic, course: string | undefined): string =>
    statesOf(subject, hHour, course)
      .flatMap((one) => one.state.present ?? [])
      .join();
  if ([...coursesIn(graphic, hHour)].some((course) => order(graphic, course) !== order(after, course)))
    throw presenceOutOfOrder();
}

const presenceOutOfOrder = (): ProblemError =>
  new ProblemError(
    'presence-out-of-order',
    'That would change the order in which this graphic appears and disappears.',
  );

function checkDeparture({ settings }: EditorState, graphic: Graphic, id: string, state: GraphicState): void {
  const hHour = hHourOf(settings);
  const [departs, arrives] = [momentOf(state.departs, hHour), momentOf(state.time, hHour)];
  if (!(departs < arrives)) throw new ProblemError('departs-too-late', 'It must leave before it arrives.');
  if (departs < startOf(settings)) throw beforeStart();
  const isEarlierMove = (one: { id: string; moment: number; state: GraphicState }): boolean =>
    one.id !== id && one.state.geometry !== undefined && departs < one.moment && one.moment < arrives;
  if (statesOf(graphic, hHour, state.course).some(isEarlierMove))
    throw new ProblemError(
      'departs-too-early',
      'It cannot leave before it has reached its previous position.',
    );
}

/** The id of a graphic's state at the time and in the course that are looked at, and that state, which may be new. */
function stateNow(editor: Editor, graphic: Graphic): [string, GraphicState] {
  const { time, moment, isStart, ...recording } = recordingOf(editor);
  const course = graphic.course === recording.course ? undefined : recording.course;
  if (isStart && course === undefined)
    throw new ProblemError(
      'state-at-start',
      'Nothing has happened yet at the start. Go to a later time first.',
    );
  const listed = allStates(graphic, hHourOf(editor.state.settings));
  const found = listed.findLast((one) => one.moment === moment && one.state.course === course);
  return found ? [found.id, found.state] : [randomId(), { time, course }];
}

export function editState(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { jump, notes, present, remove, ...given } = readArguments(args, {
    id: text,
    state: optional(text),
    time: optional(isoTime),
    departs: optional(nullable(isoTime)),
    jump: optional(flag),
    present: optional(nullable(flag)),
    notes: optional(nullable(text)),
    remove: optional(part),
  });
  const graphic = existingGraphic(state, given.id);
  const [id, before] =
    given.state === undefined
      ? stateNow(editor, graphic)
      : [given.state, ownField(fieldsOf(graphic.states), given.state)];
  if (!isRecord(before)) throw unknownState(id);
  const hHour = hHourOf(state.settings);
  const time = given.time && timeIn(state.present, given.time);
  const departs = given.departs && timeIn(state.present, given.departs);
  let after = withFields(before, {
    time,
    departs,
    present,
    jump: jump === false ? null : jump,
    notes: notes === '' ? null : notes,
  });
  if (remove) after = without(after, remove);
  if (!isState(after)) throw unknownState(id);
  const moment = momentOf(after.time, hHour);
  const leavesTooLate = time && departs === undefined && momentOf(after.departs, hHour) >= moment;
  if (leavesTooLate || (jump === false && after.departs === undefined && departs === undefined))
    after = withFields(after, { departs: usualDeparture(state, moment, after.course) });
  if (time)
    checkTime(
      state,
      present === undefined && isState(before) ? graphic : withStates(graphic, new Map([[id, after]])),
      id,
      after,
    );
  if (departs) checkDeparture(state, graphic, id, after);
  const patch: StatesPatch = new Map([[id, unlessEmpty(after)]]);
  // To say that it appears is the one way to mean that it is not there before.
  write(editor, graphic, present ? Object.fromEntries(patch) : keepingPresence(graphic, patch, hHour));
}

export function removeState(editor: Editor, args: unknown): void {
  const { id, state } = readArguments(args, { id: text, state: text });
  const graphic = existingGraphic(editor.state, id);
  if (ownField(fieldsOf(graphic.states), state) === undefined) throw unknownState(state);
  write(editor, graphic, keepingPresence(graphic, new Map([[state, null]]), hHourOf(editor.state.settings)));
}
