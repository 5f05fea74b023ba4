import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { GripVertical } from 'lucide';
import { GRID_AGENT, layerOfAgent, SHAPES_AGENT, snappingOf } from '../../editor/snapping/agent-list.js';
import { gridSpacingLimits } from '../../editor/snapping/commands.js';
import { clamp } from '../../geometry/numbers.js';
import { withDistinctNames } from '../../model/layer-names.js';
import { checkbox, type BasicView } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { dragRow } from '../shared/row-drag.js';
import { agentName } from './agent-names.js';
import { AgentOrder } from './agent-order.js';
import { layerStatus, partButtons, signIcon, zButton } from './layer-controls.js';
import { numberField } from './number-field.js';

const steps = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** The list of snap agents. A checkbox enables each, and dragging or the arrow keys change their order. */
export class AgentRows {
  readonly #order = new AgentOrder();
  #announcement = '';

  constructor(private readonly host: LitElement) {}

  render(view: BasicView): TemplateResult {
    const { snapping } = view.phrases;
    this.#order.update(view.editor);
    return html`<ol class="rows" aria-label=${snapping.snapTo}>
        ${repeat(
          this.#order.rows,
          (id) => id,
          (id) => this.#renderRow(view, id),
        )}
      </ol>
      <span id="keys" hidden>${snapping.moveKeys}</span>
      <p class="spoken" role="status">${this.#announcement}</p>`;
  }

  #renderRow(view: BasicView, id: string): TemplateResult {
    const { editor, phrases, request } = view;
    const { snapping: settings, layers } = editor.state;
    const layer = withDistinctNames(layers).find((candidate) => candidate.id === layerOfAgent(id));
    const name = layer?.name ?? agentName(id, editor, phrases);
    const isExcluded = layer && snappingOf(settings, layer.id).excluded;
    const isOn = settings.agents.includes(id) && !isExcluded;
    const toggle = (on: boolean): void => {
      if (isExcluded) request('set-layer-snapping', { layer: layer.id, excluded: false });
      request(on ? 'add-snap-agent' : 'remove-snap-agent', { agent: id, index: this.#order.indexOf(id) });
    };
    const moveTo = (row: number): void => this.#move(view, id, name, row);
    return html`<li class=${isOn ? 'on' : 'off'}>
      <div class="line">
        <button
          type="button"
          class="grip"
          aria-label=${phrases.snapping.move(name)}
          aria-describedby="keys"
          @pointerdown=${(event: PointerEvent) => dragRow(event, moveTo)}
          @keydown=${(event: KeyboardEvent) => this.#keyPressed(event, id, moveTo)}
        >
          ${icon(GripVertical)}
        </button>
        ${checkbox(name, isOn, toggle)}
        ${layer ? [layerStatus(view, layer), zButton(view, layer)] : id === SHAPES_AGENT ? nothing : signIcon(id)}
      </div>
      ${isOn && layer ? partButtons(view, layer) : nothing}
      ${isOn && id === GRID_AGENT ? this.#renderSpacing(view) : nothing}
    </li>`;
  }

  #renderSpacing(view: BasicView): TemplateResult {
    const empty = view.phrases.snapping.gridAsDrawn;
    return numberField(view, { name: 'gridSpacing', limits: gridSpacingLimits, empty });
  }

  #keyPressed(event: KeyboardEvent, id: string, moveTo: (row: number) => void): void {
    const step = steps.get(event.key);
    if (!step) return;
    event.preventDefault();
    const { rows } = this.#order;
    const grip = event.currentTarget as HTMLElement;
    moveTo(clamp(rows.indexOf(id) + step, 0, rows.length - 1));
    // An element loses the focus when it is moved in the page.
    void this.host.updateComplete.then(() => grip.focus());
  }

  #move({ editor, phrases, request }: BasicView, id: string, name: string, row: number): void {
    this.#order.move(id, row);
    this.#announcement = phrases.snapping.moved(name, row + 1, this.#order.rows.length);
    if (editor.state.snapping.agents.includes(id))
      request('reorder-snap-agent', { agent: id, index: this.#order.indexOf(id) });
    this.host.requestUpdate();
  }
}
