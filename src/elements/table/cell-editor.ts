import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { notUsed } from '../../editor/typed-limits.js';
import { ProblemError } from '../../problems/problem.js';
import { keyName, leavesBox } from '../binding/shortcuts.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import { hasFocus } from '../shared/focus.js';
import type { CellEdit } from './columns.js';

type Control = HTMLTextAreaElement | HTMLSelectElement;

/** An edit ends by losing the focus, or with the focus still in the grid and the cursor told where to go. */
export type EditEnd = 'blur' | 'stay' | 'left' | 'right' | 'above' | 'below' | 'next';

interface Host {
  read(): string;
  /** Throws a `ProblemError` that says what is wrong with the value. */
  write(value: string): void;
  changed(): void;
  ended(how: EditEnd): void;
}

/** The control in the one cell that is being edited. */
export class CellEditor<Column extends { readonly name: string }> {
  error: string | undefined;
  #control: Control | undefined;
  /** The initial value as read back from the control, because a text area normalizes line endings. */
  #initialValue: string | undefined;
  #hasEnded = false;
  #hasInput = false;
  #hadFocus = false;
  /** Arrow keys change a closed list at every step, so only a choice by pointer ends the edit by itself. */
  #byPointer = false;

  constructor(
    private readonly view: View,
    readonly id: string,
    /** The rows that get the value, this one among them. */
    readonly ids: readonly string[],
    readonly column: Column,
    /** Text that replaces the cell's value, when the edit was begun by typing. */
    private readonly typed: string | undefined,
    private readonly host: Host,
  ) {}

  render({ value, choices }: CellEdit): TemplateResult {
    const { name } = this.column;
    this.#hadFocus = this.#control?.matches(':focus') ?? false;
    const control = choices
      ? html`<select
          aria-label=${name}
          ${ref(this.#setControl)}
          @change=${() => this.#byPointer && this.#commit('stay')}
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
      @input=${() => (this.#hasInput = true)}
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
    control.value = this.host.read();
    this.#initialValue = control.value;
    control.focus({ preventScroll: true });
    if (!(control instanceof HTMLTextAreaElement)) return;
    if (this.typed === undefined) control.select();
    else control.value = this.typed;
  }

  /** For an edit that must end before its text has been used. The map says so until it is dismissed, since typing goes on. */
  abandon(): void {
    const text = this.#control?.value;
    if (this.#hasEnded || !text || text === this.#initialValue) return;
    this.#hasEnded = true;
    const summary = notUsed(text, this.error ?? '');
    // This may be called while the table renders.
    queueMicrotask(() => this.view.editor.set({ notice: { severity: 'warning', summary, details: [] } }));
  }

  readonly #setControl = (element: Element | undefined): void =>
    void (this.#control = element as Control | undefined);

  #keyPressed(event: KeyboardEvent): void {
    // What is saved or printed should have this value.
    if (leavesBox(event) && event.key.length === 1) return this.#commit('stay');
    event.stopPropagation();
    if (event.isComposing) return;
    if (keyName(event) === 'Alt+Enter' && this.#control instanceof HTMLTextAreaElement) {
      // This is a spreadsheet's key for a new line, which a text area does not know.
      event.preventDefault();
      return this.#control.setRangeText(
        '\n',
        this.#control.selectionStart,
        this.#control.selectionEnd,
        'end',
      );
    }
    const how = this.#endingBy(event);
    if (!how) return;
    event.preventDefault();
    if (event.key === 'Escape') this.#end(how);
    else this.#commit(how);
  }

  /** As in a spreadsheet, an edit that was begun by typing moves on to another row, so that a column is quickly filled. */
  #endingBy(event: KeyboardEvent): EditEnd | undefined {
    const { key, shiftKey } = event;
    const control = this.#control;
    const wasTyped = this.typed !== undefined;
    if (key === 'Escape') return 'stay';
    if (key === 'Tab') return shiftKey ? 'left' : 'right';
    if (key === 'Enter' && !shiftKey) return wasTyped ? 'next' : 'stay';
    // A list and a text of several lines need the arrows themselves.
    if (!wasTyped || control instanceof HTMLSelectElement || control?.value.includes('\n')) return undefined;
    const name = keyName(event);
    return name === 'ArrowDown' ? 'below' : name === 'ArrowUp' ? 'above' : undefined;
  }

  #focusLost(): void {
    // The control is also blurred when its row moves or its window is left, and then has the focus back.
    queueMicrotask(() => {
      const control = this.#control;
      if (control?.isConnected && !hasFocus(control)) this.#commit('blur');
    });
  }

  /** A list ignores a letter that none of its choices begins with, so such a letter has chosen nothing. */
  get #showsTyped(): boolean {
    const [control, typed] = [this.#control, this.typed?.toLowerCase()];
    if (typed === undefined) return false;
    if (!(control instanceof HTMLSelectElement)) return true;
    return control.selectedOptions[0]?.text.toLowerCase().startsWith(typed) ?? false;
  }

  /** A wrong value stays in its cell with the reason, so that nothing typed is lost. */
  #commit(how: EditEnd): void {
    const { view } = this;
    const value = this.#control?.value;
    if (this.#hasEnded) return;
    try {
      // The value that this row has already may be news to the others.
      const isEntered = this.ids.length > 1 && (this.#hasInput || this.#showsTyped);
      if (value !== undefined && (isEntered || value !== this.#initialValue)) this.host.write(value);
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
