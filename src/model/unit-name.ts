// A unit has a designation, which is its short label on the map, and may have a full name as it was typed or read.
import type { Graphic } from './graphic.js';

/** The standards give a designation room for this many characters. */
export const LONGEST_DESIGNATION = 21;

export const fullNameOf = ({ properties }: Pick<Graphic, 'properties'>): string | undefined =>
  typeof properties?.name === 'string' && properties.name.trim() ? properties.name : undefined;

/** ODIN's title, which is a path from the top down such as “JgB111/StbKp”. */
export const titleOf = ({ properties }: Graphic): string =>
  typeof properties?.title === 'string' ? properties.title : '';

/** What a unit is called wherever it is named to a person. */
export const unitName = (unit: Graphic): string | undefined =>
  fullNameOf(unit) ?? (unit.labels?.uniqueDesignation || titleOf(unit).split('/').at(-1) || undefined);

/** What other units' labels and other files call it. */
export const shortName = (unit: Graphic): string | undefined =>
  unit.labels?.uniqueDesignation || fullNameOf(unit);

/** Whether a name is only numbers and letters, such as “12” or “A/1”, and so needs its echelon beside it. */
export const isBareName = (name: string): boolean => !/\p{L}{2}/u.test(name);

/** The formation that a unit which is not organic comes from. */
export const ownFormationOf = ({ parent, relationship, labels }: Graphic): string | undefined =>
  (parent && relationship && relationship !== 'organic' && labels?.higherFormation) || undefined;

/** Its name among the members of its parent, as in “C/3 Tank Company” for one that is attached from the 3rd. */
export function memberName(unit: Graphic): string | undefined {
  const [name, own] = [unitName(unit), ownFormationOf(unit)];
  if (!name || !own || name.includes(`/${own}`)) return name;
  const designation = unit.labels?.uniqueDesignation ?? '';
  const head = name.startsWith(`${designation} `) ? designation : name;
  return `${head}/${own}${name.slice(head.length)}`;
}
