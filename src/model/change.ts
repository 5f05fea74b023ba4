import type { Graphic, NewGraphic } from './graphic.js';
import { isEmpty, isRecord, sameJson, setMember } from './json.js';
import type { Layer, OverlaySettings } from './overlay.js';
import { hasLineType } from './resources.js';
import { isState } from './time/state.js';
import { isCourse, isStep } from './time/steps.js';

/** The fields to set. Null removes one. */
export type Patch<Record> = { readonly [Field in keyof Record]?: Record[Field] | null };

/** These are patched member by member, so that two edits of different labels do not overwrite each other. */
export const mergedFields = ['labels', 'style', 'parameters'] as const;
type MergedField = (typeof mergedFields)[number] | 'resources' | 'states';

/**
 * So are these, whose members are whole items under keys. A program written for the first release may keep data of its
 * own under such a name, and must still be able to replace that whole. So each has a test that tells our items.
 */
const keyedFields = new Map<string, (item: unknown) => boolean>([
  ['resources', hasLineType],
  ['states', isState],
  ['steps', isStep],
  ['courses', isCourse],
]);

export type SettingsPatch = Patch<Omit<OverlaySettings, 'steps' | 'courses'>> & {
  readonly [Field in 'steps' | 'courses']?: Patch<NonNullable<OverlaySettings[Field]>> | null;
};

export type GraphicPatch = Patch<Omit<Graphic, 'id' | MergedField>> & {
  readonly [Field in MergedField]?: Patch<NonNullable<Graphic[Field]>> | null;
};

/** One edit, as plain data. Those that an editor reports carry whole graphics; those given to it need not. */
export type Change<Added extends NewGraphic = Graphic> =
  | { readonly type: 'add'; readonly graphic: Added }
  | { readonly type: 'update'; readonly id: string; readonly fields: GraphicPatch }
  | { readonly type: 'remove'; readonly id: string }
  | { readonly type: 'add-layer'; readonly layer: Layer }
  | { readonly type: 'update-layer'; readonly id: string; readonly fields: Patch<Omit<Layer, 'id'>> }
  | { readonly type: 'remove-layer'; readonly id: string }
  | { readonly type: 'update-settings'; readonly fields: SettingsPatch };

export type NewChange = Change<NewGraphic>;

type Fields = Readonly<Record<string, unknown>>;

export const isKeyed = (field: string): boolean => keyedFields.has(field);
export const isMerged = (field: string): boolean =>
  isKeyed(field) || mergedFields.some((merged) => merged === field);
export const ownField = (record: Fields, field: string): unknown =>
  Object.hasOwn(record, field) ? record[field] : undefined;
export const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

/** What a keyed field holds. Another program's list or text is kept as a member when our items join it. */
export const itemsIn = (value: unknown): Fields =>
  value === undefined || isRecord(value) ? fieldsOf(value) : { foreign: value };

/** Whether this value of a patch sets and removes single members. Any other replaces the field. */
export function patchesMembers(field: string, value: unknown): value is Fields {
  if (!isMerged(field) || !isRecord(value)) return false;
  const isItem = keyedFields.get(field);
  return !isItem || (!isEmpty(value) && Object.values(value).every((item) => item === null || isItem(item)));
}

/** What a patch must say of a field to turn one value into another. */
export function fieldPatch(field: string, from: unknown, to: unknown): unknown {
  if (!isMerged(field) || !isRecord(to ?? from)) return to ?? null;
  const members = Object.freeze(difference(fieldsOf(from), fieldsOf(to), false));
  const isItem = keyedFields.get(field);
  if (!isItem || patchesMembers(field, to)) return members;
  const holdsItems = [from, to].some((value) => Object.values(fieldsOf(value)).some(isItem));
  return holdsItems && patchesMembers(field, members) ? members : (to ?? null);
}

/** Visits each field that either record has, once. */
function forEachField(first: object, second: object, visit: (field: string) => void): void {
  for (const field of Object.keys(first)) visit(field);
  for (const field of Object.keys(second)) if (!Object.hasOwn(first, field)) visit(field);
}

/** The record with a patch applied. */
export function patched<Record extends object>(record: Record, patch: object, merge = true): Record {
  const next: { [field: string]: unknown } = {};
  const put = (field: string): void => {
    const [before, given] = [ownField(record as Fields, field), ownField(patch as Fields, field)];
    if (given === undefined) return before === undefined ? undefined : setMember(next, field, before);
    const members = merge && patchesMembers(field, given) && patched(fieldsOf(before), given, false);
    const value = members ? (isEmpty(members) ? null : members) : given;
    if (value !== null || field === 'geometry') setMember(next, field, value);
  };
  forEachField(record, patch, put);
  return next as Record;
}

/** The smallest patch that turns one record into another. */
export function difference(from: object, to: object, merge = true): Fields {
  const patch: { [field: string]: unknown } = {};
  forEachField(from, to, (field) => {
    const [before, after] = [ownField(from as Fields, field), ownField(to as Fields, field)];
    if (!sameJson(before, after))
      setMember(patch, field, merge ? fieldPatch(field, before, after) : (after ?? null));
  });
  return patch;
}

/** The id of the graphic that a change concerns, if it concerns one. */
export function graphicIdOf(change: Change): string | undefined {
  if (change.type === 'add') return change.graphic.id;
  return change.type === 'update' || change.type === 'remove' ? change.id : undefined;
}
