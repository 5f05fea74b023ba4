import { html, nothing, type LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditorState } from '../../editor/state.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import type { Problem } from '../../problems/problem.js';
import { isLayerShown } from '../../shown/editability.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import { checkbox, type View } from '../shared/controls.js';
import type { DialogBody } from '../shared/dialog-element.js';
import { Dialog, problemList } from '../shared/dialog.js';
import { statusLine } from '../shared/status-line.js';
import { exportName, optionsOf, writeExport, type ExportRequest } from './export-file.js';
import { exportStyles } from './export.styles.js';
import { initialValues, renderOptions } from './format-options.js';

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
  const listed = writers.flatMap(({ id: format, label = format }) => {
    const options = optionsOf(editor, format);
    const entry = (id: string, values = {}): ListedFormat => {
      const [name = label, purpose] = named.get(id) ?? [];
      return { id, name, purpose, request: { ...initialValues(options), ...values, format } };
    };
    return [
      entry(format),
      ...options.flatMap(({ name, variant }) => (variant ? entry(variant, { [name]: true }) : [])),
    ];
  });
  return listed.sort((a, b) => rankOf(a) - rankOf(b));
}

function countsOf({ graphics }: EditorState): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { layer } of graphics) counts.set(layer, (counts.get(layer) ?? 0) + 1);
  return counts;
}

export class ExportDialog implements DialogBody {
  readonly #dialog: Dialog;
  #listedId = '';
  #request: ExportRequest = { format: '' };
  #counts = new Map<string, number>();
  #losses: readonly Problem[] | undefined;
  #failure: Problem | undefined;

  constructor(host: LitElement) {
    this.#dialog = new Dialog(host, [exportStyles]);
  }

  open(view: View): void {
    const { state } = view.editor;
    this.#counts = countsOf(state);
    const [first] = listedFormats(view);
    if (first && !this.#listedId) [this.#listedId, this.#request] = [first.id, first.request];
    // Hidden layers are exported only if the user ticks them.
    this.#setRequest(view, {
      ...this.#request,
      layers: state.shown.layers.map(({ id }) => id),
    });
    this.#dialog.show();
  }

  close(): void {
    this.#dialog.close();
  }

  /** Finds the losses by really writing the file, except that its icons are not drawn. */
  #setRequest({ editor }: View, request: ExportRequest): void {
    this.#request = request;
    void this.#dialog.work(
      (progress) => writeExport(editor, request, { ...progress, renderIcon: () => new Uint8Array() }),
      ({ result, problem }) => ([this.#losses, this.#failure] = [result?.problems, problem]),
    );
  }

  render(view: View): unknown {
    const [dialog, request] = [this.#dialog, this.#request];
    if (!dialog.isOpen) return nothing;
    const { phrases, editor } = view;
    const { layers = [] } = request;
    const isReady = layers.length > 0 && this.#losses && dialog.progress === undefined;
    const run = (): void => {
      this.close();
      view.request('export', request);
    };
    const options = optionsOf(editor, request.format).filter(({ variant }) => !variant);
    const total = layers.reduce((sum, id) => sum + (this.#counts.get(id) ?? 0), 0);
    return dialog.render(phrases, {
      title: phrases.commands['show-export'],
      kind: 'export',
      body: html`${this.#renderFormats(view)}
        <section class="details">
          ${this.#renderLayers(view)}
          ${renderOptions(phrases, options, request, (values) => this.#setRequest(view, { ...this.#request, ...values }))}
          <div class="stack">
            <h3>${phrases.files.losses}</h3>
            <div role="status">${this.#renderStatus(phrases)}</div>
            ${layers.length > 0 ? problemList(phrases.files.losses, this.#losses ?? [], phrases) : nothing}
          </div>
        </section>`,
      footer: html`<p class="note summary">${exportName(editor, request)} · ${phrases.files.total(total)}</p>
        ${dialog.renderActions(phrases, phrases.commands['show-export'], isReady ? run : undefined)}`,
    });
  }

  #renderStatus(phrases: Phrases) {
    const { files } = phrases;
    if (this.#request.layers?.length === 0) return statusLine('error', files.noLayers);
    if (this.#failure) return statusLine('error', localizedMessage(phrases, this.#failure));
    if (!this.#losses || this.#dialog.progress) return html`<p class="note">${files.working}</p>`;
    return this.#losses.length > 0 ? statusLine('warning', files.lossy) : statusLine('info', files.lossless);
  }

  #renderFormats(view: View) {
    const current = this.#listedId;
    const choose = (id: string, request: ExportRequest): void => {
      this.#listedId = id;
      this.#setRequest(view, { ...request, layers: this.#request.layers });
    };
    return html`<div class="formats" role="radiogroup" aria-label=${view.phrases.files.format}>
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

  #renderLayers(view: View) {
    const { files } = view.phrases;
    const chosen = this.#request.layers ?? [];
    const renderLayer = (layer: Layer) =>
      checkbox(
        holdsGraphics(layer)
          ? files.layer(
              layer.name,
              this.#counts.get(layer.id) ?? 0,
              !isLayerShown(view.editor.state, layer.id),
            )
          : layer.name,
        chosen.includes(layer.id),
        (on) =>
          this.#setRequest(view, {
            ...this.#request,
            layers: on ? [...chosen, layer.id] : chosen.filter((id) => id !== layer.id),
          }),
      );
    return html`<div class="stack" role="group" aria-label=${files.layers}>
      <h3>${files.layers}</h3>
      <div class="layers">${view.editor.state.layers.toReversed().map(renderLayer)}</div>
    </div>`;
  }
}
