import { html, nothing, type CSSResult, type LitElement, type TemplateResult } from 'lit';
import { X } from 'lucide';
import type { Progress } from '../../editor/format.js';
import { progressInSlices } from '../../editor/operation.js';
import { problemOf, type Problem } from '../../problems/problem.js';
import type { Phrases } from '../phrases/phrases.js';
import { addStyles } from './add-styles.js';
import { iconButton } from './controls.js';
import { dialogStyles } from './dialog.styles.js';
import { icon } from './icons.js';

const MOST_PROBLEMS = 500;

/** A modal dialog in an element's shadow root, with the one piece of work that it waits for. */
export class Dialog {
  isOpen = false;
  /** From 0 to 1, while there is work. */
  progress: number | undefined;
  /** Set while closing would lose choices that the user has made. Escape then only leads to Cancel. */
  hasChoices = false;
  #wasEscaped = false;
  #work: AbortController | undefined;

  constructor(
    private readonly host: LitElement,
    styles: readonly CSSResult[],
    private readonly closed?: () => void,
  ) {
    addStyles(host, [dialogStyles, ...styles]);
  }

  get #element(): HTMLDialogElement | null {
    return this.host.shadowRoot!.querySelector('dialog');
  }

  show(): void {
    this.isOpen = true;
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => {
      if (this.#element?.open === false) this.#element.showModal();
      (
        this.#element?.querySelector<HTMLElement>('[autofocus]') ?? this.#element?.querySelector('h2')
      )?.focus();
    });
  }

  /** The browser gives focus back to where it was. */
  readonly close = (): void => {
    this.#element?.close();
    this.stopWork();
    this.isOpen = this.hasChoices = this.#wasEscaped = false;
    this.closed?.();
    this.host.requestUpdate();
  };

  stopWork(): void {
    this.#work?.abort();
    this.progress = undefined;
  }

  /** Does work in place of any other. `done` is not called if it is stopped. */
  async work<Result>(
    job: (progress: Progress) => Promise<Result>,
    done: (outcome: { result?: Result; error?: unknown; problem?: Problem }) => void,
  ): Promise<void> {
    this.stopWork();
    const { signal } = (this.#work = new AbortController());
    const show = (fraction: number): void => {
      this.progress = fraction;
      this.host.requestUpdate();
    };
    show(0);
    const outcome = await job({ onProgress: progressInSlices(signal, show) }).then(
      (result) => ({ result }),
      (error: unknown) => ({ error, problem: problemOf(error) }),
    );
    if (signal.aborted) return;
    this.progress = undefined;
    done(outcome);
    this.host.requestUpdate();
  }

  /** Keys and drops stay inside, where they would otherwise act on the overlay behind. */
  render(
    phrases: Phrases,
    parts: {
      title: string;
      subtitle?: string;
      body: unknown;
      footer: unknown;
      kind: string;
      dropped?: (file: File) => void;
    },
  ): unknown {
    const drop = (event: DragEvent): void => {
      const [file] = event.dataTransfer?.files ?? [];
      event.stopPropagation();
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
      if (file && event.type === 'drop') parts.dropped?.(file);
    };
    const onDrag = { handleEvent: drop, capture: true };
    return html`<dialog
      part="dialog"
      class=${parts.kind}
      aria-labelledby="title"
      @cancel=${this.#cancelled}
      @keydown=${this.#keyPressed}
      @dragover=${onDrag}
      @drop=${onDrag}
    >
      <div class="head">
        <h2 id="title" tabindex="-1">${parts.title}</h2>
        <p class="note">${parts.subtitle}</p>
        ${iconButton(phrases.files.close, icon(X), { enabled: true, run: this.close })}
      </div>
      <progress
        aria-label=${phrases.files.working}
        value=${this.progress || nothing}
        ?hidden=${this.progress === undefined}
      ></progress>
      <div class="body" aria-busy=${this.progress !== undefined}>${parts.body}</div>
      ${this.#wasEscaped ? html`<p class="escaped" role="alert">${phrases.files.keptOpen}</p>` : nothing}
      <div class="foot">${parts.footer}</div>
    </dialog>`;
  }

  readonly #cancelled = (event: Event): void => {
    if (event.target !== this.#element) return;
    if (this.hasChoices && event.cancelable) this.#stayOpen(event);
    else this.close();
  };

  readonly #keyPressed = (event: KeyboardEvent): void => {
    event.stopPropagation();
    // The browser lets a page refuse only one `cancel` in a row, but any number of keys.
    if (event.key === 'Escape' && !event.defaultPrevented && this.hasChoices) this.#stayOpen(event);
  };

  #stayOpen(event: Event): void {
    event.preventDefault();
    this.#wasEscaped = true;
    this.#element?.querySelector<HTMLElement>('.actions button')?.focus();
    this.host.requestUpdate();
  }

  /** Cancel, and the button that the dialog is for. */
  renderActions(phrases: Phrases, name: string, run: (() => void) | undefined): TemplateResult {
    return html`<div class="row actions">
      <button type="button" part="button" class="button" @click=${this.close}>
        ${phrases.commands['cancel-operation']}
      </button>
      <button type="button" part="button" class="button primary" ?disabled=${!run} @click=${run}>
        ${name}
      </button>
    </div>`;
  }
}

export function problemList(label: string, problems: readonly Problem[], { map }: Phrases): unknown {
  if (problems.length === 0) return nothing;
  const more = problems.length - MOST_PROBLEMS;
  return html`<ul class="problems" tabindex="0" aria-label=${label}>
    ${problems.slice(0, MOST_PROBLEMS).map(({ message }) => {
      // The text before the first colon names the place in the file or the thing that is lost, and is shown in bold.
      const [, start = '', rest = message] = /^((?:[^:.(]|\([^()]*\)){1,120}:)( [^]*)/.exec(message) ?? [];
      return html`<li><b>${start}</b>${rest}</li>`;
    })}
    ${more > 0 ? html`<li>${map.moreDetails(more)}</li>` : nothing}
  </ul>`;
}
