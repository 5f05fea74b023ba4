import { html, nothing, svg, type TemplateResult } from 'lit';
import { Maximize2, Minimize2, Network } from 'lucide';
import { isInOrbat } from '../../model/hierarchy.js';
import { keyOf } from '../../print/chart/chart-key.js';
import { isChartDepth, MAX_CHART_UNITS, type ChartDepth } from '../../print/chart/chart-tree.js';
import { LINE_WIDTH, lineDashes } from '../../print/chart/paint-chart.js';
import { echelons } from '../../symbols/amplifiers.js';
import { iconButton, select, type Choice, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { ChartOptions, DrawnChart } from './chart-model.js';
import { chartStyleOf } from './chart-style.js';

const USUAL_LEVELS = [1, 2, 3, 4];

export function depthChooser(
  { phrases }: View,
  current: ChartDepth,
  change: (depth: ChartDepth) => void,
): TemplateResult {
  const { depths, downTo } = phrases.chart;
  const levels = [...new Set([...USUAL_LEVELS, ...(typeof current === 'number' ? [current] : [])])];
  const choices: Choice<string>[] = [
    ['auto', depths.auto],
    ['all', depths.all],
    ...levels.map((count) => [String(count), depths.levels(count)] as const),
    ...echelons
      .toReversed()
      .map((echelon) => [echelon, depths.echelon(phrases.picker.echelons[echelon])] as const),
  ];
  return select(downTo, choices, String(current), (value) =>
    change(isChartDepth(value) ? value : Number(value)),
  );
}

/** The key, and why the chart holds less than was asked for, if it does. */
export function renderKey(
  { editor, phrases }: View,
  { chart, tree }: DrawnChart,
  cautions: readonly string[],
): unknown {
  const { chart: words } = phrases;
  const entries = keyOf(
    chart.units.map(({ unit }) => unit),
    chartStyleOf(editor, phrases).phrases,
  );
  const sentences = [
    ...cautions,
    tree.isLimited && words.limited(MAX_CHART_UNITS),
    tree.stranded > 0 && words.stranded(tree.stranded),
  ].filter(Boolean);
  return html`<div
      class="key"
      part="key"
      role="group"
      tabindex="0"
      aria-label=${phrases.print.page.legend}
      ?hidden=${entries.length === 0}
    >
      ${entries.map(
        ({ line, sign, meaning }) =>
          html`<span>
            ${line ? html`<svg aria-hidden="true" width="24" height="3">${svg`<path d="M0 1.5H24" stroke-width=${LINE_WIDTH} stroke-dasharray=${lineDashes[line].join(' ') || nothing} />`}</svg>` : nothing}
            ${sign ? html`<b>${sign}</b>` : nothing} ${meaning}
          </span>`,
      )}
    </div>
    <p class="cautions" role="status" ?hidden=${sentences.length === 0}>${sentences.join(' ')}</p>`;
}

/** A pane below a map is too low for a large chart. */
export function fullScreenButton({ phrases }: View, host: HTMLElement): unknown {
  const page = host.ownerDocument;
  if (!page.fullscreenEnabled) return nothing;
  const isFull = host.matches(':fullscreen');
  // A browser may refuse, and the chart then stays as it is.
  const run = (): void =>
    void (isFull ? page.exitFullscreen() : host.requestFullscreen()).catch(() => undefined);
  return iconButton(phrases.chart.fullScreen, icon(isFull ? Minimize2 : Maximize2), {
    enabled: true,
    pressed: isFull,
    run,
  });
}

function whyEmpty(
  { editor: { state }, phrases: { chart: words, absence } }: View,
  formation: string | undefined,
): string {
  const isElsewhere = formation
    ? state.graphics.get(formation) && !state.present.graphics.get(formation)
    : state.present.hierarchy.isFlat && (!state.stored.hierarchy.isFlat || state.present.attached.size > 0);
  if (isElsewhere) return absence.noFormation;
  if (!formation) return state.present.hierarchy.isFlat ? words.empty : words.allHidden;
  return isInOrbat(state.present.graphics.get(formation))
    ? words.allHidden
    : words.unknownFormation(formation);
}

export function renderEmpty(view: View, options: ChartOptions): TemplateResult {
  const run = (): void => void (options.formation = undefined);
  return html`<section class="empty">
    ${icon(Network)}
    <p class="note">${whyEmpty(view, options.formation)}</p>
    ${options.formation ? iconButton(view.phrases.chart.showAnother, nothing, { enabled: true, named: true, run }) : nothing}
  </section>`;
}
