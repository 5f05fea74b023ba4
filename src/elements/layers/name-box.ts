import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Problem } from '../../problems/problem.js';
import { localizedMessage } from '../phrases/phrases.js';
import { afterBlur, field, valueOf, type View } from '../shared/controls.js';

interface NameField {
  /** Of the field within its element. */
  readonly id: string;
  readonly label: string;
  readonly name: string;
  readonly refusalOf?: (name: string) => Problem | undefined;
  readonly rename: (name: string) => void;
}

/** A box for a name. Enter or leaving the box renames, and Escape restores. A refused name stays, with the reason. */
export class NameBox {
  #typed: string | undefined;
  #refusal: Problem | undefined;

  constructor(private readonly host: ReactiveControllerHost) {}

  /** Drops what has been typed. */
  reset(): void {
    this.#typed = this.#refusal = undefined;
    this.host.requestUpdate();
  }

  render(
    { editor, phrases, request }: View,
    { id, label, name, refusalOf, rename }: NameField,
  ): TemplateResult {
    const startOver = (): void => {
      if (this.#refusal && editor.state.notice?.summary.code === this.#refusal.code)
        request('dismiss-notice');
      this.reset();
    };
    const type = (event: Event): void => {
      startOver();
      this.#typed = valueOf(event);
    };
    const commit = (): void => {
      const typed = this.#typed?.trim();
      if (typed === undefined || this.#refusal) return;
      this.#refusal = refusalOf?.(typed);
      if (!this.#refusal) this.reset();
      // A refused name is sent too. The editor then reports it, which is still seen if this box is closed.
      rename(typed);
    };
    const key = (event: KeyboardEvent): void => {
      if (event.isComposing) return;
      if (event.key === 'Enter') commit();
      else if (event.key === 'Escape') startOver();
    };
    const input = html`<input
      type="text"
      autocomplete="off"
      aria-invalid=${this.#refusal ? 'true' : nothing}
      aria-describedby=${id}
      ?disabled=${editor.state.readonly}
      .value=${live(this.#typed ?? name)}
      @input=${type}
      @keydown=${key}
      @change=${commit}
      @blur=${afterBlur(commit)}
    />`;
    return html`${field(label, input)}
      <p id=${id} class="error" role="alert">${localizedMessage(phrases, this.#refusal) || nothing}</p>`;
  }
}
