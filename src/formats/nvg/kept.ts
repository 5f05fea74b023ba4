// NVG requires a program that passes it along to preserve what it does not understand, such as security labels. We
// keep that under `foreign` of the graphic, the layer or the settings, and write it back.
import { isEmpty, isList, isRecord, type Json, type JsonObject } from '../../model/json.js';

/**
 * What is kept of one element. A name that starts with `#` is a note of ours, such as the markup in its `#extension`.
 * Any other is an attribute, or the declaration of an attribute's prefix.
 */
export type Kept = Readonly<Record<string, Json>>;

/** All that is kept of an element, and the part of that which is a security marking. */
export interface KeptWithMarking {
  readonly all: Kept;
  readonly marking: Kept;
}

export const keptText = (kept: Kept, name: string): string | undefined =>
  typeof kept[name] === 'string' ? kept[name] : undefined;

const recordOf = (value: Json | undefined): JsonObject => (isRecord(value) ? value : {});

/**
 * The value of `foreign` for an element inside some groups or a composite, outermost first. A partial export drops
 * `enclosing`, which may describe what is left out, and keeps `securityMarking`.
 */
export function foreignOf(
  own: KeptWithMarking,
  enclosing: readonly KeptWithMarking[] = [],
): JsonObject | undefined {
  const markings = enclosing.map(({ marking }) => marking);
  const securityMarking = {
    ...(!isEmpty(own.marking) && { nvg: own.marking }),
    ...(!markings.every(isEmpty) && { nvgEnclosing: markings }),
  };
  const isOnlyMarking = JSON.stringify(own.all) === JSON.stringify(own.marking);
  const foreign = {
    ...(!isOnlyMarking && { nvg: own.all }),
    ...(enclosing.length > 0 && { enclosing: { nvgEnclosing: enclosing.map(({ all }) => all) } }),
    ...(!isEmpty(securityMarking) && { securityMarking }),
  };
  return isEmpty(foreign) ? undefined : foreign;
}

/** Undoes `foreignOf`. `others` names the members that came from other formats. */
export function keptIn(foreign: Json | undefined): { own: Kept; enclosing: Kept[]; others: string[] } {
  const { securityMarking, enclosing, ...rest } = recordOf(foreign);
  const { nvg, nvgEnclosing, ...others } = { ...recordOf(securityMarking), ...recordOf(enclosing), ...rest };
  return {
    own: recordOf(nvg),
    enclosing: isList(nvgEnclosing) ? (nvgEnclosing as Json[]).map(recordOf) : [],
    others: Object.keys(others),
  };
}
