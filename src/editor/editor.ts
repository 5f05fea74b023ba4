import type { Position } from '../geometry/position.js';
import type { Change, NewChange } from '../model/change.js';
import type { Problem } from '../problems/problem.js';
import type { Extension, ExtensionOf } from './extension.js';
import type { Camera } from './map-view.js';
import type { Slot } from './slot.js';
import type { EditorSnapper } from './snapping.js';
import type { ChangeDetail, EditorState, EditorUpdate, Notice, Origin, Preview, Workspace } from './state.js';

export interface ApplyOptions {
  /** `api` unless given. */
  readonly origin?: Origin;
  /** Transactions that follow one another under the same group are one undo step. */
  readonly group?: string;
  /** True unless the origin is `load`, `remote` or `restore`. */
  readonly undoable?: boolean;
  /**
   * @internal Set if a user's changes were worked out from the stored records, so that a position for a unit is its
   * own even while its formation is rolled up.
   */
  readonly asStored?: boolean;
  /** @internal Set if a user's changes are for the stored records themselves, and not to be recorded at the present time. */
  readonly timeless?: boolean;
  /** @internal Set if a user's changes are to the whole plan, and so to what is hidden too. The caller sees to locks. */
  readonly reachesHidden?: boolean;
}

/** The members of the state that a tool or a command may set. */
type WorkspacePatch = Partial<
  Pick<
    Workspace,
    | ('selection' | 'tool' | 'activeLayer' | 'notice' | 'viewOptions' | 'snapping')
    | ('template' | 'controlMeasureTemplate' | 'pen' | 'shapeConstructor' | 'angleUnit')
  >
>;

/** An overlay and one person's work on it. It needs no DOM. */
export interface Editor {
  readonly state: EditorState;
  readonly snapper: EditorSnapper;
  /** The maps that show this editor, with the one that was used last first. */
  readonly cameras: readonly Camera[];
  /** Where the pointer is on the ground, while it is over a map. */
  readonly pointer: Position | undefined;
  /** What the maps show in place of the overlay during a gesture. */
  readonly preview: Preview;
  /**
   * The one way to change the overlay: all of the changes, at once, or none. Returns those that would undo
   * them, or null if a guard or `readonly` refused, or a hidden or locked layer did so for the origin `user`.
   * Throws if a change is wrong.
   */
  apply(changes: readonly NewChange[], options?: ApplyOptions): readonly Change[] | null;
  /** Applies changes as the user, and selects the graphics that they add. Returns whether they were made. */
  commit(changes: readonly NewChange[], group?: string): boolean;
  /** Shows changes without making them, as a slider does while it is held. An empty list ends the preview. */
  showPreview(changes: readonly NewChange[]): void;
  /** Replaces members of the state. It trusts its caller: for values from outside, run the command that checks them. */
  set(values: WorkspacePatch): void;
  /** Puts the current tool back in its first state. */
  restartTool(): void;
  /**
   * Shows a problem to the user, and tells subscribers of it as an `error`. While a command or a tool is answering the
   * user it is a refusal, which goes with their next action. Otherwise, or with a `notice` that has no `until`, it stays.
   */
  report(problem: Problem, notice?: Partial<Notice>): void;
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
   * takes its place until then. With `asDefault` it is the other way round: any other, earlier or later, wins.
   */
  extend(extensions: readonly Extension[], options?: { readonly asDefault?: boolean }): () => void;
  /** The extensions of a type that are in force, in order. */
  extensions<Type extends Extension['type']>(type: Type): ExtensionOf<Type>[];
  /**
   * Calls another extension's code. If that throws, the error is reported and the result is undefined. Unless it
   * was a `ProblemError`, that extension is switched off, and not the caller.
   */
  callExtension<Result>(extension: Extension, call: () => Result): Result | undefined;
  /** This editor's value of a slot. */
  readSlot<Value>(slot: Slot<Value>): Value;
  /** Replaces it. If it is another value than before, subscribers get a `workspace` update. */
  writeSlot<Value>(slot: Slot<Value>, value: Value): void;
  /** Has the maps paint again, after a change to something that the editor does not hold. */
  redraw(): void;
}
