// NVG requires a program that passes it along to preserve what it does not understand, such as security labels. We
// keep that under `foreign` of the graphic, the layer or the settings, and write it back.
import { isEmpty, isList, isRecord, type Json, type JsonObject } from '../../model/json.js';
import { prefixOf } from './vocabulary.js';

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
 * `enclosing`, which may describe what is left out, and keeps `securityMarking`. A graphic also keeps the markings of
 * its `groups`, since it may be moved or copied out of the layer that has them.
 */
export function foreignOf(
  own: KeptWithMarking,
  enclosing: readonly KeptWithMarking[] = [],
  groups: readonly KeptWithMarking[] = [],
): JsonObject | undefined {
  const ofGroups = groups.map(({ marking }) => marking).filter((marking) => !isEmpty(marking));
  const markings = enclosing.map(({ marking }) => marking);
  const securityMarking = {
    ...(!isEmpty(own.marking) && { nvg: own.marking }),
    ...(!markings.every(isEmpty) && { nvgEnclosing: markings }),
    ...(ofGroups.length > 0 && { nvgGroups: ofGroups }),
  };
  const isOnlyMarking = JSON.stringify(own.all) === JSON.stringify(own.marking);
  const foreign = {
    ...(!isOnlyMarking && { nvg: own.all }),
    ...(enclosing.length > 0 && { enclosing: { nvgEnclosing: enclosing.map(({ all }) => all) } }),
    ...(!isEmpty(securityMarking) && { securityMarking }),
  };
  return isEmpty(foreign) ? undefined : foreign;
}

const recordsOf = (value: Json | undefined): Kept[] => (isList(value) ? (value as Json[]).map(recordOf) : []);

/** Two drafts are merged member by member, so all that is kept may be from one and the marking from the other. */
function includingMarking(all: Kept, marking: Kept): Kept {
  // A marking's markup may lack parts of the original, so it is known by the name of its first element.
  const isMissing = ([name, value]: [string, Json]): boolean =>
    typeof value === 'string' && !keptText(all, name)?.includes(value.split(/[\s>]/)[0]!);
  return isEmpty(marking)
    ? all
    : withMarking(all, Object.fromEntries(Object.entries(marking).filter(isMissing))).kept;
}

/** Undoes `foreignOf`. `others` names the members that came from other formats. */
export function keptIn(foreign: Json | undefined): { own: Kept; enclosing: Kept[]; others: string[] } {
  const { securityMarking, enclosing, ...rest } = recordOf(foreign);
  const { nvg, nvgEnclosing, nvgGroups, ...others } = {
    ...recordOf(securityMarking),
    ...recordOf(enclosing),
    ...rest,
  };
  const own = includingMarking(recordOf(nvg), recordOf(recordOf(securityMarking).nvg));
  return { own, enclosing: recordsOf(nvgEnclosing), others: Object.keys(others) };
}

/** Only the security markings of what `foreignOf` gave. */
export function markingsIn(foreign: JsonObject | undefined): {
  own: Kept;
  enclosing: Kept[];
  groups: Kept[];
} {
  const { nvg, nvgEnclosing, nvgGroups } = recordOf(foreign?.securityMarking);
  return { own: recordOf(nvg), enclosing: recordsOf(nvgEnclosing), groups: recordsOf(nvgGroups) };
}

/** Notes on how NVG wrote something that the overlay itself holds. Nothing is lost with them. */
const FORM_NOTE = /^#(uri|scheme|shape|original|altitudeLabel|attributes|modifiers|schemaRef)$/;

/** Whether another program's data is kept, besides markings. The labels around a layer are in its name. */
export function hasData(foreign: JsonObject | undefined, holder: 'graphic' | 'layer' | 'settings'): boolean {
  const [{ own, enclosing, others }, markings] = [keptIn(foreign), markingsIn(foreign)];
  const isNote = (name: string): boolean => FORM_NOTE.test(name) || (name === '#label' && holder === 'layer');
  const saysMore = (kept: Kept, marking: Kept = {}): boolean =>
    Object.keys(kept).some((name) => !isNote(name) && kept[name] !== marking[name]);
  return (
    others.some((member) => member !== 'classification') ||
    saysMore(own, markings.own) ||
    enclosing.some((kept, depth) => saysMore(kept, markings.enclosing[depth]))
  );
}

export const hasMarking = (foreign: JsonObject = {}): boolean =>
  'classification' in foreign || 'securityMarking' in foreign;

/** Adds a marking to what is kept of an element. `isWhole` is false if an attribute of it has another value there. */
export function withMarking(kept: Kept, marking: Kept): { kept: Kept; isWhole: boolean } {
  const differs = (name: string): boolean => name in kept && name in marking && kept[name] !== marking[name];
  const joined: Record<string, Json> = { ...kept };
  let isWhole = true;
  for (const [name, value] of Object.entries(marking)) {
    if (name.startsWith('#')) {
      const [present = '', added = ''] = [keptText(kept, name), keptText(marking, name)];
      joined[name] = present.includes(added) ? present : present + added;
    } else if (differs(name) || differs(`xmlns:${prefixOf(name)}`)) isWhole = false;
    else joined[name] = value;
  }
  return { kept: joined, isWhole };
}

/** What another format embeds of a graphic's `foreign`: notes that would otherwise go without being reported. */
export function formNotesIn({ nvg, enclosing, securityMarking }: JsonObject = {}): JsonObject | undefined {
  const notes = { ...(nvg !== undefined && { nvg }), ...(enclosing !== undefined && { enclosing }) };
  return isEmpty(notes) || securityMarking || hasData(notes, 'graphic') ? undefined : notes;
}
