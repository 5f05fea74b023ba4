import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { Check, Copy, Pencil, Plus, Trash2 } from 'lucide';
import type { EditorUpdate } from '../../editor/state.js';
import { courseEdits } from '../../features/time/course-commands.js';
import { courseNameFault, freeCourseName } from '../../features/time/courses/edits.js';
import { coursesOf, hasCourse, type ListedCourse } from '../../model/time/steps.js';
import { localizedMessage } from '../phrases/phrases.js';
import { afterBlur, availability, field, iconButton, type View } from '../shared/controls.js';
import { hasFocus } from '../shared/focus.js';
import { icon } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { perEditorBody, type PerEditorBody } from '../shared/per-editor-body.js';
import { typedBox } from '../shared/typed-box.js';
import { askBeforeAdopting } from './adoption-question.js';
import { renderComparing, switchCourse } from './comparing.js';
import { styles } from './courses.styles.js';
import { renderDifferences } from './difference-list.js';
import { Differences } from './differences.js';

const DIFFERENCES_AT_A_TIME = 30;
const CURRENT = '.current [type=radio]';

class CourseList implements PerEditorBody {
  readonly #differences: Differences;
  #limit = DIFFERENCES_AT_A_TIME;
  #renamedId: string | undefined;
  /** What to focus after the next render, since the control that had the focus may go. */
  #pendingFocus: string | undefined;
  #rendered: readonly unknown[] = [];

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    this.#differences = new Differences(view.editor.state.graphics);
  }

  /** The time is not among these, so that playing renders nothing here. */
  get #dependencies(): readonly unknown[] {
    const { viewOptions, selection, readonly } = this.view.editor.state;
    return [viewOptions.course, viewOptions.compare?.course, viewOptions.compare?.as, selection, readonly];
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'change') this.#differences.update(update.changes);
    if (update.type === 'change' || this.#dependencies.some((item, index) => item !== this.#rendered[index]))
      this.host.requestUpdate();
  }

  updated(): void {
    const target = this.#pendingFocus && this.host.renderRoot.querySelector<HTMLElement>(this.#pendingFocus);
    this.#pendingFocus = undefined;
    if (target) target.focus();
    if (target instanceof HTMLInputElement) target.select();
  }

  render(): TemplateResult {
    const { view } = this;
    const { settings, viewOptions } = view.editor.state;
    const words = view.phrases.courses;
    const courses = coursesOf(settings);
    const current = courses.find(({ id }) => id === viewOptions.course);
    this.#rendered = this.#dependencies;
    const add = { ...availability(view, 'add-course'), named: true, run: () => this.#add() };
    return html`<section>
      <div class="row heading">
        <h2>${words.heading}</h2>
        ${courses.length > 0 ? iconButton(words.add, icon(Plus), add) : nothing}
      </div>
      ${
        courses.length > 0 || viewOptions.course !== undefined
          ? html`<ul class="courses" aria-label=${words.heading}>
              ${this.#renderRow(undefined)}
              ${repeat(
                courses,
                ({ id }) => id,
                (course) => this.#renderRow(course),
              )}
            </ul>`
          : nothing
      }
      ${!current && viewOptions.course !== undefined ? html`<p class="warning">${words.missing}</p>` : nothing}
      ${this.#renderLeftovers()}
      ${
        courses.length > 0
          ? renderComparing(view)
          : html`<p class="note">${words.idea}</p>
              ${iconButton(words.addFirst, icon(Plus), add)}`
      }
      ${current ? this.#renderDifferences(current.id) : nothing}
    </section>`;
  }

  #renderRow(course: ListedCourse | undefined): TemplateResult {
    const { view } = this;
    const words = view.phrases.courses;
    const isCurrent = course?.id === view.editor.state.viewOptions.course;
    const name = course?.name ?? words.common;
    const detail = course ? words.differing(this.#differences.in(course.id).size) : words.commonNote;
    const rename = (): void => course && this.#rename(course.id);
    return html`<li part="course" class=${isCurrent ? 'current' : ''}>
      ${
        course && course.id === this.#renamedId
          ? this.#renderNameBox(course)
          : html`<label
              class="title"
              @dblclick=${rename}
              @keydown=${(event: KeyboardEvent) => {
                if (event.key !== 'F2') return;
                event.preventDefault();
                rename();
              }}
            >
              <input
                type="radio"
                name="course"
                aria-label=${name}
                aria-description=${detail}
                .checked=${live(isCurrent)}
                @change=${() => switchCourse(view, course?.id ?? null)}
              />
              <span><span class="name">${name}</span><span class="note">${detail}</span></span>
            </label>`
      }
      ${course && isCurrent ? this.#renderOptions(course) : nothing}
    </li>`;
  }

  #renderNameBox({ id, name }: ListedCourse): TemplateResult {
    const { view } = this;
    const check = (text: string): string =>
      localizedMessage(view.phrases, courseNameFault(view.editor.state.settings, text, id));
    const commit = (text: string): void => view.request('edit-course', { id, name: text });
    const end = (focus?: string): void => {
      this.#renamedId = undefined;
      this.#focusAfterRender(focus);
    };
    // The box itself has had the key by now, and has kept an Enter whose text it refused.
    const keyPressed = (event: KeyboardEvent): void => {
      if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      end(CURRENT);
    };
    const left = afterBlur(() => {
      const box = this.host.renderRoot.querySelector<HTMLInputElement>('.naming input');
      if (box && id === this.#renamedId && !hasFocus(box) && box.validity.valid) end();
    });
    return html`<div class="naming" @keydown=${keyPressed} @focusout=${left}>
      <input
        type="text"
        autocomplete="off"
        aria-label=${view.phrases.courses.name}
        ${typedBox(view, { text: name, check, commit })}
      />
    </div>`;
  }

  #renderOptions(course: ListedCourse): unknown {
    const { view } = this;
    const words = view.phrases.courses;
    const { id } = course;
    const notes = typeof course.notes === 'string' ? course.notes : '';
    if (view.editor.state.readonly) return notes ? html`<p class="options notes">${notes}</p>` : nothing;
    const commit = (text: string): void => view.request('edit-course', { id, notes: text });
    const remove = (): void => {
      view.request('remove-course', { id });
      this.#focusAfterRender(`${CURRENT}, section > .button`);
    };
    return html`<div class="options stack">
      ${field(words.notes, html`<textarea rows="2" ${typedBox(view, { text: notes, commit })}></textarea>`)}
      <div class="row actions">
        ${iconButton(words.adopt, icon(Check), {
          ...availability(view, 'adopt-course'),
          named: true,
          opensDialog: true,
          run: () => void this.#adopt(course),
        })}
        ${iconButton(words.rename, icon(Pencil), { ...availability(view, 'edit-course'), run: () => this.#rename(id) })}
        ${iconButton(words.copy, icon(Copy), { ...availability(view, 'copy-course'), run: () => this.#add(id) })}
        ${iconButton(words.remove, icon(Trash2), { ...availability(view, 'remove-course'), run: remove })}
      </div>
    </div>`;
  }

  /** A merged draft or a file may have states of a course that the overlay lacks. No other view shows those. */
  #renderLeftovers(): unknown {
    const { view } = this;
    const words = view.phrases.courses;
    const { settings } = view.editor.state;
    const id = this.#differences.courseIds.find((other) => !hasCourse(settings, other));
    if (id === undefined) return nothing;
    const run = (): void =>
      view.request('add-course', { id, name: freeCourseName(settings, words.numbered) });
    return html`<p class="warning">${words.leftOver(this.#differences.in(id).size)}</p>
      ${iconButton(words.recover, nothing, { ...availability(view, 'add-course'), named: true, run })}`;
  }

  #renderDifferences(course: string): TemplateResult {
    return renderDifferences(this.view, {
      course,
      ids: this.#differences.in(course),
      limit: this.#limit,
      showMore: () => {
        this.#limit *= 2;
        this.host.requestUpdate();
      },
      remove: (ids) => {
        this.view.request('remove-differences', { ids, course });
        this.#focusAfterRender(CURRENT);
      },
    });
  }

  #focusAfterRender(selector: string | undefined): void {
    this.#pendingFocus = selector;
    this.host.requestUpdate();
  }

  #rename(id: string): void {
    if (!this.view.editor.can('edit-course')) return;
    this.#renamedId = id;
    this.#focusAfterRender('.naming input');
  }

  /** Adds a course, or a copy of one, which is then ready to be named. */
  #add(original?: string): void {
    const { editor, phrases, request } = this.view;
    const { settings, viewOptions } = editor.state;
    const name = freeCourseName(settings, phrases.courses.numbered);
    if (original === undefined) request('add-course', { name });
    else request('copy-course', { id: original, name });
    const { course } = editor.state.viewOptions;
    if (course !== undefined && course !== viewOptions.course) this.#rename(course);
  }

  async #adopt(course: ListedCourse): Promise<void> {
    if (!(await askBeforeAdopting(this.host, this.view, course))) return;
    this.view.request('adopt-course', { id: course.id });
    this.#focusAfterRender(`${CURRENT}, section > .button`);
  }
}

/** The commands are loaded first, so that each has had its effect when its request returns. */
export async function createBody(host: LitElement): Promise<ElementBody> {
  await courseEdits.load();
  return perEditorBody(styles, (view) => new CourseList(host, view));
}
