import { patched } from '../../model/change.js';
import { frozenJson, isEmpty, isRecord, sameJson } from '../../model/json.js';
import { timeIn } from '../../model/time/reckoning.js';
import { ProblemError } from '../../problems/problem.js';
import type { Comparison, ViewOptions } from '../../shown/view-options.js';
import { echelons, type Echelon } from '../../symbols/amplifiers.js';
import { argumentType, flag, isoTime, nullable, oneOf, optional, readArguments, text } from '../arguments.js';
import { command } from '../extension.js';

type Flags<Name extends string> = { readonly [Key in Name]?: boolean | null };
type FlagsById<Name extends string> = Readonly<Record<string, Flags<Name> | null>>;

const hasOnlyFlags = (value: unknown, names: readonly string[]): boolean =>
  isRecord(value) &&
  Object.entries(value).every(
    ([name, given]) => names.includes(name) && optional(nullable(flag)).accepts(given),
  );

const flagsById = <Name extends string>(example: string, names: readonly Name[]) =>
  argumentType<FlagsById<Name>>(
    `an object such as ${example}`,
    (value) =>
      isRecord(value) && Object.values(value).every((one) => one === null || hasOnlyFlags(one, names)),
  );

const layersPatch = flagsById('{“layer id”: {hidden: true}}', ['hidden']);
const formationsPatch = flagsById('{“unit id”: {hidden: true, open: false}}', ['hidden', 'open']);
const rollUpChoice = argumentType<boolean | Echelon>(
  `true, false or ${oneOf(echelons).description}`,
  (value) => flag.accepts(value) || oneOf(echelons).accepts(value),
);
const comparison = argumentType<Comparison>(
  'an object such as {course: “course id”, as: “ghosts”} or {course: null, as: “side-by-side”}',
  (value) =>
    isRecord(value) &&
    nullable(text).accepts(value.course) &&
    oneOf(['ghosts', 'side-by-side']).accepts(value.as),
);

/** A layer or a unit that is not there yet may be named, since a page sets its view before its overlay has loaded. */
function patchedById(byId: object = {}, patch: FlagsById<string> | null = {}): object {
  if (!patch) return {};
  // Panes tell by its identity whether this has changed, and the time is set at each frame of playing.
  if (isEmpty(patch)) return byId;
  const next = new Map<string, object>(Object.entries(byId));
  for (const [id, given] of Object.entries(patch)) {
    const options = given && patched(next.get(id) ?? {}, given);
    if (options && !isEmpty(options)) next.set(id, options);
    else next.delete(id);
  }
  return Object.fromEntries(next);
}

/** Patches the view options: what is left out stays, and null goes back to what the overlay says. */
export const setViewOptions = command('set-view-options', {
  run(editor, args) {
    // Anything but an object would otherwise pass for an empty patch.
    if (!isRecord(args)) readArguments(args, { layers: layersPatch });
    const {
      layers,
      formations,
      rollUp,
      commandLines,
      trails,
      ghosts,
      compare,
      time,
      timeNotation,
      course,
      step,
      ...others
    } = readArguments(args, {
      time: optional(nullable(isoTime)),
      timeNotation: optional(nullable(oneOf(['date', 'dtg', 'relative']))),
      course: optional(nullable(text)),
      step: optional(nullable(text)),
      layers: optional(nullable(layersPatch)),
      formations: optional(nullable(formationsPatch)),
      rollUp: optional(nullable(rollUpChoice)),
      commandLines: optional(nullable(flag)),
      trails: optional(nullable(flag)),
      ghosts: optional(nullable(flag)),
      compare: optional(nullable(comparison)),
    });
    // A misspelt name must not pass for an option that does nothing.
    for (const name of Object.keys(others)) {
      throw new ProblemError('unknown-view-option', `There is no view option named “${name}”.`, { name });
    }
    // A date says nothing in a plan whose H-hour has none, nor H+2 among dates. A step knows its own time.
    if (time && !step) timeIn(editor.state.present, time);
    const before = editor.state.viewOptions;
    const byUnit = patchedById(before.formations, formations);
    const after = patched<ViewOptions>(before, {
      layers: patchedById(before.layers, layers),
      formations: isEmpty(byUnit) ? null : byUnit,
      rollUp,
      commandLines,
      trails,
      ghosts,
      compare,
      time,
      timeNotation,
      course,
      step: step === undefined && time !== undefined ? null : step,
    });
    if (!sameJson(before, after)) editor.set({ viewOptions: frozenJson(after) });
  },
});
