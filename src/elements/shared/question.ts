import { css, LitElement, type CSSResult } from 'lit';
import { define } from '../binding/define.js';
import { controlStyles } from './controls.styles.js';
import { Dialog } from './dialog.js';

const TAG = 'fe-question';

const hostStyles = css`
  :host {
    display: contents;
  }
`;

/** What the content of a question works with. */
export interface Asking<Answer> {
  readonly dialog: Dialog;
  /** Closes the dialog with this answer. */
  readonly answer: (answer: Answer) => void;
  readonly requestUpdate: () => void;
}

/** It gives one dialog a shadow root of its own, and is no public tag. */
class QuestionElement extends LitElement {
  static override styles = [controlStyles, hostStyles];

  dialog: Dialog | undefined;
  content: (() => unknown) | undefined;

  /** A dialog whose provider has left the page can no longer be answered, and a command may be waiting for it. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.dialog?.isOpen) this.dialog.close();
  }

  protected override render(): unknown {
    return this.content?.();
  }
}

/**
 * Shows a dialog inside a provider until it is answered, and gives undefined if it is closed in any other way. `start`
 * is called once, and returns the function that renders the dialog.
 */
export function ask<Answer>(
  provider: LitElement,
  styles: CSSResult,
  start: (asking: Asking<Answer>) => () => unknown,
): Promise<Answer | undefined> {
  if (!provider.isConnected) return Promise.resolve(undefined);
  define(TAG, QuestionElement);
  const element = provider.renderRoot.appendChild(document.createElement(TAG) as QuestionElement);
  return new Promise((resolve) => {
    const dialog = (element.dialog = new Dialog(element, [styles], () => {
      resolve(undefined);
      element.remove();
    }));
    element.content = start({
      dialog,
      answer(answer) {
        resolve(answer);
        dialog.close();
      },
      requestUpdate: () => element.requestUpdate(),
    });
    dialog.show();
  });
}

export const isAsking = (provider: LitElement): boolean => provider.renderRoot.querySelector(TAG) !== null;
