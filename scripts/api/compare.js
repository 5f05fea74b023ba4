// Fails if the report in `api` lacks or narrows anything that the one in `api/released` promises.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { brokenTypes } from './compare-types.js';

/** Each indented line of a report with the heading above it, and each heading by itself. */
function outline(text = '') {
  let heading;
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => (line.startsWith(' ') ? [heading, line.trim()] : [(heading = line)]));
}

const lines = (text) => outline(text).map((parts) => parts.join(' '));

/** The types of members and events are left out here, since they are compared in `main.txt`. */
const elementNames = (text) =>
  lines(text).flatMap((line) => {
    const [name] = line.split(':');
    const readable = name.replace('member readonly ', 'member ');
    const isSettable = name === readable && / member \w+$/.test(name);
    return isSettable ? [name, name.replace('member', 'setter of')] : readable;
  });

const codesAndParams = (text) =>
  lines(text).flatMap((line) => {
    const [code, ...params] = line.match(/[^\s{},]+/g);
    return [code, ...params.map((param) => `${code} param ${param}`)];
  });

/** The reports that are lists, each with the function that gives its names. All others are declarations. */
const LISTS = {
  package: lines,
  elements: elementNames,
  commands: (text) => lines(text).map((line) => line.split(/\??:/)[0]),
  extensions: lines,
  codes: codesAndParams,
  phrases: lines,
};

const goneNames = (released, current) =>
  Object.entries(LISTS).flatMap(([report, namesIn]) => {
    const kept = new Set(namesIn(current[report]));
    const gone = namesIn(released[report]).filter((name) => !kept.has(name));
    return gone.map((name) => `${report}: ${name} is gone`);
  });

/** The arguments in the report of commands, by command and name. */
function argumentsIn(text) {
  const entries = outline(text).flatMap(([command, line]) => {
    if (!line) return [];
    const [, name, mark, type, limits = ''] = line.match(/^(\w+)(\??): (.*?)(?: \/\/ (.*))?$/);
    return [[`${command} ${name}`, { type: mark ? `${type} | undefined` : type, limits }]];
  });
  return new Map(entries);
}

/** Whether each of the present limits on a number allows all that the released ones did. */
function allowsAsMuch(released, current) {
  const [, least, most] = released.match(/from (\S+) to ([^\s,]+)/) ?? [];
  return [...current.matchAll(/whole|from (\S+) to ([^\s,]+)/g)].every(([limit, from, to]) =>
    limit === 'whole'
      ? released.includes(limit)
      : (from === least || Number(from) <= Number(least)) && (to === most || Number(to) >= Number(most)),
  );
}

/** Compares what the compiler cannot, and writes the rest as declarations of a function for each argument. */
function compareArguments(released, current) {
  const [before, after] = [released, current].map(({ commands }) => argumentsIn(commands));
  const commands = new Set(lines(released.commands));
  const faults = [];
  const typed = [];
  for (const [key, { type, limits }] of after) {
    const old = before.get(key);
    if (!old) {
      if (commands.has(key.split(' ')[0]) && !type.endsWith('undefined'))
        faults.push(`${key} is new and required`);
    } else if (!old.type.startsWith('unknown')) {
      typed.push(key);
      if (old.type.includes('number') && !allowsAsMuch(old.limits, limits))
        faults.push(`${key} is narrowed: it was ${old.limits || 'any number'}, and is now ${limits}`);
    }
  }
  const declared = (table, { main = '' }) =>
    `${main}\nexport const command: {\n${typed.map((key) => `'${key}'(value: ${table.get(key).type}): void;`).join('\n')}\n};`;
  return {
    faults: faults.map((fault) => `commands: ${fault}`),
    // The types of arguments name exports of the main entry, such as `Position`.
    main: [declared(before, released), declared(after, current)],
  };
}

/** A sentence for each promise that is broken. Each side is the text of every report, by its name. */
export function brokenPromises(released, current) {
  const { faults, main } = compareArguments(released, current);
  const entries = Object.keys(released).filter((report) => !(report in LISTS));
  const declarations = Object.fromEntries(
    entries.map((entry) => [entry, [released[entry], current[entry] ?? '']]),
  );
  return [...goneNames(released, current), ...faults, ...brokenTypes({ ...declarations, main })];
}

const reportsIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter((file) => file.endsWith('.txt'))
      .map((file) => [file.replace('.txt', ''), readFileSync(join(folder, file), 'utf8')]),
  );

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const broken = brokenPromises(reportsIn('api/released'), reportsIn('api'));
  console.log(broken.join('\n') || 'Everything that was released is still there.');
  process.exitCode = broken.length > 0 ? 1 : 0;
}
