import { html, nothing, type LitElement } from 'lit';
import { FileUp } from 'lucide';
import type { Decisions } from '../../editor/format.js';
import { importModes, type ImportMode } from '../../formats/import-changes.js';
import { standardAfter } from '../../formats/import-standard.js';
import { pastedFile, requestOf, type ImportRequest } from '../../formats/importing.js';
import { rememberCorrections } from '../../formats/known-words.js';
import { UndecidedError } from '../../formats/reading/undecided.js';
import { rowsOf } from '../../formats/updating/rows.js';
import { outcomeOf } from '../../formats/updating/update.js';
import { positionsOf } from '../../model/geometry.js';
import { isRecord } from '../../model/json.js';
import type { Problem } from '../../problems/problem.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { localizedMessage } from '../phrases/phrases.js';
import { field, segments, valueOf, type View } from '../shared/controls.js';
import type { DialogBody } from '../shared/dialog-element.js';
import { Dialog, problemList } from '../shared/dialog.js';
import { chooseFiles } from '../shared/files.js';
import { icon } from '../shared/icons.js';
import { LazyValue } from '../shared/lazy-value.js';
import { statusLine } from '../shared/status-line.js';
import { symbolPickerStyles } from '../symbol-picker/symbol-picker.styles.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import { renderChoices, type ChoiceContext } from './choices.js';
import { renderComparison } from './comparison.js';
import { importStyles } from './import.styles.js';
import { MOST_PREVIEWED, Preview, whereaboutsStyles } from './preview.js';
import { questionStyles, withQuestionsCounted } from './questions.js';
import { referenceFile } from './reference-file.js';
import { canImport, importArguments, needsMode, review, type Review } from './review.js';
import { renderDoubling, renderSourceChoice } from './source-choice.js';
import { treePreviewStyles } from './tree-preview.js';
import { WordList } from './word-list.js';
import { wordListStyles } from './word-list.styles.js';

const ADD_REFERENCE = 'add-reference-layer';
const START = { mode: 'add', proposeUpdate: true } as const;

export class Body implements DialogBody {
  readonly #dialog: Dialog;
  readonly #chooser: SystemChooser;
  readonly #preview: Preview;
  readonly #words: WordList;
  readonly #vocabulary: LazyValue<Vocabulary>;
  #request: ImportRequest | undefined;
  #asReference = false;
  /** How a file that is chosen next is imported at first. */
  #start: Pick<ImportRequest, 'mode' | 'proposeUpdate'> = START;
  #review: Review | undefined;
  #failure: Problem | undefined;
  /** Those of the last reading that got far enough to make any, so that a wrong choice can be taken back. */
  #decisions: Decisions = {};

  constructor(private readonly host: LitElement) {
    this.#dialog = new Dialog(
      host,
      [
        systemChooserStyles,
        symbolPickerStyles,
        importStyles,
        questionStyles,
        treePreviewStyles,
        whereaboutsStyles,
        wordListStyles,
      ],
      () => this.#reset(),
    );
    this.#preview = new Preview(host);
    this.#chooser = new SystemChooser(host);
    this.#vocabulary = new LazyValue(host, loadVocabulary);
    this.#words = new WordList(host, this.#vocabulary);
  }

  open(view: View, args: unknown): void {
    const request = isRecord(args) && args.file !== undefined ? requestOf(args, 'add') : undefined;
    this.#reset();
    this.#start = request ? { mode: request.mode, proposeUpdate: request.proposeUpdate } : START;
    if (request)
      this.#read(view, { ...request, deleted: request.deleted ?? 'skip', edited: request.edited ?? 'keep' });
    this.#dialog.show();
  }

  close(): void {
    this.#dialog.close();
  }

  #reset(): void {
    this.#request = this.#review = this.#failure = undefined;
    this.#decisions = {};
    this.#asReference = this.#dialog.hasChoices = false;
    this.#preview.show(undefined);
    this.#words.reset();
  }

  #openFile(view: View, file: File): void {
    this.#reset();
    this.#read(view, { ...this.#start, file, deleted: 'skip', edited: 'keep' });
    this.#dialog.show();
  }

  #read({ editor }: View, request: ImportRequest): void {
    this.#request = request;
    void this.#dialog.work(
      (progress) => review(editor, request, progress),
      ({ result, error, problem }) => {
        [this.#review, this.#failure] = [result, problem];
        // The user may have decided about some rows meanwhile.
        if (result) {
          const { mode, columns, answers, crs, swapAxes, encoding, echelonNames } = result.request;
          this.#request = {
            ...this.#request!,
            mode,
            columns,
            answers,
            crs,
            swapAxes,
            encoding,
            echelonNames,
          };
        }
        this.#decisions = result?.reading.decisions ?? {
          ...this.#decisions,
          ...(error instanceof UndecidedError && error.decisions),
        };
        this.#preview.show(
          result?.reading.overlay,
          result && standardAfter(editor.state, result.reading, result.request.mode),
        );
      },
    );
  }

  /** For a choice that needs the file to be read again. */
  #correct(view: View, request: ImportRequest): void {
    this.#dialog.hasChoices = true;
    this.#read(view, request);
  }

  /** For a choice that changes nothing in what has been worked out. */
  #decide(choices: Partial<ImportRequest>): void {
    this.#request = { ...this.#request!, ...choices };
    this.#dialog.hasChoices = true;
    this.host.requestUpdate();
  }

  async #confirm(view: View, request: ImportRequest, result: Review): Promise<void> {
    // What has been read is not what such a box shows.
    const refused = this.host.renderRoot.querySelector<HTMLElement>('input[aria-invalid=true]');
    if (refused) return refused.focus();
    const asReference = this.#asReference;
    this.close();
    rememberCorrections(view.editor, request);
    if (asReference) view.request(ADD_REFERENCE, { file: await referenceFile(request, result.reading) });
    else view.request('import', importArguments(result, request));
  }

  render(view: View): unknown {
    const [dialog, request, result] = [this.#dialog, this.#request, this.#review];
    if (!dialog.isOpen) return nothing;
    const { phrases } = view;
    const title = phrases.commands['show-import'];
    const isReady = request && result && canImport(result, request) && dialog.progress === undefined;
    const hasChoices = Object.keys(this.#decisions).some((key) => key !== 'needReview');
    const isStart = !request || (this.#failure && !hasChoices);
    return dialog.render(phrases, {
      title,
      subtitle: request?.file.name,
      kind: isStart ? 'start' : hasChoices ? 'review with-choices' : 'review',
      body: isStart
        ? this.#renderStart(view)
        : html`${this.#renderOutcome(view, request)}${hasChoices ? this.#renderChoices(view, request) : nothing}`,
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

  #renderUpdate(view: View, request: ImportRequest, result: Review) {
    const { phrases } = view;
    const { comparison } = result;
    // What was decided about one set of missing graphics must not carry over to another.
    return html`${renderSourceChoice(result, phrases, (choices) => this.#correct(view, { ...request, ...choices, missing: undefined }))}
    ${comparison && renderComparison(comparison, request, phrases, this.#vocabulary.get(), (choices) => this.#decide(choices))}`;
  }

  #renderOutcome(view: View, request: ImportRequest) {
    const { phrases } = view;
    const [review, failure] = [this.#review, this.#failure];
    const result = review?.comparison?.reading ?? review?.reading;
    const isUpdate = review?.request.mode === 'update';
    const mayBeThere = request.mode !== 'update' && !this.#asReference && !isUpdate;
    const { placed = 0, attention = 0 } = result?.tally ?? {};
    const { outline, timeCounts } = this.#preview;
    const times = timeCounts && phrases.sheets.timeCounts(timeCounts.states, timeCounts.steps);
    const units = outline && phrases.files.units(outline.units, outline.unplaced);
    const others = outline ? placed - (outline.units - outline.unplaced) : 0;
    const severity = placed === 0 && !outline ? 'error' : result?.problems.length ? 'warning' : 'info';
    const summary = failure
      ? statusLine('error', localizedMessage(phrases, failure))
      : result
        ? statusLine(severity, (placed === 0 && units) || phrases.files.tally(placed, attention))
        : phrases.files.working;
    return html`<section class="outcome">
      ${isUpdate ? nothing : this.#preview.render(phrases)}
      ${this.#preview.renderWhereabouts(phrases, !isUpdate)}
      ${review && mayBeThere ? renderDoubling(review, request, phrases, () => this.#chooseMode(view, request, 'update')) : nothing}
      <div role="status">
        ${summary} ${times && !failure ? html`<p class="note">${times}</p>` : nothing}
        ${others > 0 && !isUpdate && !failure ? html`<p class="note">${phrases.files.placedKinds(placed - others, others)}</p>` : nothing}
        ${units && !isUpdate && !failure ? html`<p class="note">${placed === 0 ? phrases.files.nothingToPlace : units}</p>` : nothing}
        ${!isUpdate && placed > MOST_PREVIEWED ? html`<p class="note">${phrases.files.previewOf(MOST_PREVIEWED)}</p>` : nothing}
      </div>
      ${problemList(phrases.files.problems, withQuestionsCounted(result?.problems ?? [], phrases), phrases)}
      ${review && isUpdate ? this.#renderUpdate(view, request, review) : nothing}
    </section>`;
  }

  #renderChoices(view: View, request: ImportRequest) {
    const graphics = this.#review?.reading.overlay.graphics;
    const [near] = positionsOf(graphics?.[0]?.geometry ?? null);
    const context: ChoiceContext = {
      view,
      phrases: view.phrases,
      request,
      decisions: this.#decisions,
      chooser: this.#chooser,
      near: near ?? view.editor.cameras[0]?.center(),
      rememberedFrom: this.#review?.rememberedFrom,
      leavesOut:
        this.#failure?.code === 'no-position-column' ||
        (this.#review?.reading.problems.some(
          (note) => note.code === 'absent-units' || ('row' in note.params && !this.#preview.outline),
        ) ??
          false),
      change: (choices) =>
        this.#correct(view, {
          ...request,
          ...(choices.columns || choices.part ? { matchBy: undefined } : {}),
          ...choices,
          missing: undefined,
        }),
    };
    return renderChoices(context, this.#words.render(view, context));
  }

  #chooseMode(view: View, request: ImportRequest, mode: ImportMode | 'reference'): void {
    this.#asReference = mode === 'reference';
    const next = { ...request, mode: mode === 'reference' ? ('add' as const) : mode, proposeUpdate: false };
    this.#start = { mode: next.mode, proposeUpdate: false };
    // Only an update has more to work out.
    if (next.mode === 'update' || request.mode === 'update' || this.#dialog.progress !== undefined)
      return this.#correct(view, { ...next, source: undefined });
    this.#decide(next);
  }

  #renderModes(view: View, request: ImportRequest) {
    const { editor, phrases } = view;
    const { files, updating } = phrases;
    const modes = [...importModes, ...(editor.can(ADD_REFERENCE) ? (['reference'] as const) : [])];
    const isOpen = this.#review && needsMode(this.#review, request);
    const current = isOpen ? undefined : this.#asReference ? 'reference' : request.mode;
    const isById = this.#review?.chosen[0]?.matching.by === 'id';
    const effect = !current
      ? updating.chooseMode
      : current === 'update'
        ? this.#updateEffect(view, request)
        : files.effects[current](editor.state.graphics.size);
    return html`${segments(
        { name: 'modes', label: files.mode, current },
        modes.map(
          (mode) => [mode, mode === 'update' && !isById ? updating.mode : files.modes[mode]] as const,
        ),
        (mode) => this.#chooseMode(view, request, mode),
      )}
      <p class="note effect">${effect}</p>`;
  }

  #updateEffect({ editor, phrases }: View, request: ImportRequest): string {
    const comparison = this.#review?.comparison;
    if (!comparison) return '';
    const {
      added,
      removed,
      changed: { length: changed },
    } = outcomeOf(comparison, request);
    const addsTheRest =
      changed > 0 && added.length > 0 && changed + added.length === rowsOf(this.#review!.reading).length;
    return addsTheRest && removed.length === 0
      ? phrases.files.effects.update(editor.state.graphics.size, changed)
      : phrases.updating.effect(changed, added.length, removed.length);
  }
}
