import { html, nothing } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { MAP_SWITCHES } from '../map/display-controller.js';
import { displayFor, requestOfMap } from '../map/display-for.js';
import { checkbox, type View } from '../shared/controls.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import type { FeMapSettings } from './map-settings.component.js';

export class SettingsBody {
  readonly styles = systemChooserStyles;
  readonly #chooser: SystemChooser;
  #rendered = '';

  constructor(private readonly host: FeMapSettings) {
    this.#chooser = new SystemChooser(host);
  }

  isStale(editor: Editor): boolean {
    return this.#summary(editor) !== this.#rendered;
  }

  render(view: View) {
    const { editor, phrases } = view;
    const display = displayFor(this.host, editor);
    this.#rendered = this.#summary(editor);
    if (!display) return nothing;
    const set = (values: object): void => requestOfMap(this.host, view, 'set-map-display', values);
    return html`<section>
      <div class="row wrap" role="group" aria-label=${phrases.mapSettings.show}>
        ${MAP_SWITCHES.map((name) =>
          checkbox(phrases.mapSettings[name], display.host[name], (on) => set({ [name]: on })),
        )}
      </div>
      ${this.#chooser.render({
        label: phrases.mapSettings.projection,
        phrases,
        current: display.projectionSource,
        get near() {
          return display.map().camera.center();
        },
        choose: (projection) => set({ projection }),
      })}
    </section>`;
  }

  #summary(editor: Editor): string {
    const display = displayFor(this.host, editor);
    return [
      display?.projectionSource,
      display?.map().camera.center(),
      ...MAP_SWITCHES.map((name) => display?.host[name]),
    ].join();
  }
}
