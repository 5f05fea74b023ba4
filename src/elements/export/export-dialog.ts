import { html, nothing, type LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditorState } from '../../editor/state.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import type { Problem } from '../../problems/problem.js';
import { isLayerShown } from '../../shown/editability.js';
import { say, type Phrases } from '../phrases/phrases.js';
import { checkbox, field, select, type View } from '../shared/controls.js';
import type { DialogBody } from '../shared/dialog-element.js';
import { Dialog, problemList } from '../shared/dialog.js';
import { verdict } from '../shared/verdict.js';
import { exportName, writeFor, type ExportRequest } from './export-file.js';
import { exportStyles } from './export.styles.js';

const PRECISIONS = [1, 10, 100, 1000];
const SCHEMES = ['2525b', '2525c', '2525d', 'app6a', 'app6b', 'app6d', 'app06'];

/** What each format starts with. */
const usualOptions = new Map<string, Partial<ExportRequest>>([
  ['drawn', { format: 'geojson', asDrawn: true }],
  ['csv', { protectCodes: true }],
  ['milx', { zipped: true }],
  ['kml', { zipped: true }],
]);

function formatsOf({ editor, phrases }: View): [id: string, name: string, purpose?: string][] {
  const writers = editor.extensions('format').filter((format) => format.write !== undefined);
  const known = Object.entries(phrases.files.formats).map(
    ([id, [name = id, purpose]]): [string, string, string?] => [id, name, purpose],
  );
  return [
    ...known,
    ...writers
      .filter(({ id }) => !known.some(([other]) => other === id))
      .map(({ id, label = id }): [string, string] => [id, label]),
  ];
}

function countsOf({ graphics }: EditorState): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { layer } of graphics) counts.set(layer, (counts.get(layer) ?? 0) + 1);
  return counts;
}

export class Body implements DialogBody {
  readonly #dialog: Dialog;
  #request: ExportRequest = { format: 'geojson' };
  #counts = new Map<string, number>();
  #losses: readonly Problem[] | undefined;
  #failure: Problem | undefined;

  constructor(host: LitElement) {
    this.#dialog = new Dialog(host, [exportStyles]);
  }

  open(view: View): void {
    const { state } = view.editor;
    this.#counts = countsOf(state);
    // What is hidden is handed on only if the user says so.
    this.#change(view, {
      ...this.#request,
      layers: state.shown.layers.map(({ id }) => id),
    });
    this.#dialog.show();
  }

  close(): void {
    this.#dialog.close();
  }

  /** The losses are those of really writing the file, short of drawing its icons. */
  #change({ editor }: View, request: ExportRequest): void {
    this.#request = request;
    void this.#dialog.work(
      (pace) => writeFor(editor, request, { ...pace, renderIcon: () => new Uint8Array() }),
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
    const options = this.#renderOptions(view);
    const total = layers.reduce((sum, id) => sum + (this.#counts.get(id) ?? 0), 0);
    return dialog.render(phrases, {
      title: phrases.commands['show-export'],
      kind: 'export',
      body: html`${this.#renderFormats(view)}
        <section class="details">
          ${this.#renderLayers(view)}
          ${
            options === nothing
              ? nothing
              : html`<div class="stack">
                  <h3>${phrases.files.options}</h3>
                  ${options}
                </div>`
          }
          <div class="stack">
            <h3>${phrases.files.losses}</h3>
            <div role="status">${this.#renderVerdict(phrases)}</div>
            ${layers.length > 0 ? problemList(phrases.files.losses, this.#losses ?? [], phrases) : nothing}
          </div>
        </section>`,
      footer: html`<p class="note summary">${exportName(editor, request)} · ${phrases.files.total(total)}</p>
        ${dialog.renderActions(phrases, phrases.commands['show-export'], isReady ? run : undefined)}`,
    });
  }

  #renderVerdict(phrases: Phrases) {
    const { files } = phrases;
    if (this.#request.layers?.length === 0) return verdict('error', files.noLayers);
    if (this.#failure) return verdict('error', say(phrases, this.#failure));
    if (!this.#losses || this.#dialog.progress) return html`<p class="note">${files.working}</p>`;
    return this.#losses.length > 0 ? verdict('warning', files.lossy) : verdict('info', files.lossless);
  }

  #renderFormats(view: View) {
    const { format, asDrawn, layers } = this.#request;
    const current = asDrawn ? 'drawn' : format;
    return html`<div class="formats" role="radiogroup" aria-label=${view.phrases.files.format}>
      ${formatsOf(view).map(
        ([id, name, purpose]) =>
          html`<label
            ><input
              type="radio"
              name="format"
              aria-label=${name}
              ?autofocus=${id === current}
              .checked=${live(id === current)}
              @change=${() => this.#change(view, { format: id, layers, ...usualOptions.get(id) })}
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
          this.#change(view, {
            ...this.#request,
            layers: on ? [...chosen, layer.id] : chosen.filter((id) => id !== layer.id),
          }),
      );
    return html`<div class="stack" role="group" aria-label=${files.layers}>
      <h3>${files.layers}</h3>
      <div class="layers">${view.editor.state.layers.toReversed().map(renderLayer)}</div>
    </div>`;
  }

  #renderOptions(view: View) {
    const { files } = view.phrases;
    const { format, notation, precision, protectCodes = false, scheme, zipped = false } = this.#request;
    const change = (options: Partial<ExportRequest>): void =>
      this.#change(view, { ...this.#request, ...options });
    const choice = (
      label: string,
      choices: (readonly [string, string])[],
      current: string,
      chosen: (value: string) => void,
    ) => field(label, select(label, choices, current, chosen));
    if (format === 'milx' || format === 'kml')
      return checkbox(format === 'kml' ? files.icons : files.zipped, zipped, (on) => change({ zipped: on }));
    if (format === 'nvg') {
      const schemes = SCHEMES.map((name) => [name, name] as const);
      return choice(files.scheme, [['fitting', files.bySidc], ...schemes], scheme ?? 'fitting', (name) =>
        change({ scheme: SCHEMES.find((known) => known === name) }),
      );
    }
    if (format !== 'csv') return nothing;
    const precisions = PRECISIONS.map((metres) => [String(metres), `${metres} m`] as const);
    return html`<div class="stack">
      <div class="row">
        ${choice(files.notation, Object.entries(files.notations), notation ?? 'degrees', (name) =>
          change({ notation: name === 'degrees' ? undefined : (name as ExportRequest['notation']) }),
        )}
        ${choice(files.precision, [['0', files.asEntered], ...precisions], String(precision ?? 0), (metres) => change({ precision: Number(metres) || undefined }))}
      </div>
      ${checkbox(files.protectCodes, protectCodes, (on) => change({ protectCodes: on }))}
    </div>`;
  }
}
