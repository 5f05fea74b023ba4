import { html, nothing, type LitElement } from 'lit';
import type { ToolField, ToolForm, ToolState } from '../../editor/tool.js';
import { actionButton, afterBlur, commandButton, type BasicView } from '../shared/controls.js';
import { quantityBox } from '../shared/quantities.js';
import { toolStateOf } from '../shared/tool-input.js';
import { typedBox } from '../shared/typed-box.js';
import { toolOptionsStyles } from './tool-options.styles.js';

/** Safari gives a clicked button no focus, so a click on Cancel would look like one outside the map, which commits. */
const keepFocusInBox = (event: Event): unknown =>
  (event.target as Element).closest('button') && event.preventDefault();

/** The body of `<fe-tool-options>`. */
export class OptionsStrip {
  readonly styles = toolOptionsStyles;
  #view: BasicView | undefined;
  #handledAsk: ToolForm['ask'];

  constructor(private readonly host: LitElement) {}

  get #toolState(): ToolState | undefined {
    return this.#view && toolStateOf(this.#view.editor);
  }

  release(): void {
    this.#view = undefined;
  }

  render(view: BasicView) {
    this.#view = view;
    const { form, shapeConstructors = [], finish, busy } = toolStateOf(view.editor);
    const showsBearings = shapeConstructors.length > 0 || form?.fields.some(({ unit }) => unit === 'bearing');
    return html`<div
      class="strip"
      role="group"
      aria-label=${view.phrases.sketching.options}
      @click=${(event: MouseEvent) => this.#clicked(event)}
      @mousedown=${keepFocusInBox}
      @focusout=${(event: FocusEvent) => this.#left(event)}
      @keydown=${(event: KeyboardEvent) => this.#pressed(event)}
    >
      ${shapeConstructors.length > 0 ? html`<div>${this.#renderConstructors(view, shapeConstructors)}</div>` : nothing}
      <div class="fields">
        ${form?.fields.map((field) => this.#renderField(view, field))}
        ${showsBearings ? this.#renderAngleUnit(view) : nothing}
      </div>
      ${finish || busy ? html`<div class="ending">${commandButton(view, 'finish-sketch')}${commandButton(view, 'cancel-sketch')}</div>` : nothing}
    </div>`;
  }

  #renderConstructors({ editor, phrases, request }: BasicView, ids: readonly string[]) {
    const current = ids.find((id) => id === editor.state.shapeConstructor) ?? ids[0];
    return editor
      .extensions('shape-constructor')
      .filter(({ id }) => ids.includes(id))
      .map((offered) =>
        actionButton(offered, phrases, {
          enabled: true,
          pressed: offered.id === current,
          run: () => request('set-shape-constructor', { shapeConstructor: offered.id }),
        }),
      );
  }

  #renderAngleUnit({ editor, phrases, request }: BasicView) {
    const inMils = editor.state.angleUnit === 'mils';
    const toggle = async () => {
      request('set-angle-unit', { unit: inMils ? 'degrees' : 'mils' });
      await this.host.updateComplete;
      // A bearing that was refused may be right in the other unit.
      for (const box of this.host.renderRoot.querySelectorAll('input:invalid'))
        box.dispatchEvent(new Event('input'));
    };
    return html`<button type="button" part="button" class="button" aria-pressed=${inMils} @click=${toggle}>
      ${phrases.sketching.mils}
    </button>`;
  }

  #renderField(view: BasicView, { id, label: own, unit, value, suggestion, check, isStored }: ToolField) {
    const label = own ?? (view.phrases.sketching.fields as Readonly<Record<string, string>>)[id] ?? id;
    const follow = (typed: number | string | undefined) =>
      view.request('set-tool-field', { field: id, value: typed });
    const refuse = (text: string, refusal: string) =>
      view.request('set-tool-field', { field: id, value: text, refusal });
    if (unit !== 'text')
      return quantityBox(view, {
        label,
        name: id,
        quantity: id === 'factor' && unit === 'number' ? id : unit,
        value,
        placeholder: suggestion,
        check,
        optional: true,
        ...(isStored ? { commit: follow } : { follow, refuse }),
      });
    const text = String(value ?? '');
    return html`<textarea
      name=${id}
      aria-label=${label}
      placeholder=${label}
      rows=${text.split('\n').length}
      ${typedBox(view, { text, follow })}
    ></textarea>`;
  }

  /** Of two maps on one editor, only the one in use takes the focus. */
  updated(): void {
    const ask = this.#toolState?.form?.ask;
    if (ask === this.#handledAsk) return;
    this.#handledAsk = ask;
    const box =
      ask && this.host.renderRoot.querySelector<HTMLInputElement>(`[name="${CSS.escape(ask.field)}"]`);
    if (!box || !this.#root.activeElement) return;
    box.focus();
    if (ask.text === undefined) return box.select();
    const { text } = ask;
    queueMicrotask(() => {
      box.value = text;
      box.dispatchEvent(new Event('input'));
    });
  }

  get #root(): Document | ShadowRoot {
    return this.host.getRootNode() as Document | ShadowRoot;
  }

  #focusMap(): void {
    this.#root.querySelector<HTMLElement>('[role=application]')?.focus({ preventScroll: true });
  }

  /** After a click the keys should go to the sketch again. Someone who came by keyboard stays. */
  #clicked({ target, detail }: MouseEvent): void {
    if ((target as Element).closest('button') && (detail > 0 || !this.#toolState?.busy)) this.#focusMap();
  }

  /** Going elsewhere in the page commits as Finish does. On the map itself, the click or the key decides. */
  #left({ target, relatedTarget }: FocusEvent): void {
    const box = target as Element;
    if (
      !box.matches('input, textarea') ||
      this.#root.contains(relatedTarget as Node | null) ||
      this.host.renderRoot.contains(relatedTarget as Node | null)
    )
      return;
    // The box is still the active element if it is the window that has lost the focus.
    afterBlur(() => {
      if (box.isConnected && !this.#root.activeElement && this.#toolState?.leave)
        this.#view?.request('finish-sketch');
    })();
  }

  #pressed(event: KeyboardEvent): void {
    const submits = event.key === 'Enter' && !event.shiftKey && !event.isComposing;
    if (!(event.target as Element).matches('input, textarea') || !(submits || event.key === 'Escape')) return;
    event.preventDefault();
    this.#focusMap();
    if (submits) this.#view?.request('submit-tool-fields');
    // Escape has restored the box. A sketch goes on, since it may hold many clicks, and a second Escape cancels it.
    else if (!this.#toolState?.undo) this.#view?.request('cancel-sketch');
  }
}
