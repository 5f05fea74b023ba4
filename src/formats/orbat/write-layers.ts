import type { Progress } from '../../editor/format.js';
import { difference } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { isEmpty } from '../../model/json.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { dateText } from '../../model/time/times.js';
import { forEachWithProgress } from '../progress.js';
import { keptIn, without } from './kept.js';
import { textOf } from './read-unit.js';
import { recordOf, timeOf, type Members } from './timeline.js';
import { Life } from './write-context.js';
import { itemOf, type ItemContext } from './write-item.js';

/** What an entry of each kind of item can change. */
const PATCHED: Readonly<Record<string, readonly string[]>> = {
  geometry: ['geometry'],
  annotation: ['anchor', 'content', 'style', 'name', 'description'],
  tacticalGraphic:
    'graphicKind controlPoints options textAmplifiers style standardIdentity status name description'.split(
      ' ',
    ),
};

/** An item is there for one stretch of time. A graphic that comes back, or changes in what no entry can, makes several. */
async function itemsOf(graphic: Graphic, context: ItemContext): Promise<Members[]> {
  const life = new Life(graphic, context);
  if (life.track.legs.some(({ departs, to }) => departs < to.moment)) context.losses.add('travel', graphic);
  const items: Record<string, unknown>[] = [];
  let open: { item: Record<string, unknown>; now: Members; state: Members[] } | undefined;
  for (const moment of [-Infinity, ...life.moments]) {
    const shown = life.isPresentAt(moment) ? life.at(moment) : undefined;
    const now = shown?.geometry ? await itemOf(shown, context) : undefined;
    const patch = open && now && difference(open.now, now, false);
    const isPatchable = ([name, value]: [string, unknown]): boolean =>
      value !== null && PATCHED[String(now!.kind)]!.includes(name);
    if (open && (!patch || !Object.entries(patch).every(isPatchable))) {
      open.item.visibleUntilT = dateText(moment);
      open = undefined;
    }
    if (!now) continue;
    const isGoingOn = open !== undefined;
    if (!open) {
      const id = items.length > 0 ? `${graphic.id}~${items.length + 1}` : graphic.id;
      open = {
        item: { id, ...now, ...(moment > -Infinity && { visibleFromT: dateText(moment) }) },
        now,
        state: [],
      };
      items.push(open.item);
    }
    open.now = now;
    if (moment === -Infinity) continue;
    const entry = life.entryAt(moment, now.kind === 'geometry' ? undefined : ['note']);
    if ((isGoingOn && !isEmpty(patch!)) || !isEmpty(without(entry, ['id', 't'])))
      (open.item.state = open.state).push({ ...entry, patch: isGoingOn ? patch : {} });
  }
  if (items.length === 0) context.losses.add('unplaced', graphic);
  return items;
}

/** The times that a layer came with, as long as they hide none of its items. */
function timesOf(kept: Members, items: readonly Members[]): Members {
  const [from, until] = [timeOf(kept.visibleFromT), timeOf(kept.visibleUntilT)];
  const holds = (isWithin: (item: Members) => boolean, moment: number): string | undefined =>
    Number.isFinite(moment) && items.every(isWithin) ? dateText(moment) : undefined;
  return {
    visibleFromT: holds(({ visibleFromT }) => timeOf(visibleFromT) >= from, from),
    visibleUntilT: holds(({ visibleUntilT }) => timeOf(visibleUntilT) <= until, until),
  };
}

/** ORBAT Mapper keeps control measures in layers of their own, so a layer that has other items too makes two. */
export async function writeLayers(
  graphics: readonly Graphic[],
  layers: readonly Layer[],
  context: ItemContext,
  progress: Progress,
): Promise<Members[]> {
  const written: { layer: string; item: Members }[] = [];
  await forEachWithProgress(graphics, progress, async (graphic) => {
    for (const item of await itemsOf(graphic, context)) written.push({ layer: graphic.layer, item });
  });
  const byLayer = groupBy(written, ({ layer }) => layer);
  const known = new Map(layers.filter(holdsGraphics).map((layer) => [layer.id, layer]));
  for (const id of byLayer.keys()) if (!known.has(id)) known.set(id, { id, name: id, order: 'a0' });
  return [...known.values()].flatMap((layer) => {
    const { id, specialization, ...kept } = recordOf(keptIn(layer).layer);
    const all = byLayer.get(layer.id)?.map(({ item }) => item) ?? [];
    const sorts = groupBy(all, ({ kind }): unknown => (kind === 'tacticalGraphic' ? 'controlMeasure' : ''));
    if (sorts.size === 0 && id !== undefined) sorts.set(specialization, []);
    const own = {
      isHidden: layer.hidden,
      locked: layer.locked ?? kept.locked,
      opacity: layer.opacity ?? kept.opacity,
    };
    return [...sorts].map(([sort, items], index) => ({
      id: `${textOf(id) ?? layer.id}${index > 0 ? '~2' : ''}`,
      ...without({ ...kept, ...timesOf(kept, items), ...own, specialization: sort }, []),
      kind: 'overlay',
      name: layer.name,
      items,
    }));
  });
}
