import { LazyElement } from '../shared/lazy-element.js';
import type { SettingsBody } from './settings-body.js';

/**
 * Chooses a map's projection by name, and switches its MGRS grid, graticule, scale bar and crowded labels.
 * Of several maps on one editor it sets the one that `for` names, or else the one that was used last.
 *
 * @tag fe-map-settings
 */
export class FeMapSettings extends LazyElement<SettingsBody> {
  protected override editorUpdated(): void {
    if (this.bound && this.body.loaded?.isStale(this.bound)) this.requestUpdate();
  }

  protected async loadBody(): Promise<SettingsBody> {
    return new (await import('./settings-body.js')).SettingsBody(this);
  }
}
