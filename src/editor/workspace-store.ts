import type { Change, NewChange } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import { isInOrbat, type Orbat } from '../model/hierarchy.js';
import { sameJson } from '../model/json.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Layer, Overlay } from '../model/overlay.js';
import type { Problem } from '../problems/problem.js';
import { ShownPipeline } from '../shown/pipeline.js';
import { idOf, type GraphicChange, type MapScale, type Occasion } from '../shown/stage.js';
import { withoutFormationOptions, withoutLayerOptions, type ViewOptions } from '../shown/view-options.js';
import { liveState } from './live-state.js';
import { noPreview, previewOf } from './preview.js';
import type { ChangeDetail, EditorState, Origin, Preview, Workspace } from './state.js';
import type { Subscribers } from './subscribers.js';
import { initialWorkspace, mayInvalidateSelection, nextWorkspace } from './workspace.js';

const occasionOf = (origin: Origin): Occasion =>
  origin === 'user' ? 'own-edit' : origin === 'load' || origin === 'restore' ? 'reset' : 'edit';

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

  /** That of the map which was used last. */
  #scale: MapScale | undefined;

  constructor(stored: Overlay<Graphics> & Orbat, subscribers: Subscribers, owner: Owner) {
    const previewedLayers = () => this.preview.layers;
    // A change to a layer may be previewed, and what is shown follows that preview.
    const source = {
      graphics: stored.graphics,
      hierarchy: stored.hierarchy,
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
      present: this.#pipeline.present,
      visible: this.#pipeline.visible,
      pickable: this.#pipeline.rolledUp.graphics,
      subscribeToShown: (listener) =>
        subscribers.add((update) => update.type === 'shown' && listener(update.changes)),
      subscribeToPresent: (listener) =>
        subscribers.add((update) => update.type === 'present' && listener(update.changes)),
      workspace: () => this.#workspace,
      selected: () => (this.#selected ??= this.#findSelected()),
      hint: owner.hint,
    });
  }

  set(values: Partial<Workspace>): void {
    const { viewOptions = this.#workspace.viewOptions } = values;
    this.#updateWorkspace(values, this.#updateShown([], viewOptions).visible);
  }

  /** A zoom is no change of the workspace, so that no element renders for it, unless it concerns the selection. */
  setScale(scale: MapScale | undefined): void {
    const { preview, state } = this;
    // A formation that opened or closed during a drag would change what is being dragged.
    for (const id of preview.graphics.keys()) if (isInOrbat(state.present.graphics.get(id))) return;
    if (sameJson(scale, this.#scale)) return;
    this.#scale = scale;
    this.rollUp();
  }

  keepOpen(ids: readonly string[]): void {
    this.#pipeline.rolledUp.keepOpen(ids);
    this.rollUp();
  }

  rollUp(occasion?: Occasion): void {
    const { state } = this;
    const { shown } = this.#updateShown([], state.viewOptions, occasion);
    if (shown.length > 0) this.#subscribers.notify({ type: 'feedback' });
    if (!shown.some((change) => state.selection.has(idOf(change)))) return;
    this.#subscribers.notify({ type: 'workspace' });
    this.#owner.workspaceChanged(this.#workspace, false);
  }

  showPreview(changes: readonly NewChange[]): void {
    const { layers } = this.preview;
    this.#previewedChanges = changes;
    this.preview = previewOf(changes, this.state);
    if (layers === this.preview.layers) return;
    const { visible } = this.#updateShown([], this.state.viewOptions);
    if (visible.length > 0) this.#updateWorkspace({}, visible);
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
    let viewOptions = withoutLayerOptions(this.state.viewOptions, removed);
    if (viewOptions.formations) {
      // Nor is a later unit, and ids such as “1” are common to many files.
      const gone = new Set(detail.changes.filter((change) => change.type === 'remove').map(idOf));
      viewOptions = withoutFormationOptions(viewOptions, (id) => gone.has(id));
    }
    const { visible } = this.#updateShown(detail.changes, viewOptions, occasionOf(detail.origin));
    this.#subscribers.notify({ type: 'change', ...detail });
    this.#updateWorkspace({ viewOptions }, visible);
  }

  #updateShown(stored: readonly Change[], options: ViewOptions, occasion?: Occasion) {
    const shown = this.#pipeline.update(stored, options, this.#scale, occasion);
    const { present, visible } = this.#pipeline.takeChanges();
    if (present.length > 0) this.#subscribers.notify({ type: 'present', changes: present });
    if (shown.length + visible.length > 0) this.#selected = undefined;
    if (shown.length > 0) this.#subscribers.notify({ type: 'shown', changes: shown });
    return { shown, visible };
  }

  /** Takes new values, and drops from the selection whatever the changes to what is visible have put out of reach. */
  #updateWorkspace(values: Partial<Workspace>, visibleChanges: readonly GraphicChange[]): void {
    const { state } = this;
    const before = this.#workspace;
    // Locking a layer changes no graphic, so any change to the layers has the whole selection checked.
    const isStale =
      this.#layers !== state.layers ||
      visibleChanges.some((change) => mayInvalidateSelection(change, before.selection));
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
    const { rolledUp, visible } = this.#pipeline;
    return Array.from(
      this.state.selection,
      (id) => rolledUp.graphics.get(id) ?? visible.graphics.get(id),
    ).filter((graphic) => graphic !== undefined);
  }
}
