import { html, nothing, type TemplateResult } from 'lit';
import { ArrowDownToLine, X } from 'lucide';
import { breaklineTypes, settingsOf } from '../../features/terrain/settings.js';
import type { Terrains } from '../../features/terrain/terrains.js';
import type { Layer } from '../../model/overlay.js';
import { availability, checkbox, iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';

export interface Draping {
  readonly densify: boolean;
  readonly setDensify: (on: boolean) => void;
}

function renderActions(
  { editor, phrases, request }: View,
  { id: layer }: Layer,
  { densify, setDensify }: Draping,
) {
  const { terrain, commands } = phrases;
  if (!editor.can('drape')) return html`<p class="note">${terrain.selectFirst}</p>`;
  const addButton = (type: (typeof breaklineTypes)[number]) =>
    iconButton(terrain.addBreaklines[type], nothing, {
      named: true,
      ...availability({ editor, phrases }, 'add-breaklines', { layer }),
      run: () => request('add-breaklines', { layer, type }),
    });
  return html`${iconButton(commands.drape, icon(ArrowDownToLine), { named: true, enabled: true, run: () => request('drape', { densify }) })}
    ${checkbox(terrain.densify, densify, setDensify)}
    <div class="buttons">${breaklineTypes.map(addButton)}</div>`;
}

function renderBreaklines({ phrases: { terrain }, request }: View, layer: Layer): unknown {
  const { breaklines } = settingsOf(layer);
  const rows = breaklines.map(({ type, positions }, index) => {
    const run = () => request('set-terrain', { layer: layer.id, breaklines: breaklines.toSpliced(index, 1) });
    return html`<li class="result">
      <i class=${type}></i>
      <p>${terrain.breakline(type, positions.length, positions[0]!.length > 2)}</p>
      ${iconButton(terrain.removeBreakline(index + 1), icon(X), { enabled: true, run })}
    </li>`;
  });
  return rows.length > 0
    ? html`<ul>
        ${rows}
      </ul>`
    : nothing;
}

export function renderEditing(
  view: View,
  { capture }: Terrains,
  layer: Layer,
  draping: Draping,
): TemplateResult {
  const { terrain } = view.phrases;
  return html`<section part="editing">
    <h2>${terrain.editing}</h2>
    <div>
      ${checkbox(terrain.captureHeights, capture.heights, (heights) => view.request('set-terrain-capture', { heights }))}
      ${checkbox(terrain.snapContours, capture.contours, (contours) => view.request('set-terrain-capture', { contours }), !settingsOf(layer).contours)}
    </div>
    ${renderActions(view, layer, draping)} ${renderBreaklines(view, layer)}
  </section>`;
}
