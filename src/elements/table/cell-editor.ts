import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { editsTemplate } from '../../editor/edit-target.js';
import { editRefusal } from '../../shown/editability.js';
import type { GraphicPatch } from '../../model/change.js';
import { ProblemError } from '../../problems/problem.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import type { CellEdit, Column } from './columns.js';

type Control = HTMLTextAreaElement | HTMLSelectElement;

/** An edit ends with the focus still in the grid and the cursor moved by `step` columns, or by losing the focus. */
export type EditEnd = { readonly step: number } | 'blur';

/** How a cell can be edited, or undefined if it cannot be at present. */
export function editOf({ editor: { state } }: View, id: string, column: Column): CellEdit | undefined {
  const graphic = state.shown.graphics.get(id);
  return graphic && !editRefusal(state, graphic) ? column.edit?.(graphic) : undefined;
}

/** A code goes through `set-sidc`, which knows what a graphic may become, and acts on the selection. */
function requestEdit({ editor: { state }, request }: View, id: string, fields: GraphicPatch): void {
  if (!fields.sidc) return request('update-graphic', { id, fields });
  const { selection } = state;
  if (editsTemplate(state)) request('set-tool', { tool: 'edit' });
  request('select', { ids: [id] });
  request('set-sidc', { sidc: fields.sidc });
  request('select', { ids: [...selection] });
}

/** The control in the one cell that is being edited. */
export class CellEditor {
  error: string | undefined;
  #control: Control | undefined;
  /** The initial value as read back from the control, because a text area normalizes line endings. */
  #initialValue: string | undefined;
  #hasEnded = false;
  #hadFocus = false;
  /** Arrow keys change a closed list at every step, so only a choice by pointer ends the edit by itself. */
  #byPointer = false;

  constructor(
    private readonly view: View,
    readonly id: string,
    readonly column: Column,
    /** Text that replaces the cell's value, when the edit was begun by typing. */
    private readonly typed: string | undefined,
    private readonly host: { changed(): void; ended(how: EditEnd): void },
  ) {}

  render({ value, choices }: CellEdit): TemplateResult {
    const { name } = this.column;
    this.#hadFocus = this.#control?.matches(':focus') ?? false;
    const control = choices
      ? html`<select
          aria-label=${name}
          ${ref(this.#setControl)}
          @change=${() => this.#byPointer && this.#commit({ step: 0 })}
        >
          ${choices.map(([choice, text]) => html`<option value=${choice} ?selected=${choice === value}>${text}</option>`)}
        </select>`
      : html`<textarea
          rows="1"
          spellcheck="false"
          aria-label=${name}
          aria-invalid=${this.error !== undefined}
          aria-describedby=${this.error === undefined ? nothing : 'fault'}
          ${ref(this.#setControl)}
        ></textarea>`;
    return html`<div
      class="editor"
      @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
      @pointerdown=${() => (this.#byPointer = true)}
      @focusout=${() => this.#focusLost()}
    >
      ${control}
    </div>`;
  }

  /** Called after each render. The first time, it fills the control and gives it the focus. */
  updated(): void {
    const control = this.#control;
    // A row loses the focus when someone else's edit makes it change places.
    if (this.#hadFocus) control?.focus({ preventScroll: true });
    if (!control || this.#initialValue !== undefined) return;
    control.value = editOf(this.view, this.id, this.column)?.value ?? '';
    this.#initialValue = control.value;
    control.focus({ preventScroll: true });
    if (!(control instanceof HTMLTextAreaElement)) return;
    if (this.typed === undefined) control.select();
    else control.value = this.typed;
  }

  readonly #setControl = (element: Element | undefined): void =>
    void (this.#control = element as Control | undefined);

  #keyPressed(event: KeyboardEvent): void {
    event.stopPropagation();
    const { key, shiftKey, isComposing } = event;
    if (isComposing || !['Enter', 'Tab', 'Escape'].includes(key) || (key === 'Enter' && shiftKey)) return;
    event.preventDefault();
    if (key === 'Escape') this.#end({ step: 0 });
    else this.#commit({ step: key === 'Enter' ? 0 : shiftKey ? -1 : 1 });
  }

  #focusLost(): void {
    // The control is also blurred when its row moves or its window is left, and then has the focus back.
    queueMicrotask(() => {
      const control = this.#control;
      if (control?.isConnected && (control.getRootNode() as ShadowRoot).activeElement !== control)
        this.#commit('blur');
    });
  }

  /** A wrong value stays in its cell with the reason, so that nothing typed is lost. */
  #commit(how: EditEnd): void {
    const { id, view } = this;
    const value = this.#control?.value;
    if (this.#hasEnded) return;
    try {
      // Read again, since someone else may have changed the graphic meanwhile.
      const edit = editOf(view, id, this.column);
      if (edit && value !== undefined && value !== this.#initialValue)
        requestEdit(view, id, edit.patch(value));
      this.#end(how);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.error = localizedMessage(view.phrases, error);
      this.host.changed();
    }
  }

  #end(how: EditEnd): void {
    this.#hasEnded = true;
    this.host.ended(how);
  }
}
