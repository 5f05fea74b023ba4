import { html, nothing, type TemplateResult } from 'lit';
import { coursesOf } from '../../model/time/steps.js';
import type { Comparison } from '../../shown/view-options.js';
import { field, segments, select, type Choice, type View } from '../shared/controls.js';

/** A course's id is marked in a list of choices, so that none can be taken for one of the other entries. */
export const choiceOfCourse = (id: string | null | undefined): string =>
  typeof id === 'string' ? `:${id}` : 'common';
export const courseOfChoice = (choice: string): string | null =>
  choice === 'common' ? null : choice.slice(1);

export const courseChoices = ({ editor, phrases }: View): Choice<string>[] => [
  ['common', phrases.courses.common],
  ...coursesOf(editor.state.settings).map(({ id, name }) => [choiceOfCourse(id), name] as const),
];

/** Switching to the course that is being compared makes the two change places. */
export function switchCourse({ editor, request }: View, course: string | null): void {
  const { compare, course: before = null } = editor.state.viewOptions;
  request('set-view-options', {
    course,
    ...(compare?.course === course && { compare: { ...compare, course: before } }),
  });
}

export function renderComparing(view: View): TemplateResult {
  const words = view.phrases.courses;
  const { course, compare } = view.editor.state.viewOptions;
  const set = (next: Comparison | null): void => view.request('set-view-options', { compare: next });
  const others = courseChoices(view).filter(([choice]) => choice !== choiceOfCourse(course));
  const chosen = compare && compare.course !== (course ?? null) ? compare : undefined;
  const choose = (choice: string): void =>
    set(choice === 'none' ? null : { course: courseOfChoice(choice), as: compare?.as ?? 'ghosts' });
  return html`${field(
    words.compareWith,
    select(
      words.compareWith,
      [['none', words.nothing], ...others],
      chosen ? choiceOfCourse(chosen.course) : 'none',
      choose,
    ),
  )}
  ${
    chosen
      ? segments(
          { name: 'compare-as', label: words.compareAs, current: chosen.as },
          Object.entries(words.ways) as [Comparison['as'], string][],
          (as) => set({ ...chosen, as }),
        )
      : nothing
  }`;
}
