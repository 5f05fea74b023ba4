import { optional, readArguments, text } from '../../editor/arguments.js';
import { command } from '../../editor/extension.js';
import { namedUnits } from '../../editor/named-units.js';
import { findPageService, needsPage, pageService } from '../../editor/page.js';
import type { Slot } from '../../editor/slot.js';
import { ProblemError } from '../../problems/problem.js';

/** What `show-chart` last asked for. It waits here, since the workbench makes its chart only when the pane opens. */
export const chartRequests: Slot<{ readonly id?: string }> = { initial: () => ({}) };

const needsChart = needsPage('chartedFormation', 'fe-orbat-chart');

export const chartCommands = [
  command('show-chart', {
    menus: ['graphic'],
    unavailable: (editor) => (findPageService(editor, 'showPane') ? undefined : needsChart(editor)),
    run(editor, args) {
      const { id } = readArguments(args, { id: optional(text) });
      const [unit] = namedUnits(editor.state, id === undefined ? id : [id]);
      if (unit && !editor.state.visible.graphics.get(unit.id))
        throw new ProblemError('chart-unit-hidden', 'That unit is hidden, so it has no chart.');
      editor.writeSlot(chartRequests, { id: unit?.id });
      findPageService(editor, 'showPane')?.('chart');
    },
  }),
  command('export-chart', {
    unavailable: needsPage('exportChart'),
    run: (editor, args) => pageService(editor, 'exportChart')(args),
  }),
];
