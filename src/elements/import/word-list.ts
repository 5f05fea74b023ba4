import { html, nothing, type LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronDown, Pentagon, Spline, TriangleAlert } from 'lucide';
import type { TypeWord } from '../../editor/format.js';
import { corrections } from '../../formats/known-words.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { phraseKey } from '../../vocabulary/own-words.js';
import { echelonNamings, withTraits } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { field, select, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { LazyValue } from '../shared/lazy-value.js';
import { thumbnailOf } from '../symbol-picker/symbol-tree.js';
import { traitNames } from '../symbol-picker/trait-names.js';
import type { ChoiceContext } from './choices.js';
import { WordPicker } from './word-picker.js';

const PAGE = 50;

/** Each distinct word of a sheet's type column with its symbol, which the user can correct for all its rows. */
export class WordList {
  readonly #picker: WordPicker;
  /** Whether each word was unsure when it was first listed. A word keeps its place once it has been corrected. */
  readonly #wasUnsure = new Map<string, boolean>();
  #open: string | undefined;
  #limit = PAGE;

  constructor(
    private readonly host: LitElement,
    private readonly vocabulary: LazyValue<Vocabulary>,
  ) {
    this.#picker = new WordPicker(host);
  }

  reset(): void {
    this.#wasUnsure.clear();
    [this.#open, this.#limit] = [undefined, PAGE];
  }

  render(view: View, context: ChoiceContext): unknown {
    const { words = [] } = context.decisions;
    const vocabulary = words.length > 0 && this.vocabulary.get();
    if (!vocabulary) return nothing;
    const phrases = view.phrases.words;
    for (const { text, isSure } of words) if (!this.#wasUnsure.has(text)) this.#wasUnsure.set(text, !isSure);
    const rank = ({ text, isSure }: TypeWord): number => (!isSure || this.#wasUnsure.get(text) ? 0 : 1);
    const listed = words.toSorted((a, b) => rank(a) - rank(b) || b.count - a.count).slice(0, this.#limit);
    const corrected = new Set(Object.keys(corrections(view.editor, context.request.words)).map(phraseKey));
    const unsure = words.filter(({ isSure }) => !isSure).length;
    const showMore = (): void => {
      this.#limit += PAGE;
      this.host.requestUpdate();
    };
    return html`<div class="stack words">
      <h3>${phrases.heading}</h3>
      <p class="note">${unsure > 0 ? phrases.someUnsure(unsure, words.length) : phrases.allUnderstood}</p>
      ${renderEchelonNames(context)}
      <ul aria-label=${phrases.heading}>
        ${repeat(
          listed,
          ({ text }) => text,
          (word) => this.#renderWord(view, context, vocabulary, word, corrected.has(phraseKey(word.text))),
        )}
      </ul>
      ${
        listed.length < words.length
          ? html`<button type="button" part="button" class="button" @click=${showMore}>
              ${phrases.more(words.length - listed.length)}
            </button>`
          : nothing
      }
    </div>`;
  }

  #toggle(text: string): void {
    this.#open = this.#open === text ? undefined : text;
    const button = this.host.renderRoot.querySelector<HTMLElement>('.word[aria-expanded=true]');
    this.host.requestUpdate();
    if (this.#open === undefined) button?.focus();
    else this.#picker.open();
  }

  #renderWord(
    view: View,
    context: ChoiceContext,
    vocabulary: Vocabulary,
    word: TypeWord,
    isCorrected: boolean,
  ) {
    const { editor, phrases } = view;
    const { text, count, sidc, isSure, side, shape } = word;
    const isOpen = this.#open === text;
    const meaning = isSure
      ? [
          vocabulary.nameOf(sidc, phrases.symbolLanguage) ?? sidc,
          ...traitNames(sidc, phrases, affiliationOf(sidc) !== 'unknown'),
        ]
      : [phrases.words.unsure];
    const close = (): void => this.#toggle(text);
    const correct = (code: string): void => {
      close();
      context.change({ words: { ...context.request.words, [text]: code } });
    };
    return html`<li>
      <button type="button" class="word ${isSure ? '' : 'is-unsure'}" aria-expanded=${isOpen} @click=${close}>
        <span class="thumb">
          ${isSure || shape === 'point' ? thumbnailOf(withTraits(sidc, { side }), editor.state.settings.symbolStandard) : icon(shape === 'line' ? Spline : Pentagon)}
        </span>
        <span class="name">
          <b>${text.slice(0, 200)}</b>
          <small>
            ${isSure ? nothing : icon(TriangleAlert)}${meaning.join(' · ')}
            ${isCorrected && isSure ? html`<i>(${phrases.words.corrected})</i>` : nothing}
          </small>
        </span>
        <span class="note">${phrases.words.rows(count)}</span>
        ${icon(ChevronDown)}
      </button>
      ${isOpen ? this.#picker.render(view, { vocabulary, word, isCorrected, correct, close }) : nothing}
    </li>`;
  }
}

function renderEchelonNames({
  phrases: { words },
  decisions: { echelonNames },
  change,
}: ChoiceContext): unknown {
  if (!echelonNames) return nothing;
  const choices = echelonNamings.map((name) => [name, words.echelonNames[name]] as const);
  return field(
    words.echelonQuestion,
    select(words.echelonQuestion, choices, echelonNames, (chosen) => change({ echelonNames: chosen })),
  );
}
