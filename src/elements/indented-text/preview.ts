import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { TextLine, TextReading, TextUnit } from '../../formats/indented-text/read-text.js';
import { typeWordOf } from '../../formats/indented-text/units.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { WordPicker } from '../import/word-picker.js';
import type { View } from '../shared/controls.js';
import { previewRow } from './preview-row.js';

/** Only so many rows around the current line are in the page, however long the text is. */
const PAGE = 60;

export interface PreviewContext {
  readonly vocabulary: Vocabulary;
  readonly reading: TextReading;
  readonly isCorrected: (phrase: string) => boolean;
  readonly correct: (phrase: string, sidc: string) => void;
  readonly confirm: (phrase: string) => void;
  readonly goTo: (line: TextLine) => void;
}

/** The tree that a text gives, in which the symbol for a line's words can be corrected. */
export class Preview {
  readonly #picker: WordPicker;
  /** The number of the line that the caret is in, and of the one whose symbol is being chosen. */
  #current = 1;
  #open: number | undefined;
  /** The index of the first row that is shown, or undefined if it is to follow the current line. */
  #first: number | undefined;

  constructor(private readonly host: LitElement) {
    this.#picker = new WordPicker(host);
  }

  get current(): number {
    return this.#current;
  }

  /** Brings a line into view. */
  follow(number: number): void {
    [this.#current, this.#first, this.#open] = [number, undefined, undefined];
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => {
      const row = this.#find('.is-current');
      const list = this.#find('.preview');
      if (!row || !list) return;
      // Unlike `scrollIntoView`, this leaves the text box where it is on a phone.
      const least = row.offsetTop + row.offsetHeight - list.clientHeight;
      list.scrollTop = Math.min(row.offsetTop, Math.max(least, list.scrollTop));
    });
  }

  /** Goes to a line, and offers the symbols for its words if it has any. */
  open({ number, unit }: TextLine): void {
    const wasOpen = this.#open === number;
    this.#current = number;
    this.#open = wasOpen || !unit?.phrase ? undefined : number;
    this.host.requestUpdate();
    if (this.#open === undefined) this.#focusRow();
    else this.#picker.open();
  }

  #find(selector: string): HTMLElement | null {
    return this.host.renderRoot.querySelector(selector);
  }

  #focusRow(): void {
    void this.host.updateComplete.then(() => this.#find('.is-current > button')?.focus());
  }

  #renderPicker(view: View, context: PreviewContext, unit: TextUnit): unknown {
    const { doubt, phrase = '' } = unit;
    const close = (): void => {
      this.#open = undefined;
      this.host.requestUpdate();
      this.#focusRow();
    };
    const confirm = (): void => {
      close();
      context.confirm(phrase);
    };
    return html`<div class="settle">
      ${doubt ? html`<button type="button" part="button" class="button" @click=${confirm}>${view.phrases.indentedText.confirm}</button>` : nothing}
      ${this.#picker.render(view, {
        vocabulary: context.vocabulary,
        word: typeWordOf(unit),
        isCorrected: context.isCorrected(phrase),
        correct(code) {
          close();
          context.correct(phrase, code);
        },
        close,
      })}
    </div>`;
  }

  render(view: View, context: PreviewContext): TemplateResult {
    const { lines } = context.reading;
    const words = view.phrases.indentedText;
    const current = Math.max(
      0,
      lines.findLastIndex(({ number }) => number <= this.#current),
    );
    // The rows move on a third of a page at a time, so that most keys change only one of them.
    const step = PAGE / 3;
    const first = Math.max(
      0,
      Math.min(lines.length - PAGE, (this.#first ??= (Math.floor(current / step) - 1) * step)),
    );
    const more = (name: string, from: number): TemplateResult => {
      const show = (): void => {
        this.#first = from;
        this.host.requestUpdate();
        void this.host.updateComplete.then(() => {
          const list = this.#find('.preview');
          list?.scrollTo(0, from < first ? list.scrollHeight : 0);
          list?.focus();
        });
      };
      return html`<button type="button" part="button" class="button more" @click=${show}>${name}</button>`;
    };
    const later = lines.length - first - PAGE;
    return html`${first > 0 ? more(words.earlier(first), first - PAGE) : nothing}
      <ul>
        ${lines.slice(first, first + PAGE).map((line, at) =>
          previewRow(view, line, {
            vocabulary: context.vocabulary,
            isCurrent: first + at === current,
            picker:
              line.unit && line.number === this.#open
                ? this.#renderPicker(view, context, line.unit)
                : undefined,
            choose: () => context.goTo(line),
          }),
        )}
      </ul>
      ${later > 0 ? more(words.later(later), first + PAGE) : nothing}`;
  }
}
