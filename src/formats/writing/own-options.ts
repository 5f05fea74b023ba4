import type { Format } from '../../editor/format.js';
import { handoverArguments } from '../../handover/dimensions.js';

/**
 * A host's format may declare an option, such as `time`, that has the name of an argument for handing over. That
 * option is the format's own. Gives those, and the other arguments.
 */
export function splitOwnOptions<Given extends object>(
  format: Format | undefined,
  given: Given,
): [own: object, others: Given] {
  const isOwn = (name: string): boolean =>
    name !== 'layers' &&
    Object.hasOwn(handoverArguments, name) &&
    (format?.options ?? []).some((option) => option.name === name);
  const entries = Object.entries(given);
  return [
    Object.fromEntries(entries.filter(([name]) => isOwn(name))),
    Object.fromEntries(entries.filter(([name]) => !isOwn(name))) as Given,
  ];
}
