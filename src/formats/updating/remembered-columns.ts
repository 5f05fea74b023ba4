// A sheet is read with the column roles that someone gave an earlier sheet with its headers.
import type { Editor } from '../../editor/editor.js';
import type { ColumnRole, Decisions, Progress } from '../../editor/format.js';
import { sourcesOf } from '../import-sources.js';
import { stage } from '../progress.js';
import { readFor, type Reading, type ReadRequest } from '../read-for-editor.js';
import { UndecidedError } from '../reading/undecided.js';
import { columnRoles } from '../spreadsheet/column-roles.js';

/** The request's own roles together with the remembered ones, or undefined if nothing is remembered. */
function rememberedColumns(
  { state }: Editor,
  { file, columns: given = {} }: ReadRequest,
  { columns, part }: Decisions,
): ReadRequest['columns'] {
  if (!columns) return undefined;
  const headers = new Set(columns.map(({ header }) => header));
  const sources = [...sourcesOf(state.settings).values()].filter((source) => source.columns);
  const namesakes = sources.filter((source) => source.name === file.name && source.part === part);
  const remembered = (
    [...sources, ...namesakes].findLast((source) =>
      Object.keys(source.columns!).every((header) => headers.has(header)),
    ) ?? namesakes.at(-1)
  )?.columns;
  if (!remembered) return undefined;
  const taken = Object.values(given).filter((role) => role !== 'property' && role !== 'ignore');
  const roles = columns.flatMap(({ header }, index) => {
    const role = columnRoles.find((known) => known === remembered[header]);
    const isGiven = Object.hasOwn(given, header) || Object.hasOwn(given, index);
    return role && !isGiven && !taken.some((other: ColumnRole) => other === role)
      ? [[header, role] as const]
      : [];
  });
  return roles.length > 0 ? { ...Object.fromEntries(roles), ...given } : undefined;
}

/** Also gives the `columns` with which the file is read in the same way again. */
export async function readWithRememberedColumns(
  editor: Editor,
  request: ReadRequest,
  progress: Progress,
): Promise<{ reading: Reading; columns: ReadRequest['columns'] }> {
  const first = await readFor(editor, request, stage(progress, 0, 0.7)).catch((error: unknown) => {
    if (error instanceof UndecidedError) return error;
    throw error;
  });
  const columns = rememberedColumns(editor, request, first.decisions);
  if (columns)
    return { reading: await readFor(editor, { ...request, columns }, stage(progress, 0.7, 1)), columns };
  if (first instanceof UndecidedError) throw first;
  return { reading: first, columns: request.columns };
}
