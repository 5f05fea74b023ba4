import { lengthText } from '../../editor/measurement-text.js';
import { stepName } from '../../features/time/step-name.js';
import type { RouteTexts } from '../../map/movement/route-labels.js';
import { stepsOf } from '../../model/time/steps.js';
import { HOUR, startOf } from '../../model/time/times.js';
import { metresOf } from '../../shown/movement/leg-paths.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { formatTime } from '../../time-text/time-text.js';
import type { View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';

const NAUTICAL_MILE = 1852;

/** By the battle dimension of a letter code, or the symbol set of a number code. */
const isAtSeaOrInAir = (sidc = ''): boolean =>
  isNumberCode(sidc) ? /^.{4}(0[12]|3[056]|5[134])/.test(sidc) : /^[SI].[ASU]/.test(sidc);

const figure = (value: number): number =>
  Number(value < 10 ? value.toPrecision(2) : value.toFixed(value < 100 ? 1 : 0));

export function routeTexts(view: Pick<View, 'editor' | 'phrases'>): RouteTexts {
  const [{ state }, words] = [view.editor, view.phrases.movement];
  return {
    stop(reached, { id }) {
      const { settings, viewOptions, present } = state;
      // A unit that appears later is first at its own position then.
      const first = present.tracks.get(id)?.states.find((one) => one.state.present !== undefined);
      const moment = Math.max(reached, first?.state.present ? first.moment : -Infinity);
      const step = stepsOf(settings, viewOptions.course).find((other) => other.moment === moment);
      if (step) return stepName(settings, step, viewOptions.course);
      return moment === -Infinity || moment === startOf(settings)
        ? words.start
        : formatTime(moment, timeContextOf(view));
    },
    leg(leg, { sidc }) {
      const [metres, hours] = [metresOf(leg), (leg.to.moment - leg.departs) / HOUR];
      const miles = metres / NAUTICAL_MILE;
      return isAtSeaOrInAir(sidc)
        ? `${figure(miles)} ${words.nauticalMiles} · ${figure(miles / hours)} ${words.knots}`
        : `${lengthText(metres)} · ${figure(metres / 1000 / hours)} ${words.kilometresPerHour}`;
    },
  };
}
