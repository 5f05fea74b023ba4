import { html, nothing, svg, type TemplateResult } from 'lit';
import { snappingOf } from '../../editor/snapping/agent-list.js';
import { snapSignOf } from '../../map/paint/snap-signs.js';
import type { Layer } from '../../model/overlay.js';
import { isLayerShown } from '../../shown/editability.js';
import { snapTypes } from '../../snap/snap-types.js';
import { iconButton, type BasicView } from '../shared/controls.js';

/** The sign that the map shows for a type of snap, so that the list is its legend. */
export const signIcon = (type: string): TemplateResult =>
  html`<svg class="icon sign" viewBox="-10 -10 20 20" aria-hidden="true">
    ${svg`<path d=${snapSignOf(type)} />`}
  </svg>`;

/** Says “missing” or “hidden” when that is why nothing snaps to a layer. */
export function layerStatus({ editor, phrases: { snapping } }: BasicView, { id, source }: Layer): unknown {
  const isHidden = !isLayerShown(editor.state, id);
  const remark = source && !editor.state.contents.has(id) ? snapping.missing : isHidden && snapping.hidden;
  return remark ? html`<span class="note remark">${remark}</span>` : nothing;
}

export function zButton(
  { editor, phrases: { snapping }, request }: BasicView,
  { id, name }: Layer,
): TemplateResult {
  const { z = false } = snappingOf(editor.state.snapping, id);
  return iconButton(snapping.takeZ(name), html`<b aria-hidden="true">${snapping.z}</b>`, {
    enabled: true,
    pressed: z,
    run: () => request('set-layer-snapping', { layer: id, z: !z }),
  });
}

export function partButtons(
  { editor, phrases: { snapping }, request }: BasicView,
  { id, name }: Layer,
): TemplateResult {
  const { types = snapTypes } = snappingOf(editor.state.snapping, id);
  return html`<div class="parts" role="group" aria-label=${snapping.parts(name)}>
    ${snapTypes.map((type) =>
      iconButton(snapping.agents[type], signIcon(type), {
        enabled: true,
        pressed: types.includes(type),
        run: () =>
          request('set-layer-snapping', {
            layer: id,
            types: snapTypes.filter((other) => types.includes(other) !== (other === type)),
          }),
      }),
    )}
  </div>`;
}
