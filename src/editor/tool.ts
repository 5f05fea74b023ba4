import type { Position } from '../geometry/position.js';
import type { NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Problem } from '../problems/problem.js';
import type { Editor } from './editor.js';
import type { Presentation } from './extension.js';
import type { Feedback } from './feedback.js';
import type { MapView, Pixel } from './map-view.js';

export interface SnapOptions {
  /** The pixel to snap, when it is not the pointer's own. */
  readonly pixel?: Pixel;
  /** The ids of graphics that are being moved. */
  readonly except?: ReadonlySet<string>;
  /** The vertices of the sketch so far. */
  readonly sketch?: readonly Position[];
}

/** The pointer at one moment, as a tool sees it. */
export interface Pointer {
  readonly pixel: Pixel;
  readonly position: Position;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Control, or Command on a Mac. */
  readonly mod: boolean;
  readonly touch: boolean;
  readonly view: MapView;
  /** The graphics under the pointer that may be picked, topmost first. */
  pick(): Graphic[];
  /** The position after snapping. Calling this also shows the snap indicator. */
  snap(options?: SnapOptions): Position;
}

/** The state to go on in: `start` is the tool's first, and returning nothing stays in this one. */
export type NextState = ToolState | 'start' | undefined | void;

export interface MenuRequest {
  readonly context: string;
  readonly args?: unknown;
}

/** Something that can be typed into a tool. */
export interface ToolField {
  readonly id: string;
  /** The built-in fields take their names from the phrase table. */
  readonly label?: string;
  /** A `bearing` is typed in degrees or mils as the user prefers, and given to the tool in degrees. */
  readonly unit: 'metres' | 'bearing' | 'degrees' | 'number' | 'text';
  /** What has been typed. */
  readonly value?: number | string;
  /** What counts if nothing is. */
  readonly suggestion?: number;
  /** @internal Set if `change` edits the overlay, so that it is called only once the typing is done. */
  readonly isStored?: boolean;
  /** Why a number cannot be used. The tool is then given no value, and nothing commits until it is corrected. */
  readonly check?: (value: number) => Problem | undefined;
}

/** Boxes on the map, for as long as a state has them. */
export interface ToolForm {
  readonly fields: readonly ToolField[];
  /** Each new object here moves the focus to a field, and types `text` into it. */
  readonly ask?: { readonly field: string; readonly text?: string };
  /** As the user types. An empty box gives undefined. */
  change(field: string, value: number | string | undefined): NextState;
  /** Enter, in one of the boxes. */
  submit(): NextState;
}

/**
 * One state of a tool: what it shows, and what each input leads to. What it shows goes when it is left,
 * so there is never anything to clean up.
 */
export interface ToolState {
  readonly hint?: Problem;
  /** A CSS cursor. */
  readonly cursor?: string;
  /** @internal Whether a map that the keyboard reaches in this state shows its crosshair at once. */
  readonly showsCrosshair?: boolean;
  /** @internal The waypoint that is chosen, which a typed position moves in place of the selection. */
  readonly waypoint?: { readonly position: Position; moveTo(position: Position): void };
  /** Changes to show as if they had been made. */
  readonly preview?: readonly NewChange[];
  /** Set in the middle of a gesture, which Escape then cancels. */
  readonly busy?: boolean;
  readonly form?: ToolForm;
  /** @internal The ids of the shape constructors to offer. */
  readonly shapeConstructors?: readonly string[];
  /** Set while there is a sketch to finish. */
  readonly finish?: () => NextState;
  /** Set while something typed is not yet committed. It is called before another tool is chosen, and on a click outside the map. */
  readonly leave?: () => NextState;
  /** While it is set, undo calls this and leaves the overlay alone. */
  readonly undo?: () => NextState;
  /** Called when something other than the tool has changed the overlay, the selection or a setting. */
  refresh?(): NextState;
  /** Which context menu belongs at the pointer, if not the usual one, and the arguments for its commands. */
  menu?(pointer: Pointer): MenuRequest | undefined;
  feedback?(view: MapView): readonly Feedback[];
  hover?(pointer: Pointer): NextState;
  click?(pointer: Pointer): NextState;
  /** Takes the place of the second click. */
  doubleClick?(pointer: Pointer): NextState;
  /** Gets the pointer as it was when pressed. Returning nothing leaves the drag to the map, which pans. */
  dragStart?(pointer: Pointer): NextState;
  drag?(pointer: Pointer): NextState;
  drop?(pointer: Pointer): NextState;
  /** Gets a key as shortcuts name it. Returning nothing leaves the key to the commands. */
  key?(key: string): NextState;
}

/** A mode of the pointer. */
export interface Tool extends Presentation {
  readonly type: 'tool';
  readonly id: string;
  /** Set if it adds graphics in `state.pen`. Choosing it clears the selection, so that the panel shows the pen. */
  readonly draws?: boolean;
  /** Set if it changes nothing, so that it can be used on a read-only overlay. */
  readonly looksOnly?: boolean;
  enabled?(editor: Editor): boolean;
  /** What its button and menu item say while it is not `enabled`. A problem is translated by its code. */
  whyDisabled?(editor: Editor): Problem | string | undefined;
  /** The first state: entered when the tool is chosen and whenever a gesture is cancelled. */
  start(editor: Editor): ToolState;
}
