import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { Download, FileUp, FolderOpen, RotateCw, ScanSearch, Trash2, type IconNode } from 'lucide';
import { lengthText } from '../../editor/measurement-text.js';
import { serviceStopped } from '../../features/feature.js';
import { terrainsOf } from '../../features/terrain/activate.js';
import { bringIntoView, isCrsProblem } from '../../features/terrain/editing/add-terrain.js';
import { heightUnits, settingsOf, type TerrainSettings } from '../../features/terrain/settings.js';
import { activeTerrains } from '../../features/terrain/state.js';
import type { TerrainSurface } from '../../features/terrain/surface/terrain-surface.js';
import type { TerrainModel } from '../../features/terrain/terrain-model.js';
import { withDistinctNames } from '../../model/layer-names.js';
import type { Layer } from '../../model/overlay.js';
import { problemOf } from '../../problems/problem.js';
import { isLayerShown } from '../../shown/editability.js';
import { localizedMessage } from '../phrases/phrases.js';
import {
  availability,
  explain,
  field,
  iconButton,
  select,
  whyNote,
  type Availability,
  type View,
} from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import { renderAnalysis } from './analysis-section.js';
import { renderDisplay } from './display-section.js';
import { renderEditing } from './editing-section.js';
import { chooseHeightFiles, droppedFiles } from './pick-files.js';
import { terrainStyles } from './terrain.styles.js';

const button = (
  name: string,
  picture: IconNode,
  run: () => void,
  state: Availability = { enabled: true },
  named = true,
): TemplateResult => iconButton(name, icon(picture), { named, ...state, run });

function describeSurface({ phrases: { terrain } }: View, surface: TerrainSurface): string {
  const { data, tin, cellSize } = surface.heightField;
  const size =
    tin && data.isTin
      ? terrain.triangles(tin.dataTriangleCount)
      : terrain.cells(data.grid.columns, data.grid.rows, lengthText(cellSize));
  const unbroken = (height: number): string => surface.heightText(height).replace(' ', '\u00a0');
  return `${size} · ${terrain.range(unbroken(data.minZ), unbroken(data.maxZ))}`;
}

/** The body of `<fe-terrain>`, which loads when the element is first shown. */
export class TerrainPane {
  readonly styles = [terrainStyles, systemChooserStyles];
  readonly #chooser: SystemChooser;
  /** The id of the layer that the user has chosen to see here. By default it is the topmost. */
  #chosenLayer: string | undefined;
  #densify = false;
  #isDropTarget = false;

  constructor(private readonly host: LitElement) {
    this.#chooser = new SystemChooser(host);
  }

  render(view: View, showsProfile: boolean): TemplateResult {
    const terrains = terrainsOf(view.editor);
    if (!terrains) return this.#renderStopped(view);
    const { layers } = terrains;
    const layer = layers.find(({ id }) => id === this.#chosenLayer) ?? layers[0];
    const model = layer && terrains.modelOf(layer);
    const missing = model ? undefined : layer;
    const draping = {
      densify: this.#densify,
      setDensify: (on: boolean) => this.#update(() => (this.#densify = on)),
    };
    const renderSurface = (shown: Layer, surface: TerrainSurface) => [
      renderDisplay(view, surface, settingsOf(shown), (settings, group) =>
        this.#change(view, shown, settings, group),
      ),
      renderAnalysis(view, terrains.analysis),
      showsProfile && terrains.analysis.section
        ? html`<fe-profile .editor=${view.editor}></fe-profile>`
        : nothing,
      view.editor.state.readonly ? nothing : renderEditing(view, terrains, shown, draping),
    ];
    return html`<div
      class="sections ${this.#isDropTarget ? 'drop-target' : ''}"
      @dragover=${(event: DragEvent) => this.#dragOver(event, view)}
      @dragleave=${() => this.#update(() => (this.#isDropTarget = false))}
      @drop=${(event: DragEvent) => this.#drop(event, view, missing)}
    >
      <section part="source">
        ${layer ? this.#renderLayer(view, layers, layer, model) : this.#renderEmpty(view)}
      </section>
      ${layer && model?.surface ? renderSurface(layer, model.surface) : nothing}
      ${layer && model?.surface ? this.#renderSource(view, layer, model) : nothing}
    </div>`;
  }

  #renderStopped({ phrases }: View): TemplateResult {
    return html`<section part="source">
      <h2>${phrases.terrain.title}</h2>
      <p class="note">${localizedMessage(phrases, serviceStopped('terrain'))}</p>
    </section>`;
  }

  #renderEmpty(view: View): TemplateResult {
    const { terrain } = view.phrases;
    return html`<h2>${terrain.title}</h2>
      <p>${terrain.empty}</p>
      ${this.#renderOpenButtons(view)}
      <p class="note">${terrain.formats}</p>`;
  }

  /** The buttons that open files. The files become a new layer, or go to the `missing` layer that lacks them. */
  #openButtons(view: View, named: boolean, missing?: Layer): TemplateResult[] {
    const { terrain } = view.phrases;
    const state = missing ? { enabled: true } : availability(view, 'add-terrain');
    const choose = (kind: 'files' | 'folder') => () =>
      this.#openFiles(view, chooseHeightFiles(kind), missing);
    return [
      button(terrain.openFiles, FileUp, choose('files'), state, named),
      button(terrain.openFolder, FolderOpen, choose('folder'), state, named),
    ];
  }

  #renderOpenButtons(view: View, missing?: Layer): TemplateResult {
    return html`<div class="buttons">${this.#openButtons(view, true, missing)}</div>`;
  }

  #renderLayer(
    view: View,
    layers: readonly Layer[],
    layer: Layer,
    model: TerrainModel | undefined,
  ): TemplateResult {
    const { editor, phrases, request } = view;
    const { terrain } = phrases;
    const surface = model?.surface;
    const choices = withDistinctNames(layers).map(({ id, name }) => [id, name] as const);
    const choose = (id: string) => this.#update(() => (this.#chosenLayer = id));
    const zoom = () => editor.cameras[0]?.fit(surface?.corners ?? [], { animate: true });
    const args = { layer: layer.id };
    return html`<h2>${terrain.title}</h2>
      <div class="heading">
        ${layers.length > 1 ? select(terrain.title, choices, layer.id, choose) : html`<strong>${layer.name}</strong>`}
        ${button(terrain.zoom, ScanSearch, zoom, { enabled: surface !== undefined, why: () => view.phrases.reasons.terrainNotReady }, false)}
        ${surface ? this.#openButtons(view, false) : nothing}
        ${button(terrain.remove, Trash2, () => request('remove-layer', args), availability(view, 'remove-layer', args), false)}
      </div>
      ${surface ? html`<p class="note facts">${describeSurface(view, surface)}</p>` : nothing}
      ${isLayerShown(view.editor.state, layer.id) ? nothing : html`<p class="note">${terrain.hidden}</p>`}
      ${this.#renderState(view, layer, model)}`;
  }

  #renderState(view: View, layer: Layer, model: TerrainModel | undefined): unknown {
    const { terrain, commands } = view.phrases;
    if (!model)
      return html`<p>${terrain.missing(layer.source!.name)}</p>
        ${this.#renderOpenButtons(view, layer)}`;
    if (model.status === 'ready') return nothing;
    if (model.status === 'loading')
      return model.surface ? nothing : html`<p class="note" role="status">${terrain.loading}</p>`;
    const again = button(commands['reload-terrain'], RotateCw, () =>
      view.request('reload-terrain', { layer: layer.id }),
    );
    if (!model.failure)
      return html`<p class="note" role="status">${terrain.cancelled}</p>
        ${again}`;
    return html`<p class="error" role="alert">${localizedMessage(view.phrases, model.failure)}</p>
      ${isCrsProblem(model.failure.code) ? this.#renderChooser(view, layer, model) : [this.#renderOpenButtons(view, layer), again]}`;
  }

  #renderChooser(view: View, layer: Layer, { parsed, surface }: TerrainModel): TemplateResult {
    const { editor, phrases } = view;
    return this.#chooser.render({
      label: phrases.terrain.system,
      phrases,
      current: settingsOf(layer).crs || parsed?.crs.toString(),
      near: surface?.corners[0] ?? editor.cameras[0]?.center(),
      disabled: editor.state.readonly,
      choose: (crs) => void this.#setCrs(view, layer, crs),
    });
  }

  #renderSource(view: View, layer: Layer, model: TerrainModel): TemplateResult {
    const { editor, phrases, request } = view;
    const { terrain, commands } = phrases;
    const { surfaces = [], surface } = model.parsed ?? {};
    const args = { layer: layer.id };
    const names = surfaces.map((name) => [name, name] as const);
    const units = heightUnits.map((unit) => [unit, terrain.heightUnits[unit]] as const);
    return html`<section>
      <details ?open=${surfaces.length > 1}>
        <summary>${terrain.source}</summary>
        <div class="stack">
          <fieldset ?disabled=${editor.state.readonly} @pointerenter=${explain}>
            ${whyNote(availability(view, 'set-layer'))}
            ${
              surfaces.length > 1
                ? field(
                    terrain.surface,
                    select(terrain.surface, names, surface, (name) =>
                      this.#change(view, layer, { surface: name }),
                    ),
                  )
                : nothing
            }
            ${this.#renderChooser(view, layer, model)}
            ${field(
              terrain.heightUnit,
              select(terrain.heightUnit, units, settingsOf(layer).heightUnit, (heightUnit) =>
                this.#change(view, layer, { heightUnit }),
              ),
            )}
          </fieldset>
          ${model.problems.map((remark) => html`<p class="remark">${localizedMessage(view.phrases, remark)}</p>`)}
          ${button(commands['export-landxml'], Download, () => request('export-landxml', args), availability(view, 'export-landxml', args))}
        </div>
      </details>
    </section>`;
  }

  #update(change: () => unknown): void {
    change();
    this.host.requestUpdate();
  }

  #change({ request }: View, { id }: Layer, settings: Partial<TerrainSettings>, group?: string): void {
    request('set-terrain', { layer: id, group, ...settings });
  }

  /** Another coordinate system puts the surface somewhere else, so the map is moved there. */
  async #setCrs(view: View, layer: Layer, crs: string): Promise<void> {
    const { editor } = view;
    const terrains = activeTerrains(editor);
    if (isCrsProblem(editor.state.notice?.summary.code)) view.request('dismiss-notice');
    this.#change(view, layer, { crs });
    await terrains?.settled();
    const surface = terrains?.modelOf(layer)?.surface;
    if (surface) bringIntoView(editor, surface);
  }

  #openFiles({ editor, request }: View, choosing: Promise<File[]>, missing?: Layer): void {
    choosing.then(
      (files) => {
        if (files.length === 0) return;
        if (missing) return request('supply-layer', { layer: missing.id, files });
        this.#chosenLayer = undefined;
        request('add-terrain', { files });
      },
      (error: unknown) => editor.report(problemOf(error)),
    );
  }

  #dragOver(event: DragEvent, { editor }: View): void {
    if (!event.dataTransfer?.types.includes('Files') || !editor.can('add-terrain')) return;
    event.preventDefault();
    this.#update(() => (this.#isDropTarget = true));
  }

  #drop(event: DragEvent, view: View, missing: Layer | undefined): void {
    this.#update(() => (this.#isDropTarget = false));
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.#openFiles(view, droppedFiles(event.dataTransfer), missing);
  }
}
