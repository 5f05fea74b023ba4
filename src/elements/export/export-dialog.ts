import { html, nothing, type LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Progress } from '../../editor/format.js';
import { writesOneMoment } from '../../formats/writing/one-moment.js';
import type { Handover } from '../../handover/handover.js';
import { picturesName, unitsToDraw } from '../../kit/commands/export-symbols.js';
import { sameJson } from '../../model/json.js';
import type { Problem } from '../../problems/problem.js';
import { currentHandover } from '../handover/current-handover.js';
import { renderMentions } from '../handover/free-text.js';
import { renderHandover } from '../handover/handover-control.js';
import { handoverStyles } from '../handover/handover.styles.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import type { DialogBody } from '../shared/dialog-element.js';
import { Dialog, problemList } from '../shared/dialog.js';
import { statusLine } from '../shared/status-line.js';
import { exportName, formatOf, optionsOf, writeExport, type ExportRequest } from './export-file.js';
import { exportStyles } from './export.styles.js';
import { initialValues, renderOptions } from './format-options.js';

/** The entry for the zip of pictures, which `export-symbols` makes and no format writes. */
const PICTURES = 'symbol-pictures';

/** A format in the dialog's list, or a variant of one. */
interface ListedFormat {
  readonly id: string;
  readonly name: string;
  readonly purpose?: string;
  /** The initial request when this entry is chosen. */
  readonly request: ExportRequest;
}

/** Formats that the phrase table names come first, in its order. */
function listedFormats({ editor, phrases }: View): ListedFormat[] {
  const named = new Map(Object.entries(phrases.files.formats));
  const order = [...named.keys()];
  const rankOf = ({ id }: ListedFormat): number => (named.has(id) ? order.indexOf(id) : order.length);
  const writers = editor.extensions('format').filter((format) => format.write !== undefined);
  const listed = [...writers, { id: PICTURES, label: undefined }].flatMap(
    ({ id: format, label = format }) => {
      const options = optionsOf(editor, format);
      const entry = (id: string, values = {}): ListedFormat => {
        const [name = label, purpose] = named.get(id) ?? [];
        return { id, name, purpose, request: { ...initialValues(options), ...values, format } };
      };
      return [
        entry(format),
        ...options.flatMap(({ name, variant }) => (variant ? entry(variant, { [name]: true }) : [])),
      ];
    },
  );
  return listed.sort((a, b) => rankOf(a) - rankOf(b));
}

/** Finds the losses by really writing the file, except that its icons are not drawn. */
async function lossesOf(
  { editor }: View,
  handover: Handover,
  request: ExportRequest,
  progress: Progress,
): Promise<readonly Problem[]> {
  if (request.format === PICTURES) return unitsToDraw(handover).problems;
  const options = { ...progress, renderIcon: () => new Uint8Array() };
  return (await writeExport(editor, handover, request, options)).problems;
}

export class ExportDialog implements DialogBody {
  readonly #dialog: Dialog;
  #listedId = '';
  #request: ExportRequest = { format: '' };
  /** What the losses were last looked for with. An edit from elsewhere does not start that again, or it might never end. */
  #checked: object | undefined;
  #view: View | undefined;
  #losses: readonly Problem[] | undefined;
  #failure: Problem | undefined;

  constructor(private readonly host: LitElement) {
    this.#dialog = new Dialog(host, [handoverStyles, exportStyles]);
  }

  open(view: View): void {
    const [first] = listedFormats(view);
    if (first && !this.#listedId) [this.#listedId, this.#request] = [first.id, first.request];
    this.#checked = undefined;
    this.#dialog.show();
  }

  close(): void {
    this.#dialog.close();
  }

  updated(): void {
    const [view, request] = [this.#view, this.#request];
    if (!view || !this.#dialog.isOpen) return;
    const handover = currentHandover(view.editor);
    const inputs = { ...request, ...handover.lists, ...handover.moment };
    if (sameJson(inputs, this.#checked)) return;
    this.#checked = inputs;
    // Starting the work renders the dialog again, which must wait until this render is over.
    queueMicrotask(
      () =>
        void this.#dialog.work(
          (progress) => lossesOf(view, handover, request, progress),
          ({ result, problem }) => ([this.#losses, this.#failure] = [result, problem]),
        ),
    );
  }

  #setRequest(request: ExportRequest): void {
    this.#request = request;
    this.host.requestUpdate();
  }

  render(view: View): unknown {
    const [dialog, request] = [this.#dialog, this.#request];
    this.#view = dialog.isOpen ? view : undefined;
    if (!dialog.isOpen) return nothing;
    const { phrases, editor } = view;
    const handover = currentHandover(editor);
    const hasContent = handover.overlay.layers.length > 0;
    const isReady = hasContent && this.#losses && dialog.progress === undefined;
    const isPictures = request.format === PICTURES;
    // The lists are spelled out, so that a host's own command hands over no more than the dialog has shown.
    const run = (): void => {
      this.close();
      if (isPictures) view.request('export-symbols', handover.lists);
      else view.request('export', { ...request, ...handover.lists });
    };
    const options = optionsOf(editor, request.format).filter(({ variant }) => !variant);
    const losses = (this.#losses ?? []).map((loss) => ({
      ...loss,
      message: localizedMessage(phrases, loss),
    }));
    const showsMoment = writesOneMoment(formatOf(editor, request.format), request);
    const name = isPictures ? picturesName(handover) : exportName(editor, handover, request);
    return dialog.render(phrases, {
      title: phrases.commands['show-export'],
      kind: 'export',
      body: html`${this.#renderFormats(view)}
        <section class="details">
          ${renderHandover(view, handover, { layersHeading: phrases.files.layers, showsMoment })}
          ${renderOptions(phrases, options, request, (values) => this.#setRequest({ ...this.#request, ...values }))}
          <div class="stack">
            <h3>${phrases.files.losses}</h3>
            <div role="status">${this.#renderStatus(phrases, handover)}</div>
            ${hasContent ? problemList(phrases.files.losses, losses, phrases) : nothing}
          </div>
        </section>`,
      footer: html`${showsMoment ? nothing : renderMentions(view, handover)}
        <p class="note summary">
          ${name} · ${phrases.files.total((showsMoment ? handover.flat : handover.overlay).graphics.length)}
        </p>
        ${dialog.renderActions(phrases, phrases.commands['show-export'], isReady ? run : undefined)}`,
    });
  }

  #renderStatus(phrases: Phrases, { overlay, emptiedLayers }: Handover) {
    const { files } = phrases;
    if (overlay.layers.length === 0)
      return statusLine('error', emptiedLayers.length > 0 ? phrases.handover.nothingLeft : files.noLayers);
    if (this.#failure) return statusLine('error', localizedMessage(phrases, this.#failure));
    if (!this.#losses || this.#dialog.progress) return html`<p class="note">${files.working}</p>`;
    return this.#losses.length > 0 ? statusLine('warning', files.lossy) : statusLine('info', files.lossless);
  }

  #renderFormats(view: View) {
    const current = this.#listedId;
    const choose = (id: string, request: ExportRequest): void => {
      this.#listedId = id;
      this.#setRequest(request);
    };
    return html`<div class="formats" role="radiogroup" aria-label=${view.phrases.files.format}>
      ${this.#renderBriefing(view)}
      ${listedFormats(view).map(
        ({ id, name, purpose, request }) =>
          html`<label
            ><input
              type="radio"
              name="format"
              aria-label=${name}
              ?autofocus=${id === current}
              .checked=${live(id === current)}
              @change=${() => choose(id, request)}
            /><b>${name}</b><small>${purpose}</small></label
          >`,
      )}
    </div>`;
  }

  /** A briefing has settings of its own, and so a dialog of its own. */
  #renderBriefing({ editor, phrases, request }: View) {
    if (!editor.can('show-export-briefing')) return nothing;
    const run = (): void => {
      this.close();
      request('show-export-briefing');
    };
    const [name, purpose] = phrases.briefing.asFormat;
    return html`<button type="button" part="button" aria-haspopup="dialog" @click=${run}>
      <b>${name}</b><small>${purpose}</small>
    </button>`;
  }
}
