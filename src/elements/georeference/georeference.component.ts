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
    return new (await import('./scan-desk.js')).ScanDesk(this);
  }
}
