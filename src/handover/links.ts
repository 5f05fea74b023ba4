// A part names no unit that is left out of it, at any time.
import type { Graphic } from '../model/graphic.js';
import { isInOrbat, MAX_DEPTH, parentIdOf } from '../model/hierarchy.js';
import { statesIn, type GraphicState } from '../model/time/state.js';
import { allStates, Track } from '../model/time/track.js';
import { withStates } from './cut-states.js';
import { sideOfCode } from './sides.js';

const designationsOf = (unit: Graphic): string[] =>
  [unit, ...statesIn(unit)].flatMap(({ labels }) => labels?.uniqueDesignation ?? []);

/** A part of `all` the graphics, with each member of a unit that is left out under its nearest superior that is not. */
export function withoutLeftOutUnits(
  part: readonly Graphic[],
  all: readonly Graphic[],
  hHour: number,
): readonly Graphic[] {
  if (part.length === all.length || !part.some((graphic) => parentIdOf(graphic) ?? graphic.states))
    return part;
  const gone = new Map<string | null | undefined, Graphic>(
    all.filter(isInOrbat).map((unit) => [unit.id, unit]),
  );
  const kept = new Set(part.filter(isInOrbat).map(({ id }) => id));
  for (const id of kept) gone.delete(id);
  const goneByName = new Map<string, Graphic[]>();
  for (const unit of gone.values())
    for (const name of designationsOf(unit)) goneByName.set(name, [...(goneByName.get(name) ?? []), unit]);
  for (const unit of part) for (const name of designationsOf(unit)) goneByName.delete(name);

  /** The limit ends a cycle in a host's own overlay. */
  function superiorOf(member: Graphic, named: string, moment: number, course?: string): string | undefined {
    let id: string | undefined = named;
    for (let depth = 0; gone.has(id) && depth < MAX_DEPTH; depth += 1) {
      const unit: Graphic = gone.get(id)!;
      id = parentIdOf(unit.states ? new Track(unit, hHour, course).at(moment) : unit);
    }
    return id !== undefined && id !== member.id && kept.has(id) ? id : undefined;
  }

  function relinked(member: Graphic, state: GraphicState, moment: number): GraphicState {
    const { parent, labels } = state;
    const superiors = [member, ...statesIn(member)].map((one) => one.parent);
    // The other side may well have a unit of the same name, of which the label says nothing.
    const isNamed = goneByName
      .get(labels?.higherFormation ?? '')
      ?.some(
        ({ id, sidc = '' }) => superiors.includes(id) || sideOfCode(sidc) === sideOfCode(member.sidc ?? ''),
      );
    const above = gone.has(parent) ? (superiorOf(member, parent!, moment, state.course) ?? null) : undefined;
    return {
      ...state,
      ...(above !== undefined && { parent: above }),
      ...(above === null && { relationship: null }),
      ...(isNamed && { labels: { ...labels, higherFormation: null } }),
    };
  }

  return part.map((stored) => {
    const mayName = statesIn(stored).some(
      ({ parent, labels }) => gone.has(parent) || labels?.higherFormation,
    );
    const states = (mayName ? allStates(stored, hHour) : []).map(
      ({ id, moment, state }) => [id, relinked(stored, state, moment)] as const,
    );
    const graphic = states.length > 0 ? withStates(stored, Object.fromEntries(states)) : stored;
    if (!gone.has(parentIdOf(graphic))) return graphic;
    const { parent: named, relationship, ...unit } = graphic;
    const parent = superiorOf(graphic, named!, -Infinity);
    return parent === undefined ? unit : { ...graphic, parent };
  });
}
