import { functionIdOf } from './function-id.js';
import {
  firstModifiers,
  functionIds,
  idsWithoutIcon,
  measureIds,
  secondModifiers,
} from './valid-ids.generated.js';

const idsByGroup = new Map<string, ReadonlySet<string>>();
const measuresByGroup = new Map<string, ReadonlySet<string>>();

/**
 * The lists are front-coded, which halves their download. Each id starts with a small letter that says how many
 * characters it shares with the one before, where a is 0.
 */
function decode(list: string): string[] {
  let id = '';
  return Array.from(
    list.matchAll(/([a-z])([^a-z]*)/g),
    ([, shared = 'a', rest]) => (id = id.slice(0, shared.charCodeAt(0) - 97) + rest),
  );
}

/**
 * The function ids or entities that any edition lists for a group, without trailing dashes.
 * A group is a scheme and dimension ("SG") or a symbol set ("10").
 */
export function idsOfGroup(group: string): ReadonlySet<string> | undefined {
  if (!idsByGroup.has(group)) {
    const tables = [functionIds, measureIds].filter((table) => Object.hasOwn(table, group));
    if (tables.length > 0) idsByGroup.set(group, new Set(tables.flatMap((table) => decode(table[group]!))));
  }
  return idsByGroup.get(group);
}

/** Three-digit codes are the modifiers that 2525E shares between all symbol sets. */
export function isSectorModifier(set: string, sector: 1 | 2, code: string): boolean {
  const table = sector === 1 ? firstModifiers : secondModifiers;
  return code === '00' || (table[code.length === 3 ? 'common' : set] ?? '').split(' ').includes(code);
}

/** Whether a valid code is one of the newest, which has no icon and is drawn with a question mark. */
export const lacksIcon = (sidc: string): boolean => idsWithoutIcon.includes(functionIdOf(sidc));

/** Whether a valid code is a control measure that takes more than one point, or a size, to draw. */
export function isLineOrArea(sidc: string): boolean {
  const id = functionIdOf(sidc).replace(/-+$/, '');
  const group = id.slice(0, 2);
  if (id.length <= 2 || !Object.hasOwn(measureIds, group)) return false;
  if (!measuresByGroup.has(group)) measuresByGroup.set(group, new Set(decode(measureIds[group]!)));
  return measuresByGroup.get(group)!.has(id.slice(2));
}
