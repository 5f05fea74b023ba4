import { css, html, LitElement, nothing } from 'lit';
import { inferLinks } from '../../features/formations/inference/certain-links.js';
import type { NamedUnit } from '../../features/formations/inference/named-unit.js';
import { questionsAbout, type Question } from '../../features/formations/inference/questions.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { define } from '../binding/define.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { select, type BasicView, type Choice, type View } from '../shared/controls.js';
import { controlStyles } from '../shared/controls.styles.js';
import { Dialog } from '../shared/dialog.js';

const TAG = 'fe-parent-questions';
const MOST_NAMED = 3;
/** The value of the choice that leaves units where they are. No id starts with a space. */
const LEAVE = ' leave';

const styles = css`
  :host {
    display: contents;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 280px), 1fr));
    gap: calc(var(--_space) * 2) calc(var(--_space) * 4);
    align-items: center;
    padding-block: calc(var(--_space) * 2.5);
    border-top: 1px solid var(--_border);
    overflow-wrap: anywhere;
  }

  li b {
    font-weight: 600;
  }

  select {
    width: 100%;
    text-overflow: ellipsis;
  }
`;

/** It lasts for one round of questions, inside a provider's shadow root, and is no public tag. */
class ParentQuestions extends LitElement {
  static override styles = controlStyles;

  #content: (() => unknown) | undefined;

  ask(view: View, vocabulary: Vocabulary): Promise<void> {
    const { editor, phrases } = view;
    const words = phrases.linking;
    const inference = inferLinks(editor.state);
    const questions = questionsAbout(editor.state, inference);
    const answers = new Map(questions.map((question) => [question, question.suggestion?.unit.id ?? LEAVE]));
    const parents = (): [string, string][] =>
      [...answers]
        .flatMap(([{ units }, parent]) => units.map(({ unit }): [string, string] => [unit.id, parent]))
        // Someone else may have deleted or placed a unit while the questions were open.
        .filter(([id, parent]) => editor.state.graphics.get(parent) && editor.state.graphics.get(id))
        .filter(([id]) => !editor.state.hierarchy.parentOf(id));

    const typeOf = (sidc = ''): string => {
      const { echelon } = amplifiersOf(sidc);
      const type = vocabulary.nameOf(sidc, phrases.symbolLanguage, editor.state.settings.symbolStandard);
      return [type, echelon && phrases.picker.echelons[echelon]].filter(Boolean).join(' · ');
    };
    const describe = ({ unit: { labels, sidc } }: NamedUnit): string => {
      const { uniqueDesignation, higherFormation } = labels ?? {};
      if (!uniqueDesignation)
        return higherFormation ? words.nameless(typeOf(sidc), higherFormation) : typeOf(sidc);
      return `${[uniqueDesignation, higherFormation].filter(Boolean).join('/')} (${typeOf(sidc)})`;
    };

    return new Promise((resolve) => {
      const dialog = new Dialog(this, [styles], resolve);
      const renderQuestion = (question: Question): unknown => {
        const { unlinked, units, choices, suggestion } = question;
        const heading = unlinked
          ? words.labelled(unlinked.label, units.length)
          : words.unlabelled(units.length);
        const names = units.slice(0, MOST_NAMED).map(describe).join('; ');
        const options = choices.map((one): Choice<string> => [
          one.unit.id,
          one === suggestion ? words.suggested(describe(one)) : describe(one),
        ]);
        const answer = (id: string): void => {
          answers.set(question, id);
          dialog.hasChoices = true;
          this.requestUpdate();
        };
        const label = words.parentOf(unlinked?.label ?? describe(units[0]!));
        return html`<li>
          <div>
            <p><b>${heading}</b> ${unlinked && words.doubts[unlinked.doubt]}</p>
            <p class="note">${names}${units.length > MOST_NAMED ? '; …' : ''}</p>
          </div>
          ${options.length > 0 ? select(label, [[LEAVE, words.leave], ...options], answers.get(question), answer) : nothing}
        </li>`;
      };
      const link = (): void => {
        const given = Object.fromEntries(parents());
        dialog.close();
        view.request('infer-hierarchy', { parents: given });
      };
      this.#content = () => {
        const count = parents().length + inference.parents.size;
        return dialog.render(phrases, {
          kind: 'questions',
          title: words.title,
          body: html`<section>
            <p>${questions.length > 0 ? words.intro : words.nothing}</p>
            ${inference.parents.size > 0 ? html`<p>${words.certain(inference.parents.size)}</p>` : nothing}
            <ul>
              ${questions.map(renderQuestion)}
            </ul>
          </section>`,
          footer: dialog.renderActions(phrases, words.link(count), count > 0 ? link : undefined),
        });
      };
      dialog.show();
    });
  }

  protected override render(): unknown {
    return this.#content?.();
  }
}

/** Asks which formations the units belong to that `infer-hierarchy` is not certain of. */
export async function askAboutParents(provider: LitElement, view: BasicView): Promise<void> {
  const vocabulary = await loadVocabulary();
  if (provider.renderRoot.querySelector(TAG)) return;
  define(TAG, ParentQuestions);
  const element = provider.renderRoot.appendChild(document.createElement(TAG) as ParentQuestions);
  void element.ask(withAllPhrases(view), vocabulary).finally(() => element.remove());
}
