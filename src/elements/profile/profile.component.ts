import type { EditorUpdate } from '../../editor/state.js';
import { terrainCode } from '../../features/terrain/service.js';
import { LazyElement } from '../shared/lazy-element.js';
import type { ProfilePane } from './profile-pane.js';

/**
 * A chart of the ground under a line or a line of sight. Pointing at the chart marks the place on the map,
 * and pointing at the line marks it on the chart.
 *
 * @tag fe-profile
 * @csspart summary - The length, heights and verdict.
 * @csspart chart - The chart.
 * @csspart button - Each button.
 */
export class FeProfile extends LazyElement<ProfilePane> {
  protected override editorUpdated(update: EditorUpdate): void {
    super.editorUpdated(update);
    if (this.bound) this.body.loaded?.updateCursor(this.bound);
  }

  protected async loadBody(): Promise<ProfilePane> {
    // With the commands' code loaded too, the pane's controls take effect at once.
    const [{ ProfilePane }] = await Promise.all([import('./profile-pane.js'), terrainCode.load()]);
    return new ProfilePane(this);
  }
}
