import { editsSelection } from '../editor/commands/graphic-commands.js';
import { nullable, optional, position, readArguments, text } from '../editor/arguments.js';
import { copiesOf, copiesUnder, type Copy } from '../editor/copies.js';
import { deletionOf, membersBeyond } from '../editor/deletion.js';
import type { Editor } from '../editor/editor.js';
import { command } from '../editor/extension.js';
import { selectedWithRolledUp, presentUnit } from '../editor/named-units.js';
import { noticesOf } from '../editor/notices.js';
import { findPageService } from '../editor/page.js';
import { notifySkipped } from '../editor/selection/skipped-notice.js';
import type { Slot } from '../editor/slot.js';
import { isEditing } from '../editor/state.js';
import { fittedToCourse, movedCopy, withFuture } from '../editor/time/copied-states.js';
import { recordingOf } from '../editor/time/recording.js';
import { groundShift } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import { difference, type NewChange } from '../model/change.js';
import { byDrawOrder } from '../model/draw-order.js';
import { positionsOf } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isRecord } from '../model/json.js';
import { selectableIn } from '../shown/editability.js';
import { importing } from './file-commands.js';

interface Clipboard {
  readonly graphics: readonly Graphic[];
  /** The same with their later states, if they were cut or were copied at the start, and the moment of that. */
  readonly timed: { readonly moment: number; readonly graphics: readonly Graphic[] } | undefined;
  pastes: number;
  /** The ids of the copied graphics that are under no other of them, and those of their copies. */
  readonly heads: Set<string>;
  /** The members that a cut left behind, as they were before it and after it. */
  leftBehind?: readonly (readonly [before: Graphic, after: Graphic | undefined])[];
}

/** Each editor's own clipboard, which works where the page may not use the system's. */
const clipboard: Slot<Clipboard | undefined> = { initial: () => undefined };

const PASTE_STEP = 20;

function headsAmong(graphics: readonly Pick<Copy, 'id' | 'parent'>[]): string[] {
  const ids = new Set(graphics.map(({ id }) => id));
  return graphics.filter(({ parent }) => !parent || !ids.has(parent)).map(({ id }) => id);
}

function copy(editor: Editor, graphics: Graphic[], pastes: number): Clipboard {
  const { moment, isStart } = recordingOf(editor);
  const copied = {
    graphics: graphics.sort(byDrawOrder(editor.state.layers)),
    timed:
      isStart || pastes === 0
        ? { moment, graphics: graphics.map((one) => withFuture(editor, one)) }
        : undefined,
    pastes,
    heads: new Set(headsAmong(graphics)),
  };
  editor.writeSlot(clipboard, copied);
  noticesOf(editor).movedOn();
  findPageService(editor, 'copyToSystemClipboard')?.(graphics);
  return copied;
}

function cut(editor: Editor): void {
  const { state } = editor;
  const wanted = selectedWithRolledUp(state);
  const graphics = wanted.filter(selectableIn(state));
  const members = membersBeyond(state.present, graphics);
  const copied = copy(editor, graphics, 0);
  if (!editor.commit(deletionOf(state, graphics))) return;
  copied.leftBehind = members.map((member) => [member, state.present.graphics.get(member.id)]);
  notifySkipped(editor, wanted.length - graphics.length);
}

/** Gives what was cut its members back, unless they have been put elsewhere or relabelled since. */
function rejoining(
  { state }: Editor,
  { graphics, leftBehind = [] }: Clipboard,
  copies: readonly Copy[],
): NewChange[] {
  const canEdit = selectableIn(state);
  const ids = new Map(graphics.map(({ id }, index) => [id, copies[index]!.id]));
  return leftBehind.flatMap(([before, after]) => {
    const now = state.present.graphics.get(before.id);
    const isAsLeft =
      now?.parent === after?.parent && now?.labels?.higherFormation === after?.labels?.higherFormation;
    if (!now || !after || !isAsLeft || !canEdit(now)) return [];
    const fields = { ...difference(after, before), parent: ids.get(before.parent!) };
    return { type: 'update', id: now.id, fields };
  });
}

/** A little down and to the right, so that a copy does not hide its original, unless it is told where. */
function besideOriginals(editor: Editor, graphics: readonly Copy[], steps: number, at?: Position) {
  const [camera] = editor.cameras;
  const [from] = positionsOf(graphics.find(({ geometry }) => geometry)?.geometry ?? null);
  const pixel = from && steps > 0 ? camera?.toPixel(from) : undefined;
  const to =
    at ?? (pixel && camera?.toPosition([pixel[0] + steps * PASTE_STEP, pixel[1] + steps * PASTE_STEP]));
  return from && to ? groundShift(from, to) : (place: Position) => place;
}

function additions(editor: Editor, copies: readonly Copy[], steps: number, at?: Position): NewChange[] {
  const shift = besideOriginals(editor, copies, steps, at);
  return copies.map((copy) => ({ type: 'add', graphic: movedCopy(editor, copy, shift) }));
}

export const hasCopy = (editor: Editor): boolean => editor.readSlot(clipboard) !== undefined;

export const isCopiedHead = (editor: Editor, id: string): boolean =>
  editor.readSlot(clipboard)?.heads.has(id) ?? false;

const canPaste = (editor: Editor, args: unknown): boolean =>
  isEditing(editor.state) && ((isRecord(args) && 'text' in args) || hasCopy(editor));

function paste(
  editor: Editor,
  given: { text?: string; position?: Position; parent?: string | null },
  isInPlace = false,
): Promise<void> | undefined {
  const [{ state }, { parent }] = [editor, given];
  const copiesFor = (graphics: readonly Graphic[], areForeign?: boolean): Copy[] => {
    const copies = copiesOf(graphics, state.present, areForeign);
    return parent === undefined
      ? copies
      : copiesUnder(copies, state.present, parent === null ? undefined : presentUnit(state, parent));
  };
  if (given.text !== undefined) {
    const place = (graphics: readonly Graphic[], settings: readonly NewChange[]) =>
      editor.commit([...additions(editor, copiesFor(graphics, true), 0, given.position), ...settings]);
    return importing.load().then(({ pasteText }) => pasteText(editor, given.text!, parent, place));
  }
  const copied = editor.readSlot(clipboard);
  if (!copied) return undefined;
  const steps = isInPlace ? 0 : copied.pastes;
  const { graphics } = copied.timed?.moment === state.present.moment ? copied.timed : copied;
  const copies = copiesFor(graphics.map((graphic) => fittedToCourse(editor, graphic)));
  for (const id of headsAmong(copies)) copied.heads.add(id);
  if (
    editor.commit([...additions(editor, copies, steps, given.position), ...rejoining(editor, copied, copies)])
  )
    copied.pastes = Math.max(copied.pastes, steps + 1);
  return undefined;
}

export const clipboardCommands = [
  command('cut', {
    menus: ['graphic'],
    shortcuts: ['Mod+X'],
    enabled: editsSelection,
    run: cut,
  }),
  command('copy', {
    menus: ['graphic'],
    toolbar: 'clipboard',
    shortcuts: ['Mod+C'],
    enabled: ({ state }) => state.selection.size > 0,
    run: (editor) => void copy(editor, selectedWithRolledUp(editor.state), 1),
  }),
  command('paste', {
    menus: ['map'],
    toolbar: 'clipboard',
    shortcuts: ['Mod+V'],
    enabled: canPaste,
    run: (editor, args) =>
      paste(
        editor,
        readArguments(args, {
          text: optional(text),
          position: optional(position),
          parent: optional(nullable(text)),
        }),
      ),
  }),
  command('paste-in-place', {
    menus: ['map', 'graphic'],
    shortcuts: ['Mod+Shift+V'],
    enabled: canPaste,
    run: (editor, args) => paste(editor, { text: readArguments(args, { text: optional(text) }).text }, true),
  }),
];
