import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { hHourOf, momentOf } from '../../src/model/time/times.js';
import { formatDuration, formatTime, readTime } from '../../src/time-text/time-text.js';
import { readZone } from '../../src/time-text/zones.js';

const HOUR = 3_600_000;
const undated = { settings: { startTime: 'PT0S' }, hasDates: false };
const dated = (timeZone = undefined, near = undefined, more = {}) => ({
  settings: { timeZone },
  hasDates: true,
  near: near && Date.parse(near),
  ...more,
});
const withHHour = { settings: { hHour: '2024-03-29T04:00:00Z', timeZone: 'Europe/Berlin' }, hasDates: false };

function answer(text, context) {
  try {
    return readTime(text, context);
  } catch (error) {
    return error.code ?? error.stack;
  }
}

/** `table` has the texts, separated by bars, under the time or the problem's code that each gives. */
function assertReads(context, table) {
  const wrong = Object.entries(table).flatMap(([expected, texts]) =>
    texts
      .split('|')
      .flatMap((text) => (answer(text, context) === expected ? [] : `${text}: ${answer(text, context)}`)),
  );
  assert.deepEqual(wrong, []);
}

describe('a typed time', () => {
  it('counts from H-hour', () => {
    assertReads(undated, {
      PT0S: 'H|H+0|H-0|H-Hour|h hour|D-Day|D|jour J|Heure H|H-Zeit|D+0',
      PT2H: 'H+2|h + 2|H+2h|H+2:00|H+120min|H+0200| H +2 hours |H+2 Std.|PT2H|Ｈ＋２|D-Day H+2|H+02',
      '-PT30M': 'H-0:30|H−0:30|H – 30 min|H-0.5|H-0,5|H‑30mn',
      PT1H30M: 'H+90min|H+1h30|H+1 h 30 min|H+1.5|H+0130',
      '-PT24H': 'D-1|D − 1|J-1|H-24|H-1d',
      PT54H: 'D+2 06:00|D+2 0600|D+2, 6 am|J+2 à 6h|D+2 H+6|D+2H+6|H+2d 6h',
      '-PT18H': 'D-1 06:00',
      PT45S: 'H+45s|H+0:00:45',
      'invalid-time':
        '|soon|H+|H2|H+2.30|H+1200|H+1:75|H+1 30|D+|D+1.5|D2|D+2 25:00|H+2 x|2|D+99999999999|H+-2',
      'no-h-hour': '14:00|18 June 1815|021400ZAPR82|D+1 0600Z',
    });
  });

  it('has the clock time of its day once H-hour has a date, also over a change of the clocks', () => {
    assertReads(withHHour, {
      PT25H: 'D+1 06:00|30 March 2024 6:00|300500ZMAR24|300600A',
      PT48H: 'D+2|D+2 06:00',
      PT9H: '14:00|D-Day 14:00|D 1300Z',
      'skipped-time': 'D+2 02:30',
    });
    assertReads({ ...withHHour, hasDates: true }, { '2024-03-29T06:00:00Z': 'H+2' });
    assertReads(dated(), { 'no-h-hour': 'H+2|D-1|PT2H' });
  });

  it('is a date as people write it', () => {
    assertReads(dated(), {
      '1815-06-18T11:30:00Z':
        '18 June 1815 11:30|June 18, 1815, 11:30 am|18th of June 1815 at 11.30 a.m.|Sunday 18 Jun 1815 1130|11:30 18 June 1815|' +
        '18.6.1815 11:30|So., 18. Juni 1815 um 11.30 Uhr|am 18.06.1815, 11:30 Uhr|le 18 juin 1815 à 11h30|dim. 18 juin 1815 11 h 30|' +
        '1815-06-18 11:30|1815-06-18T11:30Z|1815-06-18T08:30:00-03:00|18/6/1815 11:30|6/18/1815 11:30|18-Jun-1815 13:30 UTC+2|' +
        '18 June 1815 1230A|18 June 1815 1130 hrs|18\u00a0juin\u202f1815 11:30|181130ZJUN1815',
      '1815-06-18T00:00:00Z':
        '18.6.1815|1815-06-18|18 June 1815|17 June 1815 24:00|18 June 1815 12 am|1815/6/18',
      '0800-12-25T09:05:07Z': '25 Dec 800 9:05:07|25.12.0800 09:05:07|25 déc. 800 apr. J.-C. 9:05:07',
      '0009-09-09T00:00:00Z': '9 Sep 9 AD|9 Sep 0009',
      '-000215-08-02T00:00:00Z': '2 Aug 216 BC|2.8.216 v. Chr.|2 août 216 av. J.-C.',
      '2020-03-03T00:00:00Z': 'Mar 3 2020|mar. 3 mars 2020|3/3/2020|3. März 2020',
      '2020-03-01T00:00:00Z': '1er mars 2020',
      'day-or-month': '3/4/1982|03-04-1982 14:00',
      'incomplete-date': '2 Apr 82|021400ZAPR82|021400Z|14:00|18 June',
      'no-such-day': '30 Feb 1982|29.2.1900|1982-13-01|31/31/1982|0 May 1982',
      'wrong-weekday': 'Monday 18 June 1815',
      'invalid-time': `1875|June 1815|2 jui 1982|15-06-18|2 Apr 1982 10:00-12:00|2 Apr 1982 13 pm|2 Apr 1982 14:00 BST|2 Apr 1982 9:30p|${'1 '.repeat(9999)}`,
    });
  });

  it('takes what it leaves out from a time near it', () => {
    assertReads(dated('-03:00', '1982-03-30T01:00Z'), {
      '1982-04-02T14:00:00Z':
        '021400ZAPR82|021400Z APR 1982|021400Z|02 1400Z apr 82|021100PAPR82|021100JAPR82|021100APR82|021600BAVR82|2 Apr 11:00|2.4. 11:00|2.4.82 11:00',
      '1982-03-29T17:00:00Z': '14:00|2 pm|14h|14 Uhr|1400h',
      '1981-12-24T12:00:00Z': '241200ZDEZ81|241200ZDÉC',
      '1982-03-02T14:00:30Z': '02140030ZMRZ82',
      'incomplete-date': '2 Apr 30',
      'year-or-time': '2 April 0600|2 April 1400',
      'invalid-time': '022500Z|021400ZXYZ82|021400',
    });
  });

  it('is in the zone of the overlay, and is never guessed where clocks change', () => {
    assertReads(dated('Europe/Berlin'), {
      '2024-07-01T10:00:00Z': '1.7.2024 12:00|2024-07-01T12:00|1 July 2024 6:00 America/New_York',
      '1815-06-18T10:36:32Z': '18 June 1815 11:30',
      'skipped-time': '31.3.2024 2:30',
      'repeated-time': '27.10.2024 2:30',
      '2024-10-27T01:30:00Z': '27.10.2024 2:30 UTC+01:00|270230AOCT2024',
    });
    assert.deepEqual(['europe/berlin', 'B', 'z', 'Y', 'UTC−3', '+0530', 'America/New York'].map(readZone), [
      ...['Europe/Berlin', '+02:00', 'UTC', '-12:00', '-03:00', '+05:30', 'America/New_York'],
    ]);
    for (const name of ['J', 'BST', 'Mars/Olympus', '+25', ''])
      assert.throws(() => readZone(name), { code: 'unknown-time-zone' });
  });
});

describe('a shown time', () => {
  it('is in the notation and the language that are asked for', () => {
    const moment = Date.parse('1982-04-02T14:00Z');
    const shown = (zone, more) => formatTime(moment, dated(zone, '1982-01-01', more));
    assert.equal(shown('-03:00'), '2 Apr 1982 11:00');
    assert.equal(shown('UTC', { language: 'de' }), '02.04.1982 14:00');
    assert.equal(shown('UTC', { language: 'fr', notation: 'relative' }), '2 avr. 1982 14:00');
    assert.equal(shown('Europe/Berlin', { notation: 'dtg' }), '021600BAPR82');
    assert.equal(shown('Asia/Kolkata', { notation: 'dtg', near: undefined }), '021400ZAPR1982');
    assert.equal(shown('Atlantis/Capital'), '2 Apr 1982 14:00 UTC');
    assert.equal(
      formatTime(Date.parse('2024-10-27T00:30Z'), dated('Europe/Berlin')),
      '27 Oct 2024 02:30 UTC+02:00',
    );
    assert.deepEqual(
      [0, 2, -0.5, -24, 30, 54, -54, Infinity].map((hours) =>
        formatTime(hours * HOUR, { ...undated, notation: 'dtg' }),
      ),
      ['H+0', 'H+2', 'H-0:30', 'D-1', 'H+30', 'D+2 H+6', 'D-2 H-6', ''],
    );
    assert.equal(formatTime(hHourOf(withHHour.settings) + 54 * HOUR, withHHour), 'D+2 12:00');
  });

  it('is read back as the same moment', () => {
    let seed = 21;
    const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
    const pick = (list) => list[Math.floor(random() * list.length)];
    const zones = [
      undefined,
      'Europe/Berlin',
      'America/Sao_Paulo',
      'Australia/Lord_Howe',
      '+05:45',
      'Pacific/Apia',
    ];
    const centres = [
      '-000215-08-02',
      '0009-09-09',
      '1815-06-18',
      '1893-03-31T23:00Z',
      '2011-12-30T10:00Z',
      '2018-02-18T02:00Z',
      '2024-10-27T01:00Z',
    ];
    for (let round = 0; round < 600; round += 1) {
      const [centre, unit] = [Date.parse(pick(centres)), pick([1, 1000, 60_000, HOUR, 24 * HOUR])];
      const reach = pick([2 * HOUR, 100 * HOUR, 9000 * HOUR]);
      const [hasDates, hasHHour] = pick([
        [true, true],
        [true, false],
        [false, true],
        [false, false],
      ]);
      const base = hasDates || hasHHour ? centre : 0;
      const moment = base + Math.round(((2 * random() - 1) * reach) / unit) * unit;
      const hHour = hasHHour ? new Date(centre - pick([0, 70 * HOUR])).toISOString() : undefined;
      const settings = { timeZone: pick(zones), hHour };
      const context = {
        settings,
        hasDates,
        notation: pick(['date', 'dtg', 'relative']),
        language: pick(['en', 'de', 'fr']),
        near: pick([undefined, base]),
      };
      const text = formatTime(moment, context);
      const read = answer(text, context);
      assert.equal(
        momentOf(read, hHourOf(settings)),
        moment,
        `${text} gave ${read} in ${JSON.stringify(context)}`,
      );
    }
  });

  it('has a length in its two largest units', () => {
    assert.deepEqual(
      [0, 45_000, 90_000, 2.5 * HOUR, HOUR - 1, 24 * HOUR - 1, 76.2 * HOUR].map((length) =>
        formatDuration(length),
      ),
      ['0 min', '45 s', '1 min 30 s', '2 h 30 min', '1 h', '1 d', '3 d 4 h'],
    );
  });
});
