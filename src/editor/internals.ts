// What the kit's own maps, elements and stores need beyond the public `Editor`. None of it is promised to hosts,
// and eslint.config.js lists the few files that may import it.
import type { Editor } from './editor.js';
import type { Extension } from './extension.js';
import type { Marker } from './feedback.js';
import type { Input } from './gestures.js';
import type { Camera, MapView } from './map-view.js';
import type { SnapperCore } from './snapping/snapper-core.js';
import type { ChangeDetail, Workspace } from './state.js';
import type { MenuRequest, NextState, ToolState } from './tool.js';

/** How a map passes input to the current tool, and learns what to show for it. */
export interface ToolInput {
  readonly toolState: ToolState;
  readonly cursor: string | undefined;
  /** Adds a map to `cameras`, until the returned function is called. */
  attach(camera: Camera): () => void;
  /** Makes a map the one that was used last. */
  prefer(view: MapView): void;
  /** Tells that a map's scale has changed. That of the one which was used last decides what is rolled up. */
  followScale(): void;
  /** Returns whether the tool took the input, in which case the map should leave it alone. */
  input(input: Input, view: MapView): boolean;
  /** Offers a key to the tool, and returns whether it was taken. */
  key(key: string): boolean;
  /** The context menu that the tool offers at the input's pixel, if any. */
  menuAt(input: Input, view: MapView): MenuRequest | undefined;
  feedback(view: MapView): readonly Marker[];
}

/** For the commands that give the current tool what a pointer cannot. */
export interface ToolControl extends Pick<ToolInput, 'toolState' | 'key'> {
  advance(handle: (state: ToolState) => NextState): void;
}

export interface HistoryControl {
  readonly history: {
    readonly canUndo: boolean;
    readonly canRedo: boolean;
    readonly lastGroup: string | undefined;
  };
  stepHistory(direction: 'undo' | 'redo', forget?: boolean): void;
}

/** For the code that loads, stores and locks the overlay as a whole. */
export interface DocumentControl {
  set(values: Partial<Workspace>): void;
  clearHistory(): void;
  /** Opens these formations and their superiors, however crowded, until the map zooms out. */
  keepOpen(ids: readonly string[]): void;
  /** Closes the crowded formations that edits have left open. */
  rollUpAnew(): void;
  /** Calls `listener` for each transaction that is about to be made, whatever its origin. It must not change the overlay. */
  beforeCommit(listener: (detail: ChangeDetail) => void): void;
}

export interface ExtensionQueries {
  /**
   * Like `callExtension`, for what is asked at every render. Any throw switches the extension off, since only
   * reporting it would cause another render and so loop.
   */
  queryExtension<Result>(extension: Extension, call: () => Result): Result | undefined;
}

// Every editor is an `EditorCore`, which implements all of these.
export const toolInputOf = (editor: Editor): ToolInput => editor as Editor & ToolInput;
export const documentControlOf = (editor: Editor): DocumentControl => editor as Editor & DocumentControl;
export const extensionQueriesOf = (editor: Editor): ExtensionQueries => editor as Editor & ExtensionQueries;
export const snapperOf = (editor: Editor): SnapperCore => editor.snapper as SnapperCore;
