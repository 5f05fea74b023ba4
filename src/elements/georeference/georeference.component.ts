import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import { scanCommandBodies } from '../../features/scans/scans.js';
import { displaysOf } from '../map/display-controller.js';
import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * Places a scanned map by pairs of control points or by its world file, and keeps it as a layer. It lays itself
 * out side by side where it is wide, and in one column where it is not.
 *
 * @tag fe-georeference
 * @csspart scan - The picture on which points are picked.
 * @csspart pairs - The pairs and their residuals.
 * @csspart button - Each button.
 */
export class FeGeoreference extends LazyElement {
  protected async loadBody(): Promise<ElementBody> {
    // With the commands' code here too, `set-scan` is synchronous from the moment that the panel shows.
    const [{ GeoreferencePanel }] = await Promise.all([
      import('./georeference-panel.js'),
      scanCommandBodies.load(),
    ]);
    return new GeoreferencePanel(this);
  }

  protected override bind(editor: Editor): () => void {
    const withdraw = supplyPageServices(editor, {
      decodeImage: (file) => createImageBitmap(file),
      mapProjection: () => displaysOf(editor)[0]?.projectionSource,
    });
    const unbind = super.bind(editor);
    return () => {
      unbind();
      withdraw();
    };
  }
}
