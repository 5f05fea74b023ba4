import type { Problem } from '../../problems/problem.js';
import { extentOf } from '../extents.js';
import { countSteps, stageProgress, type ProgressOptions } from '../progress.js';
import { filterPoints } from '../pyramid/tiles.js';
import { fileProblem, refuseFile, type ElevationReading } from './dataset.js';
import { metresPerUnitNamed, type HeightMeaning } from './height-meaning.js';
import { gridOfLattice } from './lattice.js';
import { decimalMarkOf, findDelimiter, looksNumeric, parseCell, splitCells, splitLines } from './table.js';

export interface XyzOptions extends ProgressOptions {
  /** The columns of x, y and z in XYZ text, counted from 0. By default they are found by their headings. */
  readonly columns?: readonly [x: number, y: number, z: number];
  /** The decimal mark of XYZ text, for a file that leaves it in doubt. */
  readonly decimalMark?: '.' | ',';
}

const HEADINGS = [
  /^(x|e|east(ing)?|lon(g|gitude)?|lng|est|ost(wert)?|rechts(wert)?)$/,
  /^(y|n|north(ing)?|lat(itude)?|nord(wert)?|hoch(wert)?)$/,
  /^(z|h|ele(v|vation)?|height|alt(itude)?|hoe?he|hauteur|cote|level|rl)$/,
  /^(depth|sounding|tiefe|profondeur)$/,
];
const NOT_HEIGHTS =
  /^(f?id|objectid|no|nr|num(ber|mer|ero)?|name|code|class(ification)?|type|layer|intensity|)$/;
const NO_DATA_HEIGHTS = [-9999, -32767, -32768, -99999];
const NO_DATA_TEXT = /^(|-|nan|null|none|#?n\/?a|no ?data)$/i;
const WGS84_WKID = 4326;
const LONGITUDE = /\b(lon(g|gitude)?|lng)\b/i;
const DEPTH = /depth|sounding|tiefe|profondeur/i;
/** The label of a spreadsheet's summary row, whose numbers would be mistaken for a point. */
const SUMMARY = /^((grand |sub)?totals?|sum|average|mean):?$/i;
const COMMENT = /^\s*(#|\/\/)/;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Finds "Easting (m)", "POINT_X" and the like. */
function namedColumns({ cells }: Row): number[] | undefined {
  const names = (cells[0] === '#' || cells[0] === '//' ? cells.slice(1) : cells).map((cell) =>
    cell
      .toLowerCase()
      .normalize('NFD')
      .replace(/[([].*|[_ ]([cdm]?m|(us)?ft|feet|met(er|re)s|fathoms|deg)$|point|coord(inate)?|[^a-z]/g, ''),
  );
  const [x = -1, y = -1, height = -1, depth = -1] = HEADINGS.map((heading) =>
    names.findIndex((name) => heading.test(name)),
  );
  if (x < 0 || y < 0) return undefined;
  // Heights under another heading, such as "DGM", follow the other two, unless they are the only column left.
  const others = names.flatMap((name, column) =>
    !NOT_HEIGHTS.test(name) && column !== x && column !== y ? [column] : [],
  );
  const z = height >= 0 ? height : depth;
  const heights =
    z >= 0 ? z : others.length === 1 ? others[0] : others.find((column) => column > Math.max(x, y));
  return heights === undefined ? undefined : [x, y, heights];
}

/** Reads "Elevation (ft)", "DEPTH_M" and the like. */
function meaningOfHeading(name: string, heading: string, xyz: Float64Array) {
  const tails = heading.split(/[^\p{L}]+/u).map((_, index, words) => words.slice(index + 1).join(' '));
  const meaning: HeightMeaning = { metresPerHeightUnit: tails.map(metresPerUnitNamed).find(Boolean) };
  if (!DEPTH.test(heading)) return { meaning, doubts: [] };
  // Surveys give depths with either sign, and the sea bed is mostly below the datum.
  const balance = xyz.reduce((sum, z, index) => (index % 3 === 2 ? sum + (Math.sign(z) || 0) : sum), 0);
  if (balance >= 0) return { meaning: { ...meaning, isDepth: true }, doubts: [] };
  const message = `most numbers under “${heading}” are negative, so they were taken as heights and not as depths.`;
  return {
    meaning: { ...meaning, isDepth: false },
    doubts: [fileProblem(name, 'terrain-negative-depths', message, { heading })],
  };
}

/** Without headings the first three numbers are x, y and z, unless the first is a point number. */
function unnamedColumns(name: string, rows: readonly Row[]): number[] {
  const columns = rows[0]!.cells.flatMap((cell, column) => (looksNumeric(cell) ? [column] : []));
  const firsts = rows.slice(0, 20).map(({ cells }) => cells[columns[0]!] ?? '');
  if (columns.length > 3 && firsts.every((cell) => /^\d+$/.test(cell))) {
    const message = `there are ${columns.length} columns of numbers, and the first may be a point number. Add a first line that names x, y and z.`;
    refuseFile(name, 'terrain-columns-unclear', message, { count: columns.length });
  }
  return columns.slice(0, 3);
}

function findDecimalMark(name: string, rows: readonly Row[], columns: readonly number[]): '.' | ',' {
  let ambiguous: { line: number; value: string } | undefined;
  for (const { line, cells } of rows) {
    for (const value of columns.map((column) => cells[column] ?? '')) {
      const mark = decimalMarkOf(value);
      if (mark) return mark;
      if (value.includes(',') && looksNumeric(value)) ambiguous ??= { line, value };
    }
  }
  if (!ambiguous) return '.';
  const message = `the comma of "${ambiguous.value}" on line ${ambiguous.line} may mark decimals or thousands. Save the file with decimal points.`;
  refuseFile(name, 'terrain-number-unclear', message, ambiguous);
}

/** The points, with a z of NaN where there is no data, and the numbers of the lines that gave no height. */
function parseRows(
  rows: readonly Row[],
  columns: readonly number[],
  mark: '.' | ',',
  options: ProgressOptions,
) {
  const xyz = new Float64Array(3 * rows.length);
  const voids: number[] = [];
  const unreadable: number[] = [];
  const step = countSteps(options, rows.length);
  let length = 0;
  for (const { line, cells } of rows) {
    step();
    const [x = NaN, y = NaN, z = NaN] = columns.map((column) => parseCell(cells[column] ?? '', mark));
    const isVoid = Number.isNaN(z)
      ? NO_DATA_TEXT.test(cells[columns[2]!] ?? '')
      : NO_DATA_HEIGHTS.includes(z) || Math.abs(z) > 1e38;
    if (Number.isNaN(isVoid ? x + y : x + y + z) || SUMMARY.test(cells.find(Boolean)!)) {
      unreadable.push(line);
      continue;
    }
    if (isVoid) voids.push(line);
    for (const value of [x, y, isVoid ? NaN : z]) xyz[length++] = value;
  }
  return { xyz: xyz.subarray(0, length), voids, unreadable };
}

function isLonLat(xyz: Float64Array): boolean {
  const [west, south, east, north] = extentOf(xyz, 3);
  return west >= -180 && east <= 360 && south >= -90 && north <= 90;
}

function skippedLinesProblems(
  name: string,
  code: string,
  reason: string,
  lines: readonly number[],
): Problem[] {
  const [line] = lines;
  if (line === undefined) return [];
  return [
    fileProblem(
      name,
      code,
      `lines left out because ${reason}: ${lines.length}, starting with line ${line}.`,
      { count: lines.length, line },
    ),
  ];
}

/** Undefined if the text is not a table of numbers at all. */
export function readXyz(name: string, text: string, options: XyzOptions): ElevationReading | undefined {
  const lines = splitLines(text);
  const delimiter = findDelimiter(lines.filter((line) => /\p{Nd}/u.test(line) && !COMMENT.test(line)));
  if (delimiter === undefined) {
    const words = lines.slice(0, 2).map((line) => line.split(/[\s,;|]+/).filter(Boolean));
    if (
      !words.some(
        (cells) => namedColumns({ line: 0, cells }) ?? (cells.length > 1 && cells.every(looksNumeric)),
      )
    )
      return undefined;
    refuseFile(name, 'terrain-too-few-columns', 'no line of this table has three numbers, for x, y and z.');
  }
  const lineDone = countSteps(stageProgress(options, 0, 2), lines.length);
  const table = lines.map((text, i) => {
    lineDone();
    return { line: i + 1, cells: splitCells(text, delimiter) };
  });
  const isContent = ({ line, cells }: Row) => cells.some(Boolean) && !COMMENT.test(lines[line - 1]!);

  const firstNumbers = table.findIndex((row) => isContent(row) && row.cells.filter(looksNumeric).length >= 3);
  const header = table.slice(0, firstNumbers).findLast(namedColumns);
  // Without headings, only a line that starts with words can be a title.
  const start =
    header?.line ??
    table.findIndex(
      (row, i) =>
        i === firstNumbers || (isContent(row) && row.cells.slice(0, 2).filter(looksNumeric).length === 2),
    );
  const rows = table.slice(start).filter(isContent);
  const columns =
    options.columns ??
    (header ? namedColumns(header)! : unnamedColumns(name, table.slice(firstNumbers).filter(isContent)));
  const mark = options.decimalMark ?? findDecimalMark(name, rows, columns);

  const { xyz, voids, unreadable } = parseRows(rows, columns, mark, stageProgress(options, 1, 2));
  const [line] = unreadable;
  if (xyz.length === 0 && line !== undefined) {
    const value = lines[line - 1]!.trim().slice(0, 60);
    const message = `no line holds x, y and z as plain numbers. Line ${line} is "${value}".`;
    refuseFile(name, 'terrain-no-readable-line', message, { line, value });
  }

  const { meaning, doubts } = meaningOfHeading(name, header?.cells[columns[2]] ?? '', xyz);
  const isInDegrees = LONGITUDE.test(header?.cells.join() ?? '') && isLonLat(xyz);
  const common = {
    format: 'xyz',
    name,
    crs: isInDegrees ? WGS84_WKID : undefined,
    ...meaning,
  } as const;
  const problems = [
    ...doubts,
    ...skippedLinesProblems(name, 'terrain-invalid-lines', 'they do not hold x, y and z', unreadable),
  ];
  // Points that form a grid are returned as one, because triangles would bridge its no-data cells.
  const grid = gridOfLattice(xyz);
  if (grid) return { datasets: [{ ...common, kind: 'grid', grid }], problems };
  return {
    datasets: [
      { ...common, kind: 'points', xyz: filterPoints(xyz, (point) => !Number.isNaN(xyz[3 * point + 2])) },
    ],
    problems: [
      ...problems,
      ...skippedLinesProblems(name, 'terrain-void-lines', 'they have no height', voids),
    ],
  };
}
