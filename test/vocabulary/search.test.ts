import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { editions, functionIdOf } from '../../src/symbols/function-id.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';

const vocabulary = await loadVocabulary();
const found = (text, edition, options) => vocabulary.search(text, { edition, ...options });

describe('what else a search lists', () => {
  const names = (text, language = 'en') => found(text, '2525C', { language }).map(({ name }) => name);

  it('has no control measure that only shares an abbreviation with a unit', () => {
    for (const text of ['mech inf coy', 'mech infantry battalion hq'])
      assert.deepEqual(names(text), ['Mechanized infantry']);
    assert.ok(!names('armor').includes('Pickup zone'));
    assert.ok(names('mrr').includes('Minimum-risk route'));
    assert.ok(names('pz').includes('Pickup zone'));
  });

  it('has the commonest variant first', () => {
    assert.deepEqual(names('axis').slice(0, 2), [
      'Axis of advance, main attack',
      'Axis of advance, supporting attack',
    ]);
  });

  it('has the German compounds that end in the word', () => {
    for (const name of ['Drahtsperre', 'Baumsperre', 'Straßensperre'])
      assert.ok(names('Sperre', 'de').includes(name));
    assert.equal(names('Achse', 'de')[0], 'Angriffsachse, Hauptangriff');
  });
});

describe('searching for a symbol', () => {
  const firsts = [
    ['2525C', 'mech inf', 'SFGPUCIZ-------'],
    ['2525D', 'mech inf', '10031000001211020000'],
    ['2525E', 'Mechanised infantry', '13031000001211020000'],
    ['2525C', 'infantry', 'SFGPUCI--------'],
    ['2525C', 'armour', 'SFGPUCA--------'],
    ['2525C', 'recce', 'SFGPUCR--------'],
    ['2525D', 'field arty', '10031000001303000000'],
    ['2525C', 'mechanized infantry battalion', 'SFGPUCIZ---F---'],
    ['2525C', 'mechanized infantry battal', 'SFGPUCIZ---F---'],
    ['2525C', 'mechanized infa', 'SFGPUCIZ-------'],
    ['2525C', 'infan', 'SFGPUCI--------'],
    ['APP-6B', 'tank company', 'SFGPUCA----E---'],
    ['2525C', 'tank', 'SFGPUCA--------'],
    ['2525D', 'hostile tanks', '10061000001205000000'],
    ['2525D', 'armor', '10031000001205000000'],
    ['APP-6D', 'armor', '10031000001205000000'],
    ['2525D', 'airborne infantry', '10031000001211000001'],
    ['2525E', 'SP artillery', '13031000001303000000'],
    ['2525C', 'hq', 'SFGPU-----A----'],
    ['2525D', 'brigade headquarters', '10031002180000000000'],
    ['2525E', 'brigade headquarters', '13031002181100000000'],
    ['2525C', 'Panzer', 'SFGPUCA--------'],
    ['2525C', 'Panzergrenadier', 'SFGPUCIZ-------'],
    ['2525C', 'Panzergren', 'SFGPUCIZ-------'],
    ['2525C', 'Artillerie', 'SFGPUCF--------'],
    ['2525C', 'Gefechtsstand', 'SFGPU-----A----'],
    ['2525C', 'génie', 'SFGPUCE--------'],
    ['2525C', 'boundary', 'GFGPGLB-------X'],
    ['2525C', 'PL', 'GFGPGLP-------X'],
    ['2525D', 'antitank ditch', '10032500002902020000'],
    ['2525D', 'FLOT', '10032500001401000000'],
    ['2525D', 'feba', '10032500001404000000'],
    ['2525D', 'NAI', '10032500001202000000'],
    ['2525D', 'MSR', '10032500003303000000'],
    ['2525D', 'NFA', '10032500002403010000'],
    ['2525D', 'TRP', '10032500001603000000'],
    ['2525D', 'earthquake', '10034000001701030000'],
  ];
  for (const [edition, text, sidc] of firsts)
    it(`finds ${sidc} first for “${text}” in ${edition}`, () =>
      assert.equal(found(text, edition)[0].sidc, sidc));

  it('tells the axis of a main attack from its direction', () => {
    const names = found('main attack', '2525D').map(({ name }) => name);
    assert.deepEqual(names.slice(0, 2), ['Axis of advance, main attack', 'Direction of main attack']);
  });

  it('names the results in the language', () =>
    assert.equal(found('engineers', '2525C', { language: 'de' })[0].name, 'Pioniere'));

  it('finds a host’s word from its start, in any edition', () => {
    const words = { Landsknechte: 'S*GPUCIL' };
    assert.equal(found('landskn', '2525D', { words })[0].sidc, '10031000001211000019');
  });

  it('finds nothing for nothing, or for nonsense', () => {
    for (const text of ['', '  ', '…', 'qqxz']) assert.deepEqual(found(text, '2525C'), [], text);
  });

  for (const edition of editions)
    it(`finds symbols throughout ${edition} by the names that it shows`, () => {
      const sample = vocabulary
        .catalogues(edition)
        .entries.filter(({ geometry }, at) => geometry !== 'none' && at % 41 === 0);
      const isLost = (entry) =>
        !found(vocabulary.nameOfEntry(entry), edition).some(({ sidc }) => functionIdOf(sidc) === entry.id);
      assert.deepEqual(
        sample.filter(isLost).map((entry) => vocabulary.nameOfEntry(entry)),
        [],
      );
    });
});

describe('matching codes against words', () => {
  const codes = {
    tanks: 'SHGPUCATH--F---',
    staff: 'SFGPUCIZ--AH---',
    planned: 'SFGAUCF----E---',
    antitank: 'SFGPUCAA---D---',
    numbered: '10061000151205000000',
    ditch: 'GFMPOADC------X',
  };
  const cases = {
    battalion: ['tanks'],
    bn: ['tanks'],
    company: ['planned', 'numbered'],
    planned: ['planned'],
    headquarters: ['staff'],
    Gefechtsstand: ['staff'],
    hostile: ['tanks', 'numbered'],
    tank: ['tanks', 'numbered'],
    Panzer: ['tanks', 'numbered'],
    'enemy tank coy': ['numbered'],
    infantry: ['staff'],
    artil: ['planned'],
    ditch: ['ditch'],
    '3 tank': [],
    '': [],
  };
  for (const [text, expected] of Object.entries(cases))
    it(`finds ${expected.join(' and ') || 'nothing'} for “${text}”`, () => {
      const matches = vocabulary.matcher(text);
      assert.deepEqual(
        Object.keys(codes).filter((name) => matches(codes[name])),
        expected,
      );
    });
});
