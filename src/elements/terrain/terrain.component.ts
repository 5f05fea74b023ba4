import { property } from '@lit/reactive-element/decorators/property.js';
import { nothing, type PropertyValues } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { terrainCode } from '../../features/terrain/service.js';
import { supplyTerrain } from '../../features/terrain/supply-terrain.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';
import { isExcluded } from '../shared/without.js';

/**
 * Loads heights, sets how the ground is drawn, and studies it: profiles, lines of sight and viewsheds.
 * With `src` and `hidden`, it only puts terrain under the overlay.
 *
 * @tag fe-terrain
 * @csspart source - The layer, its state and the buttons that open files.
 * @csspart display - Colours, hillshade, contours and the mesh.
 * @csspart study - The tools for profiles, lines of sight and viewsheds.
 * @csspart editing - Heights for graphics, and breaklines.
 * @csspart button - Each button.
 */
export class FeTerrain extends LazyElement {
  /** The URL of a file of heights, or of a ZIP of several. It stays under whichever overlay is opened. */
  @property() src?: string;

  /** `profile` leaves the chart out, for a page that has an `<fe-profile>` elsewhere. */
  @property() without?: string;

  @property({ type: Boolean, reflect: true }) override hidden = false;

  #supply: { readonly editor: Editor; readonly src: string; stop(removes: boolean): void } | undefined;

  protected override resolved(changed: boolean): void {
    if (changed) this.#updateSource();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#updateSource();
  }

  #updateSource(): void {
    const { bound: editor, src } = this;
    const before = this.#supply;
    if (editor === before?.editor && src === before?.src) return;
    this.#supply = undefined;
    // The layer stays when the element leaves the page. It is removed only when `src` changes.
    before?.stop(editor === before.editor);
    if (editor && src) this.#supply = { editor, src, stop: supplyTerrain(editor, src) };
  }

  protected async loadBody(): Promise<ElementBody> {
    // With the commands' code loaded too, the pane's controls take effect at once.
    const [{ TerrainPane }] = await Promise.all([import('./terrain-pane.js'), terrainCode.load()]);
    const pane = new TerrainPane(this);
    return { styles: pane.styles, render: (view) => pane.render(view, !isExcluded(this, 'profile')) };
  }

  protected override render() {
    return this.hidden ? nothing : super.render();
  }
}
