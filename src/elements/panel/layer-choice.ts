import { html, nothing } from 'lit';
import { isDrawing } from '../../editor/commands/style-commands.js';
import { commonValue } from '../../editor/edit-target.js';
import { isEditing, selectedGraphics } from '../../editor/state.js';
import { withDistinctNames } from '../../model/layer-names.js';
import { holdsGraphics } from '../../model/overlay.js';
import { select, type BasicView } from '../shared/controls.js';

/**
 * The layer of the selection, or else the one that is drawn on. Without it in sight, a plan ends up on
 * whichever layer a file brought last, and is left out or handed over with that one.
 */
export function renderLayerChoice({ editor, phrases: { panel }, request }: BasicView): unknown {
  const { state } = editor;
  const layers = withDistinctNames(state.layers).filter(holdsGraphics).reverse();
  if (layers.length < 2 || !isEditing(state)) return nothing;
  const isAboutNext = state.selection.size === 0 || state.tool === 'place' || isDrawing(editor);
  const [label, current, command] = isAboutNext
    ? [panel.drawOn, state.activeLayer, 'set-active-layer']
    : [panel.layer, commonValue(selectedGraphics(state), ({ layer }) => layer), 'move-to-layer'];
  const choices = layers.map(({ id, name }) => [id, name] as const);
  return html`<label class="layer">
    <span>${label}</span>${select(label, choices, current, (layer) => request(command, { layer }))}
  </label>`;
}
