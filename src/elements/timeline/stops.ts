import type { EditorState } from '../../editor/state.js';
import { stepName } from '../../features/time/step-name.js';
import { stepsOf, type ListedStep } from '../../model/time/steps.js';
import { startOf } from '../../model/time/times.js';
import type { View } from '../shared/controls.js';

/** A place on the timeline that has a name: the start, or a step. */
export interface Stop {
  /** The start has none. */
  readonly step?: ListedStep;
  /** The start is 0. */
  readonly number: number;
  readonly name: string;
  readonly moment: number;
}

/** Asked for at every frame while time plays. */
const known = new WeakMap<object, { course: unknown; phrases: unknown; stops: readonly Stop[] }>();

/** The start, and the steps of the course that is looked at, earliest first. */
export function stopsOf({ editor: { state }, phrases }: View): readonly Stop[] {
  const [{ settings }, { course }] = [state, state.viewOptions];
  const kept = known.get(settings);
  if (kept && kept.course === course && kept.phrases === phrases) return kept.stops;
  const steps = stepsOf(settings, course).map((step, index) => ({
    step,
    number: index + 1,
    name: stepName(settings, step, course),
    moment: step.moment,
  }));
  const start = { number: 0, name: phrases.timeline.start, moment: startOf(settings) };
  const stops = [start, ...steps].sort((a, b) => a.moment - b.moment);
  known.set(settings, { course, phrases, stops });
  return stops;
}

/** The one that is looked at. Of several at one time, that is the one that was gone to. */
export function presentStop(stops: readonly Stop[], { present, viewOptions }: EditorState): Stop | undefined {
  const here = stops.filter(({ moment }) => moment === present.moment);
  const id = viewOptions.time === undefined ? undefined : (viewOptions.step ?? here.at(-1)?.step?.id);
  return here.find(({ step }) => step?.id === id) ?? here.at(-1);
}

/** Its name, or else where the present time lies among them. Undefined if there is no step to go by. */
export function placeInWords(view: View): string | undefined {
  const [stops, { state }, { timeline }] = [stopsOf(view), view.editor, view.phrases];
  const stop = presentStop(stops, state);
  if (stop || stops.length === 1) return stop?.name;
  const next = stops.findIndex(({ moment }) => moment > state.present.moment);
  if (next === 0) return timeline.before(stops[0]!.name);
  if (next < 0) return timeline.after(stops.at(-1)!.name);
  return timeline.between(stops[next - 1]!.name, stops[next]!.name);
}

export const goTo = (view: View, { step }: Stop): void =>
  view.request('go-to-step', { id: step?.id ?? null });
