import type { ColumnRole, Decisions, Progress, ReaderOptions } from '../../editor/format.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { forEachWithProgress } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { stackCoincidentUnits } from '../reading/stack-units.js';
import { UndecidedError } from '../reading/undecided.js';
import { planOf } from './table-plan.js';
import { hasPositionColumns } from './column-roles.js';
import type { Columns } from './columns.js';
import { joinTracks, updatedByRows } from './join-tracks.js';
import { levelPathsOf } from './level-paths.js';
import { withMissingSides } from './missing-side.js';
import { Questions } from './questions.js';
import { RowReader, type CurrentOf } from './row-reader.js';
import { RowSymbols, WORD_ROLES } from './row-symbol.js';
import { checkWords } from './word-problems.js';
import { columnDecisions, tablesOf } from './sheet-tables.js';
import { personnelOf, withPersonnel } from './sheet-personnel.js';
import { sheetTreeOf } from './sheet-tree.js';
import type { Sheet, SheetContent, SheetOptions } from './sheet.js';
import type { Row } from './table.js';
import { trackRowsOf } from './track-rows.js';

/** Throws unless a table has positions, or names the graphics that it updates. */
function checkPositions(
  tables: readonly Columns[],
  options: ReaderOptions & SheetOptions,
  decisions: Decisions,
): void {
  if (tables.some(({ roles }) => hasPositionColumns(roles))) return;
  const { table, roles } = tables[0]!;
  if (table.rows.length === 0)
    throw new ProblemError('unknown-format', 'It is neither an overlay nor a sheet with rows.', {
      found: 'text',
    });
  const has = (role: ColumnRole): boolean => roles.includes(role);
  if (
    options.isUpdate
      ? has('id') || has('uniqueDesignation') || options.hasKeyColumns
      : options.updating && has('id')
  )
    return;
  const headers = table.headers.slice(0, 12).join(', ').slice(0, 200);
  const message = `No column gives a position. Name two columns Latitude and Longitude, or one MGRS or Position. Its columns are: ${headers}.`;
  const cause = problem('no-position-column', message, { headers });
  // A workbook may have another sheet to choose.
  throw table.headers.length > 1 || (decisions.parts?.length ?? 0) > 1
    ? new UndecidedError(cause, decisions)
    : new ProblemError(cause.code, message, cause.params);
}

/**
 * Whether rows without a position become units. Unless that is asked for, it holds only for an order of battle with no
 * positions at all, which could otherwise not be read.
 */
function keepsEveryUnit(
  tables: readonly Columns[],
  { timeline, keepUnplaced, updating }: ReaderOptions,
): boolean {
  const hasTree = tables.some((columns) => columns.hasTree && columns.rows.length > 0);
  if (timeline !== undefined) return timeline && (hasTree || Boolean(keepUnplaced));
  return hasTree && !updating && !tables.some(({ roles }) => hasPositionColumns(roles));
}

/** Tracks are offered where a file is read whole, and are made only if the answer says so. */
async function tracksOf(
  tables: readonly Columns[],
  paths: Parameters<typeof trackRowsOf>[1],
  options: ReaderOptions & SheetOptions,
) {
  const [columns] = tables as [Columns];
  const isWanted = columns.questions.isGiven('tracks', 'tracks');
  const mayHave = tables.length === 1 && !columns.table.isOwnExport && (isWanted || options.timeline);
  const tracks = mayHave ? await trackRowsOf(columns, paths, options.usualZone) : undefined;
  const message = 'No tracks are made. They need a single table with a column of times.';
  if (isWanted && !tracks) columns.report(problem('no-tracks', message));
  return tracks;
}

/** Turns each row into a graphic, or into a problem that names it. `workbook` is given for a sheet of one. */
export async function readTable(
  rows: readonly Row[],
  options: ReaderOptions & SheetOptions,
  workbook?: Decisions,
): Promise<SheetContent> {
  const collector = new Collector(options, 'row');
  // Tables with the same headers would each say the same.
  const reported = new Set<string>();
  const report = (note: Problem): void => {
    if (!reported.has(note.message)) collector.reportFile(note);
    reported.add(note.message);
  };
  const questions = new Questions(options.answers, report);
  const tables = tablesOf(rows, { ...options, isWorkbook: workbook !== undefined }, questions, report);
  const decisions = { ...workbook, needReview: true, columns: columnDecisions(tables) };
  const isWhole = keepsEveryUnit(tables, options);
  if (!isWhole) checkPositions(tables, options, { ...decisions, questions: questions.all });
  if (tables.every(({ table }) => table.rows.length === 0))
    report(problem('no-rows', 'It has headers, but no rows below them.'));
  const plans = await Promise.all(tables.map((columns) => planOf(columns, options)));
  const { swapAxes } = plans[0]!.placing;
  const { isOwnExport } = tables[0]!.table;
  const hasPositions = tables.some(({ roles }) => hasPositionColumns(roles));
  const hasTree = tables.some((columns) => columns.hasTree);
  const hasWords = tables.some((columns) =>
    WORD_ROLES.some((role) => columns.cells(columns.roles.indexOf(role)).length > 0),
  );
  const vocabulary = hasWords || isWhole ? await loadVocabulary() : undefined;
  checkWords(options).forEach(report);
  const paths = new Map(tables.flatMap((columns) => [...levelPathsOf(columns)]));
  const tracks = await tracksOf(tables, paths, options);
  const filled = new Map(tracks?.units.flat().map(({ row }) => [row.number, row]));
  const allRows = tables.flatMap(({ table }) => table.rows.map((row) => filled.get(row.number) ?? row));
  let personnel: ReturnType<typeof personnelOf>;
  const read = async (
    some: readonly Row[],
    into: Collector,
    progress: Progress,
    currentOf?: CurrentOf,
  ): Promise<SheetContent> => {
    const symbols = new RowSymbols(vocabulary, options, tables[0]!);
    const reader = new RowReader({ symbols, currentOf, paths, hasTree, isWhole }, into);
    let current = 0;
    await forEachWithProgress(some, progress, (row) => {
      while (row.number > (plans[current]!.columns.table.rows.at(-1)?.number ?? 0)) current += 1;
      reader.read(row, plans[current]!);
    });
    const readAgain: Sheet['readAgain'] = (graphics, nextProgress) => {
      // The later rows of a track update the graphic that its first row does.
      const all = new Map(graphics);
      for (const own of tracks?.units ?? []) {
        const graphic = own.map(({ row }) => graphics.get(row.number)).find(Boolean);
        if (graphic) for (const entry of updatedByRows(graphic, own, tables[0]!)) all.set(...entry);
      }
      const again = allRows.filter(({ number }) => all.has(number));
      return read(again, new Collector(options, 'row'), nextProgress, (number) => all.get(number));
    };
    const { leftOut, topRows, strengths, rowsWithoutSide } = reader;
    const byRow = () => new Map(reader.numbers.map((number, index) => [number, into.graphics[index]!]));
    const timed = tracks && joinTracks(tracks, byRow(), reader.treeRows, currentOf);
    const treeRows = reader.treeRows.flatMap((row) =>
      timed?.laterRows.has(row.number)
        ? []
        : timed?.graphics.has(row.number)
          ? { ...row, draft: timed.graphics.get(row.number)! }
          : row,
    );
    // Rows that are read again keep the links and the personnel that all of the sheet gave them.
    const isFirst = some === allRows;
    const tree =
      isFirst && hasTree
        ? sheetTreeOf(
            treeRows,
            timed?.graphics ?? byRow(),
            isWhole ? (level, member) => symbols.ofFormation(level, member) : undefined,
          )
        : undefined;
    const units = tree ?? {
      graphics: timed ? [...timed.graphics.values()] : into.graphics,
      numbers: timed ? [...timed.graphics.keys()] : reader.numbers,
    };
    const { numbers } = units;
    if (isFirst) personnel = personnelOf(units, strengths, questions);
    const decided = {
      ...decisions,
      ...(tracks && {
        columns: decisions.columns.map((one) =>
          tracks.headers.includes(one.header) ? { ...one, isTime: true } : one,
        ),
      }),
      ...symbols.decisions,
      // A sheet without positions has no coordinate system to choose.
      ...((hasPositions || !isWhole) && { crs: plans[0]!.crs, swapAxes }),
    };
    const { problems = [], ...content } = into.content({ ...decided, questions: questions.all });
    const parentless = treeRows.filter(({ isParentEmpty }) => isParentEmpty).map(({ number }) => number);
    const parentlessRows = new Set(parentless.length * 2 <= treeRows.length ? parentless : []);
    const joined: SheetContent = {
      ...content,
      graphics: units.graphics.map((graphic, index) =>
        withPersonnel(
          graphic,
          personnel.lines.get(numbers[index]),
          currentOf?.(numbers[index] ?? 0, graphic.id),
        ),
      ),
      ...(tree && { links: tree.links }),
      ...((tree ?? timed) && { items: { type: 'row', numbers } }),
      ...(timed && { settings: timed.settings }),
      problems: [
        ...(tree?.problems ?? []),
        ...problems.filter(
          (one) => (one.code !== 'no-side' || !tree?.sided.has(one.params.row)) && !timed?.isSettled(one),
        ),
        ...(timed?.problems ?? []),
        ...personnel.problems.filter(({ params }) => strengths.has(Number(params.row))),
      ].map((one) => timed?.withFirstRow(one) ?? one),
      sheet: { isOwnExport, numbers, leftOut, topRows, parentlessRows, readAgain },
    };
    if (!options.timeline || isOwnExport) return joined;
    // A formation without a row has only the side of its member.
    const lacksSide = (index: number): boolean =>
      numbers[index] === undefined || rowsWithoutSide.has(numbers[index]);
    const sided = withMissingSides(joined, lacksSide, questions);
    return { ...sided, decisions: { ...sided.decisions, questions: questions.all } };
  };
  const { updating } = options;
  const content = await read(
    allRows,
    collector,
    options,
    updating && ((_, id) => (id === undefined ? undefined : updating.get(id))),
  );
  return isOwnExport || updating ? content : { ...content, graphics: stackCoincidentUnits(content.graphics) };
}
