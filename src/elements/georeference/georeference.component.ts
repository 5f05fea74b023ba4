import type { Editor } from '../../editor/editor.js';
import { BoundElement } from '../binding/bound-element.js';
import { sheetStyles } from '../shared/controls.styles.js';
import { Deferred } from '../shared/deferred.js';

/**
 * Places a scanned map by pairs of control points or by its world file, and keeps it as a layer. It lays itself
 * out side by side where it is wide, and in one column where it is not.
 *
 * @tag fe-georeference
 * @csspart scan - The picture on which points are picked.
 * @csspart pairs - The pairs and their residuals.
 * @csspart button - Each button.
 */
export class FeGeoreference extends BoundElement {
  static override styles = sheetStyles;

  readonly #body = new Deferred(this, async () => new (await import('./scan-desk.js')).ScanDesk(this));

  protected override bind(editor: Editor): () => void {
    const unbind = super.bind(editor);
    return () => {
      unbind();
      this.#body.loaded?.release();
    };
  }

  protected override render() {
    const { view } = this;
    return (view && this.#body.get()?.render(view)) ?? this.#body.placeholder(this.phrases);
  }
}
