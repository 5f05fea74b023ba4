import { property } from '@lit/reactive-element/decorators/property.js';
import { nothing } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import { listSlot } from '../../editor/slot.js';
import type { PageSettings } from '../../print/settings.js';
import { commandButton } from '../shared/controls.js';
import { LazyElement } from '../shared/lazy-element.js';
import { isExcluded } from '../shared/without.js';
import type { PrintForm } from './print-form.js';

const exporting = lazy(() => import('./export-command.js'));

/** Kept in the editor, so that the toolbar and the workbench render again when a form opens or closes. */
const openForms = listSlot<FePrint>();

function showAsOpen(editor: Editor, element: FePrint, isOpen: boolean): void {
  const forms = editor.readSlot(openForms);
  if (forms.includes(element) === isOpen) return;
  editor.writeSlot(openForms, isOpen ? [...forms, element] : forms.filter((other) => other !== element));
}

/**
 * Sets up a page to scale, shows its outline on the map, and exports it as PDF, PNG or SVG. Until it is opened
 * it is a button named Print, which it adds to the toolbar too.
 *
 * @tag fe-print
 * @csspart button - Each button.
 */
export class FePrint extends LazyElement<PrintForm> {
  /** Whether the form and the page's outline are shown. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** `button` leaves out the element's own button, for a page whose `<fe-toolbar>` shows one. */
  @property({ reflect: true }) without?: string;

  /** What differs from the default page. The form replaces this object whenever the user changes something. */
  @property({ attribute: false }) settings: Partial<PageSettings> = {};

  protected override bind(editor: Editor): () => void {
    const unbind = super.bind(editor);
    const withdraw = supplyPageServices(editor, {
      print: {
        isOpen: () => editor.readSlot(openForms).includes(this),
        toggle: () => void (this.open = !this.open),
        marking: () => this.settings.marking,
        exportPage: async (args) => {
          await this.body.loaded?.followOverlay(editor);
          return (await exporting.load()).exportFile(editor, this.phrases, this.settings, args);
        },
      },
    });
    return () => {
      unbind();
      withdraw();
      showAsOpen(editor, this, false);
    };
  }

  /** Changing the editor makes this element render again, so that waits until this render is over. */
  protected override updated(): void {
    queueMicrotask(() => {
      const { bound: editor, open } = this;
      if (editor) showAsOpen(editor, this, open);
      if (open && editor) this.body.loaded?.showOnMap(editor);
      else this.body.loaded?.release();
    });
  }

  protected async loadBody(): Promise<PrintForm> {
    return new (await import('./print-form.js')).PrintForm(this);
  }

  protected override render() {
    const { view } = this;
    if (view && this.open) return super.render();
    return view && !isExcluded(this, 'button') ? commandButton(view, 'show-print', { named: true }) : nothing;
  }
}
