import { html, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { commonValue, type CodedSymbol } from '../../editor/edit-target.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { localizedMessage } from '../phrases/phrases.js';
import { commandButton, valueOf, type BasicView } from '../shared/controls.js';
import { TypingGroup } from '../shared/typing-group.js';

/** The text box of the symbol ID code. It keeps what is typed, valid or not, and passes on only valid codes. */
export class CodeBox {
  /** What was typed, and for which code, tool and selection. It is dropped when anything but typing changes one of those. */
  #draft: { readonly text: string; readonly context: readonly unknown[] } | undefined;
  #isTyping = false;
  readonly #group = new TypingGroup();

  constructor(private readonly host: ReactiveControllerHost) {}

  render(view: BasicView, target: readonly CodedSymbol[]): TemplateResult {
    const { panel } = view.phrases;
    const sidc = commonValue(target, (symbol) => symbol.sidc);
    const context = [sidc, view.editor.state.tool, view.editor.state.selection];
    if (this.#draft && this.#isTyping) this.#draft = { ...this.#draft, context };
    if (this.#draft?.context.some((item, index) => item !== context[index])) this.#draft = undefined;
    this.#isTyping = false;
    const parse = (text: string) =>
      parseSidc(withoutPrefix(text), { defaultAffiliation: affiliationOf(sidc ?? '') });
    const text = this.#draft?.text ?? sidc;
    const parsed = text === undefined ? undefined : parse(text);
    const type = (event: Event): void => {
      const typed = parse(valueOf(event));
      this.#draft = { text: valueOf(event), context };
      this.#isTyping = true;
      if (typed.ok) view.request('set-sidc', { sidc: typed.sidc, group: this.#group.name });
      this.host.requestUpdate();
    };
    const leave = (): void => {
      if (parsed?.ok) this.#draft = undefined;
      this.#group.renew();
      this.host.requestUpdate();
    };
    return html`<div class="row code">
        <label class="field"
          ><span>${panel.code}</span
          ><input
            type="text"
            spellcheck="false"
            autocomplete="off"
            autocapitalize="characters"
            placeholder=${target.length > 1 ? panel.mixed : ''}
            aria-invalid=${parsed?.ok === false}
            aria-describedby="code-fault"
            .value=${live(text ?? '')}
            @input=${type}
            @change=${leave}
        /></label>
        ${commandButton(view, 'randomize-sidc')}
      </div>
      <p id="code-fault" class="error" aria-live="polite">
        ${parsed?.ok === false ? localizedMessage(view.phrases, parsed) : undefined}
      </p>`;
  }
}
