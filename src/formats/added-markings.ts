// A file that joins an overlay leaves its settings behind, but its security marking must not go unnoticed with them.
import type { NewChange } from '../model/change.js';
import { isEmpty, sameJson, type JsonObject } from '../model/json.js';
import type { Overlay } from '../model/overlay.js';
import { problem } from '../problems/problem.js';
import type { ReadResult } from './options.js';

/** The members of `foreign` in which a reader keeps what must be passed on. */
const PASSED_ON = ['classification', 'securityMarking', 'nvg'];

const passedOn = (foreign: JsonObject = {}): JsonObject =>
  Object.fromEntries(Object.entries(foreign).filter(([member]) => PASSED_ON.includes(member)));

/** A group's URI alone says nothing of its content. */
function saysAnything(foreign: JsonObject | undefined): boolean {
  const { nvg = {}, ...markings } = passedOn(foreign);
  return !isEmpty(markings) || Object.keys(nvg ?? {}).some((name) => name !== '#uri');
}

/**
 * An overlay without a marking takes the file's. Its own is never replaced, nor is that of a layer which one of the
 * file's joins, and `reading` then says so.
 */
export function withMarkings<Reading extends ReadResult>(
  open: Overlay,
  reading: Reading,
): { changes: NewChange[]; reading: Reading } {
  const { layers, settings } = reading.overlay;
  const [own, given] = [passedOn(open.settings.foreign), passedOn(settings.foreign)];
  const isTaken = isEmpty(own) && !isEmpty(given);
  const differing = layers.filter(
    ({ name, foreign }) =>
      saysAnything(foreign) &&
      open.layers.some((layer) => layer.name === name && !sameJson(layer.foreign, foreign)),
  );
  const names = [
    ...(isTaken || isEmpty(given) || sameJson(own, given) ? [] : ['the whole file']),
    ...differing.map(({ name }) => name),
  ].join(', ');
  const message = `The overlay keeps its own security markings and metadata, and not the file’s, for: ${names}.`;
  return {
    changes: isTaken
      ? [{ type: 'update-settings', fields: { foreign: { ...open.settings.foreign, ...given } } }]
      : [],
    reading: names
      ? { ...reading, problems: [problem('markings-differ', message, { names }), ...reading.problems] }
      : reading,
  };
}
