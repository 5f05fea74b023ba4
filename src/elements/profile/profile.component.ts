import type { EditorUpdate } from '../../editor/state.js';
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
    if (this.bound) this.body.loaded?.followPointer(this.bound);
  }

  protected async loadBody(): Promise<ProfilePane> {
    return new (await import('./profile-pane.js')).ProfilePane(this);
  }
}
