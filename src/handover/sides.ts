import type { Position } from '../geometry/position.js';
import { positionsOf, type Geometry } from '../model/geometry.js';
import type { Graphic } from '../model/graphic.js';
import { isKind } from '../model/kinds.js';
import type { Overlay } from '../model/overlay.js';
import { statesIn } from '../model/time/state.js';
import { allStates } from '../model/time/track.js';
import { affiliationOf, affiliations } from '../symbols/affiliation.js';
import { describeSidc } from '../symbols/describe-sidc.js';
import { cleanSidc, withoutPrefix } from '../symbols/parse-sidc.js';
import type { Dimension } from './dimension.js';

/** `none` is for what has no symbol code, such as a shape or a text. */
export const sides = [...affiliations, 'none'] as const;
export type Side = (typeof sides)[number];

export function sideOfCode(sidc: string): Side {
  const described = describeSidc(sidc);
  if (described) return described.affiliation;
  const code = cleanSidc(withoutPrefix(sidc));
  // In a weather code, the second letter is not a side.
  if (code === '' || code.startsWith('W')) return 'none';
  // A damaged code is still drawn in the frame of its side, so it must be left out with that side.
  return affiliationOf(code) ?? 'unknown';
}

/** A graphic's own geometry, and those that it has in time. */
const geometriesOf = (graphic: Graphic): (Geometry | null)[] => [
  graphic.geometry,
  ...(graphic.states ? allStates(graphic, 0).map(({ state }) => state.geometry ?? null) : []),
];

/** The places that a graphic says something about. A line or an area only passes through its vertices. */
function placesMarkedBy(graphic: Graphic): readonly Position[] {
  const points = isKind(graphic, 'callout') || isKind(graphic, 'dimension');
  return geometriesOf(graphic).flatMap((geometry) =>
    points || geometry?.type === 'Point' ? positionsOf(geometry) : [],
  );
}

const keyOf = ([x, y]: Position): string => `${x} ${y}`;

/**
 * A graphic without a side of its own takes those of the symbols that it is grouped with, and of the units that it is
 * placed exactly on. A note on a hostile unit would otherwise give that unit away. One that changes sides has them all.
 */
function classifier({ graphics }: Overlay): (graphic: Graphic) => readonly Side[] {
  const byCode = new Map<string, readonly Side[]>();
  const sidesOfCode = (sidc: unknown): readonly Side[] => {
    if (typeof sidc !== 'string') return [];
    if (!byCode.has(sidc))
      byCode.set(
        sidc,
        [sideOfCode(sidc)].filter((side) => side !== 'none'),
      );
    return byCode.get(sidc)!;
  };
  const ownSides = (graphic: Graphic): readonly Side[] =>
    graphic.states
      ? [...new Set([graphic, ...statesIn(graphic)].flatMap(({ sidc }) => sidesOfCode(sidc)))]
      : sidesOfCode(graphic.sidc);
  const [byGroup, byPlace] = [new Map<string | undefined, Set<Side>>(), new Map<string, Set<Side>>()];
  for (const graphic of graphics) {
    if (ownSides(graphic).length > 0) continue;
    if (graphic.group !== undefined) byGroup.set(graphic.group, new Set());
    for (const place of placesMarkedBy(graphic)) byPlace.set(keyOf(place), new Set());
  }
  for (const graphic of graphics)
    for (const side of ownSides(graphic)) {
      byGroup.get(graphic.group)?.add(side);
      if (byPlace.size > 0 && graphic.kind === 'unit')
        for (const place of placesMarkedBy(graphic)) byPlace.get(keyOf(place))?.add(side);
    }
  return (graphic) => {
    const own = ownSides(graphic);
    if (own.length > 0) return own;
    const owners = [
      byGroup.get(graphic.group),
      ...placesMarkedBy(graphic).map((at) => byPlace.get(keyOf(at))),
    ];
    const taken = sides.filter((other) => owners.some((owner) => owner?.has(other)));
    return taken.length > 0 ? taken : ['none'];
  };
}

export const bySide: Dimension = {
  categories: () => sides.map((id) => ({ id, isShown: true })),
  classifier,
};
