// A file that joins an overlay leaves its settings behind, but its security marking must not go unnoticed with them.
import type { NewChange } from '../model/change.js';
import { isEmpty, sameJson, type JsonObject } from '../model/json.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';
import { foreignOf, hasData, hasMarking, keptIn, markingsIn, withMarking } from './nvg/kept.js';
import type { ReadResult } from './options.js';

/** The members of `foreign` in which a reader keeps what must be passed on. */
const PASSED_ON = ['classification', 'securityMarking', 'nvg'];

const passedOn = (foreign: JsonObject = {}): JsonObject =>
  Object.fromEntries(Object.entries(foreign).filter(([member]) => PASSED_ON.includes(member)));

/** The overlay's `foreign` with each marking of the file's that it has no value for, and its metadata if it has none. */
function joined(own: JsonObject = {}, given: JsonObject): JsonObject {
  const [all, marking] = [keptIn(own).own, markingsIn(own).own];
  if (isEmpty(all)) return { ...given, ...own };
  const added = Object.fromEntries(
    Object.entries(markingsIn(given).own).filter(([name]) => !name.startsWith('#') || !(name in marking)),
  );
  const { kept } = withMarking(all, added);
  const taken = Object.entries(added).filter(([name, value]) => name.startsWith('#') || kept[name] === value);
  const { nvg, securityMarking, ...classification } = given;
  return {
    ...classification,
    ...own,
    ...foreignOf({ all: kept, marking: { ...marking, ...Object.fromEntries(taken) } }),
  };
}

const holdsAll = (holder: JsonObject, members: JsonObject): boolean =>
  Object.entries(members).every(([name, value]) => sameJson(holder[name], value));

function problemsNaming(code: string, what: string, isOfFile: boolean, layers: readonly Layer[]): Problem[] {
  const names = [...(isOfFile ? ['the whole file'] : []), ...layers.map(({ name }) => name)].join(', ');
  const message = `The overlay keeps its own ${what}, and not the file’s, for: ${names}.`;
  return names ? [problem(code, message, { names })] : [];
}

/**
 * An overlay takes the markings of a file that it lacks. Its own are never replaced, nor are those of a layer which one
 * of the file's `layers` joins, and `reading` then says so.
 */
export function withMarkings<Reading extends ReadResult>(
  open: Overlay,
  reading: Reading,
  layers = reading.overlay.layers,
): { changes: NewChange[]; reading: Reading } {
  const given = passedOn(reading.overlay.settings.foreign);
  const foreign = joined(open.settings.foreign, given);
  const lacksMarking =
    ('classification' in given && !sameJson(foreign.classification, given.classification)) ||
    !holdsAll(markingsIn(foreign).own, markingsIn(given).own);
  const lacksMetadata =
    !lacksMarking && hasData(given, 'settings') && !holdsAll(keptIn(foreign).own, keptIn(given).own);
  const differsIn = (member: string, layer: Layer): boolean =>
    open.layers.some(
      (other) => other.name === layer.name && !sameJson(other.foreign?.[member], layer.foreign?.[member]),
    );
  const marked = layers.filter((layer) => hasMarking(layer.foreign) && differsIn('securityMarking', layer));
  const described = layers.filter(
    (layer) =>
      !marked.includes(layer) && hasData(passedOn(layer.foreign), 'layer') && differsIn('nvg', layer),
  );
  const problems = [
    ...problemsNaming('markings-differ', 'security markings and metadata', lacksMarking, marked),
    ...problemsNaming('metadata-differs', 'metadata', lacksMetadata, described),
  ];
  return {
    changes: sameJson(foreign, open.settings.foreign ?? {})
      ? []
      : [{ type: 'update-settings', fields: { foreign } }],
    reading: problems.length > 0 ? { ...reading, problems: [...problems, ...reading.problems] } : reading,
  };
}
