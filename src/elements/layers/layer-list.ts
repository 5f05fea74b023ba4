import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronDown, Eye, EyeOff, GripVertical, Lock, LockOpen, Plus, type IconNode } from 'lucide';
import { withDistinctNames } from '../../model/layer-names.js';
import { isLayerShown, isSelectable } from '../../shown/editability.js';
import { supplyPageServices } from '../../editor/page.js';
import type { EditorUpdate } from '../../editor/state.js';
import { holdsGraphics, type Layer } from '../../model/overlay.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import { availability, field, iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { dragRow } from '../shared/row-drag.js';
import { typedBox } from '../shared/typed-box.js';
import { isExcluded } from '../shared/without.js';
import { LayerCounts } from './layer-counts.js';
import { renderOptions, chooseFilesButton } from './layer-options.js';
import type { FeLayers } from './layers.component.js';
import { styles } from './layers.styles.js';
import { offersOwnVisibility, ownVisibilityBox } from './own-visibility.js';

class LayerList implements PerEditorBody {
  readonly #counts: LayerCounts;
  /** The id of the layer whose options are expanded. */
  #expandedId: string | undefined;
  /** What to focus after the next render, since a row loses the focus when it moves. */
  #pendingFocus: string | undefined;
  #announcement = '';
  readonly dispose: (() => void) | undefined;

  constructor(
    private readonly host: FeLayers,
    private readonly view: View,
  ) {
    this.#counts = new LayerCounts(view.editor.state.graphics);
    const overlayNameBox = () => host.renderRoot.querySelector<HTMLInputElement>('section > .field input');
    this.dispose = isExcluded(host, 'overlay-name')
      ? undefined
      : supplyPageServices(view.editor, { overlayNameBox });
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'change') this.#counts.update(update.changes);
    if (update.type !== 'feedback') this.host.requestUpdate();
  }

  updated(): void {
    const target = this.#pendingFocus && this.host.renderRoot.querySelector<HTMLElement>(this.#pendingFocus);
    this.#pendingFocus = undefined;
    if (target) target.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  render(): TemplateResult {
    const { editor, phrases } = this.view;
    const { layers, activeLayer } = editor.state;
    const topFirst = withDistinctNames(layers).toReversed();
    const backdrops = topFirst.filter(({ source }) => source);
    const add = { ...availability(this.view, 'add-layer'), named: true, run: () => this.#add('add-layer') };
    const cannotDraw = !isSelectable(editor.state, { layer: activeLayer }) && !editor.state.readonly;
    return html`<section>
      ${isExcluded(this.host, 'overlay-name') ? nothing : this.#renderOverlayName()}
      <div class="row heading">
        <h2>${phrases.layers.heading}</h2>
        ${iconButton(phrases.commands['add-layer'], icon(Plus), add)}
      </div>
      ${this.#renderList(phrases.layers.heading, topFirst.filter(holdsGraphics))}
      ${cannotDraw ? html`<p class="warning">${phrases.layers.activeIsClosed}</p>` : nothing}
      ${
        backdrops.length > 0
          ? html`<h2 class="below">${phrases.layers.backdrops}</h2>
              ${this.#renderList(phrases.layers.backdrops, backdrops)}`
          : nothing
      }
      ${offersOwnVisibility(editor) ? html`<p class="note">${phrases.layers.ownVisibility} ${editor.state.readonly ? nothing : phrases.layers.eyeIsForAll}</p>` : nothing}
      <p id="how" hidden>${phrases.layers.howToReorder}</p>
      <p class="unseen" aria-live="polite">${this.#announcement}</p>
    </section>`;
  }

  #renderOverlayName(): TemplateResult {
    const { editor, phrases, request } = this.view;
    const { settings, readonly } = editor.state;
    const commit = (name: string): void => request('rename-overlay', { name });
    const box = typedBox(this.view, { text: settings.name ?? '', commit });
    return field(
      phrases.layers.overlayName,
      html`<input type="text" autocomplete="off" ?readonly=${readonly} ${box} />`,
    );
  }

  #renderList(name: string, layers: readonly Layer[]): TemplateResult {
    return html`<ul aria-label=${name}>
      ${repeat(
        layers,
        ({ id }) => id,
        (layer) => this.#renderLayer(layer, layers),
      )}
    </ul>`;
  }

  #renderLayer(layer: Layer, siblings: readonly Layer[]): TemplateResult {
    const { editor, phrases, request } = this.view;
    const { id, name, hidden = false, locked = false, source } = layer;
    const text = phrases.layers;
    const isOpen = this.#expandedId === id;
    const toggle = (action: string, picture: IconNode, isOn: boolean, fields: object) =>
      html`<button
        type="button"
        part="button"
        class="icon-button ${isOn ? 'on' : ''}"
        aria-label=${text.of(action, name)}
        title=${disabledReason(this.view, 'set-layer') ?? nothing}
        ?disabled=${!editor.can('set-layer')}
        @click=${() => request('set-layer', { layer: id, ...fields })}
      >
        ${icon(picture)}<span class="tip" aria-hidden="true">${action}</span>
      </button>`;
    return html`<li
      part="layer"
      data-id=${id}
      class="${id === editor.state.activeLayer ? 'active' : ''} ${isLayerShown(editor.state, id) ? '' : 'is-hidden'}"
      @dragover=${(event: DragEvent) => source && event.preventDefault()}
      @drop=${(event: DragEvent) => source && this.#dropFiles(event, id)}
    >
      <div class="head" @keydown=${(event: KeyboardEvent) => event.key === 'F2' && this.#rename(id)}>
        ${this.#renderGrip(layer, siblings)}
        ${offersOwnVisibility(editor) ? ownVisibilityBox(this.view, layer) : nothing}
        ${this.#renderName(layer)}
        <div class="switches">
          ${toggle(hidden ? text.show : text.hide, hidden ? EyeOff : Eye, hidden, { hidden: !hidden })}
          ${toggle(locked ? text.unlock : text.lock, locked ? Lock : LockOpen, locked, { locked: !locked })}
          <button
            type="button"
            part="button"
            class="icon-button fold"
            aria-label=${text.of(text.options, name)}
            aria-expanded=${isOpen}
            @click=${() => this.#expand(isOpen ? undefined : id)}
          >
            ${icon(ChevronDown)}<span class="tip" aria-hidden="true">${text.options}</span>
          </button>
        </div>
      </div>
      ${
        source && !editor.state.contents.has(id)
          ? html`<div class="row missing">
              <p class="warning">${text.missing(source.name)}</p>
              ${chooseFilesButton(this.view, layer)}
            </div>`
          : nothing
      }
      ${isOpen ? renderOptions(this.view, layer, { count: this.#counts.of(id), duplicate: () => this.#add('duplicate-layer', { layer: id }), remove: () => this.#remove(id) }) : nothing}
    </li>`;
  }

  #renderName({ id, name, source }: Layer): TemplateResult {
    const { editor, phrases, request } = this.view;
    const rename = (): void => this.#rename(id);
    const title = html`<span class="name" title=${name}>${name}</span>`;
    if (source) {
      const type = Object.entries(phrases.layers.sources).find(([known]) => known === source.type)?.[1];
      return html`<div class="title" @dblclick=${rename}>
        ${title}<span class="note">${type ?? source.type}</span>
      </div>`;
    }
    return html`<label class="title" @dblclick=${rename}>
      <input
        type="radio"
        name="active"
        ?hidden=${editor.state.readonly}
        ?disabled=${editor.state.readonly}
        aria-label=${phrases.layers.active(name)}
        .checked=${live(id === editor.state.activeLayer)}
        @change=${() => request('set-active-layer', { layer: id })}
      />
      ${title}<span class="reading">${this.#counts.of(id).toLocaleString()}</span>
    </label>`;
  }

  #renderGrip(layer: Layer, siblings: readonly Layer[]): TemplateResult {
    const { editor, phrases, request } = this.view;
    const from = siblings.indexOf(layer);
    const moveTo = (position: number): void => {
      const index = editor.state.layers.findIndex(({ id }) => id === siblings[position]?.id);
      if (index < 0 || position === from) return;
      request('reorder-layer', { layer: layer.id, index });
      this.#focusAfterRender(layer.id, '.grip');
      if (editor.state.layers[index]?.id === layer.id)
        this.#announcement = phrases.layers.moved(layer.name, position + 1, siblings.length);
    };
    const key = (event: KeyboardEvent): void => {
      const position = { ArrowUp: from - 1, ArrowDown: from + 1, Home: 0, End: siblings.length - 1 }[
        event.key
      ];
      if (position === undefined) return;
      event.preventDefault();
      moveTo(position);
    };
    const isEnabled = siblings.length > 1 && editor.can('reorder-layer');
    return html`<button
      type="button"
      class="grip"
      aria-label=${phrases.layers.reorder(layer.name)}
      aria-describedby="how"
      title=${disabledReason(this.view, 'reorder-layer') ?? phrases.layers.howToReorder}
      ?disabled=${!isEnabled}
      @keydown=${key}
      @pointerdown=${(event: PointerEvent) => isEnabled && dragRow(event, moveTo)}
    >
      ${icon(GripVertical)}
    </button>`;
  }

  #focusAfterRender(id: string, selector: string): void {
    this.#pendingFocus = `[data-id="${CSS.escape(id)}"] ${selector}`;
  }

  #expand(id: string | undefined): void {
    this.#expandedId = id;
    this.host.requestUpdate();
  }

  #rename(id: string): void {
    this.#expand(id);
    this.#focusAfterRender(id, 'input[type=text]');
  }

  /** The layer that the command adds is then ready to be named. */
  #add(command: string, args?: unknown): void {
    const { state } = this.view.editor;
    const before = new Set(state.layers.map(({ id }) => id));
    this.view.request(command, args);
    const added = state.layers.find(({ id }) => !before.has(id));
    if (added) this.#rename(added.id);
  }

  #remove(id: string): void {
    this.view.request('remove-layer', { layer: id });
    this.#focusAfterRender(this.view.editor.state.activeLayer, '.fold');
  }

  #dropFiles(event: DragEvent, layer: string): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    this.view.request('supply-layer', { layer, files });
  }
}

export const createBody = (host: FeLayers): ElementBody =>
  perEditorBody(styles, (view) => new LayerList(host, view));
