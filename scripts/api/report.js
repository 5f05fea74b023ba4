// Writes the folder `api`: all that hosts may rely on. It reads the built types and the manifest.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { declarationsIn } from './exports.js';
import { codes, commands, elements, extensions, phrases } from './names.js';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Its own exports are listed by name: the elements are described by the manifest, and the rest by their entries. */
const mainEntry = () =>
  [...readFileSync(exports['.'].types, 'utf8').matchAll(/^export (.*) from '(.*)';$/gm)].map(
    ([, exported, from]) => `export ${exported}${exported === '*' ? ` from '${from}'` : ''}`,
  );

const headless = ['core', 'symbols', 'formats', 'geometry', 'crs', 'snap', 'terrain', 'sync'];
const reports = {
  package: [...Object.keys(exports).map((path) => path.replace('.', name)), '', ...mainEntry()],
  ...Object.fromEntries(headless.map((entry) => [entry, declarationsIn(exports[`./${entry}`].types)])),
  elements: elements(),
  commands: commands(),
  extensions: extensions(),
  codes: codes(),
  phrases: phrases(),
};

rmSync('api', { recursive: true, force: true });
mkdirSync('api');
for (const [report, lines] of Object.entries(reports))
  writeFileSync(`api/${report}.txt`, `${lines.join('\n')}\n`);
