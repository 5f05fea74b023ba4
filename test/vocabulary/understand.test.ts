import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseSidc } from '../../src/symbols/parse-sidc.js';
import { loadVocabulary } from '../../src/vocabulary/vocabulary.js';

const vocabulary = await loadVocabulary();

/** The code without its last dashes, and with a question mark if it is not sure. */
function meant(phrase, options) {
  const { sidc, isSure } = vocabulary.understand(phrase, { shape: 'point', ...options });
  return sidc.replace(/-*X?$/, '') + (isSure ? '' : '?');
}

function check(title, table, options) {
  describe(title, () => {
    for (const [expected, phrases] of Object.entries(table))
      it(`is ${expected} for ${phrases}`, () => {
        for (const phrase of phrases.split('; ')) assert.equal(meant(phrase, options), expected, phrase);
      });
  });
}

check('a phrase in English', {
  'SUGPUCIZ--AF':
    'Mech Inf Bn HQ; HQ 2 Armoured Infantry Battalion; MechInfBnHQ; mechanised infantry bn. command post',
  'SUGPUCIZ---E': 'BMP company; Motor Rifle Coy (BMP); Motor Rifle Coy; ｍｅｃｈ ｉｎｆ ｃｏｙ',
  'SUGPUCRV---F': '1st Bn, 7th Cavalry; 2nd Squadron, 3rd Hussar Regiment',
  'SUGPUCI----E': 'Rifle company; B Coy, 1st Bn, Royal Fusiliers; Alpha Company Infantry; Infantry Company F',
  'SUGPUCAA---D': 'AT Pl; A/T Pl; A.T. platoon; anti-armour plt; A/Tk Pl; ATGM platoon',
  'SUGPUCA----F': 'T-72 battalion; Tank Bn; 3rd Guards Tank Battalion',
  'SUGPUCE----E': 'Field Company RE; Pioneer Coy',
  'SUGPUCF----G': 'Field Regiment; Royal Horse Artillery Regt; No. 3 Arty Regt',
  'SUGPUST----E': 'Tank transporter coy; truck company',
  'SUGPUSM----E': 'Airborne medical company',
  'SUGPUH-----E': 'HQ Coy; HHC',
  'SUGPU-----AH': 'Brigade HQ; HQ 3 Bde; Bde Main',
  'SUGPU------E': 'A Coy',
  'SUGPUCA---EF': 'Armoured battle group; Tank battalion task force',
  'SHGAUCF---F': 'planned enemy dummy artillery',
  SHGAUCFM: 'suspected enemy mortar position; feindl. Mörser (vermutet)',
  SSGPUCFM: 'suspect mortars',
  'SHGPU-----AI': 'Enemy Div HQ; foe division headquarters',
  'SHGPUCA----E': 'En tk coy; en. tank company',
  'SUGPUCI----F': 'Infantry II; II./Infanterieregiment 9',
  'SUGPUCA----I': 'Armor XX',
  SUGPUCRV: 'King’s Own Hussars; Red Lancers',
  SUGPUCVRA: 'attack helicopters; Attack Rotary Wing',
  SUGPUCFHH: 'Howitzer Heavy',
  SUGPUSS1: 'Supply Class I',
  SUGPU: 'Army Troops; Divisional troops',
  SUSPGT: 'Navy Task Force',
  SUGPUCFTC: 'FO',
  SUGPUCI: '2-7 IN; 1st IN; US Army infantry; Army Reserve infantry',
  SUGPUCA: 'Armored; tanks; armour; Corps armor; Royal Tank Corps',
  SUGPUCF: 'Arty; Division artillery; Corps Artillery',
  SUGPUSXO: 'Ordnance Corps',
  SUGPUULM: 'MP; MPs; M.P.; military police',
  SUGPUCIN: 'Marine; Royal Marines; Marine Corps',
  SUGPEVAT: 'tank; MBT; T-72 tank',
  SUGPEWO: '81mm mortar; 120 mm mortars',
  SUAPMHA: 'attack helicopter; AH-64 Apache; Mi 24',
  GUGPDPO: 'OP; OP 3; OP3; OP H; Bn OP',
  '10011000111215000000': 'Sniper team',
});

check('a phrase in German', {
  'SUGPUCIZ---F':
    'PzGrenBtl; Panzergrenadierbataillon 212; PZGRENBTL; Pz.Gren.Btl.; Panzer-Grenadier-Bataillon',
  'SUGPUCE----E': 'PiKp; 3./PiBtl 4; 3./PiBtl 4, Kp; Pionierkompanie',
  'SUGPUCIA---G': 'FschJgRgt 26; Fallschirmjägerregiment; Fallschirmjaegerregiment; Fallschirmjagerregiment',
  'SUGPUCATH--F': 'sPzAbt 503; schwere Panzerabteilung',
  'SUGPUCA---AH': 'Stab PzBrig 12; Gefechtsstand der Panzerbrigade',
  'SUGPUS-----D': 'Versorgungszug',
  SHGPUCA: 'Feindliche Panzer; Feindpanzer',
  SUGPUCF: 'Divisionsartillerie',
});

check('a phrase in French', {
  'SUGPUCF----G': "régiment d'artillerie; 40e regiment d’artillerie; REGIMENT D ARTILLERIE",
  'SUGPUCI----D': "section d'infanterie; section de combat",
  'SUGPUCA----E': 'escadron de chars; 2e escadron blindé',
  'SUGPUCIO---F': 'bataillon de chasseurs alpins; 27e BCA',
  'SUGPUS-----H': 'brigade logistique',
  'SUGPU-----AH': 'PC de brigade; état-major de la brigade',
});

check('a phrase that is not certain', {
  'SUGP?':
    'Battle; Post; Air; Site; Light; Mountain; Commando; Chasseurs; Water tank; Armoured train; No tanks; Infantry?; Infantry and armour; Tank/Infantry; Artillery tractor; Infantery; Pier; Red Cross; friendly enemy infantry; Phase line; Sniper group; MP 5; Panzer III; 16 IN gun; T-72 Apache; constructor; __proto__',
  'SUGPU------E?': 'Support Coy; En Coy; EN Bridge Co; Tank cleaning company; A Battery',
  'SUGPU------F?': 'Frigate squadron; Guards battalion',
  'SHGPU-----AH?': 'Enemy camel brigade HQ',
  'SUGPU-----A?': 'CP 1; Medical staff',
});

check(
  'a phrase with a line',
  {
    GUGPGLP: 'phase line; PL; PL Red',
    'GUGPGLB----F': 'Bn boundary',
    GHMPOADC: 'enemy AT ditch; feindlicher Panzergraben; fossé antichar ennemi',
    'SUGP?': 'Infantry; Objective; Road',
  },
  { shape: 'line' },
);

check(
  'a phrase with an area',
  {
    GUGPGAA: 'AA; assembly area; Verfügungsraum',
    GUMPOFD: 'minefield; mine field',
    GUSPASB: 'brigade support area; BSA',
    'SUGP?': 'air defence',
  },
  { shape: 'area' },
);

describe('understanding a phrase', () => {
  it('applies a correction within a longer phrase only if it is of a type', () => {
    const words = { CP: 'G*GPGPPK', 2: 'S*GPUCA', Coy: 'S*GPUCI', Technical: 'S*GPEVU' };
    const phrases = ['CP', 'Bde CP', '2 Bn', 'B Coy 2 Bn', 'Enemy technical', 'Technical Coy'];
    assert.deepEqual(
      phrases.map((phrase) => meant(phrase, { words })),
      ['GUGPGPPK', 'SUGPU-----AH', 'SUGPU------F', 'SUGPU------E', 'SHGPEVU', 'SUGPU------E?'],
    );
  });

  it('takes an echelon cell that gives one size two names', () => {
    const cells = ['Fire team', 'Coy/Sqn', 'Platoon/Troop', 'Bn/Sqn'];
    assert.equal(cells.map((echelon) => meant('Infantry', { echelon }).at(-1)).join(''), 'AEDF');
  });

  it('takes the last word of a line or an area for its name, unless it may mean more', () => {
    const nameIn = (shape) => (phrase) => vocabulary.understand(phrase, { shape }).name;
    assert.deepEqual(['PL GOLD', 'Phase Line Blue', 'MSR “Tampa”'].map(nameIn('line')), [
      'GOLD',
      'Blue',
      'Tampa',
    ]);
    assert.deepEqual(['EA DOG', 'NAI 3', 'LZ X-Ray'].map(nameIn('area')), ['DOG', '3', 'X-Ray']);
    for (const phrase of ['Assembly Area', 'AA Planned', 'AA HQ', 'BP PREPARED', 'Minefield Gold'])
      assert.equal(nameIn('area')(phrase), undefined, phrase);
  });

  it('takes “suspected” for a side only in a side column', () => {
    assert.deepEqual(
      ['Suspected', 'suspected enemy'].map((cell) => vocabulary.sideNamed(cell)),
      ['suspect', 'suspect'],
    );
    assert.equal(vocabulary.statusNamed('Suspected'), 'planned');
  });

  it('takes squadrons, troops and regiments by the rule', () => {
    const phrases = ['Tank Sqn', 'Tank Tp', 'Tank Regt', 'Infantry Regt', 'Fighter Sqn', 'escadron de chars'];
    const sizes = (echelonNames) => phrases.map((phrase) => meant(phrase, { echelonNames }).at(-1)).join('');
    assert.deepEqual([undefined, 'american', 'british', 'continental'].map(sizes), [
      'FEGGFE',
      'FEGGFE',
      'EDFGFE',
      'EDGGFE',
    ]);
  });

  it('reads an echelon cell with the type, and lets it win', () => {
    assert.equal(meant('Tank', { echelon: 'Sqn', echelonNames: 'british' }), 'SUGPUCA----E');
    assert.equal(meant('Infanterie', { echelon: 'Section' }), 'SUGPUCI----D');
    assert.equal(meant('Infantry', { echelon: 'Section' }), 'SUGPUCI----C');
    assert.equal(meant('Infantry coy', { echelon: 'Bn HQ' }), 'SUGPUCI---AF');
    assert.equal(meant('Infantry', { echelon: 'XX' }), 'SUGPUCI----I');
    assert.equal(meant('Infantry', { echelon: '•••' }), 'SUGPUCI----D');
    assert.equal(
      meant('Infantry', { echelon: 'Battalion/Squadron', echelonNames: 'british' }),
      'SUGPUCI----F',
    );
    for (const echelon of ['Horde', 'Coy/Bn', '120', '-'])
      assert.equal(vocabulary.understand('Infantry', { echelon }).hasEchelonCell, false, echelon);
  });

  it('reads sides and statuses in three languages', () => {
    const sides = [
      'Blau',
      'AMI',
      'Feind',
      'ennemi',
      'OPFOR',
      'neutre',
      'Assumed Friend',
      'Mauve',
      'friend or foe',
    ];
    assert.deepEqual(
      sides.map((text) => vocabulary.sideNamed(text)),
      ['friend', 'friend', 'hostile', 'hostile', 'hostile', 'neutral', 'assumedFriend', undefined, undefined],
    );
    const statuses = ['geplant', 'détruit', 'Present', 'Full to capacity', 'not destroyed'];
    assert.deepEqual(
      statuses.map((text) => vocabulary.statusNamed(text)),
      ['planned', 'destroyed', 'present', 'full', undefined],
    );
  });

  it('notes whether a unit is reinforced or reduced', () => {
    const phrases = ['Inf Coy (+)', 'Inf Coy (–)', 'Inf Coy (+/-)', 'verstärkte Panzerkompanie'];
    assert.deepEqual(
      phrases.map((phrase) => vocabulary.understand(phrase).traits.strength),
      ['(+)', '(-)', '(±)', '(+)'],
    );
  });

  it('suggests what a slip or an ambiguous word may mean', () => {
    const first = (phrase) => vocabulary.understand(phrase, { shape: 'point' }).suggestions[0];
    assert.equal(first('Infantery Coy'), 'SUGPUCI----E---');
    assert.equal(first('enemy artilery'), 'SHGPUCF--------');
    assert.equal(first('Phase line'), 'GUGPGLP-------X');
    assert.ok(vocabulary.understand('Commando').suggestions.includes('SUFPGS---------'));
  });

  it('lets given words win, alone or among traits', () => {
    const words = {
      Tank: 'S*GPUSS3',
      'Grüne Teufel': 'SHGPUCIA---G',
      '???': 'SUGPUCR',
      Wall: 'GFMPOAW',
      Bad: 'nonsense',
    };
    assert.equal(meant('TANKS', { words }), 'SUGPUSS3');
    assert.equal(meant('gruene teufel', { words }), 'SHGPUCIA---G');
    assert.equal(meant('friendly 2nd Grüne Teufel Bn HQ', { words }), 'SFGPUCIA--AF');
    assert.equal(
      meant('Grüne Teufel', { words, echelon: 'Coy', given: { side: 'neutral' } }),
      'SNGPUCIA---E',
    );
    assert.equal(meant('???', { words }), 'SUGPUCR');
    assert.equal(meant('Tank destroyer', { words }), 'SUGPUCAA');
    assert.equal(meant('Wall', { words, shape: 'line' }), 'GFMPOAW');
    assert.equal(meant('Wall', { words }), 'SUGP?');
    assert.equal(meant('Bad', { words }), 'SUGP?');
  });

  it('gives a valid code for any jumble of words, and is never sure of one with a strange word', () => {
    const words =
      'enemy heavy tank mortar bn coy HQ 3rd of the (+) planned dummy point area line de génie Pz Kp TF A red'.split(
        ' ',
      );
    let seed = 7;
    const next = (count) => (seed = (seed * 48271) % 2147483647) % count;
    for (let round = 0; round < 1500; round++) {
      const phrase = Array.from({ length: 1 + next(6) }, () => words[next(words.length)]);
      const { sidc, suggestions } = vocabulary.understand(phrase.join(' '));
      for (const code of [sidc, ...suggestions]) assert.ok(parseSidc(code).ok, `${phrase} gives ${code}`);
      const spoiled = phrase.toSpliced(next(phrase.length + 1), 0, 'marmalade').join(' ');
      assert.equal(vocabulary.understand(spoiled).isSure, false, spoiled);
    }
  });

  it('is not sure of a text that is too long to be a name', () => {
    assert.equal(meant(`Infantry${' '.repeat(300)}school`), 'SUGP?');
    assert.equal(meant('pz'.repeat(50_000)), 'SUGP?');
  });
});
