import { property } from '@lit/reactive-element/decorators/property.js';
import { nothing, type PropertyValues } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import type { Slot } from '../../editor/slot.js';
import type { PageSettings } from '../../print/settings.js';
import { BoundElement } from '../binding/bound-element.js';
import { commandButton } from '../shared/controls.js';
import { sheetStyles } from '../shared/controls.styles.js';
import { Deferred } from '../shared/deferred.js';
import { leavesOut } from '../shared/without.js';
import type { PrintForm } from './print-form.js';

const isFormOpen: Slot<boolean> = { initial: () => false };

/**
 * Sets up a page to scale, shows its outline on the map, and exports it as PDF, PNG or SVG. Until it is opened
 * it is a button named Print, which it adds to the toolbar too.
 *
 * @tag fe-print
 * @csspart button - Each button.
 */
export class FePrint extends BoundElement {
  static override styles = sheetStyles;

  /** Whether the form and the page's outline are shown. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** `button` leaves out the element's own button, for a page whose `<fe-toolbar>` shows one. */
  @property({ reflect: true }) without?: string;

  /** What differs from the default page. The form replaces this object whenever the user changes something. */
  @property({ attribute: false }) settings: Partial<PageSettings> = {};

  readonly #form: Deferred<PrintForm> = new Deferred(
    this,
    async () => new (await import('./print-form.js')).PrintForm(this),
  );

  protected override bind(editor: Editor): () => void {
    const releases = [
      super.bind(editor),
      editor.extend([
        command('show-print', {
          toolbar: 'file',
          shortcuts: ['Mod+P'],
          checked: () => this.open,
          run: () => void (this.open = !this.open),
        }),
        command('export-page', {
          run: async (_, args) =>
            (await import('./export-command.js')).exportFile(editor, this.phrases, this.settings, args),
        }),
      ]),
      () => this.#form.loaded?.leaveMap(),
    ];
    return () => releases.forEach((release) => release());
  }

  /** The editor answers by asking for another update, so it is told once this one is over. */
  protected override updated(changed: PropertyValues): void {
    queueMicrotask(() => {
      const { bound: editor, open } = this;
      editor?.writeSlot(isFormOpen, open);
      if (open && editor) this.#form.loaded?.showOnMap(editor);
      else this.#form.loaded?.leaveMap();
    });
  }

  protected override render() {
    const { view } = this;
    if (view && this.open) return this.#form.get()?.render(view) ?? this.#form.placeholder(view.phrases);
    return view && !leavesOut(this, 'button') ? commandButton(view, 'show-print', { named: true }) : nothing;
  }
}
