import type { Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { hasText, textOf } from '../../model/kinds.js';
import { statesIn } from '../../model/time/state.js';
import { withState } from '../../model/time/track.js';
import { matchRank, searchKey } from './results.js';

export interface NamedGraphic {
  readonly graphic: Graphic;
  readonly name: string;
  readonly key: string;
}

/** Its designations, its text, and the name that a file gave it. */
function namesOf(graphic: Graphic): unknown[] {
  const { labels, properties } = graphic;
  return [
    labels?.uniqueDesignation,
    labels?.uniqueDesignation1,
    hasText(graphic) && textOf(graphic),
    properties?.name,
  ];
}

/** A graphic is also found by a name that it has at another time. */
const namesEver = (graphic: Graphic): Set<unknown> =>
  new Set([graphic, ...statesIn(graphic).map((state) => withState(graphic, state))].flatMap(namesOf));

/** A feed that only moves graphics leaves the index as it is. */
export const mayRename = (change: Change): boolean =>
  change.type !== 'update' || Object.keys(change.fields).some((field) => field !== 'geometry');

/** Made once for a search, so that each letter typed only compares. */
export function indexNames(graphics: Iterable<Graphic>): NamedGraphic[] {
  const index: NamedGraphic[] = [];
  for (const graphic of graphics)
    for (const name of graphic.states ? namesEver(graphic) : namesOf(graphic))
      if (name && typeof name === 'string') index.push({ graphic, name, key: searchKey(name) });
  return index;
}

/** The graphics whose name has each word of the text: the same name first, then those that start with it. */
export function findByName(
  index: readonly NamedGraphic[],
  text: string,
  most: number,
): { found: NamedGraphic[]; total: number } {
  const key = searchKey(text);
  const words = key.split(' ');
  const byRank: NamedGraphic[][] = [[], [], [], []];
  let [total, last] = [0, undefined as Graphic | undefined];
  for (const named of index) {
    const rank = matchRank(named.key, key, words);
    if (rank === undefined) continue;
    // The names of one graphic follow one another.
    if (named.graphic !== last) total += 1;
    last = named.graphic;
    const list = byRank[rank]!;
    if (list.length < most && list.at(-1)?.graphic !== last) list.push(named);
  }
  const found = byRank
    .flat()
    .filter(({ graphic }, at, all) => all.findIndex((other) => other.graphic === graphic) === at);
  return { found: found.slice(0, most), total };
}
