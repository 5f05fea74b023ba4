import { css, html, nothing, type LitElement } from 'lit';
import { findPageService } from '../../editor/page.js';
import type { Handover } from '../../handover/handover.js';
import { coursesOf, hasCourse } from '../../model/time/steps.js';
import type { BriefingFormat } from '../../print/briefing/briefing-file.js';
import { papers, type Paper } from '../../print/settings.js';
import { problemOf } from '../../problems/problem.js';
import { currentHandover } from '../handover/current-handover.js';
import { renderMentions } from '../handover/free-text.js';
import { renderHandover } from '../handover/handover-control.js';
import { handoverStyles } from '../handover/handover.styles.js';
import { localizedMessage } from '../phrases/phrases.js';
import { checkbox, field, segments, select, type Choice, type View } from '../shared/controls.js';
import { Dialog } from '../shared/dialog.js';
import { statusLine } from '../shared/status-line.js';
import { typedBox } from '../shared/typed-box.js';
import { pagesOf, type PageChoice } from './pages.js';

const styles = css`
  .export-briefing .foot > [role='status'] {
    flex: 1 1 12em;
  }

  @media (width >= 640px) {
    .export-briefing .body {
      grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    }

    .export-briefing .body > * {
      overflow: auto;
    }

    .export-briefing .body > :last-child {
      border-left: 1px solid var(--_border);
    }
  }
`;

const SWITCHES = ['start', 'mapView', 'moves', 'basemap', 'mgrsGrid', 'legend'] as const;

interface Request extends PageChoice, Record<(typeof SWITCHES)[number], boolean> {
  readonly start: boolean;
  readonly mapView: boolean;
  readonly format: BriefingFormat;
  readonly paper: Paper;
  readonly marking?: string;
}

/** The values of the choice of course that are no course's. An id follows a colon. */
const [COMMON, ALL] = ['common', 'all'];

/** Sets up the file of a briefing. */
export class ExportDialog {
  readonly #dialog: Dialog;
  #request: Request = {
    format: 'pdf',
    paper: 'A4',
    start: true,
    mapView: false,
    moves: true,
    basemap: true,
    mgrsGrid: false,
    legend: false,
  };

  constructor(private readonly host: LitElement) {
    this.#dialog = new Dialog(host, [handoverStyles, styles]);
  }

  get isOpen(): boolean {
    return this.#dialog.isOpen;
  }

  show(course: string | undefined): void {
    this.#set({ course });
    this.#dialog.show();
  }

  close(): void {
    if (this.isOpen) this.#dialog.close();
  }

  #set(changed: Partial<Request>): void {
    this.#request = { ...this.#request, ...changed };
    this.host.requestUpdate();
  }

  render(view: View): unknown {
    if (!this.isOpen) return nothing;
    const { editor, phrases } = view;
    const handover = currentHandover(editor);
    const { course = handover.moment?.course, marking = findPageService(editor, 'print')?.marking() ?? '' } =
      this.#request;
    const request = {
      ...this.#request,
      marking,
      course: hasCourse(handover.overlay.settings, course) ? course : null,
    };
    const { count, refusal } = countPages(view, handover, request);
    // The lists are spelled out, so that the command hands over no more than the dialog has shown.
    const run = (): void => {
      this.close();
      view.request('export-briefing', { ...handover.lists, ...request });
    };
    return this.#dialog.render(phrases, {
      kind: 'export-briefing',
      title: phrases.commands['show-export-briefing'],
      body: html`<section>${this.#renderSettings(view, handover, request)}</section>
        <section>${renderHandover(view, handover, { layersHeading: phrases.print.layers })}</section>`,
      footer: html`${renderMentions(view, handover)}
        <div role="status">
          ${refusal ? statusLine('error', refusal) : html`<p class="note">${phrases.briefing.pages[request.format](count)}</p>`}
        </div>
        ${this.#dialog.renderActions(phrases, phrases.briefing.exports[request.format], refusal ? undefined : run)}`,
    });
  }

  #renderSettings(view: View, { overlay }: Handover, request: Request): unknown {
    const { briefing: words, print, chart } = view.phrases;
    const names = { ...print.options, start: words.start, mapView: words.mapView, moves: words.moves };
    const paperChoices = Object.keys(papers).map((name) => [name as Paper, name] as const);
    const courses = coursesOf(overlay.settings).map(({ id, name }): Choice<string> => [`:${id}`, name]);
    const courseSelect = select(
      words.course,
      [[COMMON, words.common], ...courses, [ALL, words.allCourses]],
      request.allCourses ? ALL : request.course ? `:${request.course}` : COMMON,
      (value) =>
        this.#set({ allCourses: value === ALL, course: value.startsWith(':') ? value.slice(1) : null }),
    );
    return html`
      ${segments(
        { name: 'format', label: chart.format, current: request.format },
        [
          ['pdf', 'PDF'],
          ['pptx', 'PowerPoint'],
        ],
        (format) => this.#set({ format }),
      )}
      ${courses.length > 0 ? field(words.course, courseSelect) : nothing}
      <div class="row">
        ${field(print.marking, html`<input type="text" ${typedBox(view, { text: request.marking ?? '', follow: (marking) => this.#set({ marking }) })} />`)}
        ${
          request.format === 'pdf'
            ? field(
                print.paper,
                select(print.paper, paperChoices, request.paper, (paper) => this.#set({ paper })),
              )
            : nothing
        }
      </div>
      <div>
        ${SWITCHES.map((name) => checkbox(names[name], request[name], (isOn) => this.#set({ [name]: isOn })))}
      </div>
    `;
  }
}

function countPages(view: View, handover: Handover, choice: PageChoice): { count: number; refusal?: string } {
  try {
    return { count: pagesOf(view, handover, choice).length };
  } catch (error) {
    return { count: 0, refusal: localizedMessage(view.phrases, problemOf(error)) };
  }
}
