// The one control with which print and export choose what is handed over.
import { html, nothing, type TemplateResult } from 'lit';
import { asOnTheMap, patchFor, type ChoicePatch } from '../../handover/choice.js';
import type { DimensionName } from '../../handover/dimensions.js';
import { offeredIn, type Decision, type Handover } from '../../handover/handover.js';
import { choosing } from '../../kit/commands/export-commands.js';
import type { Phrases } from '../phrases/phrases.js';
import { checkbox, type View } from '../shared/controls.js';
import { categoryName, renderSummary } from './handover-summary.js';
import { renderFreeText } from './free-text.js';
import { renderMoment } from './moment-line.js';
import { renderSteps } from './time-choice.js';

interface ControlOptions {
  /** Each form has a phrase of its own for this, which a host may have translated. */
  readonly layersHeading: string;
  /** Whether what is made shows only one moment, which is then named, and has no notes. */
  readonly showsMoment?: boolean;
  /** Whether what is made has tasks, but never notes. */
  readonly lacksNotes?: boolean;
  /** Called before a change, for a form whose own lists must then give way to the shared choice. */
  readonly beforeChange?: () => void;
}

function labelOf(decision: Decision, phrases: Phrases): string {
  const [name, isHidden] = [categoryName(decision, phrases), !decision.isShown];
  if (decision.dimension === 'courses' || decision.dimension === 'steps') return name;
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
  const { notes, isPartial, until, decisions } = handover;
  const hasNotes = !options.showsMoment && !options.lacksNotes && notes.count > 0;
  const isAsOnTheMap =
    until === undefined && notes.areIncluded !== isPartial && !decisions.some(({ isChosen }) => isChosen);
  const renderDimension = (name: DimensionName) =>
    name === 'steps'
      ? renderSteps(view, handover, renderCategory, change)
      : html`<div class="categories ${name}">
          ${decisions.filter(({ dimension }) => dimension === name).map(renderCategory)}
        </div>`;
  return html`<div class="stack handover">
    ${offeredIn(handover.decisions).map(
      (name) =>
        html`<fieldset>
          <legend>${headings[name]}</legend>
          ${renderDimension(name)}
        </fieldset>`,
    )}
    ${hasNotes ? checkbox(phrases.handover.withNotes, notes.areIncluded, (withNotes) => change({ withNotes: withNotes === isPartial ? withNotes : null })) : nothing}
    <button
      type="button"
      part="button"
      class="button"
      aria-pressed=${isAsOnTheMap}
      @click=${() => change(asOnTheMap)}
    >
      ${phrases.handover.asOnTheMap}
    </button>
    ${renderSummary(handover, phrases, options.showsMoment ? renderMoment(view, handover) : renderFreeText(view, handover, hasNotes))}
  </div>`;
}
