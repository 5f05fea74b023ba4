import { html, nothing, type TemplateResult } from 'lit';
import { colorings, slopeBreaks, type Display } from '../../features/terrain/settings.js';
import type { TerrainSurface } from '../../features/terrain/surface/terrain-surface.js';
import { cssColor, slopeColors, themeOf, type Rgb, type Theme } from '../../map/terrain/tiles/colors.js';
import {
  availability,
  checkbox,
  explain,
  field,
  segments,
  select,
  whyNote,
  type View,
} from '../shared/controls.js';
import { slider } from '../shared/slider.js';
import { typedBox } from '../shared/typed-box.js';

export type ChangeDisplay = (settings: Partial<Display>, group?: string) => void;

const INTERVALS = [0.25, 0.5, 1, 2, 5, 10, 20, 25, 50, 100, 200, 500];

function inBothThemes(colorsOf: (theme: Theme) => readonly Rgb[]): string[] {
  const dark = colorsOf(themeOf(true));
  return colorsOf(themeOf(false)).map(
    (light, index) => `light-dark(${cssColor(light)}, ${cssColor(dark[index]!)})`,
  );
}

function renderTints(surface: TerrainSurface): TemplateResult {
  const { minZ, maxZ } = surface.heightField.data;
  const ramp = `background: linear-gradient(to right, ${inBothThemes(({ tints }) => tints).join()})`;
  return html`<div class="legend">
    <span>${surface.heightText(minZ)}</span><i .style=${ramp}></i><span>${surface.heightText(maxZ)}</span>
  </div>`;
}

/** A comma between digits may be a decimal mark, unless nothing else separates the angles. */
function anglesIn(text: string): number[] {
  const parts = text
    .replaceAll('°', ' ')
    .trim()
    .split(/[\s;]/.test(text.trim()) ? /,?[\s;]+/ : ',');
  return parts.map((part) => Number(part.replace(',', '.')));
}

function renderSlopes(view: View, breaks: readonly number[], change: ChangeDisplay): TemplateResult {
  const { terrain } = view.phrases;
  const typed = typedBox(view, {
    text: breaks.join(' '),
    check: (text) => (slopeBreaks.accepts(anglesIn(text)) ? undefined : terrain.badBreaks),
    commit: (text) => change({ slopeBreaks: anglesIn(text) }),
  });
  const names = [0, ...breaks].map((from, index) =>
    index < breaks.length ? `${from}–${breaks[index]}°` : `${from}°+`,
  );
  return html`<ul class="classes">
      ${inBothThemes((theme) => slopeColors(theme, breaks)).map(
        (color, index) => html`<li><i .style=${`background: ${color}`}></i>${names[index]}</li>`,
      )}
    </ul>
    ${field(terrain.slopeBreaks, html`<input type="text" ${typed} />`)}`;
}

export function renderDisplay(
  view: View,
  surface: TerrainSurface,
  display: Display,
  change: ChangeDisplay,
): TemplateResult {
  const { terrain } = view.phrases;
  const { colors, hillshade, contours, contourInterval, mesh } = display;
  const intervals = [...new Set([0, ...INTERVALS, contourInterval])].sort((a, b) => a - b);
  const renderSlider = (name: 'shadeStrength' | 'sunAzimuth', label: string, max: number, unit: string) =>
    slider({
      label,
      min: 0,
      max,
      unit,
      value: display[name],
      commit: (value) => change({ [name]: value }, `terrain ${name}`),
    });
  return html`<section part="display">
    <h2>${terrain.display}</h2>
    <fieldset ?disabled=${view.editor.state.readonly} @pointerenter=${explain}>
      ${whyNote(availability(view, 'set-layer'))}
      ${segments(
        { name: 'colors', label: terrain.colors, current: colors },
        colorings.map((name) => [name, terrain.colorings[name]] as const),
        (chosen) => change({ colors: chosen }),
      )}
      ${colors === 'elevation' ? renderTints(surface) : nothing}
      ${colors === 'slope' ? renderSlopes(view, display.slopeBreaks, change) : nothing}
      ${checkbox(terrain.hillshade, hillshade, (on) => change({ hillshade: on }))}
      <div class="under" ?hidden=${!hillshade}>
        ${renderSlider('shadeStrength', terrain.strength, 100, '%')}
        ${renderSlider('sunAzimuth', terrain.sun, 360, '°')}
      </div>
      <div class="pair">
        ${checkbox(terrain.contours, contours, (on) => change({ contours: on }))}
        <fieldset ?disabled=${!contours}>
          ${select(
            terrain.interval,
            intervals.map((metres) => [String(metres), metres ? `${metres} m` : terrain.byZoom] as const),
            String(contourInterval),
            (metres) => change({ contourInterval: Number(metres) }),
          )}
        </fieldset>
      </div>
      ${checkbox(terrain.mesh, mesh, (on) => change({ mesh: on }))}
    </fieldset>
  </section>`;
}
