import type { Problem } from '../problems/problem.js';
import type { Change } from '../model/change.js';
import type { Graphic, GraphicStyle } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay, OverlaySettings } from '../model/overlay.js';
import type { PresentOverlay } from '../shown/present.js';
import type { GraphicChange } from '../shown/stage.js';
import type { ViewOptions } from '../shown/view-options.js';
import type { Labels } from '../symbols/label-fields.js';
import type { AngleUnit } from './measurement-text.js';
import type { SnapSettings } from './snapping.js';

/** The symbol that the next click in Place puts down. */
interface Template {
  readonly sidc: string;
  readonly labels: Labels;
  /** Whether another code is drawn at random after each placement. */
  readonly randomize: boolean;
}

/** Work that takes long enough to be shown, and that the `cancel-operation` command stops. */
export interface Operation {
  readonly description: Problem;
  /** From 0 to 1, when it is known. */
  readonly progress?: number;
}

/** A message for the person editing, with any number of details. */
export interface Notice {
  readonly severity: 'info' | 'warning' | 'error';
  readonly summary: Problem;
  readonly details: readonly Problem[];
  /** Commands to offer as buttons, while they are enabled. */
  readonly actions?: readonly string[];
  /**
   * What ends it: the user's next edit, selection or change of tool, or the undoing of the edit that it tells of.
   * Without this, a warning or an error stays until it is dismissed.
   */
  readonly until?: 'next-action' | 'undone';
}

/** What a layer with a `source` shows. It stays when the layer is removed, so that undo brings both back. */
export interface LayerContent {
  readonly files: readonly File[];
  /** Takes the place of files where a host supplies something live, such as its own vector source. */
  readonly live?: unknown;
}

/** One person's part of the state, which is neither saved nor undone. */
export interface Workspace {
  readonly selection: ReadonlySet<string>;
  /** The id of the current tool. */
  readonly tool: string;
  readonly template: Template;
  /** The control measure that is drawn next. */
  readonly controlMeasureTemplate: { readonly sidc: string; readonly labels?: Labels };
  /** The style that the drawing tools give to what they add. */
  readonly pen: GraphicStyle;
  /** The id of the shape constructor that sketches use. */
  readonly shapeConstructor: string;
  /** How bearings are shown and typed. */
  readonly angleUnit: AngleUnit;
  /** The id of the layer that new graphics go on. */
  readonly activeLayer: string;
  readonly snapping: SnapSettings;
  readonly viewOptions: ViewOptions;
  /** @internal By the id of the layer. A layer that has a `source` and no entry here is missing. */
  readonly contents: ReadonlyMap<string, LayerContent>;
  readonly readonly: boolean;
  /** Whether the overlay differs from what was last loaded or saved. */
  readonly unsaved: boolean;
  /** Whether all that is done has reached the browser's store. */
  readonly autosave: 'off' | 'storing' | 'stored' | 'failed';
  readonly operation: Operation | undefined;
  readonly notice: Notice | undefined;
}

/** A live view of the overlay as this person sees it: without what is hidden, and with closed formations rolled up. */
export interface ShownOverlay extends Overlay<Graphics> {
  /** Tells how the shown graphics have changed, by an edit or by a view option. Returns the function that unsubscribes. */
  subscribe(listener: (changes: readonly GraphicChange[]) => void): () => void;
}

/** A live, read-only view: its members always give the present values. Its `graphics` are the stored records. */
export interface EditorState extends Overlay<Graphics>, Workspace {
  readonly shown: ShownOverlay;
  /** @internal The stored records with their own hierarchy, for saving and sharing. All else reads `present`. */
  readonly stored: Overlay<Graphics> & Orbat;
  /** @internal No `order` or `memberOrder` is higher than this key. */
  readonly topOrder?: string;
  /** @internal All graphics as they are at the time and in the course that are looked at, with their hierarchy. */
  readonly present: PresentOverlay;
  /** @internal Tells how those have changed, by an edit or as time passes. */
  readonly subscribeToPresent: ShownOverlay['subscribe'];
  /** @internal The present graphics that are not hidden, whether or not they are rolled up into another's symbol. */
  readonly visible: Overlay<Graphics>;
  /** @internal What tools work on: the graphics of `shown`, with their own labels and leaders. */
  readonly pickable: Graphics;
  /** @internal The visible graphics that `selection` names. A closed formation is there as its rolled-up symbol. */
  readonly selected: readonly Graphic[];
  /** One sentence on what the current tool expects. */
  readonly hint: Problem | undefined;
}

/** The overlay as it would be if the gesture under way were committed. */
export interface Preview {
  readonly graphics: ReadonlyMap<string, Graphic>;
  readonly settings: OverlaySettings | undefined;
  readonly layers?: Overlay['layers'];
}

/**
 * Who made a change: `user` through a command or tool, `api` through `apply`, or the history. `load`, `remote`
 * and `restore` report what has happened elsewhere, so neither a guard nor `readonly` stops them.
 */
export type Origin = 'user' | 'api' | 'undo' | 'redo' | 'load' | 'remote' | 'restore' | (string & {});

export const isExternal = (origin: Origin): boolean => ['load', 'remote', 'restore'].includes(origin);

export interface ChangeDetail {
  readonly changes: readonly Change[];
  readonly origin: Origin;
}

/** What a subscriber is told. Later versions may add types. */
export type EditorUpdate =
  | ({ readonly type: 'change' } & ChangeDetail)
  | { readonly type: 'selection'; readonly previous: ReadonlySet<string> }
  | { readonly type: 'tool' }
  | { readonly type: 'unsaved' }
  /** Any other member of the state, or the list of extensions. */
  | { readonly type: 'workspace' }
  /** Previews, handles and the pointer's position, as often as the pointer moves. */
  | { readonly type: 'feedback' }
  | { readonly type: 'error'; readonly problem: Problem };

export const selectedGraphics = (state: EditorState): Graphic[] => state.selected.slice();

/** Navigate is for looking: no key, button or paste changes a graphic in it. */
export const isEditing = (state: EditorState): boolean => !state.readonly && state.tool !== 'navigate';
