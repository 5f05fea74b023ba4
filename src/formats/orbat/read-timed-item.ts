import type { Collector } from '../reading/collector.js';
import { stateBetween } from '../../model/time/state-between.js';
import { foreignOf, without } from './kept.js';
import { aboutItem } from './read-item.js';
import { addStates, type ReadState } from './read-states.js';
import { applyEntry, recordOf, statesOf, timeOf, type Members } from './timeline.js';

/** The members of a style that the graphic's own holds. */
const READ_STYLES = [
  ...'stroke stroke-width stroke-style fill fill-opacity'.split(' '),
  ...'color strokeColor strokeWidth strokeDash fillColor textColor textSize'.split(' '),
];

function keptOf(item: Members): Members {
  const { media, locked, annotationType, colorMode, amplifierPlacements, standardIdentity, shape } =
    aboutItem(item);
  const ofProperties = Object.entries(item.style ? {} : recordOf(item.properties)).filter(([name]) =>
    /^(marker-|stroke-|showLabel$)/.test(name),
  );
  const style = without({ ...Object.fromEntries(ofProperties), ...recordOf(item.style) }, READ_STYLES);
  return { media, locked, annotationType, colorMode, amplifierPlacements, standardIdentity, shape, style };
}

/** Whether it is hidden at all times, as a hidden layer is. */
export const isAlwaysHidden = (item: Members): boolean =>
  aboutItem(item).isHidden === true &&
  statesOf(item).every(({ entry }) => recordOf(entry.patch).isHidden !== false);

/** Adds a drawn item with its states. Our layers have no times, so it comes and goes by those of its layer too. */
export function readTimedItem(
  item: Members,
  layer: Members,
  read: (now: Members) => void,
  collector: Collector,
): void {
  const entries = statesOf(item);
  const count = collector.graphics.length;
  read(item);
  if (collector.graphics.length === count) return;
  const now: Record<string, unknown> = { ...item };
  const limits = (name: string): number[] =>
    [aboutItem(item), layer].map((holder) => timeOf(holder[name])).filter(Number.isFinite);
  const [from, until] = [Math.max(...limits('visibleFromT')), Math.min(...limits('visibleUntilT'))];
  const mayHide = !isAlwaysHidden(item);
  const isThereAt = (moment: number): boolean =>
    moment >= from && moment < until && !(mayHide && aboutItem(now).isHidden === true);

  let [before, wasThere] = [collector.graphics.at(-1)!, isThereAt(-Infinity)];
  const [isThereAtFirst, travels] = [wasThere, before.kind === undefined || before.kind === 'shape'];
  const timeline: { time: number; entry?: Members }[] = [
    ...entries,
    ...[from, until].filter(Number.isFinite).map((time) => ({ time })),
  ];
  const states = timeline
    .sort((a, b) => a.time - b.time)
    .flatMap(({ time, entry }): ReadState | [] => {
      if (entry) applyEntry(now, entry);
      const after = (entry && collector.atOtherTime(() => read(now))) ?? before;
      const [changes, present] = [stateBetween(before, after), isThereAt(time)];
      const fields = {
        ...changes,
        ...(travels && changes.geometry?.type === 'Point' && { jump: true }),
        ...(present !== wasThere && { present }),
      };
      [before, wasThere] = [after, present];
      return entry || 'present' in fields ? { moment: time, entry, fields } : [];
    });
  // Only a state that makes it appear says that it is absent before, so one that is never there needs two.
  const first = timeline[0]?.time;
  if (!isThereAtFirst && first !== undefined && !states.some(({ fields }) => fields.present))
    states.push(...[true, false].map((present) => ({ moment: first, fields: { present } })));
  addStates(item, states, { foreign: foreignOf(keptOf(item)) }, collector);
}
