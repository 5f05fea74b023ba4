import type { Change, NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Layer, Overlay } from '../model/overlay.js';
import type { Problem } from '../problems/problem.js';
import { ShownPipeline } from '../shown/pipeline.js';
import type { GraphicChange } from '../shown/stage.js';
import { withoutLayerOptions, type ViewOptions } from '../shown/view-options.js';
import { liveState } from './live-state.js';
import { noPreview, previewOf } from './preview.js';
import type { ChangeDetail, EditorState, Preview, Workspace } from './state.js';
import type { Subscribers } from './subscribers.js';
import { initialWorkspace, mayInvalidateSelection, nextWorkspace } from './workspace.js';

interface Owner {
  readonly hint: () => Problem | undefined;
  /** `losesSelected` is true if selected graphics have gone out of view, or can no longer be selected. */
  workspaceChanged(before: Workspace, losesSelected: boolean): void;
}

/**
 * Holds one person's workspace, their preview and what they are shown, and keeps these in step with each other and
 * with the stored overlay. Call its methods in a batch of `subscribers`, so that no listener sees them out of step.
 */
export class WorkspaceStore {
  readonly state: EditorState;
  preview: Preview = noPreview;
  readonly #subscribers: Subscribers;
  readonly #owner: Owner;
  readonly #pipeline: ShownPipeline;
  #workspace = initialWorkspace;
  #previewedChanges: readonly NewChange[] = [];
  /** The stored layers as they were at the last update. */
  #layers: readonly Layer[];
  /** Kept because every control asks at every render, and a selection may hold 100,000 graphics. */
  #selected: readonly Graphic[] | undefined;

  constructor(stored: Overlay<Graphics> & Orbat, subscribers: Subscribers, owner: Owner) {
    const previewedLayers = () => this.preview.layers;
    // A change to a layer may be previewed, and what is shown follows that preview.
    const source = {
      graphics: stored.graphics,
      get layers() {
        return previewedLayers() ?? stored.layers;
      },
      get settings() {
        return stored.settings;
      },
    };
    this.#subscribers = subscribers;
    this.#owner = owner;
    this.#layers = stored.layers;
    this.#pipeline = new ShownPipeline(source, this.#workspace.viewOptions);
    this.state = liveState({
      stored,
      shown: this.#pipeline.shown,
      subscribeToShown: (listener) =>
        subscribers.add((update) => update.type === 'shown' && listener(update.changes)),
      workspace: () => this.#workspace,
      selected: () => (this.#selected ??= this.#findSelected()),
      hint: owner.hint,
    });
  }

  set(values: Partial<Workspace>): void {
    const { viewOptions = this.#workspace.viewOptions } = values;
    this.#updateWorkspace(values, this.#updateShown([], viewOptions));
  }

  showPreview(changes: readonly NewChange[]): void {
    const { layers } = this.preview;
    this.#previewedChanges = changes;
    this.preview = previewOf(changes, this.state);
    if (layers === this.preview.layers) return;
    const shownChanges = this.#updateShown([], this.state.viewOptions);
    if (shownChanges.length > 0) this.#updateWorkspace({}, shownChanges);
  }

  /** Catches up with changes that the stored overlay has just had, and tells the subscribers of them. */
  overlayChanged(detail: ChangeDetail): void {
    // Previewed layers are a copy of the stored ones, which someone else may have changed meanwhile.
    if (this.preview.layers) this.preview = previewOf(this.#previewedChanges, this.state);
    // A layer that comes later under the same id, as from another file, is not the one that this person hid.
    const removed =
      detail.origin === 'user' && this.#layers !== this.state.layers
        ? detail.changes.filter((change) => change.type === 'remove-layer').map(({ id }) => id)
        : [];
    const viewOptions = withoutLayerOptions(this.state.viewOptions, removed);
    const shownChanges = this.#updateShown(detail.changes, viewOptions);
    this.#subscribers.notify({ type: 'change', ...detail });
    this.#updateWorkspace({ viewOptions }, shownChanges);
  }

  #updateShown(stored: readonly Change[], options: ViewOptions): readonly GraphicChange[] {
    const changes = this.#pipeline.update(stored, options);
    if (changes.length > 0) {
      this.#selected = undefined;
      this.#subscribers.notify({ type: 'shown', changes });
    }
    return changes;
  }

  /** Takes new values, and drops from the selection whatever the changes to what is shown have put out of reach. */
  #updateWorkspace(values: Partial<Workspace>, shownChanges: readonly GraphicChange[]): void {
    const { state } = this;
    const before = this.#workspace;
    // Locking a layer changes no graphic, so any change to the layers has the whole selection checked.
    const isStale =
      this.#layers !== state.layers ||
      shownChanges.some((change) => mayInvalidateSelection(change, before.selection));
    this.#layers = state.layers;
    const checked = isStale ? { selection: before.selection, ...values } : values;
    const after = (this.#workspace = nextWorkspace(before, checked, state));
    this.#notifyOfDifferences(before, after);
    this.#owner.workspaceChanged(before, isStale && after.selection !== before.selection);
  }

  #notifyOfDifferences(before: Workspace, after: Workspace): void {
    for (const key of Object.keys(after) as (keyof Workspace)[]) {
      if (after[key] === before[key]) continue;
      if (key === 'selection') {
        this.#selected = undefined;
        this.#subscribers.notify({ type: key, previous: before.selection });
      } else this.#subscribers.notify({ type: key === 'tool' || key === 'unsaved' ? key : 'workspace' });
    }
  }

  #findSelected(): Graphic[] {
    const { shown, selection } = this.state;
    const { graphics } = shown;
    return Array.from(selection, (id) => graphics.get(id)).filter((graphic) => graphic !== undefined);
  }
}
