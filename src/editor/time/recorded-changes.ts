import {
  difference,
  fieldsOf,
  patchesMembers,
  type Change,
  type GraphicPatch,
  type NewChange,
} from '../../model/change.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { memberStateFields, wholeStateFields } from '../../model/time/state.js';
import { legAt } from '../../model/time/track.js';
import { Transaction } from '../../model/transaction.js';
import type { LabelField } from '../../symbols/label-fields.js';
import type { Editor } from '../editor.js';
import type { EditorState } from '../state.js';
import { recordingOf, type Recording } from './recording.js';
import { StateEdits, type Part } from './state-edits.js';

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

const STATE_FIELDS: readonly string[] = [...wholeStateFields, ...memberStateFields];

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

/** A change that names states or courses knows about time. One to a graphic that is not there now cannot be recorded. */
function isForStoredRecord({ graphics, present }: EditorState, change: NewChange): boolean {
  if (change?.type === 'add') return !isRecord(change.graphic) || namesTime(change.graphic);
  if (change?.type !== 'update' && change?.type !== 'remove') return false;
  if (graphics.get(change.id) && !present.graphics.get(change.id)) return true;
  return change.type === 'update' && isRecord(change.fields) && namesTime(change.fields);
}

const namesTime = ({ states, course }: GraphicPatch): boolean => states !== undefined || course !== undefined;

function recordedAddition(graphic: Graphic, { time, course, isStart, mode }: Recording): Change {
  const appears = !isStart && mode !== 'correct' && { states: { [randomId()]: { time, present: true } } };
  return { type: 'add', graphic: appears || course ? { ...graphic, ...appears, course } : graphic };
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
    else trial.stage(change);
  trial.keepHierarchy(false);

  const recording = recordingOf(editor);
  const { mode, moment } = recording;
  const isRelinking = trial.changes.some((change) => change.type === 'update' && 'parent' in change.fields);
  const edited = new Map<string, StateEdits>();
  const added = new Set<string>();
  const changes: NewChange[] = [];
  for (const change of trial.changes) {
    if (change.type === 'add') {
      added.add(change.graphic.id);
      changes.push(recordedAddition(change.graphic, recording));
      continue;
    }
    if ((change.type !== 'update' && change.type !== 'remove') || added.has(change.id)) {
      changes.push(change);
      continue;
    }
    const { id } = change;
    const edits = edited.get(id) ?? new StateEdits(state, state.graphics.get(id)!, recording);
    edited.set(id, edits);
    if (change.type === 'remove') {
      // A graphic that is removed and added again under its id is replaced, and has no future to keep.
      if (edits.beginsNow || mode === 'correct' || trial.has(id)) {
        edited.delete(id);
        changes.push(change);
      } else edits.record({ field: 'present' }, false);
      continue;
    }
    for (const [part, value] of partsOf(graphics.get(id)!, change.fields)) {
      // A unit that is under way has no position of its own to correct.
      const isWaypoint = part.field === 'geometry' && legAt(present.tracks.get(id)?.legs ?? [], moment);
      const isRecorded = mode === 'usual' ? happens(part, isRelinking) : mode === 'from-now-on';
      const canBeRecorded = STATE_FIELDS.includes(part.field) && !edits.beginsNow;
      if (isWaypoint || (isRecorded && canBeRecorded)) edits.record(part, value);
      else edits.correct(part, value);
    }
  }
  for (const [id, { patch }] of edited) changes.push({ type: 'update', id, fields: patch });
  return [...changes, ...direct];
}
