import { decorate } from '../../editor/decorations.js';
import type { Feedback } from '../../editor/feedback.js';
import type { Block } from '../../features/formations/layout.js';
import { checkPlaceable } from '../../features/formations/place-formation.js';
import { arrange } from '../../features/formations/placement.js';
import { lookOf } from '../../features/formations/placing-tool.js';
import type { MapCamera } from '../../map/map-camera.js';
import { problemOf } from '../../problems/problem.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import { pixelIn } from '../shared/page-scale.js';
import { markMapUsed } from '../shared/tool-input.js';

function isOver({ surface }: Partial<MapCamera>, { clientX, clientY }: PointerEvent): boolean {
  const root = surface?.getRootNode() as ShadowRoot | undefined;
  return surface?.contains(root?.elementFromPoint?.(clientX, clientY) ?? null) ?? false;
}

/** The part of a drag from the tree that is over one of the editor's maps, which shows where the units would stand. */
export class MapDrop {
  /** How the formation is laid out, or why it cannot be placed. It is worked out once each time a map is entered. */
  #layout: Block | string | undefined;
  #outline: readonly Feedback[] = [];
  #removeOutline: (() => void) | undefined;

  constructor(
    private readonly view: View,
    private readonly id: string,
  ) {}

  /** What letting go there would do, if the pointer is over a map. */
  aim(pointer: PointerEvent) {
    const { id, view } = this;
    const { editor, phrases, request } = view;
    const camera = (editor.cameras as readonly MapCamera[]).find((other) => isOver(other, pointer));
    const position = camera?.toPosition(pixelIn(camera.surface!, pointer));
    if (!camera || !position) return void this.leave();
    const layout = (this.#layout ??= this.#layOut());
    const drop = (): void => {
      markMapUsed(editor, camera);
      request('place-formation', { id, position });
    };
    if (typeof layout === 'string') return { text: layout, isRefused: true, isOnMap: true, drop };
    const { preview, feedback } = lookOf(editor, layout, position, camera);
    this.#outline = feedback();
    this.#removeOutline ??= decorate(editor, () => this.#outline);
    editor.showPreview(preview);
    return { text: phrases.orbat.placeHere, isRefused: false, isOnMap: true, drop };
  }

  leave(): void {
    if (this.#removeOutline) this.view.editor.showPreview([]);
    this.#removeOutline?.();
    this.#removeOutline = this.#layout = undefined;
  }

  #layOut(): Block | string {
    const { editor, phrases } = this.view;
    try {
      checkPlaceable(editor, this.id);
    } catch (refusal) {
      return localizedMessage(phrases, problemOf(refusal));
    }
    return arrange(editor.state.present, editor.state.present.graphics.get(this.id)!).main;
  }
}
