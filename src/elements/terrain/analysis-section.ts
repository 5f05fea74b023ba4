import { html, nothing, type TemplateResult } from 'lit';
import { ChartArea, Eye, Radar, X } from 'lucide';
import { areaText } from '../../editor/measurement-text.js';
import { numberBetween } from '../../editor/typed-limits.js';
import { sightLimits, type TerrainAnalysis } from '../../features/terrain/analysis/terrain-analysis.js';
import { availability, checkbox, iconButton, select, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { quantityBox } from '../shared/quantities.js';

const toolIcons = { profile: ChartArea, 'line-of-sight': Eye, viewshed: Radar };
const refractions = { none: 0, light: 0.13, radio: 0.25 };

/** Chooses a tool, or goes back to Navigate if it is the current one. */
export function toolButton(
  { editor, phrases, request }: View,
  tool: keyof typeof toolIcons,
  named = true,
): TemplateResult {
  const pressed = editor.state.tool === tool;
  return iconButton(phrases.commands[tool], icon(toolIcons[tool]), {
    named,
    pressed,
    ...availability({ editor, phrases }, 'set-tool', { tool }),
    run: () => request('set-tool', { tool: pressed ? 'navigate' : tool }),
  });
}

export function clearButton(
  { editor, phrases, request }: View,
  id: 'clear-profile' | 'clear-viewshed',
): TemplateResult {
  return iconButton(phrases.commands[id], icon(X), {
    ...availability({ editor, phrases }, id),
    run: () => request(id),
  });
}

function numberField(
  view: View,
  analysis: TerrainAnalysis,
  name: keyof typeof sightLimits,
  label: string,
  metresPerUnit = 1,
): TemplateResult {
  const [least, most] = sightLimits[name];
  return quantityBox(view, {
    label,
    quantity: 'number',
    value: analysis.settings[name] / metresPerUnit,
    check: numberBetween(least / metresPerUnit, most / metresPerUnit),
    commit: (value = 0) => view.request('set-sight', { [name]: value * metresPerUnit }),
  });
}

function renderViewshed(view: View, { viewshed }: TerrainAnalysis): unknown {
  if (!viewshed) return nothing;
  const { seenArea, hiddenArea } = viewshed.cells;
  const percent = Math.round((100 * seenArea) / (seenArea + hiddenArea));
  return html`<div class="result">
    <i class="seen"></i>
    <p role="status">${view.phrases.terrain.seen(areaText(seenArea), percent)}</p>
    ${clearButton(view, 'clear-viewshed')}
  </div>`;
}

export function renderAnalysis(view: View, analysis: TerrainAnalysis): TemplateResult {
  const { terrain } = view.phrases;
  const { curvature, refraction } = analysis.settings;
  const named = Object.entries(refractions).map(
    ([name, share]) => [String(share), terrain.refractions[name as keyof typeof refractions]] as const,
  );
  const isNamed = Object.values(refractions).includes(refraction);
  return html`<section part="study">
    <h2>${terrain.study}</h2>
    <div class="tools">
      ${(['profile', 'line-of-sight', 'viewshed'] as const).map((tool) => toolButton(view, tool))}
    </div>
    <div class="row sight">
      ${numberField(view, analysis, 'observerHeight', terrain.observerHeight)}
      ${numberField(view, analysis, 'targetHeight', terrain.targetHeight)}
      ${numberField(view, analysis, 'range', terrain.reach, 1000)}
    </div>
    <div class="pair">
      ${checkbox(terrain.curvature, curvature, (on) => view.request('set-sight', { curvature: on }))}
      <fieldset ?disabled=${!curvature}>
        ${select(
          terrain.refraction,
          isNamed ? named : [...named, [String(refraction), String(refraction)]],
          String(refraction),
          (share) => view.request('set-sight', { refraction: Number(share) }),
        )}
      </fieldset>
    </div>
    ${renderViewshed(view, analysis)}
  </section>`;
}
