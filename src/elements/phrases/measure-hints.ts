import type { ClickRole } from '../../tactical/forms.js';

/** Each step of drawing a control measure has two hints: one for when the sketch may also be finished. */
export const measureHints = (
  steps: Readonly<Record<ClickRole, string>>,
  finish: string,
): Record<string, string> =>
  Object.fromEntries(
    Object.entries(steps).flatMap(([step, text]) => [
      [`hint-control-measure-${step}`, text],
      [`hint-control-measure-${step}-or-finish`, `${text} ${finish}`],
    ]),
  );
