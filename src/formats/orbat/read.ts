import type { InputFile, ReaderOptions } from '../../editor/format.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { forEachWithProgress, stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import type { ReadContent } from '../reading/complete-overlay.js';
import { stackCoincidentUnits } from '../reading/stack-units.js';
import type { Link } from '../reading/unit-links.js';
import { parseJson } from '../syntax/parse-json.js';
import { unitEntriesAt } from './hierarchy.js';
import { aboutItem, itemsOf } from './read-item.js';
import { readUnit, reportHiddenRings, reportUnusableMove, textOf } from './read-unit.js';
import { measuresOf, resourcesAt } from './resources.js';
import { momentsOf, recordOf, recordsOf, stateAt, statesOf, timeOf, type Members } from './timeline.js';

const NAMES_SHOWN = 5;

const isShownAt = ({ isHidden, visibleFromT, visibleUntilT }: Members, moment: number): boolean =>
  isHidden !== true && !(moment < timeOf(visibleFromT)) && !(moment >= timeOf(visibleUntilT));

async function readLayers(
  scenario: Members,
  moment: number,
  options: ReaderOptions,
  collector: Collector,
): Promise<void> {
  const { items, readItem } = await itemsOf(scenario, collector);
  await forEachWithProgress(items, options, ({ layer, item: stored }) => {
    const item = stateAt(stored, moment);
    const about = aboutItem(item);
    const name = textOf(layer.name) ?? 'Features';
    const isApart = isShownAt(layer, moment) && !isShownAt(about, moment);
    const id = isApart
      ? collector.layer(`${name} (${about.isHidden === true ? 'hidden' : 'at other times'})`, {
          hidden: true,
        })
      : collector.layer(name, { key: layer, hidden: !isShownAt(layer, moment) });
    collector.startItem(textOf(about.name));
    readItem(item, id);
  });
}

/** Says what an overlay, which has one moment, does not keep of a scenario. */
function otherTimes(scenario: Members, units: readonly Members[], moment: string): Problem[] {
  const states = units.flatMap(statesOf).filter(({ time }) => time !== timeOf(moment)).length;
  const events = recordsOf(scenario.events).length;
  const message = `It is read as it stands at ${moment}. Changes at other times (${states}) and events (${events}) are not kept.`;
  return states + events > 0 ? [problem('one-moment', message, { moment, states, events })] : [];
}

/** A scenario whole, or at one moment: by default, the first at which the most units are on the map. */
export async function read({ text }: InputFile, options: ReaderOptions): Promise<ReadContent> {
  const scenario = recordOf(parseJson(text));
  if (scenario.type === 'ORBAT-mapper-encrypted')
    throw new ProblemError(
      'encrypted-file',
      'The scenario is protected by a password. Save it from ORBAT Mapper without one.',
      { isScenario: 1 },
    );
  if (options.timeline && options.moment === undefined)
    return (await import('./read-whole.js')).readWhole(scenario, options);
  const atStart = unitEntriesAt(scenario, -Infinity);
  const units = atStart.entries.map(({ unit }) => unit);
  const moments = momentsOf(units, scenario.startTime);
  const fullest = moments.reduce(
    (best, next) => (next.placed > (best?.placed ?? 0) ? next : best),
    moments[0],
  );
  const moment = options.moment ?? fullest?.moment;
  const time = moment === undefined ? 0 : timeOf(moment);
  if (Number.isNaN(time))
    throw new ProblemError(
      'invalid-moment',
      `“${moment}” is not a date and time such as 1982-05-21T06:00Z.`,
      { moment: moment ?? '' },
    );

  const collector = new Collector(options);
  // The features are read first, so that their layers lie below the units.
  await readLayers(scenario, time, { ...options, ...stage(options, 0, 0.2) }, collector);
  const { timeline } = options;
  const { entries: members, unmoved } = timeline ? unitEntriesAt(scenario, time) : atStart;
  const measures = measuresOf(scenario);
  const [indexes, links] = [new Map<Members, number>(), new Map<number, Link>()];
  const absent: string[] = [];
  const read: Members[] = [];
  await forEachWithProgress(members, stage(options, 0.2, 1), (member) => {
    const now = stateAt(member.unit, time);
    collector.startItem(textOf(now.name));
    if (!now.location && !options.keepUnplaced && !timeline) return void absent.push(textOf(now.name) ?? '?');
    read.push(now);
    if (!timeline) return readUnit(member, now, collector);
    const { unit, parent } = member;
    if (unmoved.has(unit)) reportUnusableMove(collector);
    indexes.set(unit, collector.graphics.length);
    if (parent) links.set(collector.graphics.length, { matches: [indexes.get(parent)!] });
    readUnit(member, now, collector, { resources: resourcesAt(unit, time, measures) });
  });
  if (timeline && moment !== undefined) collector.reportFile(...otherTimes(scenario, units, moment));
  if (absent.length > 0) {
    const names = absent.slice(0, NAMES_SHOWN).join(', ') + (absent.length > NAMES_SHOWN ? ', …' : '');
    const message = `${absent.length} of ${members.length} units have no position at ${moment ?? 'any time'}, and are left out (${names}).`;
    collector.reportFile(
      problem('absent-units', message, {
        count: absent.length,
        total: members.length,
        moment: moment ?? '',
        names,
      }),
    );
  }
  reportHiddenRings(read, collector);
  collector.noteStandard(scenario.symbologyStandard);
  const content = collector.content({ needReview: moments.length > 1, moment, moments });
  return {
    ...content,
    graphics: stackCoincidentUnits(content.graphics),
    links,
    settings: { name: textOf(scenario.name) },
  };
}
