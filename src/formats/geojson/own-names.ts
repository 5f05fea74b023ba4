// ODIN writes a feature's `name`, or in its first version a `title`, beside the properties. A name becomes the
// designation if there is none. Otherwise it is a property, as a title is, so that the table and other formats have it.
import type { Graphic } from '../../model/graphic.js';
import { isRecord, type JsonObject } from '../../model/json.js';
import type { Labels } from '../../symbols/label-fields.js';

/** The member of `foreign` that says what each has become. Their text is not kept there, where it would outlast an edit. */
export const OWN_NAMES = 'ownNames';
const MEMBERS = ['name', 'title'];

const placesIn = (foreign: unknown): [member: string, place: unknown][] =>
  isRecord(foreign) && isRecord(foreign[OWN_NAMES])
    ? Object.entries(foreign[OWN_NAMES]).filter(([member]) => MEMBERS.includes(member))
    : [];

/** A feature's members, without those that the graphic's `foreign` says it has elsewhere. */
export function withoutOwnNames(members: JsonObject, foreign: unknown): JsonObject {
  const places = new Map(placesIn(foreign));
  return places.size > 0
    ? Object.fromEntries(Object.entries(members).filter(([name]) => !places.has(name)))
    : members;
}

export function withOwnNames(foreign: JsonObject, labels: Labels, properties: JsonObject) {
  const places: Record<string, string> = {};
  for (const member of MEMBERS) {
    const text = foreign[member];
    if (typeof text !== 'string' || !text.trim()) continue;
    if (member === 'name' && (labels.uniqueDesignation ?? text) === text) {
      labels = { ...labels, uniqueDesignation: text };
      places[member] = 'designation';
    } else if ((properties[member] ?? text) === text) {
      properties = { ...properties, [member]: text };
      places[member] = 'property';
    }
  }
  const note = { [OWN_NAMES]: places };
  const hasNames = Object.keys(places).length > 0;
  return { labels, properties, foreign: hasNames ? { ...withoutOwnNames(foreign, note), ...note } : foreign };
}

/** The members to write beside the properties again, as they are now. */
export const ownNamesOf = ({ foreign, labels, properties }: Graphic): object =>
  Object.fromEntries(
    placesIn(foreign).map(([member, place]) => [
      member,
      place === 'designation' ? labels?.uniqueDesignation : properties?.[member],
    ]),
  );
