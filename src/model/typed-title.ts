// A unit that was typed as “1 Mech Inf Bn” has only “1” as its designation. The whole title is kept so that the search finds it.
import { amplifiersOf } from '../symbols/amplifiers.js';
import { functionIdOf } from '../symbols/function-id.js';
import type { GraphicPatch } from './change.js';
import type { Graphic } from './graphic.js';
import { isEmpty } from './json.js';

export const typedTitleOf = ({ properties }: Graphic): string | undefined =>
  typeof properties?.typedTitle === 'string' ? properties.typedTitle : undefined;

const typeAndSize = (sidc = ''): string => `${functionIdOf(sidc)} ${amplifiersOf(sidc).echelon}`;

/** The patch, which also removes the unit's typed title if it gives it another designation, type or echelon. */
export function droppingOutdatedTitle(unit: Graphic, patch: GraphicPatch): GraphicPatch {
  if (typedTitleOf(unit) === undefined) return patch;
  const { labels, sidc, properties = unit.properties } = patch;
  const designation = labels?.uniqueDesignation;
  const isOutdated =
    (designation !== undefined && designation !== unit.labels?.uniqueDesignation) ||
    (typeof sidc === 'string' && typeAndSize(sidc) !== typeAndSize(unit.sidc));
  if (!isOutdated) return patch;
  const { typedTitle, ...others } = properties ?? {};
  return { ...patch, properties: isEmpty(others) ? null : others };
}
