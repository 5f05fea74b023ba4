import { css, html, nothing, type LitElement } from 'lit';
import { coursesOf, type ListedCourse } from '../../model/time/steps.js';
import type { View } from '../shared/controls.js';
import { ask } from '../shared/question.js';

const styles = css`
  dialog {
    width: min(460px, 100vw - 16px);
    overflow-wrap: anywhere;
  }
`;

/** Says what adopting a course does, and which other courses it deletes. */
export function askBeforeAdopting(
  host: LitElement,
  view: View,
  course: ListedCourse,
): Promise<true | undefined> {
  const { phrases, editor } = view;
  const words = phrases.courses.question;
  const others = coursesOf(editor.state.settings).filter(({ id }) => id !== course.id);
  return ask<true>(
    host,
    styles,
    ({ dialog, answer }) =>
      () =>
        dialog.render(phrases, {
          kind: 'question',
          title: words.title(course.name),
          body: html`<section>
            <p>${words.becomes}</p>
            ${others.length > 0 ? html`<p>${words.others(others.map(({ name }) => name).join(', '))}</p>` : nothing}
            <p class="note">${words.undo}</p>
          </section>`,
          footer: dialog.renderActions(phrases, words.adopt, () => answer(true)),
        }),
  );
}
