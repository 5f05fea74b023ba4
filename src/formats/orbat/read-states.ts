// What the states of a unit and of a drawn item have in common.
import type { NewGraphic } from '../../model/graphic.js';
import { isList, isRecord, type Json } from '../../model/json.js';
import type { GraphicState } from '../../model/time/state.js';
import { dateText } from '../../model/time/times.js';
import { badTime } from '../reading/check-times.js';
import type { Collector } from '../reading/collector.js';
import { foreignOf, notesOf, STATE_TEXTS } from './kept.js';
import { textOf } from './read-unit.js';
import type { Members } from './timeline.js';

export interface ReadState {
  readonly moment: number;
  readonly fields: GraphicState;
  /** The scenario's own, if it has one for this state. */
  readonly entry?: Members;
}

const READ_MEMBERS = [
  ...'id t location via viaStartTime interpolate hierarchy update diff geometry patch'.split(' '),
  ...'sidc symbolOptions symbolRotation textAmplifiers reinforcedStatus status'.split(' '),
  ...STATE_TEXTS,
];

/** States of one moment follow one another in the order of their ids, so all but the first get ids that say so. */
function statesById(list: readonly ReadState[]): Record<string, GraphicState> {
  const states = new Map<string, GraphicState>();
  let previous = { moment: NaN, id: '', first: '' };
  list
    .toSorted((a, b) => a.moment - b.moment)
    .forEach(({ moment, fields, entry = {} }, index) => {
      const [time, isTied] = [dateText(moment), moment === previous.moment];
      let id = textOf(entry.id) ?? time;
      if (isTied && id <= previous.id) id = `${previous.first}~${String(index).padStart(7, '0')}`;
      if (isTied && id <= previous.id) id = `${previous.id}~`;
      while (states.has(id)) id += `~${index}`;
      previous = { moment, id, first: isTied ? previous.first : id };
      const { notes, parts } = notesOf(entry, STATE_TEXTS);
      states.set(id, { time, ...fields, notes, foreign: foreignOf({ ...entry, parts }, READ_MEMBERS) });
    });
  return Object.fromEntries(states);
}

/** Entries without a usable time are reported, and stay with the graphic as a property. */
function unreadEntries({ state }: Members, collector: Collector): Json[] {
  const entries = isList(state) ? state : state ? [state] : [];
  return entries.flatMap((entry) => {
    if (isList(state) && isRecord(entry) && entry.t !== undefined) return [];
    const { unreadTime: t = '', ...rest } = isRecord(entry) ? entry : {};
    const time = (typeof t === 'string' ? t : JSON.stringify(t)).slice(0, 40);
    const { code, message, params } = badTime(time);
    collector.reportItem(code, message, params);
    return [(isList(state) && isRecord(entry) ? { ...rest, t } : entry) as Json];
  });
}

/** Gives its states to the graphic that was added last. */
export function addStates(
  item: Members,
  states: readonly ReadState[],
  fields: Partial<NewGraphic>,
  collector: Collector,
): void {
  const unreadStates = unreadEntries(item, collector);
  const { properties } = collector.graphics.at(-1)!;
  collector.amend({
    ...fields,
    ...(states.length > 0 && { states: statesById(states) }),
    ...(unreadStates.length > 0 && { properties: { ...properties, unreadStates } }),
  });
}
