import { graphicIdOf, patched, type Change } from '../model/change.js';
import { byOrder } from '../model/draw-order.js';
import type { Graphic } from '../model/graphic.js';
import { isList, isRecord, sameJson } from '../model/json.js';
import { defaultLayer, defaultSettings, type Layer, type Overlay } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import { argumentType, optional, readArguments } from './arguments.js';
import type { Editor } from './editor.js';
import { command, type Extension } from './extension.js';
import { documentControlOf } from './internals.js';
import { findPageService, replaceWork } from './page.js';
import type { Slot } from './slot.js';
import type { EditorState } from './state.js';

/** An earlier state of the overlay. It tracks which graphics differ from it now, so that no edit compares them all. */
class Baseline implements Overlay {
  layers: readonly Layer[] = [defaultLayer];
  settings = defaultSettings;
  #graphics = new Map<string, Graphic>();
  readonly #differing = new Set<string>();

  constructor(private readonly state: EditorState) {}

  get graphics(): Graphic[] {
    return [...this.#graphics.values()];
  }

  get differs(): boolean {
    const { layers, settings } = this.state;
    return this.#differing.size > 0 || !sameJson([this.layers, this.settings], [layers, settings]);
  }

  resetTo({ graphics, layers, settings }: Overlay): void {
    [this.layers, this.settings] = [layers, settings];
    if (graphics === this.state.graphics) return this.#differing.forEach((id) => this.#copyFromState(id));
    this.#graphics = new Map(Array.from(graphics, (graphic) => [graphic.id, graphic]));
    this.#differing.clear();
    for (const id of this.#graphics.keys()) this.#compare(id);
    for (const { id } of this.state.graphics) if (!this.#graphics.has(id)) this.#differing.add(id);
  }

  /** What is loaded becomes part of the baseline. */
  follow(change: Change, isLoaded: boolean): void {
    const id = graphicIdOf(change);
    if (id !== undefined) return isLoaded ? this.#copyFromState(id) : this.#compare(id);
    if (!isLoaded) return;
    if (change.type === 'update-settings') this.settings = patched(this.settings, change.fields);
    else if (change.type === 'add-layer') this.#copyLayerFromState(change.layer.id);
    else if ('id' in change) this.#copyLayerFromState(change.id);
  }

  #copyLayerFromState(id: string): void {
    const present = this.state.layers.filter((layer) => layer.id === id);
    this.layers = [...this.layers.filter((layer) => layer.id !== id), ...present].sort(byOrder);
  }

  #copyFromState(id: string): void {
    const graphic = this.state.graphics.get(id);
    if (graphic) this.#graphics.set(id, graphic);
    else this.#graphics.delete(id);
    this.#differing.delete(id);
  }

  #compare(id: string): void {
    if (sameJson(this.#graphics.get(id), this.state.graphics.get(id))) this.#differing.delete(id);
    else this.#differing.add(id);
  }
}

const baselines: Slot<Record<'loaded' | 'saved', Baseline>> = {
  initial: ({ state }) => ({ loaded: new Baseline(state), saved: new Baseline(state) }),
};

/** What the page gave the editor to start from, and whether the overlay has come to differ from it. */
export const loadedOverlay = (editor: Editor): Overlay<Graphic[]> & { readonly differs: boolean } =>
  editor.readSlot(baselines).loaded;

function showUnsaved(editor: Editor): void {
  const unsaved = editor.readSlot(baselines).saved.differs;
  if (unsaved !== editor.state.unsaved) documentControlOf(editor).set({ unsaved });
}

export function markSaved(editor: Editor, overlay: Overlay): void {
  editor.readSlot(baselines).saved.resetTo(overlay);
  showUnsaved(editor);
}

/** Makes an overlay the starting point: what “Start over” goes back to, with nothing in it unsaved. */
export function markLoaded(editor: Editor, overlay: Overlay): void {
  for (const baseline of Object.values(editor.readSlot(baselines))) baseline.resetTo(overlay);
}

/** The overlay as it is now, which later edits leave alone. */
export const snapshotOf = ({ graphics, layers, settings }: Overlay): Overlay<Graphic[]> => ({
  graphics: [...graphics],
  layers,
  settings,
});

const isWholeOverlay = (changes: readonly Change[], { graphics, layers }: EditorState): boolean =>
  changes.filter(({ type }) => type === 'add' || type === 'add-layer').length ===
  graphics.size + layers.length;

const overlay = argumentType<Overlay>(
  'an overlay',
  (value) =>
    isRecord(value) &&
    Symbol.iterator in Object(value.graphics) &&
    isList(value.layers) &&
    isRecord(value.settings),
);

export const baselineExtensions: readonly Extension[] = [
  {
    type: 'service',
    id: 'unsaved',
    start(editor) {
      const both = Object.values(editor.readSlot(baselines));
      return editor.subscribe((update) => {
        if (update.type !== 'change') return;
        const isLoaded = update.origin === 'load';
        for (const baseline of both) for (const change of update.changes) baseline.follow(change, isLoaded);
        // A graphic that the user had deleted is in no change of the next load, and must not stay in the baselines.
        if (isLoaded && isWholeOverlay(update.changes, editor.state)) markLoaded(editor, editor.state);
        showUnsaved(editor);
      });
    },
  },
  command('mark-saved', {
    run(editor, args) {
      const saved = readArguments(args, { overlay: optional(overlay) }).overlay ?? editor.state;
      if (findPageService(editor, 'document')?.noteUpload(saved) !== false) markSaved(editor, saved);
    },
  }),
  command('start-over', {
    enabled: (editor) => !editor.state.readonly && loadedOverlay(editor).differs,
    run: (editor) =>
      replaceWork(editor, { cause: 'start-over' }, () => {
        if (editor.apply(replacementChanges(editor.state, loadedOverlay(editor)), { origin: 'start-over' }))
          editor.set({ selection: new Set(), notice: undefined });
      }),
  }),
];
