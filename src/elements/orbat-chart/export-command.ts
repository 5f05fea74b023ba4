import { argumentType, between, flag, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { presentUnit } from '../../editor/named-units.js';
import { noticesOf } from '../../editor/notices.js';
import { runOperation } from '../../editor/operation.js';
import { findPageService } from '../../editor/page.js';
import { handoverOf } from '../../handover/choice.js';
import { handoverArguments } from '../../handover/dimensions.js';
import { checkLayersExist, handoverName, type Handover } from '../../handover/handover.js';
import { fileNameOf } from '../../kit/commands/file-name.js';
import { withMemberIds } from '../../model/hierarchy.js';
import { graphicsIn } from '../../model/overlay-store.js';
import { isBareName, unitName } from '../../model/unit-name.js';
import { formationName } from '../shared/unit-description.js';
import { writeChart } from '../../print/chart/chart-file.js';
import { planChart, type ChartPlan } from '../../print/chart/chart-page.js';
import { chartTreeOf, isChartDepth, MAX_CHART_UNITS, type ChartDepth } from '../../print/chart/chart-tree.js';
import { datedSettings, pageFormats, papers, type PageSettings, type Paper } from '../../print/settings.js';
import { nameForFile } from '../../print/write-file.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { pipelineOver } from '../../shown/pipeline.js';
import { captions } from '../handover/moment-line.js';
import { allPhrases } from '../phrases/all-phrases.js';
import { phrasesOf } from '../phrases/language-controller.js';
import type { Phrases } from '../phrases/phrases.js';
import { download } from '../shared/files.js';
import { chartStyleOf } from './chart-style.js';
import { chainOf, selectedUnit, topFormations, unitIn, type Formations } from './formations.js';

export interface ChartRequest extends Partial<PageSettings> {
  readonly id?: string;
  readonly downTo?: ChartDepth;
  readonly personnel?: boolean;
}

function headOf(editor: Editor, source: Formations, given: string | undefined) {
  const id = given ?? findPageService(editor, 'chartedFormation')?.();
  if (id !== undefined) presentUnit(editor.state, id);
  const selected = selectedUnit(source, editor.state.selection);
  const usual = () => (selected ? chainOf(source, selected).at(-1) : topFormations(source)[0]);
  const head = id === undefined ? usual() : unitIn(source, id);
  if (head) return head;
  throw editor.state.present.hierarchy.isFlat && id === undefined
    ? new ProblemError('chart-no-formation', 'No unit is under another, so there is no formation to chart.')
    : new ProblemError('chart-left-out', 'The formation is hidden, or its side or layer is left out.');
}

/** Only what is handed over is drawn, named or counted. The problems say what else the chart lacks. */
export function planExport(
  editor: Editor,
  phrases: Phrases,
  handover: Handover,
  { id, downTo = 'all', personnel = false, ...page }: ChartRequest,
): { plan: ChartPlan; problems: Problem[]; isPartial: boolean } {
  const { flat: overlay, moment } = handover;
  // The moment that is handed over need not be the one that is looked at.
  const { present } = moment ? pipelineOver(editor.state, moment) : editor.state;
  const graphics = graphicsIn(new Map(overlay.graphics.map((graphic) => [graphic.id, graphic])));
  // The handover moves the members of a left-out unit up, which a chart would show as a line of command that is none.
  const source = { graphics, hierarchy: present.hierarchy };
  const unit = headOf(editor, source, id);
  const { head, isLimited, stranded } = chartTreeOf(source, unit, { downTo, personnel });
  const marking = findPageService(editor, 'print')?.marking() ?? '';
  const name = unitName(unit);
  const title =
    name && isBareName(name) ? formationName(unit, phrases) : (name ?? overlay.settings.name ?? '');
  const caption = moment && (captions.value?.momentCaption({ editor, phrases }, handover) ?? ' ');
  const settings = datedSettings({ title, marking, ...page, caption });
  const problems = [
    isLimited &&
      problem('chart-limited', `A chart holds ${MAX_CHART_UNITS} units. The rest are only counted.`, {
        limit: MAX_CHART_UNITS,
      }),
    stranded > 0 &&
      problem(
        'chart-stranded',
        `Units that are not drawn because a unit above them is left out: ${stranded}.`,
        {
          count: stranded,
        },
      ),
  ].filter((found) => found !== false);
  // What is left out of other formations makes no difference to this one.
  const isPartial = [...withMemberIds(present, [unit.id])].some((member) => !graphics.get(member));
  return { plan: planChart(head, chartStyleOf(editor, phrases), settings), problems, isPartial };
}

/** The work of the `export-chart` command. */
export async function exportChart(editor: Editor, args: unknown): Promise<void> {
  const {
    format = 'pdf',
    name: given,
    ...asked
  } = readArguments(args, {
    id: optional(text),
    downTo: optional(argumentType<ChartDepth>('an echelon, a number of levels, all or auto', isChartDepth)),
    personnel: optional(flag),
    format: optional(oneOf(pageFormats)),
    name: optional(text),
    paper: optional(oneOf(Object.keys(papers) as Paper[])),
    orientation: optional(oneOf(['landscape', 'portrait'] as const)),
    dpi: optional(between(36, 1200)),
    title: optional(text),
    marking: optional(text),
    date: optional(text),
    monochrome: optional(flag),
    transparent: optional(flag),
    ...handoverArguments,
  });
  noticesOf(editor).withdraw(({ summary }) => summary.code === 'print-incomplete');
  const made = await runOperation(editor, problem('charting', 'Drawing the chart…'), async (operation) => {
    checkLayersExist(editor.state, asked);
    const handover = handoverOf(editor, asked);
    if (handover.moment) await captions.load();
    const { plan, problems, isPartial } = planExport(editor, allPhrases(phrasesOf(editor)), handover, asked);
    const file = await writeChart(plan, format, (fraction) => operation.progress(fraction));
    const titled = {
      ...handover.overlay,
      settings: { ...handover.overlay.settings, name: plan.settings.title },
    };
    return {
      file,
      problems,
      name: nameForFile(file, given ?? handoverName({ isPartial }, fileNameOf(titled, format))),
    };
  });
  if (!made) return;
  const { file, problems, name } = made;
  download(file, name, file.type);
  const summary = problem('print-incomplete', `${name} was made, but not all is on it.`, { name });
  if (problems.length > 0) editor.set({ notice: { severity: 'warning', summary, details: problems } });
}
