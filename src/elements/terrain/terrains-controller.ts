import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { terrainsOf, type Terrains } from '../../map/terrain/terrains.js';
import { equipTerrain } from './equip-terrain.js';

/** Has an element render again when a surface has been built or the study has changed. */
export class TerrainsController implements ReactiveController {
  #followed: { readonly terrains: Terrains; readonly stop: () => void } | undefined;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  of(editor: Editor): Terrains {
    const terrains = terrainsOf(editor);
    if (terrains !== this.#followed?.terrains) {
      this.hostDisconnected();
      this.#followed = { terrains, stop: terrains.subscribe(() => this.host.requestUpdate()) };
      // New commands make every element render, which must not be asked of one that is rendering.
      queueMicrotask(() => equipTerrain(editor));
    }
    return terrains;
  }

  hostDisconnected(): void {
    this.#followed?.stop();
    this.#followed = undefined;
  }
}
