import { wrapLongitude } from '../../crs/geodesy.js';
import {
  argumentType,
  isoTime,
  nullable,
  oneOf,
  optional,
  readArguments,
  text,
} from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { EditorState } from '../../editor/state.js';
import { patched } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { isList, isRecord } from '../../model/json.js';
import { timeIn } from '../../model/time/reckoning.js';
import { allSteps, type ListedStep, type Step } from '../../model/time/steps.js';
import { hHourOf, isDate } from '../../model/time/times.js';
import { allStates } from '../../model/time/track.js';
import { ProblemError } from '../../problems/problem.js';
import { isLayerShown } from '../../shown/editability.js';
import { revisionChanges } from './courses/contents.js';
import { existingStep } from './go-to-step.js';
import { keepingTheRest } from './presence.js';
import { ownedBy, retimingChanges } from './retiming.js';
import { checkCourse } from './step-commands.js';
import { wholePlan } from './whole-plan.js';

type Bounds = NonNullable<Step['view']>;

const isBounds = (value: unknown): boolean =>
  isList(value) &&
  value.length === 4 &&
  value.every(
    (degrees, index) => typeof degrees === 'number' && Math.abs(degrees) <= (index % 2 ? 90 : 180),
  ) &&
  (value[1] as number) <= (value[3] as number);

const viewChoice = argumentType<true | Bounds>(
  'true, or west, south, east and north in degrees',
  (value) => value === true || isBounds(value),
);

const layersChoice = argumentType<true | NonNullable<Step['layers']>>(
  'true, or an object such as {“layer id”: {hidden: true}}',
  (value) =>
    value === true ||
    (isRecord(value) &&
      Object.values(value).every((one) => isRecord(one) && typeof one.hidden === 'boolean')),
);

/** Taken at the middles of the map's edges, so that fitting it gives this view again where north is not straight up too. */
export function presentView({ cameras: [camera] }: Editor): Bounds {
  const { width = 0, height = 0 } = camera?.frame ?? {};
  if (!camera || width === 0)
    throw new ProblemError('no-view-to-keep', 'No map is shown, so there is no view to keep.');
  const across = Array.from(
    { length: 9 },
    (_, index) => camera.toPosition([(width * index) / 8, height / 2])?.[0],
  );
  const degrees = across
    .slice(1)
    .reduce<number>((sum, to = NaN, index) => sum + ((to - (across[index] ?? NaN) + 720) % 360), 0);
  // A map that shows more than the world keeps its centre.
  const edges =
    degrees < 360 ? [across[0]!, across[8]!] : [-179, 179].map((side) => camera.center()[0] + side);
  const [west = 0, east = 0] = edges.map(wrapLongitude);
  const south = camera.toPosition([width / 2, height])?.[1] ?? -85;
  const north = camera.toPosition([width / 2, 0])?.[1] ?? 85;
  return [west, Math.min(south, north), east, Math.max(south, north)];
}

const presentLayers = (state: EditorState): Step['layers'] =>
  Object.fromEntries(state.layers.map(({ id }) => [id, { hidden: !isLayerShown(state, id) }]));

export function editStep(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { id, name, notes, view, layers, course, ...given } = readArguments(args, {
    id: text,
    name: optional(nullable(text)),
    time: optional(isoTime),
    notes: optional(nullable(text)),
    view: optional(nullable(viewChoice)),
    layers: optional(nullable(layersChoice)),
    course: optional(nullable(text)),
  });
  const listed = existingStep(state.settings, id);
  checkCourse(editor, course);
  const time = given.time && timeIn(state.present, given.time);
  const step = patched(state.settings.steps![id]!, {
    name: name === null ? '' : name,
    time,
    notes: notes === '' ? null : notes,
    view: view === true ? presentView(editor) : view,
    layers: layers === true ? presentLayers(state) : layers,
    course,
  });
  // A first date became the start. Until anything else has a time, correcting it corrects both.
  const { settings, present } = state;
  const isFirstDate =
    isDate(listed.time) &&
    listed.time === settings.startTime &&
    allSteps(settings).length === 1 &&
    present.tracks.size === 0;
  const startTime = isFirstDate ? time : undefined;
  const changes = time && !isFirstDate ? retimingChanges(state, listed, time) : [];
  const isLookedAt = state.viewOptions.step === id;
  const isMade = editor.apply(
    [{ type: 'update-settings', fields: { steps: { [id]: step }, startTime } }, ...changes],
    wholePlan,
  );
  if (isMade && isLookedAt && (course ?? layers) !== undefined)
    void editor.run('go-to-step', { id, view: false });
}

/** What is left of a graphic without its states at a step. One that first appears there does so with its next state, or never. */
function withoutStatesAt(
  graphic: Graphic,
  state: EditorState,
  step: ListedStep,
  owns: (course: string | undefined) => boolean,
): Graphic | null {
  const hHour = hHourOf(state.settings);
  const all = allStates(graphic, hHour);
  const gone = all.filter((one) => one.moment === step.moment && owns(one.state.course ?? graphic.course));
  if (gone.length === 0) return graphic;
  const states = new Map<string, NonNullable<Graphic['states']>[string] | null>(
    gone.map(({ id }) => [id, null]),
  );
  const first = all.find((one) => typeof one.state.present === 'boolean');
  if (first?.state.present && gone.includes(first)) {
    const next = all.find(({ moment }) => moment > step.moment);
    const isOnlyHere = (first.state.course ?? graphic.course) === graphic.course;
    if (isOnlyHere && (!next || next.state.present === false)) return null;
    if (next) states.set(first.id, { time: next.state.time, course: first.state.course, present: true });
  }
  return patched(graphic, { states: keepingTheRest(graphic, states, hHour) });
}

export function removeStep(editor: Editor, args: unknown): void {
  const { state } = editor;
  const { settings, present } = state;
  const { id, states } = readArguments(args, { id: text, states: optional(oneOf(['keep', 'delete'])) });
  const step = existingStep(settings, id);
  const graphics = Array.from(present.tracks.values(), ({ graphic }) => graphic);
  const owns = ownedBy(state, step);
  const changes =
    states === 'delete'
      ? revisionChanges(graphics, (graphic) => withoutStatesAt(graphic, state, step, owns))
      : [];
  const isKept = ({ moment }: { moment: number }): boolean => changes.length === 0 || moment !== step.moment;
  // The start's time came with the first step, and would otherwise keep time in an overlay that has none.
  const isLast =
    allSteps(settings).length === 1 &&
    (settings.startTime === 'PT0S' || settings.startTime === step.time) &&
    !graphics.some((graphic) => allStates(graphic, hHourOf(settings)).some(isKept));
  const fields = { steps: { [id]: null }, ...(isLast && { startTime: null }) };
  editor.apply([{ type: 'update-settings', fields }, ...changes], wholePlan);
}
