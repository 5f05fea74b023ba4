import { html, nothing, type LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import type { ToolField, ToolForm, ToolState } from '../../editor/tool.js';
import { actionButton, commandButton, valueOf, type BasicView } from '../shared/controls.js';
import { quantityBox } from '../shared/quantities.js';
import { toolStateOf } from '../shared/tool-input.js';
import { toolOptionsStyles } from './tool-options.styles.js';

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
      @keydown=${(event: KeyboardEvent) => this.#pressed(event)}
    >
      ${shapeConstructors.length > 0 ? html`<div>${this.#renderConstructors(view, shapeConstructors)}</div>` : nothing}
      <div>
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
    const toggle = () => request('set-angle-unit', { unit: inMils ? 'degrees' : 'mils' });
    return html`<button type="button" part="button" class="button" aria-pressed=${inMils} @click=${toggle}>
      ${phrases.sketching.mils}
    </button>`;
  }

  #renderField(view: BasicView, { id, label: own, unit, value, suggestion }: ToolField) {
    const label = own ?? (view.phrases.sketching.fields as Readonly<Record<string, string>>)[id] ?? id;
    const input = (typed: number | string | undefined) =>
      view.request('set-tool-field', { field: id, value: typed });
    if (unit !== 'text')
      return quantityBox(view, {
        label,
        name: id,
        quantity: unit,
        value: value as number | undefined,
        placeholder: suggestion,
        input,
      });
    const text = String(value ?? '');
    return html`<textarea
      name=${id}
      aria-label=${label}
      placeholder=${label}
      rows=${text.split('\n').length}
      .value=${live(text)}
      @input=${(event: Event) => input(valueOf(event))}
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
    box.value = ask.text;
    queueMicrotask(() => box.dispatchEvent(new Event('input')));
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

  #pressed(event: KeyboardEvent): void {
    const box = event.target as HTMLInputElement;
    const submits = event.key === 'Enter' && !event.shiftKey && !event.isComposing;
    if (!box.matches('input, textarea') || !(submits || event.key === 'Escape')) return;
    event.preventDefault();
    if (submits && !box.reportValidity()) return;
    box.setCustomValidity('');
    this.#focusMap();
    this.#view?.request(submits ? 'submit-tool-fields' : 'cancel-sketch');
  }
}
