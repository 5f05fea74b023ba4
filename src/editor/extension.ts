import type { Graphic } from '../model/graphic.js';
import type { Problem } from '../problems/problem.js';
import type { Editor } from './editor.js';
import type { Format } from './format.js';
import type { ShapeConstructor } from './sketch/shape-constructor.js';
import type { SketchExtension } from './sketch/sketch-extension.js';
import type { SketchTask } from './sketch/sketch-task.js';
import type { SnapAgent } from './snapping.js';
import type { EditorState } from './state.js';
import type { Tool } from './tool.js';

/** How a command or tool is offered to the user. */
export interface Presentation {
  /** Its name on buttons and menus. The built-in ones take theirs from the phrase table. */
  readonly label?: string;
  /** SVG path data, stroked, on a 24 by 24 grid. */
  readonly icon?: string;
  /** Keys such as `Mod+Shift+Z`, where Mod is Control or Command. The first is the one shown. */
  readonly shortcuts?: readonly string[];
  /** The group of the toolbar in which it gets a button. */
  readonly toolbar?: string;
  /** The context menus that list it: `graphic`, `vertex`, `sketch`, `map`, or one that a tool names. */
  readonly menus?: readonly string[];
}

/** An action. Buttons, keys, menus and `fe-request` all go through commands. */
export interface Command extends Presentation {
  readonly type: 'command';
  readonly id: string;
  /**
   * Why this editor cannot offer the command at all, such as for want of a page. It then has no button, key or menu
   * item, and running it reports the reason. One that is only not `enabled` is shown greyed out.
   */
  unavailable?(editor: Editor): Problem | undefined;
  enabled?(editor: Editor, args: unknown): boolean;
  /** What its button and menu item say while it is not `enabled`. A problem is translated by its code. */
  whyDisabled?(editor: Editor, args: unknown): Problem | string | undefined;
  /** Makes its button a toggle. */
  checked?(editor: Editor): boolean;
  run(editor: Editor, args: unknown): void | Promise<void>;
  /**
   * @internal Set if a promise of its that fails is only a refusal. Otherwise the failure stays in view until the
   * command is run again, since it may mean that work was not saved.
   */
  readonly failsHarmlessly?: boolean;
}

/** Adds an element to the panel while graphics that it edits are selected. */
export interface Inspector {
  readonly type: 'inspector';
  readonly id: string;
  /** A custom element. It is given the editor as its `editor` property. */
  readonly tag: string;
  /** Set if it is also shown, with nothing selected, while a tool that draws is chosen. */
  readonly editsPen?: boolean;
  edits(selected: readonly Graphic[], state: EditorState): boolean;
}

/** Runs for as long as it is installed, as sharing does. */
export interface Service {
  readonly type: 'service';
  readonly id: string;
  /** Returns the function that cleans up, if there is anything to. */
  start(editor: Editor): (() => void) | void;
}

/** A host's own names for symbols, which sheets, the picker and the table's search then understand. */
export interface WordList {
  readonly type: 'words';
  readonly id: string;
  /** Symbol codes by phrase. Case, accents and punctuation make no difference. */
  readonly words: Readonly<Record<string, string>>;
}

export type Extension =
  | Format
  | WordList
  | Service
  | Command
  | Tool
  | SketchTask
  | ShapeConstructor
  | SketchExtension
  | Inspector
  | SnapAgent;

export type ExtensionOf<Type extends Extension['type']> = Extract<Extension, { type: Type }>;

export function command(id: string, definition: Omit<Command, 'type' | 'id'>): Command {
  return { type: 'command', id, failsHarmlessly: true, ...definition };
}
