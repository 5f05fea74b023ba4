import { ProblemError } from '../problems/problem.js';

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

export const MAX_NESTING = 100;

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export const isEmpty = (record: object): boolean => Object.keys(record).length === 0;

/** Plain assignment would take a key named __proto__ for the prototype. */
export function setMember(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

function freeze(value: unknown, name: string, depth: number): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  // JSON has no negative zero, and a record should equal itself after saving.
  if (Number.isFinite(value)) return value === 0 ? 0 : value;
  if (depth > MAX_NESTING) {
    throw new ProblemError('too-deep', `“${name}” is nested more than ${MAX_NESTING} deep.`, {
      limit: MAX_NESTING,
    });
  }
  const copy = isList(value) ? frozenItems(value, name, depth) : frozenMembers(value, name, depth);
  return copy === value ? value : Object.freeze(copy);
}

/** The list itself if it and all in it are frozen, and otherwise a copy. */
function frozenItems(list: readonly unknown[], name: string, depth: number): readonly unknown[] {
  let copy = Object.isFrozen(list) ? undefined : list.slice();
  for (let index = 0; index < list.length; index += 1) {
    const item = freeze(list[index], name, depth + 1);
    if (!Object.is(item, list[index])) (copy ??= [...list])[index] = item;
  }
  return copy ?? list;
}

function frozenMembers(value: unknown, name: string, depth: number): object {
  if (!isRecord(value) || Object.prototype.toString.call(value) !== '[object Object]') {
    const found =
      typeof value === 'number' ? String(value) : Object.prototype.toString.call(value).slice(8, -1);
    throw new ProblemError('not-json', `“${name}” holds ${found}, which cannot be saved as JSON.`, {
      name,
      found,
    });
  }
  const keys = Object.keys(value);
  // An instance of a class is copied even if it is frozen, since its `toJSON` would decide what is saved.
  const isShareable = Object.isFrozen(value) && Object.getPrototypeOf(value) === Object.prototype;
  let copy: Record<string, unknown> | undefined = isShareable ? undefined : {};
  for (let index = 0; index < keys.length; index += 1) {
    const key = keys[index]!;
    const given = value[key];
    const member = given === undefined || typeof given === 'string' ? given : freeze(given, key, depth + 1);
    if (!copy && given !== undefined && Object.is(member, given)) continue;
    copy ??= Object.fromEntries(keys.slice(0, index).map((earlier) => [earlier, value[earlier]]));
    if (member !== undefined) setMember(copy, key, member);
  }
  return copy ?? value;
}

/** A deeply frozen copy, which shares whatever was frozen already. The caller's objects are left alone. */
export function frozenJson<Value>(value: Value): Value {
  return freeze(value, 'value', 0) as Value;
}

/** Like `frozenJson`, for the value of one member. An error names the member by `key`. */
export const frozenMember = (key: string, value: unknown): unknown => freeze(value, key, 1);

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isList(a)) {
    if (!isList(b) || a.length !== b.length) return false;
    // The methods of a frozen array are several times slower than a loop over it.
    for (let index = 0; index < a.length; index += 1) if (!sameJson(a[index], b[index])) return false;
    return true;
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  for (const key of keys) {
    // Without a member of that name, `b` would give its prototype, which looks like an empty object.
    if (!sameJson(a[key], b[key]) || (key === '__proto__' && !Object.hasOwn(b, key))) return false;
  }
  return keys.length === Object.keys(b).length;
}
