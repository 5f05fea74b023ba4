import { css, html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { Handover } from '../../handover/handover.js';
import { paintChartSheet, type ChartPlan } from '../../print/chart/chart-page.js';
import {
  datedSettings,
  pageFormats,
  papers,
  type PageFormat,
  type PageSettings,
  type Paper,
} from '../../print/settings.js';
import { problemOf, type Problem } from '../../problems/problem.js';
import { currentHandover } from '../handover/current-handover.js';
import { renderHandover } from '../handover/handover-control.js';
import { handoverStyles } from '../handover/handover.styles.js';
import { localizedMessage } from '../phrases/phrases.js';
import { checkbox, field, segments, select, type View } from '../shared/controls.js';
import { Dialog } from '../shared/dialog.js';
import { typedBox } from '../shared/typed-box.js';
import { depthChooser } from './chart-controls.js';
import { planExport, type ChartRequest } from './export-command.js';

const PREVIEW_PIXELS = 476;

const styles = css`
  dialog.export-chart {
    width: min(860px, 100vw - 16px);
  }

  .preview {
    justify-items: center;
    background: var(--_sunken);
    text-align: center;
  }

  .preview canvas {
    max-width: 100%;
    max-height: ${PREVIEW_PIXELS}px;
    background: white;
    box-shadow: var(--_shadow);
  }

  @media (width >= 700px) {
    .export-chart .body {
      grid-template: minmax(0, 1fr) / 350px minmax(0, 1fr);
    }

    .export-chart .body > * {
      overflow: auto;
    }
  }
`;

interface Planned {
  readonly request: ChartRequest;
  readonly handover: Handover;
  readonly plan?: ChartPlan;
  readonly problems: readonly Problem[];
}

/** Sets up the paper for a chart, and shows its first sheet. */
export class ExportDialog {
  readonly #dialog: Dialog;
  #request: ChartRequest = {};
  #format: PageFormat = 'pdf';
  #planned: Planned | undefined;
  #previewed: ChartPlan | undefined;

  constructor(private readonly host: LitElement) {
    this.#dialog = new Dialog(host, [handoverStyles, styles], () => (this.#planned = undefined));
  }

  /** The paper stays as it was set, but a title is kept only for the formation that it was typed for. */
  show(chart: ChartRequest): void {
    const { title, ...kept } = this.#request;
    this.#request = { ...kept, ...chart, ...(title !== undefined && chart.id === kept.id && { title }) };
    this.#dialog.show();
  }

  close(): void {
    if (this.#dialog.isOpen) this.#dialog.close();
  }

  render(view: View): unknown {
    if (!this.#dialog.isOpen) return nothing;
    const { phrases } = view;
    const { plan, problems, handover } = this.#plan(view);
    const run = (): void => {
      this.#dialog.close();
      view.request('export-chart', { ...this.#request, format: this.#format });
    };
    return this.#dialog.render(phrases, {
      kind: 'export-chart',
      title: phrases.chart.exportChart,
      body: html`<section>
          ${this.#renderSettings(view, plan?.settings)}
          ${renderHandover(view, handover, { layersHeading: phrases.print.layers, showsMoment: true })}
        </section>
        <section class="preview">
          <canvas role="img" aria-label=${phrases.chart.firstSheet} ?hidden=${!plan}></canvas>
          <div role="status">
            ${plan && html`<p>${phrases.chart.sheets(plan.sheets.length, this.#format !== 'pdf')}</p>`}
            ${problems.map((each) => html`<p class="caution">${localizedMessage(phrases, each)}</p>`)}
          </div>
        </section>`,
      footer: this.#dialog.renderActions(phrases, phrases.print.exports[this.#format], plan && run),
    });
  }

  updated(): void {
    const [plan, canvas] = [
      this.#planned?.plan,
      this.host.renderRoot.querySelector<HTMLCanvasElement>('.preview canvas'),
    ];
    if (!plan || !canvas || plan === this.#previewed) return;
    this.#previewed = plan;
    const { width, height } = plan.layout;
    const scale = (PREVIEW_PIXELS * devicePixelRatio) / Math.max(width, height);
    const context = Object.assign(canvas, { width: scale * width, height: scale * height }).getContext('2d')!;
    context.scale(scale, scale);
    paintChartSheet(context, plan, 0);
  }

  #plan({ editor, phrases }: View): Planned {
    const [request, handover] = [this.#request, currentHandover(editor)];
    if (this.#planned?.request === request && this.#planned.handover === handover) return this.#planned;
    try {
      return (this.#planned = { request, handover, ...planExport(editor, phrases, handover, request) });
    } catch (error) {
      return (this.#planned = { request, handover, problems: [problemOf(error)] });
    }
  }

  #renderSettings(view: View, planned: PageSettings | undefined): TemplateResult {
    const { print: words, chart } = view.phrases;
    const settings = planned ?? datedSettings({ ...this.#request });
    const set = (changed: ChartRequest): void => {
      this.#request = { ...this.#request, ...changed };
      this.host.requestUpdate();
    };
    const textBox = (name: 'title' | 'marking' | 'date') =>
      field(
        words[name],
        html`<input
          type="text"
          ${typedBox(view, { text: settings[name], follow: (text) => set({ [name]: text }) })}
        />`,
      );
    const paperChoices = Object.keys(papers).map((name) => [name as Paper, name] as const);
    return html`
      ${segments(
        { name: 'format', label: chart.format, current: this.#format },
        pageFormats.map((format) => [format, format.toUpperCase()] as const),
        (format) => {
          this.#format = format;
          this.host.requestUpdate();
        },
      )}
      <div class="row">
        ${field(
          words.paper,
          select(words.paper, paperChoices, settings.paper, (paper) => set({ paper })),
        )}
        ${field(
          chart.downTo,
          depthChooser(view, this.#request.downTo ?? 'all', (downTo) => set({ downTo })),
        )}
      </div>
      ${segments(
        { name: 'orientation', label: words.orientation, current: settings.orientation },
        Object.entries(words.orientations) as [PageSettings['orientation'], string][],
        (orientation) => set({ orientation }),
      )}
      ${textBox('title')}
      <div class="row">${textBox('marking')}${textBox('date')}</div>
      <div class="row wrap">
        ${checkbox(chart.personnel, this.#request.personnel ?? false, (personnel) => set({ personnel }))}
        ${checkbox(words.options.monochrome, settings.monochrome, (monochrome) => set({ monochrome }))}
      </div>
    `;
  }
}
