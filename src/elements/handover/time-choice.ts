// The part of the control that chooses up to which step, and which single steps, are handed over.
import { html, nothing, type TemplateResult } from 'lit';
import type { ChoicePatch } from '../../handover/choice.js';
import type { Decision, Handover } from '../../handover/handover.js';
import { groupBy } from '../../model/group-by.js';
import { allSteps } from '../../model/time/steps.js';
import { momentShown } from '../../model/time/times.js';
import { field, select, type Choice, type View } from '../shared/controls.js';
import { categoryName } from './handover-summary.js';

export function renderSteps(
  { editor, phrases }: View,
  { decisions, until }: Handover,
  renderCategory: (decision: Decision) => TemplateResult,
  change: (patch: ChoicePatch) => void,
): TemplateResult {
  const { handover: words } = phrases;
  const { settings } = editor.state;
  const steps = decisions.filter(({ dimension }) => dimension === 'steps');
  const listed = new Map(allSteps(settings).map((step) => [step.id, step]));
  const end = until === undefined ? Infinity : momentShown(settings, until);
  // The steps of one time cannot be told apart by it, so they are one choice.
  const byMoment = groupBy(steps, ({ id }) => listed.get(id)!.moment);
  const limits = [...byMoment].map(([moment, [first, ...others]]): Choice<string> => [
    moment === end && until !== 'start' ? until! : listed.get(first!.id)!.time,
    [first!, ...others].map((step) => categoryName(step, phrases)).join(' / '),
  ]);
  const isListed = until === undefined || until === 'start' || byMoment.has(end);
  const choices: Choice<string>[] = [
    ['all', words.allSteps],
    ['start', words.start],
    ...limits,
    ...(isListed ? [] : [[until, until] as const]),
  ];
  const single = steps.filter(({ isMoot }) => !isMoot);
  return html`<div class="stack">
    ${field(
      words.upTo,
      select(words.upTo, choices, until ?? 'all', (value) =>
        change({ until: value === 'all' ? null : value }),
      ),
    )}
    ${
      single.length > 0
        ? html`<details>
            <summary>
              ${words.singleSteps(single.filter(({ isIncluded }) => isIncluded).length, single.length)}
            </summary>
            <div class="categories steps">${single.map(renderCategory)}</div>
          </details>`
        : nothing
    }
  </div>`;
}
