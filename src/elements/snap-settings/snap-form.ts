import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { Route } from 'lucide';
import { isSnappable, snappingOf } from '../../editor/snapping/agent-list.js';
import { toleranceLimits, zToleranceLimits } from '../../editor/snapping/commands.js';
import { withDistinctNames } from '../../model/layer-names.js';
import type { Layer } from '../../model/overlay.js';
import {
  availability,
  checkbox,
  field,
  iconButton,
  segments,
  select,
  type BasicView,
} from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { isTouchScreen } from '../shared/touch-screen.js';
import { AgentRows } from './agent-rows.js';
import { layerStatus, zButton } from './layer-controls.js';
import { numberField } from './number-field.js';
import { snapFormStyles } from './snap-settings.styles.js';

function renderLayer(view: BasicView, layer: Layer): TemplateResult {
  const { excluded } = snappingOf(view.editor.state.snapping, layer.id);
  const toggle = (on: boolean): void =>
    view.request('set-layer-snapping', { layer: layer.id, excluded: !on });
  return html`<li class="line">
    ${checkbox(layer.name, !excluded, toggle)}${layerStatus(view, layer)}${zButton(view, layer)}
  </li>`;
}

/** By layer, the layers are in the list of agents already. */
function renderLayers(view: BasicView): TemplateResult {
  const { editor, phrases, request } = view;
  const { snapping, layers } = editor.state;
  const list = html`<h2>${phrases.snapping.layers}</h2>
    <ul class="rows">
      ${withDistinctNames(layers)
        .filter(isSnappable)
        .reverse()
        .map((layer) => renderLayer(view, layer))}
    </ul>`;
  return html`${snapping.by === 'type' ? list : nothing}
  ${iconButton(phrases.snapping.addReference, icon(Route), {
    named: true,
    ...availability(view, 'choose-reference-layer'),
    run: () => request('choose-reference-layer'),
  })}`;
}

/** The body of `<snap-settings>`. */
export class SnapForm {
  readonly styles = snapFormStyles;
  readonly #agents: AgentRows;

  constructor(host: LitElement) {
    this.#agents = new AgentRows(host);
  }

  render(view: BasicView): TemplateResult {
    return html`
      <section part="general">${this.#renderGeneral(view)}</section>
      <section part="agents">${this.#renderAgents(view)}</section>
      <section part="layers">${renderLayers(view)}</section>
      <section part="height">${this.#renderHeight(view)}</section>
    `;
  }

  #renderGeneral(view: BasicView): TemplateResult {
    const { editor, phrases, request } = view;
    const { snapping } = phrases;
    const { enabled, unit, tips } = editor.state.snapping;
    const set = (values: object): void => request('set-snapping', values);
    const units = (['pixels', 'metres'] as const).map((name) => [name, snapping.units[name]] as const);
    return html`<div class="row master">
        ${checkbox(snapping.enabled, enabled, (on) => set({ enabled: on }))}
        ${checkbox(snapping.tips, tips, (on) => set({ tips: on }), !enabled)}
      </div>
      ${isTouchScreen() ? nothing : html`<p class="note">${snapping.suspend}</p>`}
      <fieldset class="pair" ?disabled=${!enabled}>
        ${numberField(view, { name: 'tolerance', quantity: unit === 'metres' ? unit : 'number', limits: toleranceLimits[unit] })}
        ${field(
          snapping.unit,
          select(snapping.unit, units, unit, (chosen) => set({ unit: chosen })),
        )}
      </fieldset>`;
  }

  #renderAgents(view: BasicView): TemplateResult {
    const { snapping } = view.phrases;
    const { enabled, by, agents } = view.editor.state.snapping;
    return html`<h2>${snapping.snapTo}</h2>
      <fieldset ?disabled=${!enabled}>
        ${segments(
          { name: 'by', label: snapping.by.label, current: by },
          (['type', 'layer'] as const).map((name) => [name, snapping.by[name]] as const),
          (chosen) => view.request('set-snapping', { by: chosen }),
        )}
        <p class="note">${agents.length > 0 ? snapping.order : snapping.noAgents}</p>
        ${this.#agents.render(view)}
      </fieldset>`;
  }

  #renderHeight(view: BasicView): TemplateResult {
    const { snapping } = view.phrases;
    const { currentZ, zTolerance } = view.editor.state.snapping;
    return html`<h2>${snapping.height}</h2>
      <div class="pair">
        ${numberField(view, { name: 'currentZ', empty: snapping.none })}
        ${numberField(view, { name: 'zTolerance', empty: snapping.none, limits: zToleranceLimits })}
      </div>
      <p class="note">${zTolerance !== null && currentZ === null ? snapping.needsZ : snapping.zOrder}</p>`;
  }
}
