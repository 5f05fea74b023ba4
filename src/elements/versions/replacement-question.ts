import { css, html, LitElement } from 'lit';
import type { Replacement } from '../../editor/page.js';
import { define } from '../binding/define.js';
import { allPhrases } from '../phrases/all-phrases.js';
import type { BasicPhrases } from '../phrases/phrases.js';
import { controlStyles } from '../shared/controls.styles.js';
import { Dialog } from '../shared/dialog.js';

const TAG = 'fe-replacement-question';

const styles = css`
  :host {
    display: contents;
  }

  dialog {
    width: min(460px, 100vw - 16px);
    overflow-wrap: anywhere;
  }
`;

/** It lasts for one question, inside a provider's shadow root, and is no public tag. */
class ReplacementQuestion extends LitElement {
  static override styles = controlStyles;

  #content: (() => unknown) | undefined;

  ask(basic: BasicPhrases, { cause, name = '' }: Replacement): Promise<boolean> {
    const phrases = allPhrases(basic);
    const words = phrases.versions.question;
    return new Promise((resolve) => {
      const dialog = new Dialog(this, [styles], () => resolve(false));
      const agree = (): void => {
        resolve(true);
        dialog.close();
      };
      this.#content = () =>
        dialog.render(phrases, {
          kind: 'question',
          title: words.title,
          body: html`<section>
            <p>${cause === 'open' ? words.open(name) : words[cause]}</p>
            <p class="note">${words.kept}</p>
          </section>`,
          footer: dialog.renderActions(phrases, words.replace, agree),
        });
      dialog.show();
    });
  }

  protected override render(): unknown {
    return this.#content?.();
  }
}

/** Asks whether to replace an overlay that other tabs show too. */
export async function askBeforeReplacing(
  provider: LitElement,
  phrases: BasicPhrases,
  replacement: Replacement,
): Promise<boolean> {
  define(TAG, ReplacementQuestion);
  const question = provider.renderRoot.appendChild(document.createElement(TAG) as ReplacementQuestion);
  try {
    return await question.ask(phrases, replacement);
  } finally {
    question.remove();
  }
}
