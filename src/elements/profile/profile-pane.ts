import { html, nothing, type LitElement, type ReactiveController, type TemplateResult } from 'lit';
import { Spline } from 'lucide';
import type { Editor } from '../../editor/editor.js';
import { angleText, lengthText } from '../../editor/measurement-text.js';
import { serviceStopped } from '../../features/feature.js';
import { terrainsOf } from '../../features/terrain/activate.js';
import type { CrossSection } from '../../features/terrain/analysis/cross-section.js';
import type { TerrainAnalysis } from '../../features/terrain/analysis/terrain-analysis.js';
import { activeTerrains } from '../../features/terrain/state.js';
import type { Terrains } from '../../features/terrain/terrains.js';
import { clamp } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { localizedMessage } from '../phrases/phrases.js';
import { availability, afterBlur, iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { pixelIn } from '../shared/page-scale.js';
import { clearButton, toolButton } from '../terrain/analysis-section.js';
import { Chart } from './chart.js';
import { profileStyles } from './profile.styles.js';

const REACH_PIXELS = 10;
/** How far each key moves the cursor, as a share of the line. */
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  PageUp: 0.1,
  PageDown: -0.1,
  End: 1,
  Home: -1,
};

function renderSummary({ phrases }: View, section: CrossSection, { sight }: TerrainAnalysis): TemplateResult {
  const { profile } = phrases.terrain;
  const heights = (
    sight ? (['lowest', 'highest'] as const) : (['lowest', 'highest', 'climb', 'descent'] as const)
  ).map((name) => [profile[name], section.surface.heightText(section[name])]);
  const verdict = sight?.isVisible ? profile.seen : profile.blocked(lengthText(sight?.blockedAt ?? 0));
  return html`<div class="summary" part="summary" role="status">
    ${sight ? html`<strong class=${sight.isVisible ? 'seen' : 'hidden'}>${verdict}</strong>` : nothing}
    ${[[profile.length, lengthText(section.length)], ...heights].map(
      ([name, text]) => html`<p><span class="note">${name}</span> ${text}</p>`,
    )}
  </div>`;
}

function emptyText({ phrases }: View, terrains: Terrains | undefined): string {
  if (!terrains) return localizedMessage(phrases, serviceStopped('terrain'));
  return terrains.shown.length > 0 ? phrases.terrain.profile.empty : phrases.terrain.profile.noTerrain;
}

/** The body of `<fe-profile>`, which loads when the element is first shown. */
export class ProfilePane implements ReactiveController {
  readonly styles = profileStyles;
  readonly #sizes = new ResizeObserver(([entry]) => {
    this.#size = entry!.contentRect;
    this.host.requestUpdate();
  });
  #box: Element | undefined;
  #size = { width: 0, height: 0 };
  #chart: Chart | undefined;
  #pointer: Position | undefined;
  #renderedCursor: number | undefined;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  hostUpdated(): void {
    const box = this.host.renderRoot.querySelector('.box') ?? undefined;
    if (box === this.#box) return;
    this.hostDisconnected();
    this.#box = box;
    if (box) this.#sizes.observe(box);
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
    this.#box = undefined;
  }

  /** Called at every update of the editor. It moves the cursor with a pointer that is on the line on a map. */
  updateCursor(editor: Editor): void {
    const analysis = activeTerrains(editor)?.analysis;
    const { pointer, cameras } = editor;
    if (analysis && pointer !== this.#pointer) {
      this.#pointer = pointer;
      const reach = REACH_PIXELS * (cameras[0]?.metresPerPixel() ?? 0);
      const cursor = pointer && analysis.section?.distanceNear(pointer, reach);
      if (cursor !== analysis.cursor) analysis.setCursor(cursor);
    }
    if (analysis?.cursor !== this.#renderedCursor) this.host.requestUpdate();
  }

  render(view: View): TemplateResult {
    const { editor, phrases, request } = view;
    const { profile } = phrases.terrain;
    const terrains = terrainsOf(editor);
    const analysis = terrains?.analysis;
    const section = analysis?.section;
    this.#renderedCursor = analysis?.cursor;
    return html`<section>
      <header>
        <h2>${profile.title}</h2>
        <div class="actions">
          ${toolButton(view, 'profile', false)} ${toolButton(view, 'line-of-sight', false)}
          ${iconButton(phrases.commands['show-profile'], icon(Spline), {
            ...availability(view, 'show-profile'),
            run: () => request('show-profile'),
          })}
          ${clearButton(view, 'clear-profile')}
        </div>
        ${section ? renderSummary(view, section, analysis) : nothing}
      </header>
      <div class="box">
        ${
          section
            ? this.#renderChart(view, section, analysis)
            : html`<p class="note">${emptyText(view, terrains)}</p>`
        }
      </div>
    </section>`;
  }

  #chartOf(section: CrossSection, { sight }: TerrainAnalysis): Chart {
    const { width, height } = this.#size;
    const last = this.#chart;
    const isSame =
      last?.section === section && last.sight === sight && last.width === width && last.height === height;
    return (this.#chart = isSame ? last : new Chart(section, sight, width, height));
  }

  #renderChart({ phrases }: View, section: CrossSection, analysis: TerrainAnalysis): unknown {
    if (this.#size.width < 100 || this.#size.height < 50) return nothing;
    const { profile } = phrases.terrain;
    const chart = this.#chartOf(section, analysis);
    const { cursor } = analysis;
    const { height, slope } = section.at(cursor ?? 0);
    const distance = lengthText(cursor ?? 0);
    const reading = Number.isNaN(height + slope)
      ? profile.noData(distance)
      : profile.reading(section.surface.heightText(height), distance, angleText(slope).replace('-', '−'));
    const point = (event: PointerEvent): void =>
      analysis.setCursor(chart.distanceAt(pixelIn(event.currentTarget as Element, event)[0]));
    const step = (event: KeyboardEvent): void => {
      const share = KEY_STEPS[event.key];
      if (!share) return;
      event.preventDefault();
      analysis.setCursor(clamp((analysis.cursor ?? 0) + share * section.length, 0, section.length));
    };
    const leave = (): void => analysis.setCursor(undefined);
    return html`<svg
      part="chart"
      role="slider"
      tabindex="0"
      aria-label=${profile.title}
      aria-valuemin="0"
      aria-valuemax=${Math.round(section.length)}
      aria-valuenow=${Math.round(cursor ?? 0)}
      aria-valuetext=${reading}
      @pointerdown=${point}
      @pointermove=${point}
      @pointerleave=${({ pointerType }: PointerEvent) => pointerType !== 'touch' && leave()}
      @keydown=${step}
      @blur=${afterBlur(leave)}
    >
      ${chart.picture} ${cursor === undefined ? nothing : chart.cursor(cursor, reading)}
    </svg>`;
  }
}
