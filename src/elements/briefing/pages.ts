// Which pages an exported briefing has, and what they say. All of it comes from what is handed over.
import { presentView } from '../../features/time/edit-step.js';
import { ownLayers } from '../../features/time/step-layers.js';
import { slidesOf } from '../../features/time/slides.js';
import type { Handover } from '../../handover/handover.js';
import { coursesOf, hasCourse, stepsOf } from '../../model/time/steps.js';
import type { BriefingPage } from '../../print/briefing/briefing-file.js';
import { ProblemError } from '../../problems/problem.js';
import type { View } from '../shared/controls.js';
import { courseNameOf, timeOf, titleOf } from './captions.js';
import { notesWithTasks, tasksIn } from './slide-tasks.js';

/** Every page's picture stays in memory until the file is whole. */
const MAX_PAGES = 100;

export interface PageChoice {
  /** Null is the common situation. By default it is the course that is looked at, if that is handed over. */
  readonly course?: string | null;
  readonly allCourses?: boolean;
  /** Whether the starting situation gets a page too. */
  readonly start?: boolean;
  /** Whether the steps that have no view show what the map does now, and not all that there is. */
  readonly mapView?: boolean;
}

function chosenCourses(
  { overlay: { settings }, moment }: Handover,
  { course, allCourses }: PageChoice,
): (string | undefined)[] {
  const all = coursesOf(settings).map(({ id }) => id);
  if (allCourses && all.length > 0) return all;
  if (typeof course === 'string' && !hasCourse(settings, course))
    throw new ProblemError(
      'briefing-course-left-out',
      'That course of action is left out of what is handed over.',
    );
  return [course === undefined ? moment?.course : (course ?? undefined)];
}

export function pagesOf(
  reader: Pick<View, 'editor' | 'phrases'>,
  handover: Handover,
  choice: PageChoice,
): BriefingPage[] {
  const { settings, layers } = handover.overlay;
  const courses = chosenCourses(handover, choice);
  const count = courses.reduce(
    (sum, course) => sum + stepsOf(settings, course).length + (choice.start ? 1 : 0),
    0,
  );
  if (layers.length === 0 || count === 0)
    throw new ProblemError(
      'briefing-empty',
      'There is nothing to make a page of. Choose another course of action, or leave less out.',
    );
  if (count > MAX_PAGES) {
    const message = `A briefing holds ${MAX_PAGES} phases, and this has ${count}. Leave some out.`;
    throw new ProblemError('briefing-too-long', message, { limit: MAX_PAGES, count });
  }
  const own = ownLayers(reader.editor);
  const view = choice.mapView ? presentView(reader.editor) : undefined;
  const hidden = layers.filter(({ id, hidden }) => own[id]?.hidden ?? hidden);
  const scenes = courses.flatMap((course) => {
    const slides = slidesOf(settings, course);
    // A hidden layer that some steps show belongs on their pages only.
    const revealed = hidden.filter(({ id }) => slides.some((slide) => slide.layers[id]?.hidden === false));
    const usual = Object.fromEntries(revealed.map(({ id }) => [id, { hidden: true }]));
    const tasksOf = tasksIn(handover.overlay, course);
    return slides.slice(choice.start ? 0 : 1).map((slide) => {
      const scene = { ...slide, course, view: slide.view ?? view, layers: { ...usual, ...slide.layers } };
      return { ...scene, notes: notesWithTasks(slide.notes, tasksOf(scene), reader.phrases) };
    });
  });
  return scenes.map((scene, index) => {
    const sequence = { settings, course: scene.course };
    const [title, time, course] = [
      titleOf(reader, sequence, scene),
      timeOf(reader, scene),
      courseNameOf(sequence),
    ];
    return {
      ...scene,
      text: { title, time, course, notes: scene.notes, number: `${index + 1} / ${count}` },
      description: reader.phrases.briefing.mapOf([title, time, course].filter(Boolean).join(', ')),
    };
  });
}
