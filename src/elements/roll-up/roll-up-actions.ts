import { Check } from 'lucide';
import type { PanelAction } from '../search/panel-actions.js';
import type { View } from '../shared/controls.js';
import { commandLinesItem, inheritItem, resetItem, rollUpChoices, rollUpName } from './roll-up-choices.js';
import { commandLinesIcon, rollUpIcon } from './roll-up-icons.js';

/** The choices about roll-up, for the search. One that is in force has a check for its icon. */
export function rollUpActions(view: View): PanelAction[] {
  const { state } = view.editor;
  if (state.present.hierarchy.isFlat) return [];
  const { rollUp: current = true } = state.viewOptions;
  const [lines, inherit, reset] = [commandLinesItem(view), inheritItem(view), resetItem(view)];
  const actions: PanelAction[] = [
    ...rollUpChoices(state.present, current).map((rollUp): PanelAction => ({
      id: `roll-up-${rollUp}`,
      nameIn: (phrases) => phrases.rollUp.current(rollUpName(phrases, rollUp)),
      icon: rollUp === current ? Check : rollUpIcon,
      run: () => view.request('set-view-options', { rollUp }),
    })),
    {
      id: 'command-lines',
      nameIn: ({ rollUp }) => rollUp.commandLines,
      icon: lines.checked ? Check : commandLinesIcon,
      run: lines.run,
    },
    {
      id: 'inherit-higher-formation',
      nameIn: ({ rollUp }) => rollUp.inherit,
      icon: inherit.checked ? Check : rollUpIcon,
      needs: 'inherit-higher-formation',
      run: inherit.run,
    },
  ];
  if (reset.enabled)
    actions.push({
      id: 'reset-formations',
      nameIn: ({ rollUp }) => rollUp.reset,
      icon: rollUpIcon,
      run: reset.run,
    });
  return actions;
}
