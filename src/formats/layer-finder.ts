import type { EditorState } from '../editor/state.js';
import type { NewChange } from '../model/change.js';
import { byOrder, orderBetween } from '../model/draw-order.js';
import { randomId } from '../model/graphic.js';
import { defaultLayer, holdsGraphics, type Layer } from '../model/overlay.js';
import { isSelectable } from '../shown/editability.js';
import type { Reading } from './read-for-editor.js';
import type { Keyed, KnownGraphic, Row } from './updating/rows.js';

export const withoutExtension = (name: string): string => name.replace(/(.)\.\w+$/, '$1');

/** Finds the open layer for each layer of a file, and makes those that the overlay lacks. */
export class LayerFinder {
  readonly #found = new Map<Layer | undefined, string>();
  readonly #made: Layer[] = [];

  /** `pairs` are the rows that update graphics, if the file is a new version of something that is open. */
  constructor(
    private readonly state: EditorState,
    private readonly reading: Reading,
    private readonly pairs?: ReadonlyMap<Row, KnownGraphic>,
  ) {
    for (const layer of reading.overlay.layers)
      if (!holdsGraphics(layer) && !state.layers.some(({ id }) => id === layer.id))
        this.#make(layer, layer.name);
  }

  /** The id of the layer for a row. */
  of({ fileLayer, layer }: Row): string {
    if (!this.#found.has(fileLayer)) this.#found.set(fileLayer, this.#find(fileLayer ?? defaultLayer, layer));
    return this.#found.get(fileLayer)!;
  }

  /** The id that a layer of the file has got, if any row is on it. */
  idOf(fileLayer: string): string | undefined {
    return [...this.#found].find(([layer]) => layer?.id === fileLayer)?.[1];
  }

  /** Only a row whose layer has changed in the file moves its graphic. Otherwise it stays where the user has put it. */
  isMoved(row: Row, graphic: Keyed): boolean {
    if (row.layer === undefined || row.layer === graphic.layer) return false;
    return !this.#isUnnamed(row.fileLayer!) || this.state.layers.some(({ name }) => name === row.layer);
  }

  nameOf(id: string): string | undefined {
    return [...this.state.layers, ...this.#made].find((layer) => layer.id === id)?.name;
  }

  /** Adds the file's backdrops, and above them those of the new layers that are used, in the order of the file. */
  changes(used: ReadonlySet<unknown>): NewChange[] {
    const [made, backdrops] = [
      this.#made.filter(({ id }) => used.has(id)),
      this.#made.filter((layer) => !holdsGraphics(layer)),
    ];
    let top = this.state.layers.at(-1)?.order;
    return [...backdrops, ...made.sort(byOrder)].map((layer) => ({
      type: 'add-layer',
      layer: { ...layer, order: (top = orderBetween(top, undefined)) },
    }));
  }

  #isUnnamed(layer: Layer): boolean {
    return this.reading.overlay.layers.length === 1 && layer.name === defaultLayer.name;
  }

  #find(layer: Layer, stated: string | undefined): string {
    const { state, pairs, reading } = this;
    const open = state.layers.filter(holdsGraphics);
    const named = (name: string | undefined): Layer | undefined =>
      open.find((other) => other.name === name && isSelectable(state, { layer: other.id })) ??
      // An update does not get round a lock, or show what is hidden, by making a second layer of the name.
      (pairs && open.find((other) => other.name === name));
    const same = pairs && reading.isSavedFile ? open.find(({ id }) => id === layer.id) : undefined;
    const earlier = pairs && (same?.id ?? named(stated)?.id ?? this.#usualLayer(pairs, stated));
    // A file without layers gets one that is named after it.
    const name = this.#isUnnamed(layer) ? withoutExtension(reading.name) : layer.name;
    return earlier ?? named(name)?.id ?? this.#make(layer, name);
  }

  /** Where most graphics are whose rows name this layer, which may have been renamed, or most of all if none is named. */
  #usualLayer(pairs: ReadonlyMap<Row, KnownGraphic>, stated: string | undefined): string | undefined {
    const counts = new Map<string, number>();
    for (const [row, graphic] of pairs) {
      const { layer } = graphic.content;
      if (stated === undefined || (row.layer === stated && !this.isMoved(row, graphic)))
        counts.set(layer, (counts.get(layer) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
  }

  #make(layer: Layer, name: string): string {
    this.#made.push({ ...layer, id: randomId(), name });
    return this.#made.at(-1)!.id;
  }
}
