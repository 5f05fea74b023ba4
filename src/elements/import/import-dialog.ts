import { html, nothing, type LitElement } from 'lit';
import { FileUp } from 'lucide';
import type { Decisions } from '../../editor/format.js';
import { importModes, type ImportMode } from '../../formats/import-changes.js';
import { pastedFile, readFor, requestOf, type ImportRequest } from '../../formats/importing.js';
import type { ReadResult } from '../../formats/index.js';
import { UndecidedError } from '../../formats/reading/undecided.js';
import { positionsOf } from '../../model/geometry.js';
import { isRecord } from '../../model/json.js';
import type { Problem } from '../../problems/problem.js';
import { localizedMessage } from '../phrases/phrases.js';
import { field, segments, valueOf, type View } from '../shared/controls.js';
import type { DialogBody } from '../shared/dialog-element.js';
import { Dialog, problemList } from '../shared/dialog.js';
import { chooseFiles } from '../shared/files.js';
import { icon } from '../shared/icons.js';
import { statusLine } from '../shared/status-line.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import { renderChoices } from './choices.js';
import { importStyles } from './import.styles.js';
import { MOST_PREVIEWED, Preview } from './preview.js';
import { referenceFile } from './reference-file.js';

const ADD_REFERENCE = 'add-reference-layer';

export class Body implements DialogBody {
  readonly #dialog: Dialog;
  readonly #chooser: SystemChooser;
  readonly #preview = new Preview();
  #request: ImportRequest | undefined;
  #asReference = false;
  #result: ReadResult | undefined;
  #failure: Problem | undefined;
  /** Those of the last reading that got far enough to make any, so that a wrong choice can be taken back. */
  #decisions: Decisions = {};

  constructor(private readonly host: LitElement) {
    this.#dialog = new Dialog(host, [systemChooserStyles, importStyles], () => this.#reset());
    this.#chooser = new SystemChooser(host);
  }

  open(view: View, args: unknown): void {
    const request = isRecord(args) && args.file !== undefined ? requestOf(args, 'add') : undefined;
    this.#reset();
    if (request) this.#read(view, request);
    this.#dialog.show();
  }

  close(): void {
    this.#dialog.close();
  }

  #reset(): void {
    this.#request = this.#result = this.#failure = undefined;
    this.#decisions = {};
    this.#asReference = false;
    this.#preview.show(undefined);
  }

  #openFile(view: View, file: File): void {
    const mode = this.#request?.mode ?? 'add';
    this.#reset();
    this.#read(view, { file, mode });
    this.#dialog.show();
  }

  #read({ editor }: View, request: ImportRequest): void {
    this.#request = request;
    void this.#dialog.work(
      (progress) => readFor(editor, request, progress),
      ({ result, error, problem }) => {
        [this.#result, this.#failure] = [result, problem];
        this.#decisions = result?.decisions ?? {
          ...this.#decisions,
          ...(error instanceof UndecidedError && error.decisions),
        };
        this.#preview.show(result?.overlay);
      },
    );
  }

  async #confirm(view: View, request: ImportRequest, result: ReadResult): Promise<void> {
    const asReference = this.#asReference;
    this.close();
    if (asReference) view.request(ADD_REFERENCE, { file: await referenceFile(request, result) });
    else view.request('import', request);
  }

  render(view: View): unknown {
    const [dialog, request, result] = [this.#dialog, this.#request, this.#result];
    if (!dialog.isOpen) return nothing;
    const { phrases } = view;
    const title = phrases.commands['show-import'];
    const isReady = request && result && result.overlay.graphics.length > 0 && dialog.progress === undefined;
    const hasChoices = Object.keys(this.#decisions).some((key) => key !== 'needReview');
    const isStart = !request || (this.#failure && !hasChoices);
    return dialog.render(phrases, {
      title,
      subtitle: request?.file.name,
      kind: isStart ? 'start' : hasChoices ? 'review with-choices' : 'review',
      body: isStart
        ? this.#renderStart(view)
        : html`${this.#renderOutcome(view)}${hasChoices ? this.#renderChoices(view, request) : nothing}`,
      footer: html`${isStart ? nothing : this.#renderModes(view, request)}
      ${dialog.renderActions(phrases, title, isReady ? () => void this.#confirm(view, request, result) : undefined)}`,
      dropped: (file) => this.#openFile(view, file),
    });
  }

  #renderStart(view: View) {
    const { files } = view.phrases;
    const choose = async (): Promise<void> => {
      const [file] = await chooseFiles();
      if (file) this.#openFile(view, file);
    };
    // Typed text is taken when the box is left, and pasted text at once.
    const entered = (event: Event): void => {
      const isWhole = event.type === 'change' || (event as InputEvent).inputType === 'insertFromPaste';
      if (isWhole && valueOf(event).trim() && !(this.#request && !this.#failure))
        this.#openFile(view, pastedFile(valueOf(event)));
    };
    return html`<section>
      <div role="alert" ?hidden=${!this.#failure}>
        ${this.#failure && statusLine('error', localizedMessage(view.phrases, this.#failure))}
      </div>
      <div class="drop">
        ${icon(FileUp)}
        <p><b>${files.drop}</b></p>
        <p class="note">${files.readable}</p>
        <button type="button" part="button" class="button" autofocus @click=${choose}>${files.choose}</button>
      </div>
      ${field(files.paste, html`<textarea rows="3" spellcheck="false" @input=${entered} @change=${entered}></textarea>`)}
    </section>`;
  }

  #renderOutcome({ phrases }: View) {
    const [result, failure] = [this.#result, this.#failure];
    const { placed = 0, attention = 0 } = result?.tally ?? {};
    const severity = placed === 0 ? 'error' : result?.problems.length ? 'warning' : 'info';
    const summary = failure
      ? statusLine('error', localizedMessage(phrases, failure))
      : result
        ? statusLine(severity, phrases.files.tally(placed, attention))
        : phrases.files.working;
    return html`<section class="outcome">
      ${this.#preview.render()}
      <div role="status">
        ${summary}
        ${placed > MOST_PREVIEWED ? html`<p class="note">${phrases.files.previewOf(MOST_PREVIEWED)}</p>` : nothing}
      </div>
      ${problemList(phrases.files.problems, result?.problems ?? [], phrases)}
    </section>`;
  }

  #renderChoices(view: View, request: ImportRequest) {
    const graphics = this.#result?.overlay.graphics;
    const [near] = positionsOf(graphics?.[0]?.geometry ?? null);
    return renderChoices({
      phrases: view.phrases,
      request,
      decisions: this.#decisions,
      chooser: this.#chooser,
      near: near ?? view.editor.cameras[0]?.center(),
      leavesOut:
        this.#result?.problems.some(({ params, code }) => code === 'absent-units' || 'row' in params) ??
        false,
      change: (choices) => this.#read(view, { ...request, ...choices }),
    });
  }

  #renderModes(view: View, request: ImportRequest) {
    const { editor, phrases } = view;
    const { graphics } = editor.state;
    const modes = [...importModes, ...(editor.can(ADD_REFERENCE) ? (['reference'] as const) : [])];
    const current = this.#asReference ? 'reference' : request.mode;
    const matched =
      current === 'update'
        ? (this.#result?.overlay.graphics.filter(({ id }) => graphics.get(id)).length ?? 0)
        : 0;
    const change = (mode: ImportMode | 'reference'): void => {
      this.#asReference = mode === 'reference';
      const next = { ...request, mode: mode === 'reference' ? ('add' as const) : mode };
      // Only an update reads the file differently.
      if (next.mode === 'update' || request.mode === 'update' || this.#dialog.progress !== undefined)
        return this.#read(view, next);
      this.#request = next;
      this.host.requestUpdate();
    };
    return html`${segments(
        { name: 'modes', label: phrases.files.mode, current },
        modes.map((mode) => [mode, phrases.files.modes[mode]] as const),
        change,
      )}
      <p class="note effect">${phrases.files.effects[current](graphics.size, matched)}</p>`;
  }
}
