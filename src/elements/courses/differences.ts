import type { EditorState } from '../../editor/state.js';
import { stateEntries } from '../../model/time/revised-states.js';
import { graphicIdOf, type Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import type { GraphicState } from '../../model/time/state.js';
import { travels } from '../../model/time/track.js';

const NONE: ReadonlySet<string> = new Set();

/** The ids of the graphics that differ in each course. It follows the changes, so an edit reads only what it touched. */
export class Differences {
  readonly #byCourse = new Map<string, Set<string>>();
  /** The courses that states have named. A graphic's own `course` may be a heading from a file of the first release. */
  readonly #namedByStates = new Set<string>();

  constructor(private readonly graphics: EditorState['graphics']) {
    for (const graphic of graphics) this.#add(graphic);
  }

  in(course: string): ReadonlySet<string> {
    return this.#byCourse.get(course) ?? NONE;
  }

  /** The ids of the courses that hold something, whether the overlay has them or not. */
  get courseIds(): string[] {
    return [...this.#namedByStates].filter((id) => this.in(id).size > 0);
  }

  update(changes: readonly Change[]): void {
    for (const id of changes.flatMap((change) => graphicIdOf(change) ?? [])) {
      for (const ids of this.#byCourse.values()) ids.delete(id);
      const graphic = this.graphics.get(id);
      if (graphic) this.#add(graphic);
    }
  }

  #add(graphic: Graphic): void {
    const add = (course: string): unknown =>
      this.#byCourse.set(course, (this.#byCourse.get(course) ?? new Set<string>()).add(graphic.id));
    if (typeof graphic.course === 'string') add(graphic.course);
    for (const [, { course }] of graphic.states ? stateEntries(graphic) : []) {
      if (typeof course !== 'string') continue;
      add(course);
      this.#namedByStates.add(course);
    }
  }
}

export type Difference = 'own' | 'removed' | 'moved' | 'reshaped' | 'relinked' | 'task' | 'changed';

function differencesOfState(graphic: Graphic, state: GraphicState): (Difference | false)[] {
  const { present, geometry, parent, relationship, task, sidc, labels, style, parameters, resources } = state;
  const isRelinked = parent !== undefined || relationship !== undefined;
  return [
    present === false && 'removed',
    geometry !== undefined && (travels(graphic) && geometry?.type === 'Point' ? 'moved' : 'reshaped'),
    isRelinked && 'relinked',
    task !== undefined && 'task',
    !isRelinked && (sidc ?? labels ?? style ?? parameters ?? resources) !== undefined && 'changed',
  ];
}

/** How a graphic differs in a course. */
export function differencesOf(graphic: Graphic, course: string): Difference[] {
  if (graphic.course === course) return ['own'];
  const found = stateEntries(graphic)
    .flatMap(([, state]) => (state.course === course ? differencesOfState(graphic, state) : []))
    .filter((difference) => difference !== false);
  return found.length > 0 ? [...new Set(found)] : ['changed'];
}
