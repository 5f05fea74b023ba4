import { difference } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { isEmpty } from '../../model/json.js';
import { allStates } from '../../model/time/track.js';
import { affiliationOf, withAffiliation } from '../../symbols/affiliation.js';
import { amplifiersOf, withAmplifiers } from '../../symbols/amplifiers.js';

/** A code with the side and the amplifiers in which `to` differs from `from`. */
function withDifferences(code: string, from: string, to: string): string {
  const [changed, side] = [difference(amplifiersOf(from), amplifiersOf(to)), affiliationOf(to)];
  const amplified = isEmpty(changed) ? code : withAmplifiers(code, changed);
  return side && side !== affiliationOf(from) ? withAffiliation(amplified, side) : amplified;
}

/** By the id of each state that has a code, the code that the graphic has just before it. */
function precedingCodes(graphic: Graphic, hHour: number): Map<string, string | undefined> {
  const coded = allStates(graphic, hHour).filter(({ state }) => state.sidc);
  return new Map(
    coded.map(({ id, state: { course } }, index) => [
      id,
      (coded.findLast(({ state }, at) => at < index && (state.course ?? course) === course)?.state ?? graphic)
        .sidc,
    ]),
  );
}

/**
 * A state holds a whole code even if it changes only the status. This gives an edited graphic with the edit of its code
 * carried on through the later states, each of which still changes what it did.
 */
export function withLaterCodes(before: Graphic, edited: Graphic, hHour: number): Graphic {
  let [after, preceding] = [edited, precedingCodes(edited, hHour)];
  for (const [id, was] of precedingCodes(before, hHour)) {
    const [is, state] = [preceding.get(id), after.states?.[id]];
    const own = state?.sidc;
    if (!was || !is || was === is || !own || own !== before.states![id]!.sidc) continue;
    const hasOwnIcon = withDifferences(was, was, own) !== own;
    const sidc = withDifferences(hasOwnIcon ? withDifferences(own, was, is) : is, was, own);
    after = { ...after, states: { ...after.states, [id]: { ...state, sidc } } };
    preceding = precedingCodes(after, hHour);
  }
  return after;
}
