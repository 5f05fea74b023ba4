import { html, nothing, type TemplateResult } from 'lit';
import { numberBetween } from '../../editor/typed-limits.js';
import type { PagePlan } from '../../print/plan.js';
import { MAX_OVERLAP_MILLIMETRES, type PageSettings } from '../../print/settings.js';
import { checkbox, type View } from '../shared/controls.js';
import { quantityBox } from '../shared/quantities.js';

/** Says what is off the page, and then offers a series of sheets. */
export function renderSeries(
  view: View,
  { series, scale, overlapMillimetres }: PageSettings,
  plan: PagePlan | undefined,
  change: (settings: Partial<PageSettings>) => void,
): TemplateResult {
  const { print: words } = view.phrases;
  const { offCount = 0, cutCount = 0 } = plan ?? {};
  const isIncomplete = offCount + cutCount > 0;
  const isOn = series && scale !== 'fit';
  // A series needs a fixed scale, and takes the one that was fitted.
  const toggle = (on: boolean): void => change({ series: on, scale: plan?.scale ?? scale });
  const overlap = quantityBox(view, {
    label: words.overlap,
    quantity: 'number',
    value: overlapMillimetres,
    check: numberBetween(0, MAX_OVERLAP_MILLIMETRES),
    commit: (value) => change({ overlapMillimetres: value }),
  });
  const status = isIncomplete
    ? words.offPage(offCount, cutCount)
    : isOn && plan
      ? words.sheets(plan.sheets.length)
      : nothing;
  return html`<p class="extent ${isIncomplete ? 'caution' : 'note'}" role="status">${status}</p>
    ${isOn || isIncomplete || plan?.layout.index ? html`<div class="row">${checkbox(words.series, isOn, toggle)}${isOn ? overlap : nothing}</div>` : nothing}`;
}
