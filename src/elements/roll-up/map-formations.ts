// All that a map does for formations besides drawing their symbols. It loads once an overlay has parents.
import type { LitElement } from 'lit';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import { unByKey } from 'ol/Observable.js';
import { decorate } from '../../editor/decorations.js';
import type { Editor } from '../../editor/editor.js';
import { pickTolerance, type Pixel } from '../../editor/map-view.js';
import { FormationPainter } from '../../map/formations/formation-painter.js';
import { isRolledUp } from '../../map/formations/shown-formations.js';
import { zIndexes, type OverlayMap } from '../../map/overlay-map.js';
import type { Unit } from '../../model/graphic.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import type { BasicView } from '../shared/controls.js';
import { toolStateOf } from '../shared/tool-input.js';
import { formationTips } from './formation-tips.js';
import { RollUpStatus } from './roll-up-status.js';

/** In the other tools a double click places something or ends a sketch. */
const OPENING_TOOLS = ['navigate', 'edit'];

class MapFormations {
  readonly #painter: FormationPainter;
  /** Where the pointer rests, or where a finger last touched. */
  #pointer: { readonly pixel: Pixel; readonly touch: boolean } | undefined;

  constructor(
    host: LitElement,
    private readonly map: OverlayMap,
    private readonly editor: Editor,
    private readonly view: () => BasicView | undefined,
    signal: AbortSignal,
  ) {
    const { ol, camera } = map;
    this.#painter = new FormationPainter(map, editor);
    const layer = map.addPainter(this.#painter, zIndexes.background - 1);
    const status = new RollUpStatus(host, editor, view, () => camera.frame.width);
    const keys = [
      ol.on('dblclick', (event) => this.#doubleClick(event)),
      ol.on('change:size', () => host.requestUpdate()),
      ol.on('movestart', () => this.#hover(undefined)),
      ol.on('moveend', () => this.#pointer?.touch || this.#hover(this.#formationAtPointer())),
    ];
    const viewport = ol.getViewport();
    for (const type of ['pointermove', 'pointerdown', 'pointerup', 'pointerleave'] as const)
      viewport?.addEventListener(type, (event) => this.#follow(event), { signal });
    const releases = [
      editor.state.shown.subscribe(() => this.#painter.invalidate()),
      editor.subscribe(({ type }) => type === 'change' && this.#painter.invalidate()),
      editor.subscribe(({ type }) => type === 'selection' && this.#forgetTap()),
      decorate(editor, (shownOn) => {
        const [current, { scene }] = [shownOn === camera && view(), map];
        const { hovered } = this.#painter;
        const pointed =
          hovered === undefined
            ? undefined
            : { id: hovered, touch: this.#pointer?.touch, opens: this.#opens };
        return current && scene ? formationTips(withAllPhrases(current), scene, pointed) : [];
      }),
    ];
    signal.addEventListener('abort', () => {
      unByKey(keys);
      releases.forEach((release) => release());
      status.remove();
      ol.removeLayer(layer);
    });
    editor.redraw();
  }

  get #opens(): boolean {
    return OPENING_TOOLS.includes(this.editor.state.tool) && !toolStateOf(this.editor).busy;
  }

  #follow(event: PointerEvent): void {
    const touch = event.pointerType === 'touch';
    // A finger leaves the map whenever it is lifted, and what it tapped should stay in view.
    if (touch && event.type === 'pointerleave') return;
    const [x = 0, y = 0] = this.map.ol.getEventPixel(event);
    this.#pointer = event.type === 'pointerleave' ? undefined : { pixel: [x, y], touch };
    const isDragging = event.type === 'pointermove' && event.buttons !== 0;
    if (!isDragging && !this.map.ol.getView().getAnimating()) this.#hover(this.#formationAtPointer());
  }

  /** What was tapped has its tip only until something else is selected, as in the tree. */
  #forgetTap(): void {
    const { selection } = this.editor.state;
    if (this.#pointer?.touch && selection.size > 0 && !selection.has(this.#painter.hovered ?? ''))
      this.#hover(undefined);
  }

  #formationAtPointer(): Unit | undefined {
    if (!this.#pointer || this.editor.state.present.hierarchy.isFlat) return undefined;
    const [top] = this.map.camera.hitTest(this.#pointer.pixel, pickTolerance(this.#pointer));
    return isRolledUp(top) ? top : undefined;
  }

  #hover(formation: Unit | undefined): void {
    if (formation?.id === this.#painter.hovered) return;
    this.#painter.hovered = formation?.id;
    this.map.ol.render();
  }

  /** False keeps the map from its own zoom. */
  #doubleClick({ originalEvent }: MapBrowserEvent): boolean {
    const { editor } = this;
    const formation = this.#opens && !originalEvent.shiftKey && this.#formationAtPointer();
    // In Edit, a double click on a group picks one of it.
    if (!formation || (formation.group !== undefined && editor.state.tool === 'edit')) return true;
    this.view()?.request('zoom-to-formation', { id: formation.id });
    return false;
  }
}

export const showFormations = (...given: ConstructorParameters<typeof MapFormations>): void =>
  void new MapFormations(...given);
