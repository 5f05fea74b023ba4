import type { Editor } from '../../editor/editor.js';
import { pageCommands } from '../../kit/commands/page-commands.js';
import type { MapCamera } from '../../map/map-camera.js';
import type { BasicPhrases } from '../phrases/phrases.js';
import { offerKeyToTool } from '../shared/tool-input.js';
import { pasteAfterKey } from './system-clipboard.js';

export type Request = (command: string, args?: unknown) => void;

/** The keys with which a focused control is worked, or the page scrolled. A tool gets them only on the map. */
const CONTROL_KEYS = /Tab|Enter| |Arrow|Page|Home|End/;

/** The keys with Mod that edit text, or that type it through AltGr. */
const TEXT_KEYS = /Alt|\+([ACVXYZ]|Backspace|Delete|Insert|Enter|Home|End|Arrow.+)$/;

/** A key as shortcuts name it, such as `Mod+Shift+Z`. */
export function keyName({ key = '', code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // On a keyboard without Latin letters, Control and the key in Z's place still means undo.
  const letter = /^\p{L}$/u.test(key) && !/[a-z]/i.test(key) ? /^Key(.)/.exec(code)?.[1] : undefined;
  const name = letter ?? (key.length === 1 ? key.toUpperCase() : key);
  // Some keyboards need Shift to type a digit or a sign, so it counts only with letters and named keys.
  const shift = shiftKey && /^[A-Z]/.test(name);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shift && 'Shift', name].filter(Boolean).join('+');
}

/** With `phrases`, the keys are named as on a keyboard of that language. */
export function shortcutText(shortcut: string, phrases?: BasicPhrases): string {
  return shortcut
    .replace('Mod', /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓')
    .replace('ArrowLeft', '←')
    .replace('ArrowRight', '→')
    .replace(/[A-Z]\w+/g, (key) => phrases?.map.keys[key] ?? key);
}

export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  if (target instanceof HTMLInputElement)
    return !/^(checkbox|radio|range|button|color|file)$/.test(target.type);
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, select'));
}

/** Whether a box has no use for a key, which is therefore a shortcut there too, as Mod+S is. */
export function leavesBox(event: KeyboardEvent): boolean {
  // On a Mac, Control with a letter moves the caret.
  const isMod = shortcutText('Mod') === 'Ctrl' ? event.ctrlKey || event.metaKey : event.metaKey;
  return isMod && (event.composedPath()[0] instanceof HTMLSelectElement || !TEXT_KEYS.test(keyName(event)));
}

/** Whether the browser has its own use for a key: to press the button that Tab reached, or to copy marked text. */
function isBrowserKey(key: string, target: HTMLElement, isFocusVisible: boolean): boolean {
  if (key === 'Enter') return isFocusVisible && target.matches('button, summary, a');
  return (
    key === 'Mod+C' &&
    !target.matches('button, input, [role=application], [role=grid]') &&
    String(target.ownerDocument.getSelection()) !== ''
  );
}

/** Gives one of an editor's keys to the box that has the focus, or else to the tool, a command or another tool. */
export function handleShortcut(
  event: KeyboardEvent,
  editor: Editor,
  request: Request,
  isFocusVisible: boolean,
): void {
  const [key, isInBox] = [keyName(event), isTyping(event)];
  const target = event.composedPath()[0] as HTMLElement;
  if (event.defaultPrevented || (isInBox ? !leavesBox(event) : isBrowserKey(key, target, isFocusVisible)))
    return;
  // The map has offered its keys already.
  if (!isInBox && target.role !== 'application' && !CONTROL_KEYS.test(key) && offerKeyToTool(editor, key)) {
    // What follows is the tool's too, such as the number that it has just asked for.
    if (key !== 'Escape') (editor.cameras[0] as Partial<MapCamera> | undefined)?.focus?.();
    return event.preventDefault();
  }
  const named = editor.extensions('command').filter(({ shortcuts }) => shortcuts?.includes(key));
  const paste = named.find(({ id }) => /^paste(-in-place)?$/.test(id));
  const commands = named.filter((candidate) => candidate !== paste && editor.can(candidate.id));
  // A host may give a key such as Mod+S to a command of its own, whenever it adds that.
  const command = commands.find((candidate) => !pageCommands.includes(candidate)) ?? commands[0];
  const tool = editor
    .extensions('tool')
    .find(({ id, shortcuts }) => shortcuts?.includes(key) && editor.can('set-tool', { tool: id }));
  if (!command && !tool) return paste && pasteAfterKey(editor, request, paste.id, target.ownerDocument);
  event.preventDefault();
  const run = (): void => (command ? request(command.id) : request('set-tool', { tool: tool?.id }));
  if (!isInBox || !target.matches(':focus')) return run();
  // Leaving the box commits what has been typed, so that it is saved or printed too.
  target.blur();
  queueMicrotask(() => {
    target.focus();
    run();
  });
}
