import { html, nothing, type TemplateResult } from 'lit';
import type { PagePlan } from '../../print/plan.js';
import { MAX_OVERLAP_MILLIMETRES, type PageSettings } from '../../print/settings.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, field } from '../shared/controls.js';

/** Says what is off the page, and then offers a series of sheets. */
export function renderSeries(
  words: Phrases['print'],
  { series, scale, overlapMillimetres }: PageSettings,
  plan: PagePlan | undefined,
  change: (settings: Partial<PageSettings>) => void,
): TemplateResult {
  const { offCount = 0, cutCount = 0 } = plan ?? {};
  const isIncomplete = offCount + cutCount > 0;
  const isOn = series && scale !== 'fit';
  // A series needs a fixed scale, and takes the one that was fitted.
  const toggle = (on: boolean): void => change({ series: on, scale: plan?.scale ?? scale });
  const typeOverlap = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    if (input.reportValidity()) change({ overlapMillimetres: input.valueAsNumber });
  };
  const overlap = html`<input
    type="number"
    required
    min="0"
    max=${MAX_OVERLAP_MILLIMETRES}
    step="any"
    .value=${String(overlapMillimetres)}
    @change=${typeOverlap}
  />`;
  const status = isIncomplete
    ? words.offPage(offCount, cutCount)
    : isOn && plan
      ? words.sheets(plan.sheets.length)
      : nothing;
  return html`<p class="extent ${isIncomplete ? 'caution' : 'note'}" role="status">${status}</p>
    ${isOn || isIncomplete || plan?.layout.index ? html`<div class="row">${checkbox(words.series, isOn, toggle)}${isOn ? field(words.overlap, overlap) : nothing}</div>` : nothing}`;
}
