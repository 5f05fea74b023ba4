import { css, html, nothing } from 'lit';
import { selectedGraphics } from '../../editor/state.js';
import { isUnit } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import type { View } from '../shared/controls.js';
import { renderMeasureControls } from './measure-controls.js';
import { renderUnitControls } from './unit-controls.js';

export const styles = css`
  section + section {
    border-top: 1px solid var(--_border);
  }

  .sizes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(84px, 1fr));
    gap: calc(var(--_space) * 2);
  }

  .ring {
    display: grid;
    gap: calc(var(--_space) * 2);
    padding: calc(var(--_space) * 2);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .ring .row {
    align-items: end;
  }

  .wrap:has(.button) {
    gap: calc(var(--_space) * 2);
  }

  .wrap .button {
    flex: auto;
  }
`;

export function render(view: View): unknown {
  const selected = selectedGraphics(view.editor.state);
  const [first] = selected;
  if (!first) return nothing;
  if (selected.every(isUnit)) return renderUnitControls(view, selected);
  if (isInOrbat(first) && !first.geometry)
    return html`<section><p class="note">${view.phrases.tactical.unplaced}</p></section>`;
  return selected.length === 1 && first.sidc !== undefined ? renderMeasureControls(view, first) : nothing;
}
