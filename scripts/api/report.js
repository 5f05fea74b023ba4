// Writes the folder `api`, all that hosts may rely on, from the source and the manifest. It leaves `api/released` alone.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { declarationsOf, exportedNames } from './exports.js';
import { codes, commands, elements, extensions, phrases } from './names.js';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** These export what the main entry does, so their names are listed but their types are not repeated. */
const COPIES_OF_MAIN = ['./react', './vue', './dist/bundle/force-elements.js'];

const typed = Object.keys(exports).filter((path) => exports[path].types && !COPIES_OF_MAIN.includes(path));
const declarations = declarationsOf(typed.map((path) => exports[path]));

const reports = {
  package: Object.entries(exports).flatMap(([path, entry]) => [
    posix.join(name, path),
    ...(entry.types ? exportedNames(entry).map((line) => `  ${line}`) : []),
  ]),
  ...Object.fromEntries(typed.map((path, index) => [path.slice(2) || 'main', declarations[index]])),
  elements: elements(),
  commands: commands(),
  extensions: extensions(),
  codes: codes(),
  phrases: phrases(),
};

for (const file of readdirSync('api')) if (file.endsWith('.txt')) rmSync(`api/${file}`);
for (const [report, lines] of Object.entries(reports))
  writeFileSync(`api/${report}.txt`, `${lines.join('\n')}\n`);
