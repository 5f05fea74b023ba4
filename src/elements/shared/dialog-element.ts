import { property } from '@lit/reactive-element/decorators/property.js';
import { css, html, nothing } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices, type PageServices } from '../../editor/page.js';
import { commandButton, type View } from './controls.js';
import { controlStyles } from './controls.styles.js';
import { LazyElement, type ElementBody } from './lazy-element.js';
import { isExcluded } from './without.js';

export interface DialogBody extends ElementBody {
  open(view: View, args: unknown): void;
  close(): void;
}

/** An element that is a button, and a dialog which that button or a command opens. */
export abstract class DialogElement extends LazyElement<DialogBody> {
  static override styles = [
    controlStyles,
    css`
      :host([without~='button']) {
        display: contents;
      }
    `,
  ];

  /** `button` leaves out the element's own button, for a page whose `<fe-toolbar>` shows one. */
  @property({ reflect: true }) without?: string;

  /** The command that its button runs. */
  protected abstract readonly command: string;

  /** The service through which that command opens the dialog. */
  protected abstract readonly services: Partial<PageServices>;

  protected async openDialog(args?: unknown): Promise<void> {
    const body = await this.body.load();
    if (this.bodyView) body.open(this.bodyView, args);
  }

  protected override bind(editor: Editor): () => void {
    const unbind = super.bind(editor);
    const withdraw = supplyPageServices(editor, this.services);
    return () => {
      this.body.loaded?.close();
      unbind();
      withdraw();
    };
  }

  protected override render() {
    const { view, bodyView } = this;
    if (!view) return nothing;
    return html`${isExcluded(this, 'button') ? nothing : commandButton(view, this.command, { named: true })}${bodyView && this.body.loaded?.render(bodyView)}`;
  }
}
