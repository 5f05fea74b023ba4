// The pieces that a briefing has both in the page and on the whole screen.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ChevronLeft, ChevronRight, FileOutput } from 'lucide';
import { coursesOf } from '../../model/time/steps.js';
import { availability, iconButton, select, type Choice, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { courseNameOf, timeOf, titleOf } from './captions.js';
import type { SlideShow } from './slide-show.js';
import { taskLine } from './slide-tasks.js';

export function renderHeading(view: View, show: SlideShow): unknown {
  const { slides, index } = show;
  const [title, time, courseName] = [
    titleOf(view, show, slides[index]!),
    timeOf(view, slides[index]!),
    courseNameOf(show),
  ];
  return html`<div class="heading" part="heading">
    <h2 dir="auto">${title}</h2>
    <p class="facts">
      ${time && html`<b>${time}</b>`} ${courseName && html`<bdi>${courseName}</bdi>`}
      <span class="counter">${index + 1} / ${slides.length}</span>
    </p>
    <div class="progress" .style=${`--_done: ${index / Math.max(1, slides.length - 1)}`}></div>
  </div>`;
}

/** Each slide gets an element of its own, so that its notes start at their top. */
export function renderNotes({ phrases }: View, show: SlideShow): unknown {
  const slide = show.slides[show.index]!;
  const [{ step, notes }, tasks] = [slide, show.tasksOf(slide)];
  if (!notes && tasks.length === 0) return nothing;
  const list = html`<h3>${phrases.briefing.tasks}</h3>
    <ul>
      ${tasks.map((task) => html`<li dir="auto">${taskLine(task, phrases)}</li>`)}
    </ul>`;
  return keyed(
    step?.id,
    html`<div class="notes" part="notes" role="group" tabindex="0" aria-label=${phrases.briefing.notes}>
      ${notes ? html`<p dir="auto">${notes}</p>` : nothing} ${tasks.length > 0 ? list : nothing}
    </div>`,
  );
}

export function renderStepping(view: View, show: SlideShow): unknown {
  const [words, { slides, index, course }] = [view.phrases.briefing, show];
  const choices = slides.map(
    (slide, at) => [String(at), `${at + 1}. ${titleOf(view, show, slide)}`] as const,
  );
  const courses = coursesOf(show.settings).map(({ id, name }): Choice<string> => [id, name]);
  // These stay enabled at either end, since a disabled button would drop the focus, and with it the keys.
  const button = (name: string, shape: typeof ChevronLeft, by: 1 | -1) =>
    iconButton(name, icon(shape), { enabled: true, run: () => show.move(by) });
  return html`<div class="row stepping">
      ${button(words.previous, ChevronLeft, -1)}
      ${select(words.goTo, choices, String(index), (at) => show.goTo(Number(at)))}
      ${button(words.next, ChevronRight, 1)}
    </div>
    ${courses.length > 0 ? select(words.course, [['', words.common], ...courses], course ?? '', (id) => show.setCourse(id || undefined)) : nothing}`;
}

export const renderExportButton = (view: View): unknown =>
  iconButton(view.phrases.commands['show-export-briefing'], icon(FileOutput), {
    ...availability(view, 'show-export-briefing'),
    opensDialog: true,
    run: () => view.request('show-export-briefing'),
  });
