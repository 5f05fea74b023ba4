import { argumentType, listOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { selectedGraphics, type EditorState } from '../../editor/state.js';
import { isSelectable } from '../../shown/editability.js';
import { sameXY } from '../../geometry/vector.js';
import type { Change } from '../../model/change.js';
import { isUnit, type Unit } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { checkRingRadii } from '../../model/ring-limits.js';
import {
  isLeader,
  isRangeRing,
  leaderOf,
  stackedLeader,
  type Leader,
  type RangeRing,
} from '../../tactical/unit-parameters.js';

const ring = argumentType<RangeRing>(
  'a radius in metres with, for a sector, both “from” and “to” in degrees',
  isRangeRing,
);
const leader = argumentType<Leader>('two numbers: symbol sizes to the right and down', isLeader);

const selectedUnits = (state: EditorState): Unit[] => selectedGraphics(state).filter(isUnit);

/** The units whose true position is that of one of these, them included. */
function colocatedUnits(state: EditorState, units: readonly Unit[]): Unit[] {
  const places = new Set(units.map(({ geometry }) => geometry.coordinates.slice(0, 2).join()));
  const shown = [...state.shown.graphics]
    .filter(isUnit)
    .filter((unit) => places.has(unit.geometry.coordinates.slice(0, 2).join()));
  return shown.concat(units.filter(({ id }) => !state.shown.graphics.get(id)));
}

function setLeaders(
  editor: Editor,
  units: readonly Unit[],
  leaderFor: (unit: Unit, index: number) => Leader | null,
): void {
  editor.commit(
    units.map((unit, index): Change => ({
      type: 'update',
      id: unit.id,
      fields: { parameters: { leader: leaderFor(unit, index) } },
    })),
  );
}

export function setRangeRings(editor: Editor, args: unknown): void {
  checkRingRadii(isRecord(args) && args.rings);
  const { rings, group } = readArguments(args, { rings: listOf(ring), group: optional(text) });
  const fields = { parameters: { rings: rings.length > 0 ? rings : null } };
  editor.commit(
    selectedUnits(editor.state).map(({ id }) => ({ type: 'update', id, fields })),
    group,
  );
}

/** Places round a point, far enough apart for symbols with a label on each side. */
function leaderAround(index: number): Leader {
  const PLACES: readonly Leader[] = [
    [3, -2.2],
    [-3, -2.2],
    [3, 2.2],
    [-3, 2.2],
    [0, -4.4],
    [0, 4.4],
  ];
  const [right, down] = PLACES[index % PLACES.length]!;
  const circuit = 1 + Math.floor(index / PLACES.length);
  return [right * circuit, down * circuit];
}

/** Each goes to the first place round its position that no other unit there has taken. */
export function pullAside(editor: Editor, args: unknown): void {
  const { leader: given } = readArguments(args, { leader: optional(leader) });
  const units = selectedUnits(editor.state);
  const taken = colocatedUnits(editor.state, units)
    .map((unit) => ({ unit, at: leaderOf(unit) }))
    .filter(({ at }) => at);
  setLeaders(editor, units, (unit) => {
    const kept = given ?? leaderOf(unit);
    if (kept) return kept;
    const here = taken.filter((other) => sameXY(other.unit.geometry.coordinates, unit.geometry.coordinates));
    const isTaken = ([right, down]: Leader): boolean =>
      here.some(({ at }) => Math.hypot(at![0] - right, at![1] - down) < 1.5);
    let index = 0;
    while (isTaken(leaderAround(index))) index += 1;
    taken.push({ unit, at: leaderAround(index) });
    return leaderAround(index);
  });
}

/** Puts the selected units, and any others at their positions, in a column beside the first. */
export function stack(editor: Editor): void {
  const { state } = editor;
  const [camera] = editor.cameras;
  const units = colocatedUnits(state, selectedUnits(state)).filter((unit) => isSelectable(state, unit));
  const size = symbolSizeAt(camera?.metresPerPixel() ?? 1, state.settings);
  const pixelOf = ({ geometry }: Unit) => camera?.toPixel(geometry.coordinates) ?? [0, 0];
  // From the top down, so that no leaders cross.
  units.sort((a, b) => pixelOf(a)[1] - pixelOf(b)[1]);
  const pixels = units.map(pixelOf);
  const [x, y] = [
    pixels.reduce((most, [right]) => Math.max(most, right), -Infinity),
    (pixels[0]![1] + pixels.at(-1)![1]) / 2,
  ];
  setLeaders(editor, units, (_, index) => {
    const [[right, down], from] = [stackedLeader(index, units.length), pixels[index]!];
    return [right + (x - from[0]) / size, down + (y - from[1]) / size];
  });
}

export function putBack(editor: Editor): void {
  setLeaders(editor, selectedUnits(editor.state), () => null);
}
