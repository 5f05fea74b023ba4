// Follows the source with the compiler, so that a new code, param or English cause fails until it is translated.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import ts from 'typescript';
import { problemsMade } from '../../scripts/api/names.js';
import { allNodes } from '../../scripts/api/source.js';
import { loadPhrases } from '../../src/elements/phrases/load-phrases.js';
import { localizedMessage } from '../../src/elements/phrases/phrases.js';
import { forProgrammers } from './english-codes.js';

const allMade = problemsMade();
const made = allMade.filter(([code]) => !(code in forProgrammers));
const paramsByCode = new Map();
for (const [code, names] of made) paramsByCode.set(code, [...(paramsByCode.get(code) ?? []), ...names]);

/** What readers add to a problem of any code. */
const ADDED_BY_READERS = ['unopened', 'file', 'inZip', 'row', 'feature', 'itemName', 'because', 'outcome'];

const ENGLISH = 'The English message';
const sample = (names) => Object.fromEntries(names.map((name) => [name, name === 'because' ? 'empty' : 7]));
const said = (phrases, code, params) => localizedMessage(phrases, { code, params, message: ENGLISH });

const wordsOf = (text) => ` ${text.match(/[\p{L}\d]+/gu).join(' ')} `;

function paramsReadBy(message, names) {
  if (typeof message === 'string') return [...message.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);
  const read = [];
  message(new Proxy(sample(names), { get: (params, name) => (read.push(name), params[name]) }));
  return read;
}

function paramsUsed({ messages }) {
  const used = made.flatMap(([code, names]) =>
    paramsReadBy(messages[code] ?? '', names)
      .filter((name) => !ADDED_BY_READERS.includes(name))
      .map((name) => `${code} ${name}`),
  );
  return [...new Set(used)].sort();
}

/** The texts that an expression spells out, with a number for each part that varies. */
function spelledIn(node) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(spelledIn);
  // One that starts with `fault` joins sentences that are spelled out elsewhere.
  if (!ts.isTemplateExpression(node) || node.getText().startsWith('`${fault}')) return [];
  const partOf = (text) =>
    text.startsWith('offering(') ? 'It offers: 7.' : text.includes("'m'") ? 'm' : '7';
  const spans = node.templateSpans.map(
    ({ expression, literal }) => partOf(expression.getText()) + literal.text,
  );
  return [node.head.text + spans.join('')];
}

const nodesOf = (folder) =>
  allNodes.filter((node) => node.getSourceFile().fileName.includes(`src/${folder}`));

const passedTo = (folder, callee, index = 0) =>
  nodesOf(folder)
    .filter((node) => (ts.isCallExpression(node) || ts.isNewExpression(node)) && node.arguments?.[index])
    .filter(({ expression }) => callee.test(expression.getText()))
    .flatMap((call) => spelledIn(call.arguments[index]));

const returnedIn = (file) =>
  nodesOf(file)
    .filter((node) => ts.isReturnStatement(node) && node.expression)
    .flatMap(({ expression }) => spelledIn(expression));

/** Where English words become the value of a param: a code that shows them, that param, and the words. */
const englishParams = [
  ['damaged-zip', 'cause', passedTo('archive', /^(damaged|Error)$/)],
  ['terrain-file-damaged', 'cause', passedTo('terrain', /^refuseDamaged$/, 1)],
  ['terrain-tiff-unreadable', 'cause', passedTo('terrain', /^Error$/)],
  ['basemap-failed', 'cause', passedTo('map/basemap', /^(Error|basemapFailure)$/)],
  ['unknown-format', 'found', passedTo('formats/reading', /^unknown$/)],
  ['invalid-geometry', 'fault', returnedIn('model/geometry.ts')],
  ['invalid-style', 'fault', passedTo('', /^mustBe$/).map((text) => `fill must be ${text}`)],
  ['doubtful-sizes', 'doubts', passedTo('tactical', /^(doubts|notes)\.push$/)],
  ['unsuitable-control-measure', 'need', passedTo('tools', /^change(Layouts|Measures)$/, 2)],
  [
    'crs-unsupported-kind',
    'kind',
    passedTo('crs', /^(unsupportedKind|invalidValue|requirePositive|parseDecimal)$/).filter(
      (text) => !/^[A-Z]\w+$/.test(text),
    ),
  ],
];

it('only codes that exist are excused', () => {
  const codes = new Set(allMade.map(([code]) => code));
  assert.deepEqual(
    Object.keys(forProgrammers).filter((code) => !codes.has(code)),
    [],
  );
});

for (const language of ['de', 'fr']) {
  const phrases = await loadPhrases(language);

  it(`${language} says every problem and hint, with the params of each place where it is made`, () => {
    assert.ok(paramsByCode.size > 500);
    const unsaid = made.filter(([code, names]) =>
      new RegExp(`${ENGLISH}|undefined|NaN|[{}]`).test(said(phrases, code, sample(names))),
    );
    assert.deepEqual(
      unsaid.map(([code, names]) => `${code} { ${names.join(', ')} }`),
      [],
    );
  });

  it(`${language} has no message for a code that does not exist`, () => {
    assert.deepEqual(
      Object.keys(phrases.messages).filter((code) => !paramsByCode.has(code) && !(code in forProgrammers)),
      [],
    );
  });

  it(`${language} uses only the params that each code has`, () => {
    const unknown = paramsUsed(phrases).filter((entry) => {
      const [code, name] = entry.split(' ');
      return !paramsByCode.get(code).includes(name);
    });
    assert.deepEqual(unknown, []);
  });

  it(`${language} lets none of our English through a param`, () => {
    for (const [code, param, texts] of englishParams) {
      assert.ok(texts.length > 0, code);
      const isEnglish = (text) =>
        wordsOf(said(phrases, code, { [param]: text })).includes(wordsOf(text.replace('fill must be ', '')));
      assert.deepEqual(texts.filter(isEnglish), [], code);
    }
  });
}

it('both languages use the same params of each code', async () => {
  assert.deepEqual(paramsUsed(await loadPhrases('fr')), paramsUsed(await loadPhrases('de')));
});
