import { LazyElement, type ElementBody } from '../shared/lazy-element.js';

/**
 * The common situation and the courses of action, to switch between, add, compare and adopt.
 *
 * @tag fe-courses
 * @csspart course - The row of each course, and that of the common situation.
 * @csspart differences - The graphics that differ in the course that is looked at.
 * @csspart button - Each button.
 */
export class FeCourses extends LazyElement {
  protected override async loadBody(): Promise<ElementBody> {
    return (await import('./course-list.js')).createBody(this);
  }
}
