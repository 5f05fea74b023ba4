import type { MapCamera } from '../../map/map-camera.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import { pixelIn } from '../shared/page-scale.js';
import { markMapUsed } from '../shared/tool-input.js';
import type { Move } from './move.js';

function isOver({ surface }: Partial<MapCamera>, { clientX, clientY }: PointerEvent): boolean {
  const root = surface?.getRootNode() as ShadowRoot | undefined;
  return surface?.contains(root?.elementFromPoint?.(clientX, clientY) ?? null) ?? false;
}

/** The part of a drag from the tree that is over one of the editor's maps. */
export class MapDrop {
  constructor(private readonly view: View) {}

  /** What letting go there would do, if the pointer is over a map. */
  aim(move: Move, pointer: PointerEvent) {
    const { editor, phrases, request } = this.view;
    const camera = (editor.cameras as readonly MapCamera[]).find((other) => isOver(other, pointer));
    const position = camera?.toPosition(pixelIn(camera.surface!, pointer));
    if (!camera || !position) return void this.leave();
    markMapUsed(editor, camera);
    const refusal = localizedMessage(phrases, move.editRefusal);
    return {
      text: refusal || phrases.orbat.placeHere,
      isRefused: refusal !== '',
      drop: () => request('place-formation', { id: move.ids[0], position }),
    };
  }

  leave(): void {}
}
