import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { readOverlay } from '../../src/formats/index.js';
import { readFor } from '../../src/formats/read-for-editor.js';
import { readTime } from '../../src/time-text/time-text.js';
import { readZone } from '../../src/time-text/zones.js';

const CODE = 'SFGPUCI--------';
const sheet = (header, ...rows) =>
  [`Name,SIDC,Lat,Lon,${header}`, ...rows.map((row, index) => `A,${CODE},${50 + index},10,${row}`)].join(
    '\n',
  );
const read = (text, answers = {}) =>
  readOverlay(text, { timeline: true, answers: { tracks: 'tracks', 'time-zone': 'UTC', ...answers } });
/** The day and the clock of each state, for each unit. */
const timesOf = ({ overlay }) =>
  overlay.graphics.map(({ states = {} }) =>
    Object.values(states)
      .map(({ time }) => time.slice(8, 16))
      .join(' '),
  );
const codesOf = ({ problems }) => problems.map(({ code }) => code);

describe('tracks from a sheet that was written by hand', () => {
  test('assume the zone of the overlay, unless a header or an answer names another', async () => {
    const editor = createEditor();
    const fileOf = (header) => new File([sheet(header, '2024-05-01 08:00', '2024-05-01 09:00')], 'log.csv');
    const readHere = (file, answers = {}) =>
      readFor(editor, { file, mode: 'add', answers: { tracks: 'tracks', ...answers } }, {});
    const file = fileOf('Time');
    assert.deepEqual(timesOf(await readHere(file)), ['01T08:00 01T09:00']);
    await editor.run('set-time-settings', { timeZone: 'Brussels' });
    const assumed = await readHere(file);
    assert.deepEqual(timesOf(assumed), ['01T06:00 01T07:00']);
    assert.match(assumed.problems[0].message, /taken as Europe\/Brussels/);
    assert.deepEqual(timesOf(await readHere(file, { 'time-zone': 'A' })), ['01T07:00 01T08:00']);
    assert.deepEqual(timesOf(await readHere(fileOf('Time (UTC)'))), ['01T08:00 01T09:00']);
  });

  for (const [header, rows, times, code] of [
    [
      'Date,Time',
      ['17/06/1815,12:00', '18/06/1815,1:30 PM', ',4:00 PM'],
      '17T12:00 18T13:30 18T16:00',
      'day-from-above',
    ],
    [
      'Date,Time',
      ['18/06/1815,12:00', 'ditto,13:00', 'do.,14:00'],
      '18T12:00 18T13:00 18T14:00',
      'day-from-above',
    ],
    ['Time', ['18 June 1815 12:00', '13:00', '1400'], '18T12:00 18T13:00 18T14:00', 'day-from-above'],
    [
      'Date,Time',
      ['18/06/1815,c. 16:30', '18/06/1815,about 5 pm', '18/06/1815,18:00?'],
      '18T16:30 18T17:00 18T18:00',
      'rough-time',
    ],
    ['Datum,Uhrzeit', ['18.06.1815,4.10', '18.06.1815,16.30'], '18T04:10 18T16:30', 'point-in-time'],
    ['Date,Time', ['18 VI 1815,noon', '18 VI 1815,midnight'], '18T12:00 19T00:00', 'midnight-ends-day'],
  ])
    test(`read and flag ${rows.join(' | ')}`, async () => {
      const tracks = await read(sheet(header, ...rows));
      assert.deepEqual([timesOf(tracks), codesOf(tracks)], [[times], [code]]);
    });

  test('do not take days and months for clock times', async () => {
    assert.deepEqual(codesOf(await read(sheet('Tag', '17.06', '18.06'))), ['no-tracks']);
  });

  test('quote a bad time as it is written, and have no day for a first row without one', async () => {
    const rows = [',11:00', '18/06/1815,12:00', '18/06/1815,13:00', '18/06/1815,14:00', '18/06/1815,dusk'];
    const { problems } = await read(sheet('Date,Time', ...rows));
    assert.deepEqual(
      problems.map(({ message }) => /“(.*)”/.exec(message)[1]),
      ['11:00', '18/06/1815 dusk'],
    );
  });

  test('are two units where a column tells apart a name that is in two places at once', async () => {
    const rows = ['a,Prussian,12:00', 'b,Allied,12:00', 'c,Prussian,19:30', 'd,Allied,20:00'];
    const text = sheet('Source,Army,Time,Date', ...rows.map((row) => `${row},18.6.1815`));
    const apart = await read(text);
    assert.deepEqual(
      [timesOf(apart), codesOf(apart)],
      [['18T12:00 18T19:30', '18T12:00 18T20:00'], ['told-apart']],
    );
    const joined = await read(text, { 'namesakes:Army': 'same-unit' });
    assert.deepEqual([timesOf(joined).length, codesOf(joined)], [1, ['overruled-row']]);
    assert.match(joined.problems[0].message, /a column that tells them apart/);
    assert.equal(timesOf(await read(text.replace(/Prussian|Allied/g, ''))).length, 1);
  });

  test('stay as they are when the same sheet, with empty cells in later rows, updates them', async () => {
    const editor = createEditor();
    const file = sheet('Time,Book,Remarks', 'H+1,Siborne,fresh', 'H+2,Adkin,tired', 'H+3,,');
    await editor.run('import', { file, name: 'log.csv', answers: { tracks: 'tracks' } });
    const before = [...editor.state.graphics];
    await editor.run('import', { file, name: 'log.csv', mode: 'update' });
    assert.deepEqual([[...editor.state.graphics], editor.state.notice.summary.params.unchanged], [before, 1]);
  });

  test('count units that need attention, and mark the columns of the time', async () => {
    const text = sheet('Side,Date,Time', 'Ruritanian,18.6.1815,12:00', 'Ruritanian,18.6.1815,13:00');
    const { tally, problems, decisions } = await read(
      text.replace('SIDC', 'Type').replaceAll(CODE, 'infantry'),
    );
    assert.deepEqual([tally, problems.length], [{ placed: 1, attention: 1 }, 2]);
    assert.deepEqual(
      decisions.columns.filter(({ isTime }) => isTime).map(({ header }) => header),
      ['Date', 'Time'],
    );
  });
});

describe('a time box', () => {
  const dated = { settings: {}, hasDates: true };
  const near = { ...dated, near: Date.parse('1815-06-18T10:00Z') };

  test('reads times as historians write them', () => {
    for (const [time, texts] of Object.entries({
      '18T05:30': '0530|5.30|c. 0530|18.VI.1815 5.30',
      '18T19:30': '1930|19.30',
      '18T12:00': 'noon|12 noon|Mittag|à midi|18 June 1815 at noon|about noon',
      '19T00:00': 'midnight|18 June 1815 midnight|minuit',
      '18T16:00': 'c. 4 pm|ca. 16 Uhr|vers 16h|~16:00|18 June 1815, c. 4 pm|1900 C 18 June 1815',
      '17T00:00': '17 VI 1815|17.vi.15|17-VI-1815',
    }))
      for (const text of texts.split('|')) assert.equal(readTime(text, near), `1815-06-${time}:00Z`, text);
  });

  test('refuses what may mean two things, and gives a clock time as an example', () => {
    assert.throws(() => readTime('1930', dated), { code: 'bare-year-or-time' });
    assert.throws(() => readTime('0530', dated), { code: 'incomplete-date' });
    for (const text of ['18.06', '12 x 40', '1875', 'afternoon'])
      assert.throws(() => readTime(text, near), /05:30/);
  });

  test('knows a zone by its city', () => {
    assert.deepEqual(['Brussels', 'new york', 'São Paulo'].map(readZone), [
      'Europe/Brussels',
      'America/New_York',
      'America/Sao_Paulo',
    ]);
    assert.match(readZone('Kyiv'), /^Europe\/K/);
    assert.equal(readTime('1 July 2024 12:00 Brussels', dated), '2024-07-01T10:00:00Z');
    assert.throws(() => readZone('Waterloo'), { code: 'unknown-time-zone' });
  });
});
