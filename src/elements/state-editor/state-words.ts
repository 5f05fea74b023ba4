// What a state changes, as a list that a person can read.
import type { Part } from '../../model/time/revised-states.js';
import { fieldsOf, ownField } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { resourcesOf } from '../../model/resources.js';
import { allSteps, coursesOf } from '../../model/time/steps.js';
import { hHourOf } from '../../model/time/times.js';
import { statesOf, travels } from '../../model/time/track.js';
import { stepName } from '../../features/time/step-name.js';
import { problem } from '../../problems/problem.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { formatTime } from '../../time-text/time-text.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import { relationshipName } from '../shared/relationship-name.js';
import { timeContextOf } from '../shared/time-box.js';
import { codeOf, formationName, symbolInWords } from '../shared/unit-description.js';
import type { StateRow } from './state-rows.js';

export interface ChangeInWords extends Part {
  readonly text: string;
}

const valueText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** A state's time, its step and its course. */
export function headingOf(
  view: View,
  { moment, state }: StateRow,
): { time: string; step?: string; course?: string } {
  const { settings } = view.editor.state;
  const words = view.phrases.states;
  const step = allSteps(settings).find(
    (one) =>
      one.moment === moment && (one.course === undefined || one.course === (state.course ?? one.course)),
  );
  const course = coursesOf(settings).find(({ id }) => id === state.course);
  return {
    time:
      state.time === undefined
        ? words.fromStart
        : formatTime(moment, timeContextOf(view)) || valueText(state.time),
    step: step && stepName(settings, step, state.course),
    course: state.course === undefined ? undefined : (course?.name ?? words.lostCourse),
  };
}

export function faultInWords(view: View, row: StateRow): string {
  const [{ time }, { fault = '' }] = [headingOf(view, row), row];
  const message = `Its state at ${time} is kept, but not shown: its ${fault}.`;
  return localizedMessage(view.phrases, problem('unusable-state', message, { time, fault }));
}

export const isMove = (graphic: Graphic, { state }: StateRow): boolean =>
  travels(graphic) && state.geometry?.type === 'Point';

function geometryWords({ editor, phrases }: View, graphic: Graphic, row: StateRow): string {
  const words = phrases.states;
  const { geometry, via, jump } = row.state;
  if (!geometry) return words.leavesMap;
  if (!isMove(graphic, row)) return words.reshaped;
  const earlier = statesOf(graphic, hHourOf(editor.state.settings), row.state.course).findLast(
    ({ moment, state }) => moment < row.moment && state.geometry !== undefined,
  );
  if (!(earlier?.state ?? graphic).geometry) return words.entersMap;
  return jump ? words.jumps : words.moves(via?.length ?? 0);
}

/** Names what differs from the code before: the status, the kind of unit, or else the code itself. */
function codeWords(view: View, graphic: Graphic, row: StateRow, vocabulary: Vocabulary | undefined): string {
  const { picker, states } = view.phrases;
  const earlier = statesOf(graphic, hHourOf(view.editor.state.settings), row.state.course).findLast(
    ({ moment, state }) => moment < row.moment && state.sidc,
  );
  const [before, after] = [earlier?.state ?? graphic, row.state].map(({ sidc = '' }) => ({
    status: picker.statuses[amplifiersOf(codeOf(sidc)).status],
    name: symbolInWords({ ...graphic, sidc }, view, vocabulary),
  }));
  const [isRenamed, hasNewStatus] = [after!.name !== before!.name, after!.status !== before!.status];
  if (!isRenamed)
    return hasNewStatus
      ? states.named(picker.status, after!.status)
      : states.named(states.symbol, row.state.sidc!);
  return states.named(states.symbol, after!.name + (hasNewStatus ? ` (${after!.status})` : ''));
}

/** The row must have no fault. */
export function changesOf(
  view: View,
  graphic: Graphic,
  row: StateRow,
  vocabulary?: Vocabulary,
): ChangeInWords[] {
  const { states: words, labels, relationships, formation } = view.phrases;
  const { state } = row;
  const changes: ChangeInWords[] = [];
  const add = (field: string, text: string, member?: string): unknown =>
    changes.push({ field, member, text });
  const setting = (name: string, value: unknown): string =>
    value === null || value === '' ? words.removed(name) : words.named(name, valueText(value));

  if (typeof state.present === 'boolean') add('present', state.present ? words.appears : words.disappears);
  if (state.geometry !== undefined) add('geometry', geometryWords(view, graphic, row));
  if (typeof state.sidc === 'string') add('sidc', codeWords(view, graphic, row, vocabulary));
  const relationship = relationshipName(relationships.names, {
    ...graphic,
    relationship: state.relationship ?? undefined,
  });
  if (state.parent === null) add('parent', words.detached);
  else if (state.parent !== undefined) {
    const parent = view.editor.state.graphics.get(state.parent);
    const name = parent ? formationName(parent, view.phrases) : valueText(state.parent);
    add('parent', words.under(name) + (state.relationship ? ` (${relationship})` : ''));
  } else if (state.relationship !== undefined)
    add('relationship', words.named(formation.relationship, relationship));
  if (state.parent === undefined && state.memberOrder !== undefined) add('memberOrder', words.reordered);
  for (const [member, value] of Object.entries(fieldsOf(state.labels)))
    add('labels', setting(valueText(ownField(labels.fields, member) ?? member), value), member);
  const lines = new Map(resourcesOf({ ...graphic, resources: state.resources as Graphic['resources'] }));
  for (const member of Object.keys(fieldsOf(state.resources))) {
    const line = lines.get(member);
    const name = line?.name || graphic.resources?.[member]?.name || formation.resources;
    const amount =
      line && `${formation.amount(line.onHand ?? line.authorized ?? 0)} ${line.measure ?? ''}`.trim();
    add('resources', setting(name, amount ?? null), member);
  }
  for (const [member, value] of Object.entries(fieldsOf(state.properties)))
    add('properties', setting(member === 'name' ? formation.fullName : member, value), member);
  if (state.style) add('style', words.restyled);
  if (state.parameters) add('parameters', words.adjusted);
  if (state.task) add('task', words.named(words.task, valueText(state.task)));
  return changes;
}
