import type { Position } from '../geometry/position.js';
import type { Change, NewChange } from '../model/change.js';
import type { Problem } from '../problems/problem.js';
import type { Extension, ExtensionOf } from './extension.js';
import type { Sign } from './feedback.js';
import type { Input } from './gestures.js';
import type { Camera, MapView } from './map-view.js';
import type { EditorSnapper } from './snapping.js';
import type { SnapperCore } from './snapping/snapper-core.js';
import type { ChangeDetail, EditorState, EditorUpdate, Notice, Origin, Preview, Workspace } from './state.js';
import type { MenuRequest, NextState, ToolState } from './tool.js';

export interface ApplyOptions {
  /** `api` unless given. */
  readonly origin?: Origin;
  /** Transactions that follow one another under the same group are one undo step. */
  readonly group?: string;
  /** True unless the origin is `load`, `remote` or `restore`. */
  readonly undoable?: boolean;
}

/** An overlay and one person's work on it. It needs no DOM. */
export interface Editor {
  readonly state: EditorState;
  readonly snapper: EditorSnapper;
  /**
   * The one way to change the overlay: all of the changes, at once, or none. Returns those that would undo
   * them, or null if a guard or `readonly` refused, or a hidden or locked layer did so for the origin `user`.
   * Throws if a change is wrong.
   */
  apply(changes: readonly NewChange[], options?: ApplyOptions): readonly Change[] | null;
  /**
   * Runs a command, and returns whether it ran; one that works in the background returns a promise of that.
   * A failure is reported to subscribers and not thrown.
   */
  run(command: string, args?: unknown): boolean | Promise<boolean>;
  can(command: string, args?: unknown): boolean;
  /** Returns the function that unsubscribes. */
  subscribe(listener: (update: EditorUpdate) => void): () => void;
  /** Asks `allows` before each transaction. Returns the function that removes the guard. */
  guard(allows: (detail: ChangeDetail) => boolean): () => void;
  /**
   * Adds extensions, and returns the function that removes them. One with the type and id of an earlier one
   * takes its place until then.
   */
  extend(extensions: readonly Extension[]): () => void;
}

/** What the kit's own commands, maps and elements may do besides. Not exported, so not promised. */
export interface EditorInternals extends Editor {
  readonly snapper: SnapperCore;
  readonly preview: Preview;
  readonly cursor: string | undefined;
  readonly toolState: ToolState;
  /** Where the pointer is on the ground, while it is over a map. */
  readonly pointer: Position | undefined;
  /** The map that was used last, then the others. */
  readonly cameras: readonly Camera[];
  readonly history: { readonly canUndo: boolean; readonly canRedo: boolean; clear(): void };
  extensions<Type extends Extension['type']>(type: Type): ExtensionOf<Type>[];
  /** Calls an extension's code. If that throws, reports it and, unless it is a refusal, switches the extension off. */
  consult<Result>(extension: Extension, call: () => Result): Result | undefined;
  /** The same for what is asked at every render, where a refusal is a fault too: showing it would ask again. */
  poll<Result>(extension: Extension, call: () => Result): Result | undefined;
  set(values: Partial<Workspace>): void;
  /** Shows changes without making them, as a slider does while it is held. */
  showPreview(changes: readonly NewChange[]): void;
  travel(direction: 'undo' | 'redo'): void;
  /** Makes the changes as the user, and selects the graphics that they add. Returns whether they were made. */
  commit(changes: readonly NewChange[], group?: string): boolean;
  report(problem: Problem, notice?: Partial<Notice>): void;
  attach(camera: Camera): () => void;
  /** Makes a map the one that was used last. */
  prefer(view: MapView): void;
  /** Returns whether the tool took the input, so that the map should leave it alone. */
  input(input: Input, view: MapView): boolean;
  /** Moves the tool on, by something other than the pointer or a key. */
  advance(handle: (state: ToolState) => NextState): void;
  /** Offers a key to the tool, and returns whether it was taken. */
  key(key: string): boolean;
  /** The context menu that the tool offers at the input's pixel, if any. */
  menuAt(input: Input, view: MapView): MenuRequest | undefined;
  feedback(view: MapView): readonly Sign[];
  /** Shows feedback on every map, whatever the tool, until the returned function is called. */
  decorate(feedback: (view: MapView) => readonly Sign[]): () => void;
  /** Has buttons and menus ask again whether their commands are enabled or checked. */
  commandsChanged(): void;
  /** Has the maps paint again, after a change to something that the editor does not hold. */
  redraw(): void;
}

/** Every editor comes from `createEditor`, so every editor has these. */
export const internalsOf = (editor: Editor): EditorInternals => editor as EditorInternals;
