import { css, html, type LitElement } from 'lit';
import type { Replacement } from '../../editor/page.js';
import { allPhrases } from '../phrases/all-phrases.js';
import type { BasicPhrases } from '../phrases/phrases.js';
import { ask } from '../shared/question.js';

const styles = css`
  dialog {
    width: min(460px, 100vw - 16px);
    overflow-wrap: anywhere;
  }
`;

/** Asks whether to replace an overlay that other tabs show too. */
export async function askBeforeReplacing(
  provider: LitElement,
  basic: BasicPhrases,
  { cause, name = '' }: Replacement,
): Promise<boolean> {
  const phrases = allPhrases(basic);
  const words = phrases.versions.question;
  const isAgreed = await ask<true>(
    provider,
    styles,
    ({ dialog, answer }) =>
      () =>
        dialog.render(phrases, {
          kind: 'question',
          title: words.title,
          body: html`<section>
            <p>${cause === 'open' ? words.open(name) : words[cause]}</p>
            <p class="note">${words.kept}</p>
          </section>`,
          footer: dialog.renderActions(phrases, words.replace, () => answer(true)),
        }),
  );
  return isAgreed ?? false;
}
