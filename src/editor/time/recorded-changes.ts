import {
  difference,
  fieldsOf,
  graphicIdOf,
  itemsIn,
  patched,
  patchesMembers,
  type Change,
  type GraphicPatch,
  type NewChange,
} from '../../model/change.js';
import { randomId, type Graphic, type NewGraphic } from '../../model/graphic.js';
import type { Part } from '../../model/time/revised-states.js';
import { memberStateFields, statesIn, wholeStateFields } from '../../model/time/state.js';
import { hasCourse } from '../../model/time/steps.js';
import { legAt } from '../../model/time/track.js';
import { Transaction } from '../../model/transaction.js';
import type { LabelField } from '../../symbols/label-fields.js';
import type { Editor } from '../editor.js';
import type { EditorState } from '../state.js';
import { recordingOf, type Recording } from './recording.js';
import { StateEdits } from './state-edits.js';

/** The labels that report how things stand at a time. The others say what the graphic is. */
const REPORT_LABELS: readonly string[] = [
  'quantity',
  'reinforcedReduced',
  'combatEffectiveness',
  'direction',
  'speed',
  'location',
  'altitudeDepth',
  'dtg',
  'dtg1',
  'evaluationRating',
  'staffComments',
  'engagementBar',
] satisfies LabelField[];

const isStatePart = ({ field, member }: Part): boolean =>
  (member === undefined ? wholeStateFields : memberStateFields).some((known) => known === field);

/** Whether a change to this part is something that happens. A place among the members, and its label, go with a move. */
function happens({ field, member = '' }: Part, isRelinking: boolean): boolean {
  if (field === 'labels') return member === 'higherFormation' ? isRelinking : REPORT_LABELS.includes(member);
  if (field === 'parameters') return member !== 'text';
  if (field === 'memberOrder') return isRelinking;
  return field !== 'style' && field !== 'properties';
}

function* partsOf(before: Graphic, fields: GraphicPatch): Generator<[Part, unknown]> {
  for (const [field, value] of Object.entries(fields) as [string, unknown][]) {
    const members =
      field === 'properties'
        ? difference(before.properties ?? {}, fieldsOf(value), false)
        : patchesMembers(field, value) && value;
    if (!members) yield [{ field }, value];
    else for (const [member, given] of Object.entries(members)) yield [{ field, member }, given];
  }
}

/** A change that sets states or a course knows about time. One to a graphic that is not there now cannot be recorded. */
function isForStoredRecord({ graphics, present }: EditorState, change: NewChange): boolean {
  const stored = (change?.type === 'update' || change?.type === 'remove') && graphics.get(change.id);
  if (!stored) return false;
  const { states = stored.states, course = stored.course } = fieldsOf('fields' in change && change.fields);
  return !present.graphics.get(stored.id) || states !== stored.states || course !== stored.course;
}

/** A host's tool may send back a stored record with some fields changed. It means only those. */
function withoutCopiedFields({ graphics }: EditorState, change: NewChange): NewChange {
  if (change?.type !== 'update') return change;
  const stored = graphics.get(change.id);
  return stored?.states && stored.states === change.fields?.states
    ? { ...change, fields: difference(stored, patched(stored, change.fields)) }
    : change;
}

/** The graphic with a state that makes it appear now, unless this is the start. */
export const appearing = <Added extends NewGraphic>(
  graphic: Added,
  { time, isStart, mode }: Recording,
): Added =>
  isStart || mode === 'correct'
    ? graphic
    : { ...graphic, states: { ...itemsIn(graphic.states), [randomId()]: { time, present: true } } };

/** A graphic that brings states keeps to those, and one that names a course stays in it. */
function recordedAddition({ settings }: EditorState, graphic: Graphic, recording: Recording): Change {
  if (hasCourse(settings, graphic.course)) return { type: 'add', graphic };
  const [timed, { course }] = [
    statesIn(graphic).length > 0 ? graphic : appearing(graphic, recording),
    recording,
  ];
  return { type: 'add', graphic: course ? { ...timed, course } : timed };
}

/** Turns a user's changes to the present graphics into changes of their states at this time and in this course. */
export function recordedChanges(editor: Editor, given: readonly NewChange[]): readonly NewChange[] {
  const { state } = editor;
  const { present, viewOptions, topOrder } = state;
  if (present.tracks.size === 0 && (viewOptions.time ?? viewOptions.course) === undefined) return given;
  // A layer goes with all that is ever on it.
  if (given.some((change) => change?.type === 'remove-layer')) return given;

  // Trying them on the present overlay checks them, and leaves only what they really change.
  const { graphics, hierarchy, layers, settings } = present;
  const trial = new Transaction({ graphics, hierarchy, layers, settings, topOrder }, state.activeLayer);
  const direct: NewChange[] = [];
  for (const change of given)
    if (isForStoredRecord(state, change)) direct.push(change);
    else trial.stage(withoutCopiedFields(state, change));
  trial.keepHierarchy(false);

  const recording = recordingOf(editor);
  const { mode, moment } = recording;
  const isRelinking = trial.changes.some(
    (change) => change.type === 'update' && ('parent' in change.fields || 'relationship' in change.fields),
  );
  const changes: NewChange[] = [];
  const done = new Set<string>();
  for (const change of trial.changes) {
    const id = graphicIdOf(change);
    if (id === undefined) changes.push(change);
    if (id === undefined || done.has(id)) continue;
    done.add(id);
    // Only the outcome counts, so a graphic that is removed and added again under its id is edited.
    const [before, after] = [graphics.get(id), trial.current(id)];
    if (!before) {
      if (after) changes.push(recordedAddition(state, after, recording));
      continue;
    }
    const edits = new StateEdits(editor, state.graphics.get(id)!, recording);
    if (!after && (edits.beginsNow || mode === 'correct')) {
      changes.push({ type: 'remove', id });
      continue;
    }
    if (!after) edits.record({ field: 'present' }, false);
    for (const [part, value] of partsOf(before, after ? difference(before, after) : {})) {
      // A unit that is under way has no position of its own to correct.
      const isWaypoint = part.field === 'geometry' && legAt(present.tracks.get(id)?.legs ?? [], moment);
      const isRecorded = mode === 'usual' ? happens(part, isRelinking) : mode === 'from-now-on';
      // A kind holds for all time, and so must the fields that go with it.
      if (after?.kind !== before.kind) edits.correct(part, value, true);
      else if (isWaypoint || (isRecorded && isStatePart(part) && !edits.beginsNow)) edits.record(part, value);
      else edits.correct(part, value);
    }
    changes.push({ type: 'update', id, fields: edits.patch });
  }
  return [...changes, ...direct];
}
