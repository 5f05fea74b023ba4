import type { Graphic } from './graphic.js';

/** Its designation, or else the name that a file gave it or the title that it was typed with. */
export function unitName({ labels, properties }: Graphic): string | undefined {
  const name = properties?.name ?? properties?.typedTitle;
  return labels?.uniqueDesignation || (typeof name === 'string' && name) || undefined;
}
