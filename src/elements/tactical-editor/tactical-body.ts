import { css, html, nothing } from 'lit';
import { MapPin } from 'lucide';
import { selectedGraphics } from '../../editor/state.js';
import { isUnit } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { availability, iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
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

/** In place of the rings and the leader, which start from a position. */
const renderUnplaced = (view: View, id: string): unknown =>
  html`<section>
    <p class="note">${view.phrases.tactical.unplaced}</p>
    <div class="row wrap">
      ${iconButton(view.phrases.commands['place-formation'], icon(MapPin), {
        named: true,
        ...availability(view, 'place-formation', { id }),
        run: () => view.request('place-formation', { id }),
      })}
    </div>
  </section>`;

export function render(view: View): unknown {
  const selected = selectedGraphics(view.editor.state);
  const [first] = selected;
  if (!first) return nothing;
  if (selected.every(isUnit)) return renderUnitControls(view, selected);
  if (isInOrbat(first) && !first.geometry) return renderUnplaced(view, first.id);
  return selected.length === 1 && first.sidc !== undefined ? renderMeasureControls(view, first) : nothing;
}
