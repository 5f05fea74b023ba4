// The commands that add, copy, change, remove and adopt courses of action.
import { listOf, optional, readArguments, text } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { storedGraphic } from '../../../editor/named-units.js';
import { showResult } from '../../../editor/notices.js';
import { storedTime } from '../../../editor/time/recording.js';
import { graphicIdOf, type Change, type NewChange, type SettingsPatch } from '../../../model/change.js';
import { isOrderKey, orderBetween } from '../../../model/draw-order.js';
import { randomId } from '../../../model/graphic.js';
import { nameKey } from '../../../model/name-key.js';
import type { OverlaySettings } from '../../../model/overlay.js';
import { coursesOf, hasCourse, type Course, type ListedStep, type Step } from '../../../model/time/steps.js';
import { hHourOf } from '../../../model/time/times.js';
import { problem, ProblemError, type Problem } from '../../../problems/problem.js';
import { wholePlan } from '../whole-plan.js';
import { adopted } from './adoption.js';
import { differsIn, existingCourse, revisionChanges, stepsOnlyIn, withoutCourses } from './contents.js';
import { copiedGraphics, underNewIds } from './copying.js';

const count = (number: number): string => number.toLocaleString('en');

/** Two courses of one name would leave open which of them an edit goes to. */
export function courseNameFault(settings: OverlaySettings, name: string, id?: string): Problem | undefined {
  if (name.trim() === '') return problem('course-unnamed', 'A course of action needs a name.');
  return coursesOf(settings).some((other) => other.id !== id && nameKey(other.name) === nameKey(name))
    ? problem('course-name-taken', `Another course of action is called “${name}”.`, { name })
    : undefined;
}

/** The first of the numbered names that is free, from the number that the next course has in the list. */
export function freeCourseName(settings: OverlaySettings, nameOf: (number: number) => string): string {
  let number = coursesOf(settings).length + 1;
  while (courseNameFault(settings, nameOf(number))) number += 1;
  return nameOf(number);
}

function checkedName(settings: OverlaySettings, name: string, id: string): string {
  const fault = courseNameFault(settings, name, id);
  if (fault) throw new ProblemError(fault.code, fault.message, fault.params);
  return name.trim();
}

function newCourse(settings: OverlaySettings, id: string, name: string | undefined): Course {
  if (hasCourse(settings, id))
    throw new ProblemError('duplicate-id', `The id “${id}” is already in use.`, { id });
  const orders = coursesOf(settings).map(({ order }) => order);
  return {
    name: checkedName(settings, name ?? freeCourseName(settings, (number) => `COA ${number}`), id),
    order: orderBetween(orders.filter(isOrderKey).at(-1), undefined),
  };
}

function settingsChange(courses: SettingsPatch['courses'], steps: [string, Step | null][] = []): Change {
  const fields = { courses, ...(steps.length > 0 && { steps: Object.fromEntries(steps) }) };
  return { type: 'update-settings', fields };
}

const stepIn = ({ id, moment, ...step }: ListedStep, course: string | undefined): Step => ({
  ...step,
  course,
});

/** A course is changed whole, so what is hidden is changed too. A lock holds, and nothing is then changed. */
function applyToPlan(editor: Editor, changes: readonly NewChange[]): boolean {
  const { layers, graphics } = editor.state;
  const touched = new Set(
    changes.map((change) =>
      change.type === 'add' ? change.graphic.layer : graphics.get(graphicIdOf(change) ?? '')?.layer,
    ),
  );
  const locked = layers.find(({ id, locked }) => locked && touched.has(id));
  if (locked) {
    const { id, name } = locked;
    const message = `This would change graphics on the layer “${name}”, which is locked. Unlock it first.`;
    throw new ProblemError('course-on-locked-layer', message, { id, name });
  }
  return editor.apply(changes, wholePlan) !== null;
}

export function addCourse(editor: Editor, args: unknown): void {
  const { id = randomId(), name } = readArguments(args, { id: optional(text), name: optional(text) });
  const course = newCourse(editor.state.settings, id, name);
  if (applyToPlan(editor, [settingsChange({ [id]: course })]))
    void editor.run('set-view-options', { course: id });
}

export function copyCourse(editor: Editor, args: unknown): void {
  const given = readArguments(args, { id: text, newId: optional(text), name: optional(text) });
  const { id, newId = randomId() } = given;
  const { settings, graphics } = editor.state;
  const { notes } = existingCourse(settings, id);
  const course = { ...newCourse(settings, newId, given.name), notes };
  const steps = underNewIds(stepsOnlyIn(settings, new Set([id])).map((step) => stepIn(step, newId)));
  const changes = [
    settingsChange({ [newId]: course }, Object.entries(steps)),
    ...copiedGraphics([...graphics], id, newId),
  ];
  if (applyToPlan(editor, changes)) void editor.run('set-view-options', { course: newId });
}

export function editCourse(editor: Editor, args: unknown): void {
  const given = readArguments(args, { id: text, name: optional(text), notes: optional(text) });
  const { settings } = editor.state;
  const { id, ...course } = existingCourse(settings, given.id);
  const name = given.name === undefined ? course.name : checkedName(settings, given.name, id);
  const notes = (given.notes ?? course.notes) || undefined;
  applyToPlan(editor, [settingsChange({ [id]: { ...course, name, notes } })]);
}

export function removeCourse(editor: Editor, args: unknown): void {
  const { id } = readArguments(args, { id: text });
  const { settings, graphics } = editor.state;
  const { name } = existingCourse(settings, id);
  const removed = new Set([id]);
  const differing = [...graphics].filter((graphic) => differsIn(graphic, id));
  const own = differing.filter(({ course }) => course === id).length;
  const steps = stepsOnlyIn(settings, removed).map((step): [string, null] => [step.id, null]);
  const changes = revisionChanges(graphics, (graphic) => withoutCourses(graphic, removed));
  if (!applyToPlan(editor, [...changes, settingsChange({ [id]: null }, steps)])) return;
  const params = { name, own, changed: differing.length - own, steps: steps.length };
  const message =
    `“${name}” is deleted.` +
    (own > 0 ? ` Graphics of its own: ${count(own)}.` : '') +
    (params.changed > 0 ? ` Common graphics that differed in it: ${count(params.changed)}.` : '') +
    (params.steps > 0 ? ` Phases of its own: ${count(params.steps)}.` : '');
  showResult(editor, problem('course-removed', message, params), []);
}

/** The other courses go, since they only said how they differ from a common situation that is no more. */
export function adoptCourse(editor: Editor, args: unknown): void {
  const { id } = readArguments(args, { id: text });
  const { state } = editor;
  const { settings, graphics, present } = state;
  const { name, notes } = existingCourse(settings, id);
  const others = coursesOf(settings).filter((course) => course.id !== id);
  const dropped = new Set(others.map((course) => course.id));
  const hHour = hHourOf(settings);
  const firstTime = storedTime(state, present.span?.[0] ?? hHour);
  const changes = revisionChanges(graphics, (graphic) => {
    const kept = withoutCourses(graphic, dropped);
    return kept && adopted(kept, id, hHour, firstTime);
  });
  const steps = stepsOnlyIn(settings, new Set([id, ...dropped])).map((step): [string, Step | null] => [
    step.id,
    step.course === id ? stepIn(step, undefined) : null,
  ]);
  // The common plan has no place for notes.
  const courses = [...dropped, ...(notes ? [] : [id])].map((one) => [one, null] as const);
  const patch = courses.length > 0 ? Object.fromEntries(courses) : undefined;
  if (!applyToPlan(editor, [...changes, settingsChange(patch, steps)])) return;
  void editor.run('set-view-options', { course: null, compare: null });
  const names = others.map((course) => course.name).join(', ');
  const message =
    `“${name}” is now the common plan.` +
    (names && ` The other courses of action are deleted: ${names}.`) +
    (notes ? ' It stays in the list for the sake of its notes.' : '');
  showResult(editor, problem('course-adopted', message, { name, others: names, notes: +!!notes }), []);
}

/** Makes graphics the same in a course as in the common situation. Those that only the course has are deleted. */
export function removeDifferences(editor: Editor, args: unknown): void {
  const { settings, graphics, selection, viewOptions } = editor.state;
  const given = readArguments(args, { ids: optional(listOf(text)), course: optional(text) });
  const { id } = existingCourse(settings, given.course ?? viewOptions.course ?? '');
  const [ids, courses] = [new Set(given.ids ?? selection), new Set([id])];
  const named = Array.from(ids, (one) => storedGraphic(editor.state, one));
  // Any graphic may name one that is deleted as its parent.
  const concerned = named.some(({ course }) => course === id) ? graphics : named;
  applyToPlan(
    editor,
    revisionChanges(concerned, (graphic) =>
      ids.has(graphic.id) ? withoutCourses(graphic, courses) : graphic,
    ),
  );
}
