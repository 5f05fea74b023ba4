import type { Graphic } from './graphic.js';

/** Its designation, or else the name that a file gave it. */
export function unitName({ labels, properties }: Graphic): string | undefined {
  return labels?.uniqueDesignation || (typeof properties?.name === 'string' && properties.name) || undefined;
}
