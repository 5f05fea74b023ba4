// Whether importing a sheet again costs in step with the sheet, and how it compares with importing it at first.
import { createEditor } from '../src/core.js';

const [WARM_UP, FEW, MANY] = [1000, 10_000, 100_000];

/** A sheet without ids. In its second version the rows are reversed, and every tenth has moved. */
function sheetOf(count, isSecond) {
  const rows = Array.from({ length: count }, (_, index) => {
    const longitude = 11 + index / count + (isSecond && index % 10 === 0 ? 0.5 : 0);
    return `SFGPUCI----E---,${47 + (index % 317) / 317},${longitude},${index % 4} Coy,${index >> 2} Bn`;
  });
  return ['SIDC,Latitude,Longitude,Name,Higher formation', ...(isSecond ? rows.reverse() : rows)].join('\n');
}

async function measure(count) {
  const editor = createEditor();
  const costs = {};
  for (const mode of ['add', 'update']) {
    const [file, start] = [sheetOf(count, mode === 'update'), performance.now()];
    await editor.run('import', { file, name: 'units.csv', mode });
    costs[mode] = performance.now() - start;
  }
  const { changed } = editor.state.notice.summary.params;
  if (changed !== count / 10) throw new Error(`${changed} of ${count} rows were changed.`);
  return costs;
}

export default async function importing() {
  await measure(WARM_UP);
  const [few, many] = [await measure(FEW), await measure(MANY)];
  const row = (baseline, cost, target) => ({
    name: 'Updating from 100,000 rows',
    baseline,
    ratio: cost / many.update,
    medians: [many.update, cost],
    target,
  });
  return [row('ten times 10,000', 10 * few.update, 0.6), row('adding them', many.add, 0.4)];
}
