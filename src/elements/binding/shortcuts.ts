import type { Editor } from '../../editor/editor.js';
import { pageCommands } from '../../kit/commands/page-commands.js';
import { offerKeyToTool } from '../shared/tool-input.js';

/** A key as shortcuts name it, such as `Mod+Shift+Z`. */
export function keyName({ key = '', code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  // On a keyboard without Latin letters, Control and the key in Z's place still means undo.
  const letter = /^\p{L}$/u.test(key) && !/[a-z]/i.test(key) ? /^Key(.)/.exec(code)?.[1] : undefined;
  const name = letter ?? (key.length === 1 ? key.toUpperCase() : key);
  // Some keyboards need Shift to type a digit or a sign, so it counts only with letters and named keys.
  const shift = shiftKey && /^[A-Z]/.test(name);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shift && 'Shift', name].filter(Boolean).join('+');
}

export function shortcutText(shortcut: string): string {
  return shortcut
    .replace('Mod', /Mac|iP/.test(navigator.platform) ? '⌘' : 'Ctrl')
    .replace('ArrowUp', '↑')
    .replace('ArrowDown', '↓');
}

export function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  if (target instanceof HTMLInputElement)
    return !/^(checkbox|radio|range|button|color|file)$/.test(target.type);
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, select'));
}

export function handleShortcut(
  event: KeyboardEvent,
  editor: Editor,
  request: (command: string, args?: unknown) => void,
): void {
  if (event.defaultPrevented || isTyping(event)) return;
  const key = keyName(event);
  if (key === 'Escape' && offerKeyToTool(editor, key)) return event.preventDefault();
  const commands = editor
    .extensions('command')
    .filter(({ id, shortcuts }) => shortcuts?.includes(key) && editor.can(id));
  // A host may give a key such as Mod+S to a command of its own, whenever it adds that.
  const command = commands.find((candidate) => !pageCommands.includes(candidate)) ?? commands[0];
  const tool = editor
    .extensions('tool')
    .find(({ id, shortcuts }) => shortcuts?.includes(key) && editor.can('set-tool', { tool: id }));
  if (command) request(command.id);
  else if (tool) request('set-tool', { tool: tool.id });
  if (command || tool) event.preventDefault();
}
