// The one control with which print and export choose what is handed over.
import { html, type TemplateResult } from 'lit';
import { asOnTheMap, patchFor, type ChoicePatch } from '../../handover/choice.js';
import type { DimensionName } from '../../handover/dimensions.js';
import { offeredIn, type Decision, type Handover } from '../../handover/handover.js';
import { choosing } from '../../kit/commands/export-commands.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, type View } from '../shared/controls.js';
import { categoryName, renderSummary } from './handover-summary.js';

interface ControlOptions {
  /** Each form has a phrase of its own for this, which a host may have translated. */
  readonly layersHeading: string;
  /** Called before a change, for a form whose own lists must then give way to the shared choice. */
  readonly beforeChange?: () => void;
}

function labelOf(decision: Decision, phrases: Phrases): string {
  const [name, isHidden] = [categoryName(decision, phrases), !decision.isShown];
  if (!decision.isBackdrop) return phrases.files.layer(name, decision.count, isHidden);
  return isHidden ? phrases.handover.hidden(name) : name;
}

export function renderHandover(view: View, handover: Handover, options: ControlOptions): TemplateResult {
  const { phrases } = view;
  void choosing.load();
  const change = (patch: ChoicePatch): void => {
    options.beforeChange?.();
    view.request('set-handover', patch);
  };
  const renderCategory = (decision: Decision) =>
    checkbox(labelOf(decision, phrases), decision.isIncluded, (isIncluded) =>
      change(patchFor([{ ...decision, isIncluded }])),
    );
  const headings: Record<DimensionName, string> = {
    ...phrases.handover.headings,
    layers: options.layersHeading,
  };
  return html`<div class="stack handover">
    ${offeredIn(handover.decisions).map(
      (name) =>
        html`<fieldset>
          <legend>${headings[name]}</legend>
          <div class="categories ${name}">
            ${handover.decisions.filter(({ dimension }) => dimension === name).map(renderCategory)}
          </div>
        </fieldset>`,
    )}
    ${renderSummary(handover, phrases)}
    <button
      type="button"
      part="button"
      class="button"
      aria-pressed=${!handover.decisions.some(({ isChosen }) => isChosen)}
      @click=${() => change(asOnTheMap)}
    >
      ${phrases.handover.asOnTheMap}
    </button>
  </div>`;
}
