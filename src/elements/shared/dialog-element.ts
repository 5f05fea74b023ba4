import { property } from '@lit/reactive-element/decorators/property.js';
import { css, html, nothing, type LitElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { command, type Command } from '../../editor/extension.js';
import { ProblemError } from '../../problems/problem.js';
import { BoundElement } from '../binding/bound-element.js';
import { commandButton, type View } from './controls.js';
import { controlStyles } from './controls.styles.js';
import { leavesOut } from './without.js';

/** The part of such an element that loads when it is first opened. */
export interface DialogBody {
  open(view: View, args: unknown): void;
  close(): void;
  render(view: View): unknown;
}

/** An element that is a button, and a dialog which that button or a command opens. */
export abstract class DialogElement extends BoundElement {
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

  #body: DialogBody | undefined;

  /** The command that opens it, which the editor has for as long as the element is bound. */
  protected abstract readonly opener: { readonly id: 'show-import' | 'show-export' } & Pick<
    Command,
    'enabled'
  >;

  protected abstract load(): Promise<{ Body: new (host: LitElement) => DialogBody }>;

  protected override bind(editor: Editor): () => void {
    const run = async (_: unknown, args: unknown): Promise<void> => {
      const { Body } = await this.load().catch(() => {
        throw new ProblemError('not-loaded', this.phrases.map.notLoaded);
      });
      if (this.view) (this.#body ??= new Body(this)).open(this.view, args);
    };
    const releases = [super.bind(editor)];
    // The element may be binding in the middle of its parent's rendering, which a new command would set off again.
    queueMicrotask(() => {
      if (releases.length > 0)
        releases.push(editor.extend([command(this.opener.id, { ...this.opener, toolbar: 'file', run })]));
    });
    return () => {
      this.#body?.close();
      releases.splice(0).forEach((release) => release());
    };
  }

  protected override render() {
    const { view } = this;
    if (!view) return nothing;
    return html`${leavesOut(this, 'button') ? nothing : commandButton(view, this.opener.id, { named: true })}${this.#body?.render(view)}`;
  }
}
