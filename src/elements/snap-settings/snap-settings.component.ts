import type { SnapSettings } from '../../editor/snapping.js';
import { BasicLazyElement } from '../shared/lazy-element.js';
import type { SnapForm } from './snap-form.js';

/**
 * Whether the pointer snaps, to what, in which order and from how far, and where new vertices get their Z.
 *
 * @tag snap-settings
 * @csspart general - The master switch, the tolerance and tips.
 * @csspart agents - The ordered list of what is snapped to.
 * @csspart layers - The layers that take part, and the button that adds a reference layer.
 * @csspart height - The current Z and the Z tolerance.
 * @csspart button - Each button.
 */
export class SnapSettingsElement extends BasicLazyElement<SnapForm> {
  /** Settings that were given before there was an editor to take them. */
  #waiting: Partial<SnapSettings> | undefined;

  /** The editor's snap settings, as plain JSON. Setting it changes the members given, and leaves the others. */
  get settings(): SnapSettings | undefined {
    return this.editor?.state.snapping;
  }

  set settings(settings: Partial<SnapSettings> | undefined) {
    if (!this.bound) this.#waiting = { ...this.#waiting, ...settings };
    else if (settings) this.request('set-snapping', settings);
  }

  override connectedCallback(): void {
    // A page may set the property before the tag is defined, and its value would then hide the accessors.
    if (Object.hasOwn(this, 'settings')) {
      this.#waiting = this.settings;
      Reflect.deleteProperty(this, 'settings');
    }
    super.connectedCallback();
  }

  protected override resolved(): void {
    const waiting = this.#waiting;
    if (!this.bound || !waiting) return;
    this.#waiting = undefined;
    this.settings = waiting;
  }

  protected async loadBody(): Promise<SnapForm> {
    return new (await import('./snap-form.js')).SnapForm(this);
  }
}
