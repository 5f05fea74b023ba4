import type { Graphic } from '../../../model/graphic.js';
import { isInOrbat, superiorsOf, type Orbat } from '../../../model/hierarchy.js';
import { nameKey } from '../../../model/name-key.js';
import { affiliationOf } from '../../../symbols/affiliation.js';
import { amplifiersOf, echelons } from '../../../symbols/amplifiers.js';

/** The parts of a name such as “A/1-7”, lowest formation first, spelled so that they can be compared. */
export type Path = readonly string[];

/** What a unit's code and labels say about its place in an order of battle. */
export interface NamedUnit {
  readonly unit: Graphic;
  readonly side: string;
  /** Its echelon, counted from the lowest. */
  readonly level: number | undefined;
  readonly designation: Path;
  readonly higherFormation: Path;
  /** Its designation and then its higher formation, or else its superiors. */
  readonly path: Path;
}

export const pathOf = (label = ''): Path =>
  nameKey(label)
    .split('/')
    .filter((part) => part !== '' && part !== '-');

export const startsWith = (path: Path, start: Path): boolean => start.every((part, at) => path[at] === part);

/** For maps. No part holds a slash. */
export const keyOf = (side: string, path: Path): string => `${side}/${path.join('/')}`;

export function namedUnits(orbat: Orbat): NamedUnit[] {
  const byCode = new Map<string, Pick<NamedUnit, 'side' | 'level'>>();
  const ofCode = (sidc = '') => {
    if (!byCode.has(sidc)) {
      const { echelon } = amplifiersOf(sidc);
      byCode.set(sidc, {
        side: affiliationOf(sidc) ?? 'unknown',
        level: echelon && echelons.indexOf(echelon),
      });
    }
    return byCode.get(sidc)!;
  };
  const designationOf = ({ labels }: Graphic): Path => pathOf(labels?.uniqueDesignation);
  return [...orbat.graphics].filter(isInOrbat).map((unit) => {
    const [designation, higherFormation] = [designationOf(unit), pathOf(unit.labels?.higherFormation)];
    const above =
      higherFormation.length > 0 ? higherFormation : superiorsOf(orbat, unit.id).flatMap(designationOf);
    // “A/1-7” in “1-7” names its battalion twice.
    const own = startsWith(above, designation.slice(1)) ? designation.slice(0, 1) : designation;
    return { unit, ...ofCode(unit.sidc), designation, higherFormation, path: [...own, ...above] };
  });
}

/** Whether one could be the other's parent, as far as their echelons are known. */
export const mayBeAbove = ({ level: upper }: NamedUnit, { level: lower }: NamedUnit): boolean =>
  upper === undefined || lower === undefined || upper > lower;
