import { editsSelection, removalOf } from '../editor/commands/graphic-commands.js';
import { optional, position, readArguments, text } from '../editor/arguments.js';
import { copiesOf } from '../editor/copies.js';
import type { Editor } from '../editor/editor.js';
import { command } from '../editor/extension.js';
import { movedOverGround } from '../editor/ground.js';
import { noticesOf } from '../editor/notices.js';
import { findPageService } from '../editor/page.js';
import type { Slot } from '../editor/slot.js';
import { isEditing, selectedGraphics } from '../editor/state.js';
import { groundShift } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';
import type { NewChange } from '../model/change.js';
import { byDrawOrder } from '../model/draw-order.js';
import { positionsOf } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isRecord } from '../model/json.js';
import { importing } from './file-commands.js';

/** Each editor's own clipboard, which works where the page may not use the system's. */
const clipboard: Slot<{ readonly graphics: readonly Graphic[]; pastes: number } | undefined> = {
  initial: () => undefined,
};

const PASTE_STEP = 20;

function copy(editor: Editor, pastes: number): Graphic[] {
  const graphics = selectedGraphics(editor.state).sort(byDrawOrder(editor.state.layers));
  editor.writeSlot(clipboard, { graphics, pastes });
  noticesOf(editor).movedOn();
  findPageService(editor, 'copyToSystemClipboard')?.(graphics);
  return graphics;
}

/** A little down and to the right, so that a copy does not hide its original, unless it is told where. */
function besideOriginals(editor: Editor, graphics: readonly Graphic[], steps: number, at?: Position) {
  const [camera] = editor.cameras;
  const [from] = positionsOf(graphics.find(({ geometry }) => geometry)?.geometry ?? null);
  const pixel = from && steps > 0 ? camera?.toPixel(from) : undefined;
  const to =
    at ?? (pixel && camera?.toPosition([pixel[0] + steps * PASTE_STEP, pixel[1] + steps * PASTE_STEP]));
  return from && to ? groundShift(from, to) : (place: Position) => place;
}

function additions(editor: Editor, graphics: readonly Graphic[], steps: number, at?: Position): NewChange[] {
  const shift = besideOriginals(editor, graphics, steps, at);
  return copiesOf(graphics).map(({ geometry, ...copy }) => ({
    type: 'add',
    graphic: { ...copy, geometry: geometry && movedOverGround(editor, geometry, shift) },
  }));
}

export const hasCopy = (editor: Editor): boolean => editor.readSlot(clipboard) !== undefined;

const canPaste = (editor: Editor, args: unknown): boolean =>
  isEditing(editor.state) && ((isRecord(args) && 'text' in args) || hasCopy(editor));

function paste(
  editor: Editor,
  given: { text?: string; position?: Position },
  isInPlace = false,
): Promise<void> | undefined {
  if (given.text !== undefined) {
    const place = (graphics: readonly Graphic[], settings: readonly NewChange[]) =>
      editor.commit([...additions(editor, graphics, 0, given.position), ...settings]);
    return importing.load().then(({ pasteText }) => pasteText(editor, given.text!, place));
  }
  const copied = editor.readSlot(clipboard);
  if (!copied) return undefined;
  const steps = isInPlace ? 0 : copied.pastes;
  if (editor.commit(additions(editor, copied.graphics, steps, given.position)))
    copied.pastes = Math.max(copied.pastes, steps + 1);
  return undefined;
}

export const clipboardCommands = [
  command('cut', {
    menus: ['graphic'],
    shortcuts: ['Mod+X'],
    enabled: editsSelection,
    run: (editor) => void editor.commit(removalOf(copy(editor, 0))),
  }),
  command('copy', {
    menus: ['graphic'],
    toolbar: 'clipboard',
    shortcuts: ['Mod+C'],
    enabled: ({ state }) => state.selection.size > 0,
    run: (editor) => void copy(editor, 1),
  }),
  command('paste', {
    menus: ['map'],
    toolbar: 'clipboard',
    shortcuts: ['Mod+V'],
    enabled: canPaste,
    run: (editor, args) =>
      paste(editor, readArguments(args, { text: optional(text), position: optional(position) })),
  }),
  command('paste-in-place', {
    menus: ['map', 'graphic'],
    shortcuts: ['Mod+Shift+V'],
    enabled: canPaste,
    run: (editor, args) => paste(editor, { text: readArguments(args, { text: optional(text) }).text }, true),
  }),
];
