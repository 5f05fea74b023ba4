import { ProblemError } from '../problems/problem.js';
import { validatedGraphic, isValidated, markValidated } from './validated-graphic.js';
import type { Change, NewChange } from './change.js';
import { byOrder, isOrderKey, orderBetween } from './draw-order.js';
import { defaultKindOf, randomId, type Graphic, type NewGraphic } from './graphic.js';
import { parentIdOf, type Orbat } from './hierarchy.js';
import { frozenJson, isRecord } from './json.js';
import { adoptionChanges, mendingChanges } from './link-changes.js';
import type { Graphics, OverlayStore } from './overlay-store.js';
import { holdsGraphics, type Layer, type Overlay, type OverlaySettings } from './overlay.js';
import { revision, type Revision } from './revision.js';
import { checkGraphicFields, checkLayer, checkSettings } from './validation.js';

type TransactionBase = Overlay<Graphics> & Orbat & { readonly topOrder?: string };

/**
 * Validates changes and works out their inverse, without touching the store until `commit`. Its cost depends on
 * the changes and not on the size of the overlay.
 */
export class Transaction {
  /** The changes as they will happen: with defaults filled in, and without those that change nothing. */
  readonly changes: Change[] = [];
  readonly #undoSteps: Change[] = [];
  /** The graphics as they will be, by id. Null stands for one that is removed. */
  readonly #graphics = new Map<string, Graphic | null>();
  /** The ids of the graphics that get or lose a parent, or that come or go while units name them as theirs. */
  readonly #relinked = new Set<string>();
  /** The layers as they will be, by id, once a change has concerned one. */
  #stagedLayers: Map<string, Layer> | undefined;
  #settings: OverlaySettings;
  #topOrder: string | undefined;

  constructor(
    private readonly store: TransactionBase,
    private readonly activeLayer: string,
  ) {
    this.#settings = store.settings;
    this.#topOrder = store.topOrder;
  }

  get inverse(): Change[] {
    return this.#undoSteps.toReversed();
  }

  get #layers(): Map<string, Layer> {
    return (this.#stagedLayers ??= new Map(this.store.layers.map((layer) => [layer.id, layer])));
  }

  /** Throws, and stages nothing, if the change is not valid. */
  stage(change: NewChange): void {
    switch (change?.type) {
      case 'add':
        return this.#add(change.graphic);
      case 'update':
        return this.#update(this.#existing(change.id), change.fields);
      case 'remove':
        return this.#remove(this.#existing(change.id));
      case 'add-layer':
        return this.#addLayer(frozenJson(change.layer));
      case 'update-layer':
        return this.#updateLayer(this.#existingLayer(change.id), change.fields);
      case 'remove-layer':
        return this.#removeLayer(this.#existingLayer(change.id));
      case 'update-settings':
        return this.#updateSettings(change.fields);
      default: {
        const type = String((change as { type?: string } | undefined)?.type);
        throw new ProblemError('invalid-change', `“${type}” is not a type of change.`, { type });
      }
    }
  }

  /**
   * Keeps the units a tree, with further changes if need be. Call it after the last `stage`. A change that is made here
   * throws if it would make a cycle, and its removed units' members move up. What was made elsewhere cannot be refused,
   * so its cycles are cut.
   */
  keepHierarchy(isExternal: boolean): void {
    const staged = (id: string) => this.current(id);
    const stageAll = (changes: Change[]): void => changes.forEach((change) => this.stage(change));
    if (!isExternal) stageAll(adoptionChanges(this.store, this.#relinked, staged));
    stageAll(mendingChanges(this.store, this.#relinked, staged, isExternal));
  }

  /** Checks the other rules that span several changes. Call it after the last `stage`; it throws if one is broken. */
  check(): void {
    const layers = this.#stagedLayers ? [...this.#layers.values()] : this.store.layers;
    const layerIds = new Set(layers.filter(holdsGraphics).map(({ id }) => id));
    if (layerIds.size === 0)
      throw new ProblemError('last-layer', 'An overlay needs at least one layer for graphics.');
    const removesLayer = this.store.layers.filter(holdsGraphics).some(({ id }) => !layerIds.has(id));
    const checkLayerExists = (graphic: Graphic | null | undefined): void => {
      if (!graphic || layerIds.has(graphic.layer)) return;
      const message = `Graphic “${graphic.id}” would be on layer “${graphic.layer}”, which would not exist or holds no graphics.`;
      throw new ProblemError('unknown-layer', message, { id: graphic.layer });
    };
    this.#graphics.forEach(checkLayerExists);
    if (removesLayer) for (const { id } of this.store.graphics) checkLayerExists(this.current(id));
  }

  /** Writes the changes to the store that they were staged against. */
  commit(store: OverlayStore): void {
    for (const id of this.#relinked)
      store.hierarchy.relink(id, parentIdOf(store.byId.get(id)), parentIdOf(this.current(id)));
    this.#graphics.forEach((graphic, id) => {
      if (graphic) store.byId.set(id, graphic);
      else store.byId.delete(id);
      store.hierarchy.noteChange(id);
    });
    if (this.#stagedLayers && this.changes.some(({ type }) => type.endsWith('-layer')))
      store.layers = Object.freeze([...this.#layers.values()].sort(byOrder));
    store.settings = this.#settings;
    store.topOrder = this.#topOrder;
  }

  #record(change: Change, undoStep: Change): void {
    this.changes.push(Object.freeze(change));
    this.#undoSteps.push(Object.freeze(undoStep));
  }

  #recordPatch(type: 'update' | 'update-layer', id: string, { fields, undoFields }: Revision<object>): void {
    this.#record({ type, id, fields }, { type, id, fields: undoFields });
  }

  /** The graphic as it will be. Null if it is being removed. */
  current(id: string): Graphic | null | undefined {
    const staged = this.#graphics.get(id);
    return staged === undefined ? this.store.graphics.get(id) : staged;
  }

  #existing(id: string): Graphic {
    const graphic = this.current(id);
    if (!graphic)
      throw new ProblemError('unknown-graphic', `There is no graphic with the id “${id}”.`, { id });
    return graphic;
  }

  #put(graphic: Graphic): void {
    this.#graphics.set(graphic.id, graphic);
    if (this.#topOrder === undefined || graphic.order > this.#topOrder) this.#topOrder = graphic.order;
    const { memberOrder } = graphic;
    if (typeof memberOrder === 'string' && memberOrder > this.#topOrder && isOrderKey(memberOrder))
      this.#topOrder = memberOrder;
  }

  /** Notes a graphic that comes or goes, if that concerns the hierarchy. */
  #noteLinks({ id, parent }: Graphic): void {
    const { hierarchy } = this.store;
    if (parent !== undefined || (!hierarchy.isFlat && hierarchy.memberIdsOf(id).size > 0))
      this.#relinked.add(id);
  }

  #add(given: NewGraphic): void {
    if (!isRecord(given)) throw new ProblemError('invalid-change', 'An “add” change needs a graphic.');
    const graphic = isValidated(given) ? given : validatedGraphic(this.#withDefaults(given));
    const { id } = graphic;
    if (this.current(id)) throw new ProblemError('duplicate-id', `The id “${id}” is already in use.`, { id });
    this.#put(graphic);
    this.#noteLinks(graphic);
    this.#record({ type: 'add', graphic }, { type: 'remove', id });
  }

  #withDefaults(given: NewGraphic): Graphic {
    const {
      id = randomId(),
      kind = defaultKindOf(given),
      layer = this.activeLayer,
      order = orderBetween(this.#topOrder, undefined),
    } = given;
    const isComplete =
      id === given.id && kind === given.kind && layer === given.layer && order === given.order;
    // A complete graphic is not copied, so that a frozen one keeps its identity.
    return isComplete ? (given as Graphic) : { ...given, id, kind, layer, order };
  }

  #update(before: Graphic, patch: object): void {
    const revised = revision(before, patch);
    if (!revised) return;
    checkGraphicFields(revised.after, Object.keys(revised.fields));
    this.#put(revised.after);
    if ('parent' in revised.fields || 'kind' in revised.fields) this.#relinked.add(before.id);
    this.#recordPatch('update', before.id, revised);
  }

  #remove(graphic: Graphic): void {
    this.#record({ type: 'remove', id: graphic.id }, { type: 'add', graphic: markValidated(graphic) });
    this.#graphics.set(graphic.id, null);
    this.#noteLinks(graphic);
  }

  #existingLayer(id: string): Layer {
    const layer = this.#layers.get(id);
    if (!layer) throw new ProblemError('unknown-layer', `There is no layer with the id “${id}”.`, { id });
    return layer;
  }

  #addLayer(layer: Layer): void {
    checkLayer(layer);
    const { id } = layer;
    if (this.#layers.has(id)) {
      throw new ProblemError('duplicate-id', `The id “${id}” is already in use.`, { id });
    }
    this.#layers.set(id, layer);
    this.#record({ type: 'add-layer', layer }, { type: 'remove-layer', id });
  }

  #updateLayer(before: Layer, patch: object): void {
    const revised = revision(before, patch);
    if (!revised) return;
    checkLayer(revised.after);
    this.#layers.set(before.id, revised.after);
    this.#recordPatch('update-layer', before.id, revised);
  }

  #removeLayer(layer: Layer): void {
    this.#layers.delete(layer.id);
    this.#record({ type: 'remove-layer', id: layer.id }, { type: 'add-layer', layer });
  }

  #updateSettings(patch: object): void {
    const revised = revision(this.#settings, patch);
    if (!revised) return;
    const { after, fields, undoFields } = revised;
    checkSettings(after);
    this.#record({ type: 'update-settings', fields }, { type: 'update-settings', fields: undoFields });
    this.#settings = after;
  }
}
