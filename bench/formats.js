// Whether time and memory grow in step with the file: ten times the cost of 10,000 rows, over that of 100,000.
// 1 is linear, and anything quadratic would give 0.1. That is the part `growth`; `largest` reads the largest files.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readOverlay, writeOverlay } from '../src/formats/index.js';
import { workbookOf } from '../test/formats/samples.js';
import { largestRows } from './formats/largest.js';

const [WARM_UP, FEW, MANY] = [1000, 10_000, 100_000];
const TARGET = 0.6;
const CODES = ['SFGPUCI----F---', 'SHGPUCA----E---', 'SFGPUCF----D---', 'SNGPUSM--------'];
const measurer = fileURLToPath(new URL('formats/measure.js', import.meta.url));

function sheetOf(count) {
  const row = (_, index) => [
    CODES[index % 4],
    47 + (index % 317) / 317,
    11 + index / count,
    `${index} Coy`,
    `${index >> 2} Bn`,
    index % 130,
  ];
  return [
    ['SIDC', 'Latitude', 'Longitude', 'Name', 'Higher formation', 'Strength'],
    ...Array.from({ length: count }, row),
  ];
}

async function writeFiles(folder, count) {
  const rows = sheetOf(count);
  const csv = rows.join('\n');
  writeFileSync(join(folder, `${count}.csv`), csv);
  writeFileSync(join(folder, `${count}.xlsx`), workbookOf({ Units: rows }));
  const { overlay } = await readOverlay(csv);
  for (const format of ['geojson', 'nvg', 'milx', 'kml'])
    writeFileSync(join(folder, `${count}.${format}`), (await writeOverlay(overlay, format)).bytes);
}

function measure(folder, format, count) {
  const paths = [WARM_UP, count].map((size) => join(folder, `${size}.${format}`));
  const costs = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--import', 'tsx', measurer, format, ...paths]),
  );
  if (costs.placed !== count) throw new Error(`${costs.placed} of ${count} rows of ${format} were placed.`);
  return costs;
}

async function growthRows(folder) {
  for (const count of [WARM_UP, FEW, MANY]) await writeFiles(folder, count);
  return ['csv', 'xlsx', 'geojson', 'nvg', 'milx', 'kml'].flatMap((format) => {
    const [few, many] = [FEW, MANY].map((count) => measure(folder, format, count));
    const row = (cost, what, figure) => ({
      name: `${format}, ${what} 100,000 rows (${figure})`,
      baseline: 'ten times 10,000',
      ratio: (10 * few[cost]) / many[cost],
      target: TARGET,
    });
    return [
      row('reading', 'time to read', `${Math.round(many.reading)} ms`),
      row('memory', 'peak memory to read', `${Math.round(many.memory / 1e6)} MB`),
      ...(format === 'xlsx' ? [] : [row('writing', 'time to write', `${Math.round(many.writing)} ms`)]),
    ];
  });
}

export default async function formats({ only }) {
  const folder = mkdtempSync(join(tmpdir(), 'formats-'));
  try {
    return [
      ...(only === 'largest' ? [] : await growthRows(folder)),
      ...(only === 'growth' ? [] : largestRows(folder)),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
