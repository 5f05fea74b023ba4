import { css, html, nothing, type LitElement, type TemplateResult } from 'lit';
import { zoomToGraphics } from '../../editor/commands/view-commands.js';
import { timeCountsOf } from '../../formats/time-counts.js';
import { placeText, whereaboutsOf, type Whereabouts } from '../../formats/whereabouts.js';
import { createEditor } from '../../kit/create-editor.js';
import { outlines } from '../../map/basemap/natural-earth.js';
import type { Graphic } from '../../model/graphic.js';
import { defaultLayer, defaultSettings, holdsGraphics, type Overlay } from '../../model/overlay.js';
import { replacementChanges } from '../../model/replacement.js';
import { allStates } from '../../model/time/track.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import '../map/map.js';
import type { Phrases } from '../phrases/phrases.js';
import { treeOutlineOf, renderOutline, type TreeOutline } from './tree-preview.js';
import { landPath, worldInset } from './world-inset.js';

export const MOST_PREVIEWED = 5000;

const SYMBOL_SIZE = 18;
const MOST_NAMED = 4;
const LONGEST_NAME = 24;

export const whereaboutsStyles = css`
  .whereabouts {
    display: flex;
    gap: calc(var(--_space) * 3);
    align-items: center;
  }

  .whereabouts > div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--_space) calc(var(--_space) * 2);
    align-items: center;
    min-width: 0;
  }

  .whereabouts b {
    flex-basis: 100%;
    font-weight: 600;
  }

  .whereabouts .button {
    max-width: 100%;
    height: auto;
    min-height: var(--_control);
    white-space: normal;
  }

  .whereabouts .far {
    color: var(--_warning);
  }

  .world {
    flex: none;
    width: clamp(132px, 36%, 216px);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_sunken);
  }

  .world .land {
    fill: color-mix(in srgb, var(--_muted) 45%, transparent);
  }

  .world .cross {
    stroke: var(--_accent);
    stroke-width: 0.8;
  }

  .world .ring {
    fill: var(--_tint);
    stroke: var(--_accent);
    stroke-width: 3;
  }

  .world .stray {
    fill: var(--_warning);
    stroke: var(--_surface);
    stroke-width: 1.5;
  }
`;

/** Every graphic is to be seen here, also one that appears later or in one course. */
function atFirstPlace(graphic: Graphic): Graphic {
  if (!graphic.states && !graphic.course) return graphic;
  const { states, course, ...timeless } = graphic;
  const geometry =
    graphic.geometry ?? allStates(graphic, 0).find(({ state }) => state.geometry)?.state.geometry;
  return { ...timeless, geometry: geometry ?? null };
}

const stop = (event: Event): void => event.stopPropagation();

/** A map of what a file would bring, with an editor of its own whose events the page never hears. */
export class Preview {
  readonly #editor = createEditor();
  #whereabouts: Whereabouts | undefined;
  /** Where the map has been sent, if not to the main group. */
  #outlier: Graphic | undefined;
  #land = '';
  #outline: TreeOutline | undefined;
  timeCounts: ReturnType<typeof timeCountsOf> | undefined;

  constructor(private readonly host: LitElement) {}

  show(read: Overlay<readonly Graphic[]> | undefined, standard?: SymbolStandard): void {
    const overlay = read && { ...read, graphics: read.graphics.map(atFirstPlace) };
    this.timeCounts = read && timeCountsOf(read);
    const editor = this.#editor;
    this.#whereabouts = whereaboutsOf(overlay?.graphics ?? []);
    this.#outline = treeOutlineOf(overlay?.graphics ?? []);
    const named = this.#whereabouts?.outliers.slice(0, MOST_NAMED).map(({ graphic }) => graphic) ?? [];
    const graphics = [...new Set([...(overlay?.graphics.slice(0, MOST_PREVIEWED) ?? []), ...named])];
    const layers = overlay?.layers.filter(holdsGraphics) ?? [defaultLayer];
    const shown = {
      // Every position is to be checked here, so nothing is rolled up.
      graphics: graphics.map(({ parent, ...graphic }) => graphic),
      layers,
      settings: {
        ...defaultSettings,
        symbolSize: SYMBOL_SIZE,
        ...(standard && { symbolStandard: standard }),
      },
    };
    editor.apply(replacementChanges(editor.state, shown), { origin: 'load' });
    this.#outlier = undefined;
    // The map may be about to appear, or to change its size.
    requestAnimationFrame(() => requestAnimationFrame(() => this.#lookAt(undefined)));
    if (overlay && !this.#land) void this.#loadLand();
  }

  async #loadLand(): Promise<void> {
    // The map reports it if the outlines do not load, and the inset does without them.
    const countries = await outlines.coarse.load().catch(() => undefined);
    this.#land = landPath(countries?.land ?? []);
    this.host.requestUpdate();
  }

  /** Without an outlier, it shows all the rest, which one stray row would shrink to a dot. */
  #lookAt(outlier: Graphic | undefined): void {
    const { cameras, state } = this.#editor;
    const far = new Set(this.#whereabouts?.outliers.map(({ graphic }) => graphic.id));
    const rest = [...state.graphics].filter(({ id }) => !far.has(id));
    zoomToGraphics(cameras[0], outlier ? [outlier, ...rest] : rest, false);
    if (this.#outlier !== outlier) this.host.requestUpdate();
    this.#outlier = outlier;
  }

  get outline(): TreeOutline | undefined {
    return this.#outline;
  }

  /** An order of battle is listed beside the map, or in its place if nothing has a position. */
  render(phrases: Phrases): TemplateResult {
    const outline = this.#outline;
    return html`<div class="previews">
      ${outline && !this.#whereabouts ? nothing : this.#renderMap()}
      ${outline && renderOutline(outline, phrases, this.#editor.state.settings.symbolStandard)}
    </div>`;
  }

  #renderMap(): TemplateResult {
    return html`<div
      class="preview"
      @fe-change=${stop}
      @fe-request=${stop}
      @fe-error=${stop}
      @fe-selection-change=${stop}
      @fe-before-change=${stop}
      @fe-tool-change=${stop}
    >
      <fe-map readonly .editor=${this.#editor}></fe-map>
    </div>`;
  }

  /** Where in the world the file lands, which a map of a few kilometres does not show. */
  renderWhereabouts({ sheets }: Phrases, hasMap: boolean): unknown {
    if (!this.#whereabouts) return nothing;
    const { center, metres, outliers } = this.#whereabouts;
    const place = sheets.result(placeText(center, 2));
    const names = outliers.slice(0, MOST_NAMED).map(({ graphic, position, metres: distance }) => {
      const name =
        graphic.labels?.uniqueDesignation?.slice(0, LONGEST_NAME) ?? sheets.result(placeText(position, 2));
      const text = sheets.outlier(name, distance);
      const toggle = (): void => this.#lookAt(this.#outlier === graphic ? undefined : graphic);
      return hasMap
        ? html`<button
            type="button"
            part="button"
            class="button"
            aria-pressed=${this.#outlier === graphic}
            @click=${toggle}
          >
            ${text}
          </button>`
        : html`<span>${text}</span>`;
    });
    return html`<div class="whereabouts">
      ${worldInset(this.#land, this.#whereabouts)}
      <div>
        <b>${metres < 1 ? sheets.at(place) : sheets.within(metres, place)}</b>
        ${outliers.length > 0 ? html`<span class="far">${sheets.outliers(outliers.length)}</span>${names}` : nothing}
      </div>
    </div>`;
  }
}
