import { generateKeyBetween } from 'fractional-indexing';
import type { Graphic } from './graphic.js';
import type { Layer } from './overlay.js';

interface Ordered {
  readonly id: string;
  readonly order: string;
}

/** Two people may pick the same key at once; the id then decides, the same way for both. */
export function byOrder(a: Ordered, b: Ordered): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  return a.id === b.id ? 0 : a.id < b.id ? -1 : 1;
}

/** Compares graphics from the bottom of the picture to the top. */
export function byDrawOrder(layers: readonly Layer[]): (a: Graphic, b: Graphic) => number {
  const ranks = new Map(layers.map((layer, rank) => [layer.id, rank]));
  return (a, b) =>
    (a.layer === b.layer ? 0 : (ranks.get(a.layer) ?? -1) - (ranks.get(b.layer) ?? -1)) || byOrder(a, b);
}

/** A key between two others; leave one out for the very bottom or top. */
export function orderBetween(below: string | undefined, above: string | undefined): string {
  return generateKeyBetween(below, above);
}

/**
 * A key of fractional-indexing: a letter that gives the integer's length, the integer, and a fraction with no
 * trailing zero.
 */
export function isOrderKey(key: unknown): key is string {
  if (typeof key !== 'string' || !/^[B-Za-z][0-9A-Za-z]+$/.test(key)) return false;
  const head = key.charCodeAt(0);
  const wholeLength = head >= 97 ? head - 95 : 92 - head;
  return key.length === wholeLength || (key.length > wholeLength && !key.endsWith('0'));
}
