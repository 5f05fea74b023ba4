import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { scanOf } from '../../src/features/scans/scan-source.js';
import { readOverlay } from '../../src/formats/index.js';
import { manifest } from '../support/packed.js';
import { pages, samples, samplesIn } from './manual.js';

const everything = pages.map(({ text }) => text).join('\n');
const reported = (name, pattern) => readFileSync(`api/${name}.txt`, 'utf8').match(pattern);

const anchorsOf = (path) =>
  readFileSync(path, 'utf8')
    .match(/^#+ .*/gm)
    .map((heading) =>
      heading
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')
        .toLowerCase(),
    );

test('every link leads to a file and a heading that exist', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${path} ${link}`;
    }),
  );
  assert.deepEqual(broken, []);
});

test('every tag, event and command is described', () => {
  const names = [
    ...reported('elements', /^<.*>$|(?<=event )fe-[\w-]+/gm),
    ...reported('commands', /^[\w-]+/gm),
  ];
  assert.ok(names.length > 100);
  assert.deepEqual(
    names.filter((name) => !new RegExp(`\`${name}[\` ]`).test(everything)),
    [],
  );
});

test('every sample is in a language that a test takes up', () => {
  const languages = new Set(samples.map(({ language }) => language));
  assert.deepEqual([...languages].sort(), ['css', 'html', 'js', 'json', 'sh', 'text']);
});

test('each sample of indented text is read without a problem', async () => {
  for (const { code } of samplesIn('text')) {
    const { format, problems } = await readOverlay(code);
    assert.deepEqual([format, problems], ['indented-text', []]);
  }
});

// `npm run test:package` installs in both of the ways that the samples show.
test('the shell commands name scripts and files that there are', () => {
  const named = [...everything.matchAll(/npm (?:run ([\w:]+)|(start|test))/g)].map(
    ([, script, own]) => script ?? own,
  );
  assert.deepEqual(
    named.filter((script) => !(script in manifest.scripts)),
    [],
  );
  const tarball = `./${manifest.name}-${manifest.version}.tgz`;
  for (const { code } of samplesIn('sh')) {
    for (const command of code
      .replace(/ *#.*/g, '')
      .trim()
      .split(/\n| && /)) {
      if (command !== `npm install ${tarball}`)
        assert.match(command, /^npm (install( git\+\S+)?|start|test|run \S+)$/);
    }
  }
});

test('the sample of JSON is a scan that can be read', () => {
  const [source, ...others] = samplesIn('json').map(({ code }) => JSON.parse(code));
  assert.deepEqual(others, []);
  assert.deepEqual(scanOf({ name: 'Sheet', source }), source);
});
