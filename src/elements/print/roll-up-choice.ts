import { html, nothing } from 'lit';
import type { PagePlan } from '../../print/plan.js';
import type { PageSettings } from '../../print/settings.js';
import { rollUpChoices, rollUpName } from '../roll-up/roll-up-choices.js';
import { field, select, type View } from '../shared/controls.js';

/** The page's own choice about roll-up, with what comes of it. An overlay without parents has neither. */
export function renderRollUp(
  { editor: { state }, phrases }: View,
  { rollUp: own }: PageSettings,
  plan: PagePlan | undefined,
  change: (settings: Pick<PageSettings, 'rollUp'>) => void,
): unknown {
  if (state.present.hierarchy.isFlat) return nothing;
  const { rollUp: words } = phrases;
  const { rollUp: ofMap = true } = state.viewOptions;
  const choices = [undefined, ...rollUpChoices(state.present, own ?? true)];
  const names = choices.map(
    (choice) =>
      [
        String(choice),
        choice === undefined ? words.asOnTheMap(rollUpName(phrases, ofMap)) : rollUpName(phrases, choice),
      ] as const,
  );
  const choose = (value: string): void =>
    change({ rollUp: choices.find((choice) => String(choice) === value) });
  const counts = plan?.rolledUp ?? [];
  const members = counts.reduce((sum, count) => sum + count, 0);
  return html`${field(words.name, select(words.name, names, String(own), choose))}
    <p class="note roll-up" role="status">
      ${counts.length > 0 ? words.onThePage(words.summary(members, counts.length)) : nothing}
      ${(own ?? ofMap) === true ? words.onPaper : nothing}
    </p>`;
}
