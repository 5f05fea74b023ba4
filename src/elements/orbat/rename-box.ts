import { html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { prepareRenaming } from '../../features/formations/text-commands.js';
import { unitName } from '../../model/unit-name.js';
import { keyName } from '../binding/shortcuts.js';
import { afterBlur, type View } from '../shared/controls.js';
import { hasFocus } from '../shared/focus.js';
import { typedBox } from '../shared/typed-box.js';
import { placeOf } from './tree-row.js';
import type { Row } from './tree-rows.js';

/** The box over a unit's name. It is not inside the row, which may be moved or scrolled away while the user types. */
export class RenameBox {
  #input: HTMLInputElement | undefined;
  #name = '';
  #hasHadFocus = false;

  /** `ended` is given the key that ended the typing, or nothing if the focus has gone elsewhere. A new unit's name also gives its symbol. */
  constructor(
    private readonly view: View,
    readonly id: string,
    private readonly isNew: boolean,
    private readonly ended: (key?: string) => void,
  ) {
    prepareRenaming();
  }

  get hasFocus(): boolean {
    return this.#input !== undefined && hasFocus(this.#input);
  }

  /** What has been typed and not yet used. */
  get typed(): string | undefined {
    const text = this.#input?.value.trim();
    return text && text !== this.#name ? text : undefined;
  }

  render(row: Row, placeholder: string): TemplateResult {
    const { view, id } = this;
    const [top, indent] = placeOf(row);
    const commit = (name: string): void => view.request('rename-unit', { id, name, readsSymbol: this.isNew });
    this.#name = unitName(view.editor.state.present.graphics.get(id)!) ?? '';
    return html`<div
      class="rename"
      ${top}
      ${indent}
      @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
      @focusout=${afterBlur(() => this.hasFocus || this.ended())}
    >
      <input
        type="text"
        autocomplete="off"
        enterkeyhint="done"
        aria-label=${view.phrases.orbat.nameBox}
        aria-describedby="message"
        placeholder=${placeholder}
        ${ref(this.#setInput)}
        ${typedBox(view, { text: this.#name, commit })}
      />
    </div>`;
  }

  updated(): void {
    if (this.#hasHadFocus) return;
    this.#hasHadFocus = true;
    this.#input?.focus({ preventScroll: true });
    this.#input?.select();
  }

  readonly #setInput = (input: Element | undefined): void => {
    this.#input = input as HTMLInputElement | undefined;
  };

  /** The box itself has used or dropped the text by now. */
  #keyPressed(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    this.ended(keyName(event));
  }
}
