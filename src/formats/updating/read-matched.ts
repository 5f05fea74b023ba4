import type { Progress } from '../../editor/format.js';
import type { Graphic, NewGraphic } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import type { Problem } from '../../problems/problem.js';
import type { Reading } from '../read-for-editor.js';
import { tallyOf } from '../reading/tally.js';
import { isAboutLink } from '../reading/unit-links.js';
import { rowsOf, type KnownGraphic, type Row } from './rows.js';

interface Matched {
  readonly reading: Pick<Reading, 'problems' | 'tally'>;
  /** The graphic itself if the row is known to change nothing, and undefined if the row is left out. */
  readonly contentOf: (row: Row) => NewGraphic | undefined;
}

const rowOf = ({ params }: Problem): number => Number(params.row ?? 0);

/** Whether a row, as it was first read, has only what its graphic has already. Most rows of a new version do. */
function isUnchanged({ graphic: given }: Row, graphic: Graphic): boolean {
  if (!given) return false;
  const { id, layer, order, parent, relationship, memberOrder, ...fields } = given;
  return (
    sameJson(given.properties, graphic.properties) &&
    Object.entries(fields).every(([field, value]) => sameJson(value, graphic[field as keyof Graphic]))
  );
}

/** What each matched row says. That of a sheet is read again, since it may leave cells empty or give only a side. */
export async function readMatched(
  reading: Reading,
  pairs: ReadonlyMap<Row, KnownGraphic> | undefined,
  progress: Progress,
): Promise<Matched> {
  const { sheet } = reading;
  if (!sheet || !pairs) return { reading, contentOf: (row) => row.graphic };
  const flagged = new Set(reading.problems.map(rowOf));
  const graphics = new Map<number, Graphic>();
  for (const [row, { content }] of pairs)
    // A formation that level columns imply has no row, and so says nothing of itself.
    if (row.number !== undefined && (flagged.has(row.number) || !isUnchanged(row, content)))
      graphics.set(row.number, content);
  const again = await sheet.readAgain(graphics, progress);
  const contents = new Map(again.sheet.numbers.map((number, index) => [number, again.graphics[index]]));
  const contentOf = (row: Row): NewGraphic | undefined =>
    graphics.has(row.number!) ? contents.get(row.number) : (pairs.get(row)?.content ?? row.graphic);
  const problems = [
    ...reading.problems.filter((problem) => !graphics.has(rowOf(problem)) || isAboutLink(problem)),
    ...(again.problems ?? []).filter((problem) => rowOf(problem) > 0 && problem.code !== 'duplicate-id'),
  ].sort((a, b) => rowOf(a) - rowOf(b));
  const placed = rowsOf(reading).flatMap((row) => contentOf(row) ?? []);
  return { reading: { problems, tally: tallyOf(placed, problems) }, contentOf };
}
