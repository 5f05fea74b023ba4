// Phrases that a model wrote and labelled without sight of the lists. A row has all the types and echelons that are right.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { affiliationOf, isNumberCode } from '../../src/symbols/affiliation.js';
import { amplifiersOf } from '../../src/symbols/amplifiers.js';
import { functionIdOf } from '../../src/symbols/function-id.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';

const vocabulary = await loadVocabulary();

function flagsOf(sidc) {
  const { headquarters, taskForce, status } = amplifiersOf(sidc);
  const side = affiliationOf(sidc);
  const flags = [
    headquarters && 'hq',
    taskForce && 'tf',
    status === 'planned' && status,
    side !== 'unknown' && side,
  ];
  return flags.filter(Boolean).sort().join(' ') || '-';
}

const echelonLetterOf = (sidc) => (isNumberCode(sidc) ? { '00': '-', 15: 'E' }[sidc.slice(8, 10)] : sidc[11]);

const isAsLabelled = ({ sidc }, [types, echelons, flags]) =>
  types.split(' ').includes(functionIdOf(sidc).replace(/-+$/, '')) &&
  echelons.includes(echelonLetterOf(sidc)) &&
  flags.split(' ').sort().join(' ') === flagsOf(sidc);

for (const file of ['phrases-1.tsv', 'phrases-2.tsv'])
  it(`understands nine in ten of ${file}, and is never sure of a wrong symbol`, () => {
    const rows = readFileSync(`test/fixtures/vocabulary/${file}`, 'utf8').trim().split('\n').slice(1);
    const outcomes = rows.map((row) => {
      const [phrase, shape, ...label] = row.split('\t');
      // A label gives a squadron the size that it has in the writer's army, and users choose that rule.
      const meant = ['american', 'british'].map((echelonNames) =>
        vocabulary.understand(phrase, { shape, echelonNames }),
      );
      return { phrase, isSure: meant[0].isSure, isRight: meant.some((one) => isAsLabelled(one, label)) };
    });
    assert.equal(rows.length, 200);
    assert.deepEqual(
      outcomes.filter(({ isSure, isRight }) => isSure && !isRight),
      [],
    );
    assert.ok(outcomes.filter(({ isSure }) => isSure).length >= 180);
  });
