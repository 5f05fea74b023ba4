import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { ListIndentDecrease, ListIndentIncrease } from 'lucide';
import { findPageService } from '../../editor/page.js';
import type { EditorUpdate } from '../../editor/state.js';
import { optionsIn } from '../../features/formations/add-indented-text.js';
import { LineReader } from '../../formats/indented-text/line-reader.js';
import { readText, type TextLine, type TextReading } from '../../formats/indented-text/read-text.js';
import { isFlagged, noUnits } from '../../formats/indented-text/units.js';
import { corrections, knownWords, rememberCorrections } from '../../formats/known-words.js';
import { unitName } from '../../model/unit-name.js';
import { problemOf, type Problem } from '../../problems/problem.js';
import { affiliationOf, affiliations, type Affiliation } from '../../symbols/affiliation.js';
import { codesByPhrase, phraseKey, type Words } from '../../vocabulary/own-words.js';
import { echelonNamings, type EchelonNames } from '../../vocabulary/traits.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { define } from '../binding/define.js';
import { primaryProvider } from '../binding/providers.js';
import { wordListStyles } from '../import/word-list.styles.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { localizedMessage } from '../phrases/phrases.js';
import { field, iconButton, select, type BasicView, type View } from '../shared/controls.js';
import { controlStyles } from '../shared/controls.styles.js';
import { Dialog } from '../shared/dialog.js';
import { icon } from '../shared/icons.js';
import { LazyValue } from '../shared/lazy-value.js';
import { statusLine } from '../shared/status-line.js';
import { isTouchScreen } from '../shared/touch-screen.js';
import { symbolInWords } from '../shared/unit-description.js';
import { symbolPickerStyles } from '../symbol-picker/symbol-picker.styles.js';
import { indentedTextStyles } from './indented-text.styles.js';
import { goToLine, indentOnTab, keepIndent, lineOfCaret, shiftLines, typeInto } from './indenting.js';
import { Preview } from './preview.js';

const TAG = 'fe-indented-text-dialog';
const COMMAND = 'add-indented-text';

export interface IndentedTextRequest {
  /** The id of the unit that the text goes under. Without it, the text goes at the top. */
  readonly parent?: string | null;
  readonly text?: string;
}

/** What the user has settled besides the text. */
interface Choices {
  readonly side?: Affiliation;
  readonly echelonNames?: EchelonNames;
  readonly words: Words;
  readonly confirmed: readonly string[];
}

/** It lasts for one text, inside another element's shadow root, and is no public tag. */
class IndentedTextDialog extends LitElement {
  static override styles = controlStyles;

  readonly #vocabulary = new LazyValue(this, loadVocabulary);
  readonly #preview = new Preview(this);
  #dialog!: Dialog;
  #view!: View;
  #parent: string | undefined;
  #choices: Choices = { words: {}, confirmed: [] };
  #reader: LineReader | undefined;
  #reading: TextReading | undefined;
  #failure: Problem | undefined;
  #isAdding = false;
  #unsubscribe: (() => void) | undefined;

  get #box(): HTMLTextAreaElement {
    return this.renderRoot.querySelector('textarea')!;
  }

  async open(view: View, { parent, text = '' }: IndentedTextRequest): Promise<void> {
    [this.#view, this.#parent] = [view, parent ?? undefined];
    if (!parent) this.#choices = { ...this.#choices, side: affiliationOf(view.editor.state.template.sidc) };
    this.#dialog = new Dialog(this, [symbolPickerStyles, wordListStyles, indentedTextStyles], () =>
      this.remove(),
    );
    this.#dialog.show();
    this.#unsubscribe = view.editor.subscribe((update) => this.#editorUpdated(update));
    // The tree and the map would take these as meant for them.
    for (const type of ['paste', 'copy', 'cut', 'contextmenu', 'pointerdown', 'click', 'dblclick'])
      this.addEventListener(type, (event) => event.stopPropagation());
    await this.updateComplete;
    this.#box.value = text;
    this.#box.setSelectionRange(0, 0);
    this.#read();
  }

  #read(): void {
    const { editor } = this.#view;
    const { words, confirmed, side, echelonNames } = this.#choices;
    const text = this.#box.value;
    this.#dialog.hasChoices = text.trim() !== '';
    void this.#dialog.work(
      async (progress) => {
        const vocabulary = await this.#vocabulary.load();
        this.#reader ??= new LineReader(vocabulary, { words: knownWords(editor, words), confirmed });
        return readText(
          this.#reader,
          text,
          optionsIn(editor, this.#parent, { side, echelonNames }),
          progress,
        );
      },
      ({ result, problem }) => ([this.#reading, this.#failure] = [result, problem]),
    );
  }

  #choose(choices: Partial<Choices>): void {
    this.#choices = { ...this.#choices, ...choices };
    if (choices.words ?? choices.confirmed) this.#reader = undefined;
    this.#read();
  }

  /** The dialog stays open until the units are there, so that a refusal does not cost the text. */
  readonly #add = (): void => {
    if (!this.#reading?.unitCount) return;
    this.#isAdding = true;
    this.#view.request(COMMAND, { ...this.#choices, text: this.#box.value, parent: this.#parent });
  };

  #editorUpdated(update: EditorUpdate): void {
    if (!this.#isAdding) return;
    if (update.type === 'change' && update.origin === 'user') {
      rememberCorrections(this.#view.editor, this.#choices);
      this.#dialog.close();
      // The units have no position yet, so only the tree shows them.
      findPageService(this.#view.editor, 'showPane')?.('orbat');
    } else if (update.type === 'error') {
      [this.#failure, this.#isAdding] = [update.problem, false];
      this.requestUpdate();
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
  }

  #goTo(line: TextLine): void {
    goToLine(this.#box, line.number);
    this.#preview.open(line);
  }

  #renderText(): TemplateResult {
    const { phrases, editor } = this.#view;
    const words = phrases.indentedText;
    const follow = (): void => this.#preview.follow(lineOfCaret(this.#box));
    const typed = (): void => {
      this.#read();
      follow();
    };
    const pressed = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && !event.repeat && (event.ctrlKey || event.metaKey)) this.#add();
      else if (event.key === 'Escape' && this.#box.value !== '' && !event.isComposing) {
        // This is the way out of a box in which Tab indents.
        event.preventDefault();
        this.renderRoot.querySelector<HTMLElement>('.preview')?.focus();
      } else indentOnTab(event);
    };
    const shift = (direction: 'in' | 'out') => ({
      enabled: true,
      run: () => void shiftLines(this.#box, direction),
    });
    const sides = affiliations.map((name) => [name, phrases.panel.affiliations[name]] as const);
    const side =
      this.#choices.side ?? affiliationOf(editor.state.present.graphics.get(this.#parent ?? '')?.sidc ?? '');
    const names = this.#reading?.echelonNames;
    const namings = echelonNamings.map((name) => [name, phrases.words.echelonNames[name]] as const);
    return html`<section class="typing">
      <div class="tools">
        <span class="shift" @mousedown=${(event: Event) => event.preventDefault()}>
          ${iconButton(words.outdent, icon(ListIndentDecrease), shift('out'))}
          ${iconButton(words.indent, icon(ListIndentIncrease), shift('in'))}
        </span>
        ${field(
          phrases.panel.affiliation,
          select(phrases.panel.affiliation, sides, side, (chosen) => this.#choose({ side: chosen })),
        )}
      </div>
      <textarea
        autofocus
        wrap="off"
        spellcheck="false"
        autocomplete="off"
        autocorrect="off"
        aria-label=${words.text}
        aria-describedby="keys"
        placeholder=${words.example}
        @input=${typed}
        @beforeinput=${keepIndent}
        @keydown=${pressed}
        @keyup=${follow}
        @click=${follow}
      ></textarea>
      <p class="note" id="keys" ?hidden=${isTouchScreen()}>${words.keys}</p>
      ${
        names
          ? field(
              phrases.words.echelonQuestion,
              select(phrases.words.echelonQuestion, namings, names, (echelonNames) =>
                this.#choose({ echelonNames }),
              ),
            )
          : nothing
      }
    </section>`;
  }

  #renderPreview(vocabulary: Vocabulary | undefined): unknown {
    const { phrases, editor } = this.#view;
    const words = phrases.indentedText;
    const reading = this.#reading;
    if (this.#failure && !reading) return nothing;
    if (!vocabulary || !reading?.lines.length)
      return html`<div class="empty stack">
        <p>${words.empty}</p>
        <p class="note">${words.notations}</p>
        <button type="button" part="button" class="button" @click=${() => typeInto(this.#box, words.example)}>
          ${words.tryExample}
        </button>
      </div>`;
    const choices = this.#choices;
    return this.#preview.render(this.#view, {
      vocabulary,
      reading,
      isCorrected: (phrase) => codesByPhrase(corrections(editor, choices.words)).has(phraseKey(phrase)),
      correct: (phrase, sidc) => this.#choose({ words: { ...choices.words, [phrase]: sidc } }),
      confirm: (phrase) => this.#choose({ confirmed: [...choices.confirmed, phrase] }),
      goTo: (line) => this.#goTo(line),
    });
  }

  #renderStatus(): unknown {
    const { phrases } = this.#view;
    const words = phrases.indentedText;
    if (this.#failure) return statusLine('error', localizedMessage(phrases, this.#failure));
    if (!this.#reading?.lines.length) return nothing;
    if (this.#reading.unitCount === 0)
      return statusLine('warning', localizedMessage(phrases, problemOf(noUnits())));
    const flagged = this.#reading.lines.filter(isFlagged);
    if (flagged.length === 0) return statusLine('info', words.understood);
    const next = (): void => {
      const line = flagged.find(({ number }) => number > this.#preview.current) ?? flagged[0]!;
      this.#preview.follow(line.number);
      this.#goTo(line);
    };
    return html`${statusLine('warning', words.toCheck(flagged.length))}
      <button type="button" part="button" class="button" @click=${next}>${words.next}</button>`;
  }

  protected override render(): unknown {
    const { phrases, editor } = this.#view;
    const words = phrases.indentedText;
    const parent = editor.state.present.graphics.get(this.#parent ?? '');
    const vocabulary = this.#vocabulary.loaded;
    const name = parent && (unitName(parent) ?? symbolInWords(parent, this.#view, vocabulary));
    const count = this.#reading?.unitCount ?? 0;
    return this.#dialog.render(phrases, {
      kind: 'indented-text',
      title: words.title,
      subtitle: name && words.under(name),
      body: html`${this.#renderText()}
        <div class="preview" role="group" tabindex="0" aria-label=${words.preview}>
          ${this.#renderPreview(vocabulary)}
        </div>`,
      footer: html`<div class="row status" role="status">${this.#renderStatus()}</div>
        ${this.#dialog.renderActions(phrases, words.add(count), count > 0 ? this.#add : undefined)}`,
    });
  }
}

/** Opens the dialog in which a formation is typed or pasted. It stays in view if `host` is hidden meanwhile. */
export function openIndentedText(
  host: Element,
  view: BasicView,
  request: IndentedTextRequest = {},
): Promise<void> {
  define(TAG, IndentedTextDialog);
  const holder = primaryProvider(view.editor) ?? host;
  const dialog = host.ownerDocument.createElement(TAG) as IndentedTextDialog;
  (holder instanceof LitElement ? holder.renderRoot : holder).append(dialog);
  return dialog.open(withAllPhrases(view), request);
}
