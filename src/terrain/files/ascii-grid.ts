import { checkCellCount } from '../analysis/grid.js';
import { countSteps, type ProgressOptions } from '../progress.js';
import { refuseDamaged, refuseFile, type ElevationReading } from './dataset.js';
import { lineNumberAt, parseDecimal } from './text.js';

const DEFAULT_NO_DATA = -9999;
const NOT_A_NUMBER = /^[+-]?(nan|null|inf)$/i;

/** ArcGIS writes decimal commas where the computer's language has them. */
const parseValue = (text: string): number => parseDecimal(text.replace(',', '.'));

function readHeader(name: string, text: string) {
  const entry = /\s*(ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|d[xy]|nodata(?:_value)?)\s+(\S+)/iy;
  const entries = new Map<string, string>();
  let length = 0;
  for (let match; (match = entry.exec(text)); length = entry.lastIndex)
    entries.set(match[1]!.toLowerCase(), match[2]!);

  const numberOf = (key: string, isValid: (value: number) => boolean = Number.isFinite) => {
    const value = parseValue(entries.get(key) ?? '');
    if (!isValid(value))
      refuseFile(name, 'terrain-invalid-header', `the grid's header has no usable "${key}".`, { key });
    return value;
  };
  const axis = (letter: 'x' | 'y', countKey: string) => {
    const count = numberOf(countKey, (value) => Number.isInteger(value) && value > 0);
    const step = numberOf(entries.has(`d${letter}`) ? `d${letter}` : 'cellsize', (value) => value > 0);
    const start = entries.has(`${letter}llcenter`)
      ? numberOf(`${letter}llcenter`) - step / 2
      : numberOf(`${letter}llcorner`);
    return { count, start, end: start + count * step };
  };
  const noData = entries.get('nodata_value') ?? entries.get('nodata') ?? String(DEFAULT_NO_DATA);
  return { x: axis('x', 'ncols'), y: axis('y', 'nrows'), noData, length };
}

export function readAsciiGrid(name: string, text: string, options: ProgressOptions): ElevationReading {
  const { x, y, noData, length } = readHeader(name, text);
  checkCellCount(x.count, y.count);
  const heights = new Float32Array(x.count * y.count);
  // The header and the cells often print the same single-precision value to different lengths.
  const voidHeight = Math.fround(parseValue(noData));
  const word = /\S+/g;
  word.lastIndex = length;
  const step = countSteps(options, heights.length);
  let count = 0;
  for (let match; (match = word.exec(text)); count++, step()) {
    const [value] = match;
    const height = Math.fround(parseValue(value));
    if (Number.isNaN(height) && value !== noData && !NOT_A_NUMBER.test(value)) {
      const line = lineNumberAt(text, match.index);
      refuseFile(name, 'terrain-invalid-number', `"${value}" on line ${line} is not a number.`, {
        line,
        value,
      });
    }
    heights[count] = height === voidHeight || !Number.isFinite(height) ? NaN : height;
  }
  if (count !== heights.length)
    refuseDamaged(name, `it has ${count} heights for ${x.count} by ${y.count} cells`);
  const grid = {
    columns: x.count,
    rows: y.count,
    extent: [x.start, y.start, x.end, y.end] as const,
    heights,
  };
  return { datasets: [{ kind: 'grid', format: 'ascii-grid', name, grid }], problems: [] };
}
