import { html, type TemplateResult } from 'lit';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { createEditor } from '../../kit/create-editor.js';
import type { Graphic } from '../../model/graphic.js';
import { defaultLayer, defaultSettings, holdsGraphics, type Overlay } from '../../model/overlay.js';
import { replacementChanges } from '../../model/replacement.js';
import '../map/map.js';

export const MOST_PREVIEWED = 5000;

const SYMBOL_SIZE = 18;

const stop = (event: Event): void => event.stopPropagation();

/** A map of what a file would bring, with an editor of its own whose events the page never hears. */
export class Preview {
  readonly #editor = createEditor();

  show(overlay: Overlay<readonly Graphic[]> | undefined): void {
    const editor = this.#editor;
    const graphics = overlay?.graphics.slice(0, MOST_PREVIEWED) ?? [];
    const layers = overlay?.layers.filter(holdsGraphics) ?? [defaultLayer];
    const shown = { graphics, layers, settings: { ...defaultSettings, symbolSize: SYMBOL_SIZE } };
    editor.apply(replacementChanges(editor.state, shown), { origin: 'load' });
    // The map may be about to appear, or to change its size.
    requestAnimationFrame(() =>
      requestAnimationFrame(() => zoomToGraphics(editor.cameras[0], editor.state.graphics, false)),
    );
  }

  render(): TemplateResult {
    return html`<div
      class="preview"
      @fe-change=${stop}
      @fe-request=${stop}
      @fe-error=${stop}
      @fe-selection-change=${stop}
      @fe-before-change=${stop}
      @fe-tool-change=${stop}
    >
      <fe-map readonly .editor=${this.#editor}></fe-map>
    </div>`;
  }
}
