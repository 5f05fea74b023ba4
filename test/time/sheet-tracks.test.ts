import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEditor } from '../../src/core.js';
import { readOverlay } from '../../src/formats/index.js';
import { graphicsAt } from './scenarios.js';

const CODE = 'SFGPUCI--------';
const read = (rows, answers = {}) =>
  readOverlay(rows.join('\n'), { timeline: true, answers: { tracks: 'tracks', ...answers } });
const codesOf = ({ problems }) => problems.map(({ code }) => code);
const nameOf = ({ labels }) => labels.uniqueDesignation;
const at = ({ overlay }, time, name = 'A') =>
  [...graphicsAt(overlay, time).values()].find((unit) => nameOf(unit) === name);
const latitudeAt = (...args) => +at(...args)?.geometry?.coordinates[1].toFixed(2);
const timed = (header, ...times) => [
  `Name,SIDC,Lat,Lon,${header}`,
  ...times.map((time, index) => `A,${CODE},${50 + index},10,${time}`),
];
const timesOf = ({ overlay }) => Object.values(overlay.graphics[0].states).map(({ time }) => time);

describe('a sheet with times and repeated names', () => {
  const log = timed('Time', '2024-05-01T08:00Z', '2024-05-01T10:00Z');

  test('gives a unit for each row and no problem, and offers tracks where it is read whole', async () => {
    const [plain, whole] = await Promise.all(
      [{}, { timeline: true }].map((options) => readOverlay(log.join('\n'), options)),
    );
    assert.deepEqual([plain.overlay.graphics.length, plain.problems, plain.decisions.questions], [2, [], []]);
    assert.deepEqual([whole.overlay.graphics.length, whole.problems], [2, []]);
    assert.deepEqual(
      whole.decisions.questions.map(({ id, answer }) => [id, answer]),
      [['tracks', 'separate']],
    );
  });

  test('offers none if the repeats are not at other times, and says if it cannot make them', async () => {
    for (const rows of [
      timed('Time', '08:00', '08:00'),
      timed('Strength', 45000, 45001),
      timed('Bn', '1/7', '2/7'),
    ])
      assert.deepEqual((await readOverlay(rows.join('\n'), { timeline: true })).decisions.questions, []);
    assert.deepEqual(codesOf(await read(timed('Remark', 'x', 'y'))), ['no-tracks']);
  });

  test('becomes a unit that sets out at its first row and travels to the next', async () => {
    const tracks = await read([...log, `B,${CODE},40,10,2024-05-01T09:00Z`]);
    assert.deepEqual(codesOf(tracks), []);
    assert.deepEqual(
      ['08', '09', '11'].map((hour) => latitudeAt(tracks, `2024-05-01T${hour}:00Z`)),
      [50, 50.5, 51],
    );
    assert.deepEqual(
      ['08', '09'].map((hour) => latitudeAt(tracks, `2024-05-01T${hour}:00Z`, 'B')),
      [NaN, 40],
    );
    assert.equal(tracks.overlay.graphics[0].properties, undefined);
  });

  const zone = { 'time-zone': 'Europe/Berlin' };
  for (const [what, rows, expected, answers, codes = []] of [
    [
      'offsets',
      timed('When', '2024-05-01T08:00+02:00', '2024-05-01 09:00:30-01:00'),
      '2024-05-01T06:00:00Z 2024-05-01T10:00:30Z',
    ],
    [
      'no zone',
      timed('Time', '2024-05-01 08:00', '2024-05-01T09:00'),
      '2024-05-01T08:00:00Z 2024-05-01T09:00:00Z',
      {},
      ['zone-assumed'],
    ],
    [
      'UTC in the header',
      timed('Time (UTC)', '1 May 2024 08:00', '2 May 2024'),
      '2024-05-01T08:00:00Z 2024-05-02T00:00:00Z',
    ],
    [
      'a change of the clocks',
      timed('Time', '2024-03-31 01:30', '2024-03-31 03:30'),
      '2024-03-31T00:30:00Z 2024-03-31T01:30:00Z',
      zone,
    ],
    [
      'a spreadsheet’s numbers',
      timed('Date', 45413.25, 45414),
      '2024-05-01T04:00:00Z 2024-05-01T22:00:00Z',
      zone,
    ],
    [
      'seconds from 1970',
      timed('timestamp', 1714550400, 1714554000),
      '2024-05-01T08:00:00Z 2024-05-01T09:00:00Z',
    ],
    [
      'date-time groups',
      timed('DTG', '021400ZAPR82', '031000Q'),
      '1982-04-02T14:00:00Z 1982-04-03T14:00:00Z',
      {},
      ['assumed-reading'],
    ],
    [
      'a century that is chosen',
      timed('DTG', '181130ZJUN15', '182100ZJUN15'),
      '1815-06-18T11:30:00Z 1815-06-18T21:00:00Z',
      { 'century:DTG': '1800' },
    ],
    ['H-hour', timed('Phase', 'D-1', 'H', 'H+2'), '-PT24H PT0S PT2H'],
    [
      'two columns',
      timed('Datum,Uhrzeit', '01.05.2024,800', '02.05.2024,14:30'),
      '2024-05-01T06:00:00Z 2024-05-02T12:30:00Z',
      zone,
    ],
    [
      'the clock first',
      timed('Time,Date', '8:00 pm,5/13/2024', '9:00 am,6/1/2024'),
      '2024-05-13T18:00:00Z 2024-06-01T07:00:00Z',
      zone,
    ],
    [
      'day or month',
      timed('Date UTC', '3/4/2024', '5/4/2024'),
      '2024-04-03T00:00:00Z 2024-04-05T00:00:00Z',
      {},
      ['assumed-reading'],
    ],
    [
      'the month first',
      timed('Date UTC', '3/4/2024', '5/4/2024'),
      '2024-03-04T00:00:00Z 2024-05-04T00:00:00Z',
      { 'day-order:Date UTC': 'month-first' },
    ],
    ['no day', timed('Time', '08:00', '09:30'), 'PT8H PT9H30M', {}, ['times-without-day']],
    [
      'a column that is chosen',
      timed('Seen,Sent', 'H+1,H+2', 'H+3,H+4'),
      'PT2H PT4H',
      { 'time-column': 'Sent' },
    ],
  ])
    test(`reads its times with ${what}`, async () => {
      const tracks = await read(rows, answers);
      assert.deepEqual([timesOf(tracks).join(' '), codesOf(tracks)], [expected, codes]);
    });

  test('sorts its rows, and reports those that are repeated, overruled or without a usable time', async () => {
    const rows = timed('Time', 'H+3', 'H+1', 'H+2', 'H+2', 'soon');
    const tracks = await read([...rows, rows[1]]);
    assert.deepEqual(
      ['PT1H', 'PT2H', 'PT3H'].map((time) => latitudeAt(tracks, time)),
      [51, 53, 50],
    );
    assert.deepEqual(
      tracks.problems.map(({ code, params }) => `${code} ${params.row}`),
      ['bad-row-time 6', 'overruled-row 4', 'repeated-row 2'],
    );
    assert.equal(tracks.overlay.graphics[1].properties.Time, 'soon');
  });

  test('makes states of changes, and takes an empty symbol, parent or position as unchanged', async () => {
    const tracks = await read(
      [
        'Name,Type,Side,Status,Parent,Lat,Lon,Time,Remarks',
        '1 Bn,infantry,friend,,,,,,',
        '2 Bn,armor,friend,,,,,,',
        'A,infantry,friend,,1 Bn,50,10,H,ready',
        'A,,,damaged,,,,H+1,',
        'A,,,,2 Bn,52,10,H+2,',
      ],
      { namesakes: 'same-unit' },
    );
    const summary = (time) => {
      const { sidc, parent } = at(tracks, time);
      return [
        sidc.slice(0, 7),
        nameOf(graphicsAt(tracks.overlay, time).get(parent)),
        latitudeAt(tracks, time),
      ];
    };
    assert.deepEqual(codesOf(tracks), []);
    assert.deepEqual(['PT0S', 'PT1H', 'PT2H'].map(summary), [
      ['SFGPUCI', '1 Bn', 50],
      ['SFGDUCI', '1 Bn', 51],
      ['SFGDUCI', '2 Bn', 52],
    ]);
  });

  test('keeps apart namesakes of other sides and formations, and asks where the rows leave it open', async () => {
    const sheet = (...rows) => [
      'Name,Side,Type,Higher formation,Time,Lat,Lon',
      ...rows.map((row, index) => `A,${row},${50 + index},10`),
    ];
    const count = async (rows, answers = {}) => {
      const tracks = await read(rows, answers);
      return [
        tracks.overlay.graphics.length,
        ...codesOf(tracks).filter((code) => code === 'namesakes-assumed'),
      ];
    };
    const [blue, red] = ['friend,infantry', 'hostile,infantry'];
    assert.deepEqual(await count(sheet(`${blue},,H`, `${red},,H+1`, `${blue},,H+2`)), [2]);
    assert.deepEqual(await count(sheet(`${blue},1,H`, `${blue},2,H`, `${blue},1,H+1`)), [2]);
    assert.deepEqual(await count(sheet(...[1, 2, 1, 2].map((bn, hour) => `${blue},${bn},H+${hour}`))), [2]);
    const open = sheet(`${blue},1,H`, `${blue},2,H+1`);
    assert.deepEqual(await count(open), [1, 'namesakes-assumed']);
    assert.deepEqual(await count(open, { namesakes: 'other-units' }), [2]);
  });

  test('goes by ids if those repeat, also across sides and names', async () => {
    const tracks = await read([
      'Id,Name,SIDC,Lat,Lon,Time',
      '7,Contact,SUGPU----------,50,10,H',
      '7,A,SHGPUCA--------,51,10,H+1',
    ]);
    assert.deepEqual([codesOf(tracks), at(tracks, 'PT1H').id, at(tracks, 'PT1H').sidc[1]], [[], '7', 'H']);
    const numbered = await read([
      'Id,Name,SIDC,Lat,Lon,Time',
      `1,A,${CODE},50,10,H`,
      `2,A,${CODE},51,10,H+1`,
    ]);
    assert.equal(numbered.overlay.graphics.length, 1);
  });

  test('grows by an update, which remembers that it holds tracks', async () => {
    const editor = createEditor();
    await editor.run('import', { file: log.join('\n'), name: 'log.csv', answers: { tracks: 'tracks' } });
    const file = [...log, `A,${CODE},53,10,2024-05-01T12:00Z`].join('\n');
    await editor.run('import', { file, name: 'log.csv', mode: 'update' });
    assert.equal(editor.state.graphics.size, 1);
    assert.deepEqual(
      ['09', '11'].map((hour) => latitudeAt({ overlay: editor.state }, `2024-05-01T${hour}:00Z`)),
      [50.5, 52],
    );
  });

  test('goes on by an update that has only the newer rows', async () => {
    const editor = createEditor();
    await editor.run('import', { file: log.join('\n'), name: 'log.csv', answers: { tracks: 'tracks' } });
    const file = `${log[0]}\nA,SFGDUCI--------,53,10,2024-05-01T12:00Z`;
    await editor.run('import', { file, name: 'log.csv', mode: 'update' });
    const summary = (hour) => {
      const args = [{ overlay: editor.state }, `2024-05-01T${hour}:00Z`];
      return `${latitudeAt(...args)} ${at(...args).sidc[3]}`;
    };
    assert.deepEqual(['07', '09', '11', '12'].map(summary), ['50 P', '50.5 P', '52 P', '53 D']);
  });
});

test('digits that spell a date are not taken for seconds from 1970', async () => {
  for (const [cells, times] of [
    ['202405010800 202405011030', '2024-05-01T08:00:00Z 2024-05-01T10:30:00Z'],
    ['2024050108 2024050110', '2024-05-01T08:00:00Z 2024-05-01T10:00:00Z'],
    ['19820501080000 19820501080030', '1982-05-01T08:00:00Z 1982-05-01T08:00:30Z'],
    ['20240501T080000Z 20240501T1000Z', '2024-05-01T08:00:00Z 2024-05-01T10:00:00Z'],
    ['20240501 20240502', '2024-05-01T00:00:00Z 2024-05-02T00:00:00Z'],
    ['1801010100 1801010160 1801010170', '2027-01-27T00:35:00Z 2027-01-27T00:36:00Z 2027-01-27T00:36:10Z'],
  ])
    assert.equal(timesOf(await read(timed('Time', ...cells.split(' ')))).join(' '), times);
});

test('a night’s clock times keep their order, and that is asked about', async () => {
  const night = timed('Time', '2200', '2330', '0100');
  const assumed = await read(night);
  assert.deepEqual(timesOf(assumed), ['PT22H', 'PT23H30M', 'PT25H']);
  assert.ok(codesOf(assumed).includes('assumed-reading'));
  assert.deepEqual(timesOf(await read(night, { 'midnight:Time': 'same-day' })), [
    'PT1H',
    'PT22H',
    'PT23H30M',
  ]);
  const day = await read(timed('Time', '06:00', '20:00'));
  assert.deepEqual([timesOf(day), codesOf(day)], [['PT6H', 'PT20H'], ['times-without-day']]);
});

test('years under the header “Date” are not taken for times of day', async () => {
  assert.deepEqual(codesOf(await read(timed('Date', 1941, 1942))), ['no-tracks']);
});
