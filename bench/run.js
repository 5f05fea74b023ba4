// Usage: npm run bench -- [SUITE…] [--json FILE] [--only PART] [--rounds N]. Each other file here is a suite, whose
// default export gives rows of `{name, baseline, ratio, target}`. A higher ratio is better. A row may add `medians`,
// ours and the baseline's, in milliseconds or its own `unit`.
import { readdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const options = { json: { type: 'string' }, only: { type: 'string' }, rounds: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const choice = { only: values.only, rounds: values.rounds && Number(values.rounds) };
const suites = readdirSync(new URL('.', import.meta.url))
  .filter((file) => file.endsWith('.js') && file !== 'run.js')
  .map((file) => file.replace('.js', ''));
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) throw new Error(`There is no suite named "${unknown}". Choose from ${suites.join(', ')}.`);

const rows = [];
for (const suite of positionals.length > 0 ? positionals : suites) {
  console.log(`\n${suite}`);
  for (const { medians, unit = 'ms', ...row } of await (await import(`./${suite}.js`)).default(choice)) {
    const verdict =
      row.target === undefined ? '' : `, target ${row.target}: ${row.ratio >= row.target ? 'met' : 'MISSED'}`;
    const costs = medians ? ` (${medians.map((cost) => cost.toFixed(1)).join(' and ')} ${unit})` : '';
    console.log(`  ${row.name}: ${row.ratio.toFixed(2)} against ${row.baseline}${costs}${verdict}`);
    rows.push({ ...row, target: row.target ?? null });
  }
}
if (values.json) writeFileSync(values.json, `${JSON.stringify(rows, null, 2)}\n`);
