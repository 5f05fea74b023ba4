import { problem, type Problem } from '../problems/problem.js';
import type { Layer } from './overlay.js';

/** People do not tell names apart by their case, their spaces or the way in which an accent is encoded. */
const keyOf = (name: string): string => name.normalize().trim().replace(/\s+/g, ' ').toLowerCase();

/** Says so if a layer other than the one with this id has the name. */
export function nameClash(layers: readonly Layer[], name: string, id: string): Problem | undefined {
  const other = layers.find((layer) => layer.id !== id && keyOf(layer.name) === keyOf(name));
  return (
    other &&
    problem('layer-name-taken', `There is already a layer named “${other.name}”.`, { name: other.name })
  );
}

/** The first name that is free, counting up from `number`. */
export function unusedName(
  layers: readonly Layer[],
  nameOf: (number: number) => string,
  number: number,
): string {
  const taken = new Set(layers.map(({ name }) => keyOf(name)));
  while (taken.has(keyOf(nameOf(number)))) number += 1;
  return nameOf(number);
}

const distinct = new WeakMap<readonly Layer[], readonly Layer[]>();

/**
 * The layers as they are listed for people. A file, a page or two people at once may give several layers one name. All but
 * one of those get a number, as in “Enemy (2)”, in the order of their ids, so that reordering does not swap them.
 */
export function withDistinctNames(layers: readonly Layer[]): readonly Layer[] {
  if (distinct.has(layers)) return distinct.get(layers)!;
  const stored = new Set(layers.map(({ name }) => keyOf(name)));
  const lastNumbers = new Map<string, number>();
  const numbered = new Map<Layer, Layer>();
  for (const layer of layers.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    const key = keyOf(layer.name);
    let number = (lastNumbers.get(key) ?? 0) + 1;
    while (number > 1 && stored.has(`${key} (${number})`)) number += 1;
    lastNumbers.set(key, number);
    if (number > 1) numbered.set(layer, { ...layer, name: `${layer.name} (${number})` });
  }
  const listed = layers.map((layer) => numbered.get(layer) ?? layer);
  distinct.set(layers, listed);
  return listed;
}
