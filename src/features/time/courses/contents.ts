// What belongs to a course of action, and the changes that take it away.
import { difference, patched, type Change } from '../../../model/change.js';
import type { Graphic } from '../../../model/graphic.js';
import { parentIdOf } from '../../../model/hierarchy.js';
import { isEmpty } from '../../../model/json.js';
import type { OverlaySettings } from '../../../model/overlay.js';
import { stateEntries, withRevisedStates } from '../../../model/time/revised-states.js';
import { allSteps, coursesOf, type ListedCourse } from '../../../model/time/steps.js';
import { ProblemError } from '../../../problems/problem.js';

/** Whether the graphic is only in this course, or has states that are. */
export const differsIn = (graphic: Graphic, course: string): boolean =>
  graphic.course === course || stateEntries(graphic).some(([, state]) => state.course === course);

export function existingCourse(settings: OverlaySettings, id: string): ListedCourse {
  const course = coursesOf(settings).find((other) => other.id === id);
  if (course) return course;
  throw new ProblemError('unknown-course', `There is no course of action with the id “${id}”.`, { id });
}

export const stepsOnlyIn = (settings: OverlaySettings, courses: ReadonlySet<string | undefined>) =>
  allSteps(settings).filter(({ course }) => courses.has(course));

/** Null if the graphic itself is only in one of these courses. */
export const withoutCourses = (graphic: Graphic, courses: ReadonlySet<string | undefined>): Graphic | null =>
  courses.has(graphic.course)
    ? null
    : withRevisedStates(graphic, (state) => (courses.has(state.course) ? null : state));

/** A unit whose parent was not there stood at the top, and stays there. */
function withoutParents(graphic: Graphic, gone: ReadonlySet<string | null | undefined>): Graphic {
  const unlinked = { parent: null, relationship: null };
  const own = gone.has(parentIdOf(graphic)) ? patched(graphic, unlinked) : graphic;
  return withRevisedStates(own, (state) => (gone.has(state.parent) ? { ...state, ...unlinked } : state));
}

/** The changes that turn each graphic into what `revise` gives. Null removes one. */
export function revisionChanges(
  graphics: Iterable<Graphic>,
  revise: (graphic: Graphic) => Graphic | null,
): Change[] {
  const revised = Array.from(graphics, (graphic) => [graphic, revise(graphic)] as const);
  const gone = new Set(revised.flatMap(([{ id }, after]) => (after ? [] : id)));
  return revised.flatMap(([before, after]): Change | [] => {
    const { id } = before;
    if (!after) return { type: 'remove', id };
    const linked = gone.size > 0 ? withoutParents(after, gone) : after;
    const fields = linked === before ? {} : difference(before, linked);
    return isEmpty(fields) ? [] : { type: 'update', id, fields };
  });
}
