import type { ReaderOptions } from '../../editor/format.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { dateText } from '../../model/time/times.js';
import { problem, type Problem } from '../../problems/problem.js';
import { forEachWithProgress, stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import type { ReadContent } from '../reading/complete-overlay.js';
import { stackCoincidentUnits } from '../reading/stack-units.js';
import { unitEntriesAt, type Standing } from './hierarchy.js';
import { foreignOf, without } from './kept.js';
import { stepsOfEvents } from './read-events.js';
import { aboutItem, holdsItems, itemsOf, layersOf } from './read-item.js';
import { isAlwaysHidden, readTimedItem } from './read-timed-item.js';
import { readTimedUnit } from './read-timed-unit.js';
import { reportHiddenRings, reportUnusableMove, textOf } from './read-unit.js';
import { measuresOf } from './resources.js';
import { settleTimes, zoneOf, type BadTimes } from './scenario-times.js';
import { momentsOf, recordsOf, timeOf, type Members } from './timeline.js';

function unreadTime(text: string): Problem {
  const time = text.slice(0, 40);
  return problem('unread-time', `“${time}” is not a time, and is left out.`, { time });
}

function startItem(item: Members, name: unknown, badTimes: BadTimes, collector: Collector): void {
  collector.startItem(textOf(name));
  for (const { code, message, params } of badTimes.get(item)?.map(unreadTime) ?? [])
    collector.reportItem(code, message, params);
}

async function readLayers(
  scenario: Members,
  badTimes: BadTimes,
  options: ReaderOptions,
  collector: Collector,
): Promise<void> {
  const { items, readItem } = await itemsOf(scenario, collector);
  const nameOf = ({ name }: Members): string => textOf(name) ?? 'Features';
  const idOf = (layer: Members): string =>
    collector.layer(nameOf(layer), {
      key: layer,
      hidden: layer.isHidden === true,
      foreign: foreignOf({ layer: without(layer, ['name', 'isHidden', 'items', 'features']) }),
    });
  layersOf(scenario).filter(holdsItems).forEach(idOf);
  await forEachWithProgress(items, options, ({ layer, item }) => {
    const isApart = layer.isHidden !== true && isAlwaysHidden(item);
    const id = isApart ? collector.layer(`${nameOf(layer)} (hidden)`, { hidden: true }) : idOf(layer);
    startItem(item, aboutItem(item).name, badTimes, collector);
    readTimedItem(item, layer, (now) => readItem(now, id), collector);
  });
}

/** A side is a layer. Only layers can be hidden, so a hidden group of a side that is shown gets one of its own. */
function sideLayers(scenario: Members, collector: Collector): (standing: Standing) => string {
  const ids = new Map<Members | undefined, string>();
  for (const side of recordsOf(scenario.sides)) {
    const [name, hidden] = [textOf(side.name) ?? 'Side', side.isHidden === true];
    const groups = recordsOf(side.groups).map((group) => without(group, ['subUnits', 'units']));
    const foreign = foreignOf({ side: without({ ...side, groups }, ['name', 'isHidden', 'subUnits']) });
    ids.set(side, collector.layer(name, { key: side, hidden, foreign }));
    for (const group of recordsOf(side.groups).filter(({ isHidden }) => isHidden === true && !hidden)) {
      const options = {
        key: group,
        hidden: true,
        foreign: foreignOf({ sideId: side.id, groupId: group.id }),
      };
      ids.set(group, collector.layer(`${name} / ${textOf(group.name) ?? 'Group'}`, options));
    }
  }
  return ({ side, group }) => ids.get(group) ?? ids.get(side)!;
}

/** A unit whose id is missing or used before gets one, since states name their parents by id. */
function unitIds(standings: readonly Standing[]): (unit: Members) => string {
  const [ids, used] = [new Map<Members, string>(), new Set<string>()];
  for (const { unit } of standings) {
    const id = textOf(unit.id);
    ids.set(unit, id === undefined || used.has(id) ? randomId() : id);
    used.add(ids.get(unit)!);
  }
  return (unit) => ids.get(unit)!;
}

function settingsOf(scenario: Members, start: number | undefined): Partial<OverlaySettings> {
  const linkedLayers = layersOf(scenario).filter((layer) => !holdsItems(layer));
  const read = 'type version name sides events layerStack layers mapLayers'.split(' ');
  return {
    name: textOf(scenario.name),
    startTime: start === undefined ? undefined : dateText(start),
    timeZone: zoneOf(scenario.timeZone),
    foreign: foreignOf({ ...scenario, linkedLayers }, start === undefined ? read : [...read, 'startTime']),
  };
}

/** Every unit, placed or not, every drawn item, all their states, and the events. */
export async function readWhole(scenario: Members, options: ReaderOptions): Promise<ReadContent> {
  const badTimes = settleTimes(scenario);
  const collector = new Collector(options);
  // The items are read first, so that their layers lie below the units.
  await readLayers(scenario, badTimes, { ...options, ...stage(options, 0, 0.2) }, collector);
  for (const holder of [scenario, ...layersOf(scenario)])
    collector.reportFile(...(badTimes.get(holder)?.map(unreadTime) ?? []));

  const { entries } = unitEntriesAt(scenario, -Infinity);
  const { moves, unmoved } = unitEntriesAt(scenario, Infinity);
  const restandings = groupBy(
    moves.flatMap(({ time, entry, standings }) =>
      standings.map((standing, index) => ({ time, standing, entry: index === 0 ? entry : undefined })),
    ),
    ({ standing }) => standing.unit,
  );
  const [layerOf, idOf] = [sideLayers(scenario, collector), unitIds(entries)];
  const context = { collector, idOf, measures: measuresOf(scenario), hasMoves: moves.length > 0 };
  await forEachWithProgress(entries, stage(options, 0.2, 1), (standing) => {
    const { unit } = standing;
    startItem(unit, unit.name, badTimes, collector);
    if (unmoved.has(unit)) reportUnusableMove(collector);
    readTimedUnit(standing, layerOf(standing), restandings.get(unit) ?? [], context);
    if (collector.graphics.at(-1)!.id !== idOf(unit)) collector.amend({ id: idOf(unit) });
  });
  const units = entries.map(({ unit }) => unit);
  reportHiddenRings(units, collector);
  collector.noteStandard(scenario.symbologyStandard);

  const content = collector.content();
  const byId = new Map(
    content.graphics.map((draft) => [
      draft.id,
      { kind: 'unit', layer: '?', order: 'a0', ...draft } as Graphic,
    ]),
  );
  const steps = stepsOfEvents(scenario, byId, badTimes);
  // Every scenario has a start. One in which nothing changes is an overlay without time all the same.
  const isTimed = steps !== undefined || content.graphics.some(({ states }) => states);
  const start = [scenario.startTime, momentsOf(units, undefined)[0]?.moment]
    .map(timeOf)
    .find(Number.isFinite);
  return {
    ...content,
    graphics: stackCoincidentUnits(content.graphics),
    settings: { ...settingsOf(scenario, isTimed ? start : undefined), steps },
  };
}
