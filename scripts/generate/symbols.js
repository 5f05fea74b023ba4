import { createRequire } from 'node:module';
import ms from 'milsymbol';
import {
  entitiesOfEditionE,
  isMeasure,
  measureEntityOf,
  measureModule,
  measuresOf,
} from './control-measures.js';
import { conversionModule } from './conversions.js';
import { laterIconOf } from './later-icons.js';

const require = createRequire(import.meta.url);
const { ms2525b, ms2525c, ms2525d } = require('mil-std-2525');
const { ms2525e } = require('milstandard-e');
const { app6b, app6d } = require('stanag-app6');

const tidy = (name) => (name ?? '').replace(/\s+/g, ' ').trim();

/** The letter tables shout. Words without a vowel, and short ones in brackets, are abbreviations. */
function titleCase(name) {
  return name.replace(/\(?[A-Z][A-Z0-9']*\)?/g, (word) => {
    if (!/[AEIOUY]/.test(word) || /^\([A-Z0-9]{1,6}\)$/.test(word) || /\d/.test(word)) return word;
    if (/^(SOF|NBC|UAV|EOD|IED|MOOTW|PSYOP|ASW|TAA|AAA|ECM|SAM|SIGINT)$/.test(word)) return word;
    const lower = word.toLowerCase();
    return /^(and|of|or|the|to|by|for|with|in|on)$/.test(lower)
      ? lower
      : lower.replace(/[a-z]/, (c) => c.toUpperCase());
  });
}

/** Set 64 is drawn as set 60, where milsymbol has its icons. */
const drawnId = (id) => id.replace(/^64/, '60');

const isDrawn = (sidc) => new ms.Symbol(sidc).isValid();

/** A row is an id, its geometry (point, multipoint or heading) and the names from the root down. */
function letterRows(edition) {
  const groups = Object.values(edition).flatMap((scheme) =>
    scheme.mainIcon ? [scheme] : Object.values(scheme).filter((group) => group.mainIcon),
  );
  return groups.flatMap((group) =>
    group.mainIcon.flatMap((row) => {
      const functionId = row.functionid.replace(/\s/g, '').padEnd(6, '-').slice(0, 6);
      const id = row.codingscheme.trim() + row.battledimension.trim() + functionId;
      if (!/^[SGIOE][A-Z][A-Z0-9-]{6}$/.test(id)) return [];
      const names = row.names.map(tidy).filter(Boolean).map(titleCase);
      if (id[0] === 'G' && !/^Tactical Graphics/.test(names[0])) names.unshift('Tactical Graphics');
      const drawn = isDrawn(`${id[0]}F${id[1]}P${functionId}-----`);
      const multipoint = id[0] === 'G' && (!drawn || measureEntityOf(id));
      return [[id, multipoint ? 'm' : drawn ? 'p' : 'h', ...names]];
    }),
  );
}

function numberRows(edition, version) {
  const sets = Object.entries(edition).sort(([a], [b]) =>
    a === '10' ? -1 : b === '10' ? 1 : a.localeCompare(b),
  );
  return sets.flatMap(([set, { name, mainIcon }]) =>
    mainIcon.flatMap((row) => {
      if (!/^\d{6}$/.test(tidy(row.Code))) return [];
      const id = set + tidy(row.Code);
      const names = [name, row.Entity, row['Entity Type'], row['Entity Subtype']].map(tidy).filter(Boolean);
      const hidden = /disused|^\{?reserved/i.test(names.at(-1));
      const drawn = isDrawn(`${version}03${set}0000${id.slice(2)}0000`);
      const multipoint =
        isMeasure(id) || (!drawn && /Line|Area|Axis|Corridor/.test(row['Geometric Rendering'] ?? ''));
      return [[id, hidden ? 'x' : multipoint ? 'm' : drawn ? 'p' : 'h', ...names]];
    }),
  );
}

/** The tables lack some lines and areas that the renderer draws, and take others for headings. */
function withMeasures(rows, edition) {
  for (const { id, names } of measuresOf(edition)) {
    const known = rows.find((row) => row[0] === id);
    if (known && known[1] !== 'x') continue;
    const parentId = id.endsWith('00') ? `${id.slice(0, 4)}0000` : `${id.slice(0, 6)}00`;
    const above = rows.find((row) => row[0] === parentId && row[1] !== 'x')?.slice(2) ?? [
      rows.find((row) => row[0].startsWith('25'))[2],
      ...names.slice(0, -1).map(tidy),
    ];
    const before = rows.findLastIndex((row) => row[0].startsWith('25') && row[0] < id);
    rows.splice(before + 1, 0, [id, 'm', ...above, tidy(names.at(-1))]);
  }
  return rows.filter((row) => row[1] !== 'x' || !rows.some((other) => other[0] === row[0] && other !== row));
}

/**
 * Adds to the rows of 2525E what mil-sym lists for that edition or for APP-6E, and no table has. The codes are then
 * accepted and named. None is marked as a point, so the picker does not offer them as symbols of 2525E. Returns the
 * ids of those for which milsymbol has no icon.
 */
function addLaterEntities(editions) {
  const rows = editions['2525E'];
  const listed = new Set(Object.values(editions).flatMap((edition) => edition.map(([id]) => id)));
  const added = entitiesOfEditionE().filter(({ id }) => !listed.has(id) && listed.add(id));
  for (const { id, names, isMultipoint } of added) {
    const parentId = id.endsWith('00') ? `${id.slice(0, 4)}0000` : `${id.slice(0, 6)}00`;
    const parent = rows.find((row) => row[0] === parentId && row[1] !== 'x');
    const root = rows.find((row) => row[0].startsWith(id.slice(0, 2)))?.[2] ?? names[0];
    const above = parent?.slice(2) ?? [root, ...names.slice(1, -1)];
    rows.push([id, isMultipoint ? 'm' : 'h', ...[...above, names.at(-1)].map(tidy)]);
  }
  const hasIcon = (id) => isDrawn(`1303${drawnId(id).slice(0, 2)}0000${id.slice(2)}0000`);
  return added.flatMap(({ id, isMultipoint }) => (isMultipoint || hasIcon(id) ? [] : id));
}

function sectorModifiers(sector) {
  const codes = {};
  for (const [set, table] of [ms2525d, ms2525e, app6d].flatMap(Object.entries)) {
    const valid = (table[`modifier${sector}`] ?? [])
      .map((row) => tidy(row.Code))
      .filter((c) => /^\d{2,3}$/.test(c));
    codes[set] = [...new Set([...(codes[set] ?? []), ...valid])].sort();
  }
  return Object.fromEntries(Object.entries(codes).map(([set, list]) => [set, list.join(' ')]));
}

/** Writes each id as a small letter, for how much of it repeats the one before (a is 0), and then the rest. */
function frontCoded(ids) {
  const coded = ids.map((id, index) => {
    if (/[a-z]/.test(id)) throw new Error(`The id ${id} has a small letter.`);
    let shared = 0;
    while (shared < id.length && id[shared] === ids[index - 1]?.[shared]) shared += 1;
    return String.fromCharCode(97 + shared) + id.slice(shared);
  });
  return coded.join('');
}

/** Ids by their first two characters: scheme and dimension, or symbol set. */
function grouped(ids) {
  const groups = {};
  for (const id of [...new Set(ids)].sort())
    (groups[id.slice(0, 2)] ??= []).push(id.slice(2).replace(/-+$/, ''));
  return Object.fromEntries(Object.entries(groups).map(([head, tails]) => [head, frontCoded(tails)]));
}

export function symbolModules() {
  const editions = {
    '2525B': letterRows(ms2525b),
    '2525C': letterRows(ms2525c),
    '2525D': withMeasures(numberRows(ms2525d, 10), '2525D'),
    '2525E': withMeasures(numberRows(ms2525e, 13), '2525E'),
    'APP-6B': letterRows(app6b),
    'APP-6D': withMeasures(numberRows(app6d, 10), 'APP-6D'),
  };
  const laterIds = addLaterEntities(editions);
  const laterIcons = Object.fromEntries(laterIds.map((id) => [drawnId(id), laterIconOf(id)]));
  const idsWithoutIcon = laterIds.filter((id) => !laterIcons[drawnId(id)]);
  const table = (name, value) =>
    `export const ${name}: Readonly<Record<string, string>> = ${JSON.stringify(value)};`;
  const credit = '// From the tables in mil-std-2525, milstandard-e and stanag-app6 (MIT).';
  const lines = (rows) => {
    const shown = rows.filter(
      (row, index) => row[1] !== 'x' && rows.findIndex(([id]) => id === row[0]) === index,
    );
    return shown.map((row) => row.join('\t')).join('\n');
  };
  const catalogue = Object.fromEntries(Object.entries(editions).map(([name, rows]) => [name, lines(rows)]));
  const rows = Object.values(editions).flat();
  const points = new Set(rows.filter((row) => row[1] === 'p').map(([id]) => id));
  const measures = new Set(rows.filter(([id, mark]) => mark === 'm' && !points.has(id)).map(([id]) => id));
  const ids = new Set(rows.map(([id]) => id));
  const sectors = [sectorModifiers(1), sectorModifiers(2)];
  const isListed = (digits) =>
    (ids.has(digits.slice(0, 8)) || digits.slice(2, 8) === '000000') &&
    [digits.slice(8, 10), digits.slice(10)].every(
      (code, sector) => code === '00' || sectors[sector][digits.slice(0, 2)]?.split(' ').includes(code),
    );
  const letterIds = ['2525C', '2525B', 'APP-6B'].flatMap((edition) => editions[edition].map(([id]) => id));
  return {
    'src/symbols/later-icons.generated.ts': [
      '// From the icons in mil-sym-ts-web (Apache-2.0).',
      "import type { Instruction } from './draw-instructions.js';",
      `export const laterIcons: Readonly<Record<string, Instruction>> = ${JSON.stringify(laterIcons)};`,
    ].join('\n'),
    'src/symbols/conversions.generated.ts': conversionModule(letterIds, isListed),
    'src/symbols/valid-ids.generated.ts': [
      credit,
      table('functionIds', grouped(rows.map(([id]) => id).filter((id) => !measures.has(id)))),
      table('measureIds', grouped(measures)),
      `export const idsWithoutIcon: readonly string[] = ${JSON.stringify(idsWithoutIcon)};`,
      table('firstModifiers', sectors[0]),
      table('secondModifiers', sectors[1]),
    ].join('\n'),
    'src/symbols/measures.generated.ts': measureModule(
      ['2525B', '2525C', 'APP-6B'].flatMap((edition) => editions[edition].map(([id]) => id)),
    ),
    'src/symbols/catalogue.generated.ts': `${credit}\n${table('catalogueRows', catalogue)}`,
  };
}
