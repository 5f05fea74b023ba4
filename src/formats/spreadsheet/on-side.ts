import type { NewGraphic } from '../../model/graphic.js';
import { affiliationOf, withAffiliation, type Affiliation } from '../../symbols/affiliation.js';

/** Gives a side to a unit whose rows name none, also in the codes that it has later. */
export function onSide(graphic: NewGraphic, side: Affiliation): NewGraphic {
  const sided = <Coded extends { readonly sidc?: string }>(coded: Coded): Coded =>
    coded.sidc && affiliationOf(coded.sidc) === 'unknown'
      ? { ...coded, sidc: withAffiliation(coded.sidc, side) }
      : coded;
  const states = Object.entries(graphic.states ?? {}).map(([id, state]) => [id, sided(state)] as const);
  return {
    ...graphic,
    sidc: withAffiliation(graphic.sidc!, side),
    ...(states.length > 0 && { states: Object.fromEntries(states) }),
  };
}
