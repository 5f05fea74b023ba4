// What a unit's title says by itself, before its place in the tree adds to that.
import { amplifiersOf, echelons } from '../../symbols/amplifiers.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { pathOf, plainNumber } from './designation.js';
import { QUOTED } from './line-parts.js';
import { GROUP_OF_SHIPS, NAVAL_GROUP, SHIP_NAME, WARSHIP, withHullInWords } from './naval.js';
import { readPlainTitle, type Title, type TitleOptions } from './plain-title.js';
import { hasBatteries } from './unit-symbol.js';

const rankOf = ({ traits }: Title): number => echelons.indexOf(traits.echelon!);
const joined = (parts: readonly (string | undefined)[], between = ' '): string | undefined =>
  parts.filter(Boolean).join(between) || undefined;

/** Parts “1 Tp 9 Sqn” and “2e compagnie du 3e RIMa” after the first echelon, as a comma would. */
function unitsIn(vocabulary: Vocabulary, typed: string): string[] {
  const [, own, above] = /^(\S+ \S+) (?:(?:of|du|des|der) )?(\d\S* .+)/.exec(typed) ?? [];
  if (!own || !above || typed.includes(', ')) return typed.split(', ');
  const [first, second] = vocabulary.wordsOf(own);
  return first?.role === 'designation' && second?.role === 'echelon' ? [own, above] : [typed];
}

/** “B Company, 2nd Battalion, 7th Cavalry” names a unit and then those above it, which may give its arm. */
function readChain(vocabulary: Vocabulary, typed: string, options: TitleOptions): Title {
  const [own, ...above] = unitsIn(vocabulary, typed).map((part) =>
    readPlainTitle(vocabulary, part, options),
  ) as [Title, ...Title[]];
  if (above.length === 0) return own;
  if (!own.traits.echelon) return readPlainTitle(vocabulary, typed, options);
  const armed = [own, ...above].find(({ type, doubt }) => type ?? doubt) ?? own;
  const higher = above.map(({ designation }) => designation);
  // A battalion goes by its regiment: “1-7”, or “2 Scots Guards”.
  const isOfRegiment =
    own.traits.echelon === 'battalion' &&
    above.length === 1 &&
    rankOf(above[0]!) < echelons.indexOf('brigade');
  return {
    ...own,
    // A battery of a regiment of marines is artillery.
    type: own.relative === 'battery' && armed !== own && !hasBatteries(armed.type) ? undefined : armed.type,
    phrase: armed.phrase,
    doubt: armed.doubt,
    isMisspelt: armed.isMisspelt,
    relative: own.relative === 'battery' || armed === own ? own.relative : undefined,
    designation: isOfRegiment
      ? joined([own.designation, higher[0]], /^\d/.test(higher[0] ?? '') ? '-' : ' ')
      : own.designation,
    higherFormation: isOfRegiment ? undefined : joined(higher, '/'),
    isList: above.some((one) => one.traits.echelon && !one.dependsOnArmy && rankOf(one) <= rankOf(own)),
  };
}

export function readTitle(vocabulary: Vocabulary, typed: string, options: TitleOptions): Title {
  const names: string[] = [];
  const unquoted = typed.replace(QUOTED, (...groups: unknown[]) => {
    names.push(groups.slice(1, 6).join('').trim());
    return ' ';
  });
  const ship = SHIP_NAME.exec(unquoted)?.[0];
  const unnamed = (ship ? withHullInWords(unquoted.replace(ship, ' ')) : unquoted)
    .replace(/\s+/g, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
  if (GROUP_OF_SHIPS.test(unnamed)) {
    const number = unnamed.replace(GROUP_OF_SHIPS, '').split(' ').map(plainNumber);
    return { type: NAVAL_GROUP, traits: {}, designation: joined([...number, ...names]) };
  }
  // After a path, the words describe the unit above, and the path gives the size.
  const path = pathOf(unnamed);
  const title = readChain(vocabulary, path?.rest ?? unnamed, options);
  const isBattalion = /^\d+[-/]\d+\b/.test(title.designation ?? '');
  const echelon =
    path?.echelon ??
    title.traits.echelon ??
    (isBattalion ? 'battalion' : title.type && amplifiersOf(title.type).echelon);
  return {
    ...title,
    type: title.type ?? (ship && WARSHIP),
    traits: { ...title.traits, ...(echelon && { echelon }) },
    dependsOnArmy: title.dependsOnArmy && !path,
    designation: joined([path?.designation ?? title.designation, ship?.trim(), ...names]),
    higherFormation: path?.higherFormation ?? title.higherFormation,
  };
}
