import { problem, type Problem } from '../../problems/problem.js';
import { affiliationOf, isAffiliation, isNumberCode, withAffiliation } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf, withAmplifiers, type Amplifiers } from '../../symbols/amplifiers.js';
import { searchCatalogue, wordsOf } from '../../symbols/catalogue-search.js';
import type { Catalogue, CatalogueEntry } from '../../symbols/catalogue.js';
import { functionIdOf, sidcOfFunction, withFunction } from '../../symbols/function-id.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import type { Cells } from './row-position.js';
import { echelonNamed, sideNamed, staffNamed, statusNamed } from './symbol-words.js';

export interface RowSymbol {
  readonly sidc: string;
  readonly problems: readonly Problem[];
  /** The columns whose values the code does not express. They are kept as properties. */
  readonly unused: readonly (keyof Cells)[];
}

type Side = NonNullable<ReturnType<typeof sideNamed>>;
type Traits = { -readonly [Name in keyof Amplifiers]?: Amplifiers[Name] } & { side?: Side };

/** An unknown ground symbol: a frame without an icon. */
const UNKNOWN = 'SUGP-----------';
const UNKNOWN_UNIT = 'SUGPU----------';
const LONGEST_NAME = 200;
const uncertainSides = { assumedFriend: 'A2', suspect: 'S5', pending: 'P0' };

function withSide(sidc: string, side: Side): string {
  if (isAffiliation(side)) return withAffiliation(sidc, side);
  const [letter, digit] = uncertainSides[side];
  return isNumberCode(sidc)
    ? sidc.slice(0, 3) + digit + sidc.slice(4)
    : sidc.charAt(0) + letter + sidc.slice(2);
}

function traitIn(word: string): Traits | undefined {
  const [side, echelon, staff] = [sideNamed(word), echelonNamed(word), staffNamed(word)];
  return side ? { side } : echelon ? { echelon } : staff && { [staff]: true };
}

/** Whether the text names the entry in full. A search for “air” finds Air Defense, but that is not a match. */
function isNamedBy(entry: CatalogueEntry, text: string): boolean {
  const terms = wordsOf(text);
  const inherited = new Set(wordsOf(entry.path.join(' ')));
  return entry.name
    .replace(/\(.*/, '')
    .split('/')
    .some((name) => {
      const own = wordsOf(name).filter((word) => !inherited.has(word) && word !== 'unit');
      // Of a land unit the last word is enough, as “artillery” is for Field Artillery.
      const isHeadWord = entry.id?.startsWith('SGU') && terms.some((term) => own.at(-1)?.startsWith(term));
      return own.length <= terms.length || isHeadWord;
    });
}

/** Understands “Infantry Motorized F~Brigade” as well as “hostile tank company HQ”. */
function symbolNamed(
  text: string,
  catalogue: Catalogue,
  given: Traits,
): { traits: Traits; id?: string; nearest?: string } {
  const [lettered = '', ...extras] = text.slice(0, LONGEST_NAME).split('~');
  const [, name = lettered, letter = ''] = /^(.*) ([FHNU])$/.exec(lettered.trim()) ?? [];
  const traits: Traits = {};
  for (const word of [letter, ...extras]) Object.assign(traits, traitIn(word));
  const search = (words: string): CatalogueEntry | undefined => {
    // With an echelon it is a unit, and the catalogue's tanks are vehicles.
    const hasEchelon = traits.echelon ?? given.echelon;
    const found = searchCatalogue(catalogue, hasEchelon ? words.replace(/\btanks?\b/i, 'armor') : words);
    const points = found.filter(({ geometry, id }) => geometry === 'point' && id);
    return (hasEchelon && points.find(({ id }) => id?.startsWith('SGU'))) || points[0];
  };
  const words = name.split(/[\s,]+/);
  const others = words.filter((word) => !traitIn(word)).join(' ');
  const whole = search(name);
  // “Medical Corps” is a name, while “Infantry Brigade” is a name and an echelon.
  const isWhole = others === '' || (whole !== undefined && isNamedBy(whole, name));
  if (!isWhole) for (const word of words) Object.assign(traits, traitIn(word));
  const entry = isWhole ? whole : search(others);
  const isSure = entry && isNamedBy(entry, isWhole ? name : others);
  return isSure ? { traits, id: entry.id } : { traits, nearest: entry?.name };
}

/** What the side, echelon and status columns say, and which of them say something we do not know. */
function traitsOf(cells: Cells): { traits: Traits; unknown: (keyof Cells)[] } {
  const side = sideNamed(cells.affiliation ?? '');
  const echelon = echelonNamed(cells.echelon ?? '');
  const status = statusNamed(cells.status ?? '');
  const understood = { affiliation: side, echelon, status };
  return {
    traits: { ...(side && { side }), ...(echelon && { echelon }), ...(status && { status }) },
    unknown: (['affiliation', 'echelon', 'status'] as const).filter(
      (role) => cells[role] && !understood[role],
    ),
  };
}

function withTraits(sidc: string, { side, ...amplifiers }: Traits): string {
  return withAmplifiers(side ? withSide(sidc, side) : sidc, amplifiers);
}

/** The SIDC column overrides the type columns. They only fill in the side of a template such as S*G*. */
function codedSymbol(written: string, cells: Cells, { side, echelon, status }: Traits): RowSymbol {
  const code = withoutPrefix(written);
  const sidc = side && /^[A-Z][-*]/i.test(code) ? withSide(code, side) : written;
  const parsed = parseSidc(withoutPrefix(sidc));
  const says = parsed.ok ? { ...amplifiersOf(parsed.sidc), side: affiliationOf(parsed.sidc) } : undefined;
  const agrees = {
    affiliation: side && side === says?.side,
    echelon: echelon && echelon === says?.echelon,
    status: status && status === says?.status,
  };
  const unused = (['symbol', 'affiliation', 'echelon', 'status'] as const).filter(
    (role) => role === 'symbol' || !agrees[role],
  );
  const differs = isAffiliation(side) && says?.side && side !== says.side;
  const message = `Its side is given as “${cells.affiliation}”, but its code says ${says?.side}. The code is used.`;
  return {
    sidc,
    unused,
    problems: differs ? [problem('sides-differ', message, { text: cells.affiliation ?? '' })] : [],
  };
}

/** A type in words leaves the side, echelon and status of the graphic as they are, unless it names them too. */
function symbolWith(id: string, current: string | undefined): string {
  if (current === undefined || !parseSidc(current).ok)
    return withAffiliation(sidcOfFunction(id, '2525C'), 'unknown');
  return functionIdOf(current) === id ? current : withFunction(current, id, '2525C');
}

/** The code of a row, from its code or its words. `current` is that of the graphic which the row updates. */
export function symbolOfRow(cells: Cells, catalogue: Catalogue | undefined, current?: string): RowSymbol {
  const { traits, unknown } = traitsOf(cells);
  const written = /^(-|\?|n\/?a|none|null)$/i.test(cells.sidc ?? '-') ? undefined : cells.sidc;
  const isRounded = /^'?\d([.,]\d+)?E\+?\d+$/i.test(written ?? '');
  if (written && !isRounded) return codedSymbol(written, cells, traits);

  const problems: Problem[] = (['affiliation', 'echelon'] as const)
    .filter((role) => unknown.includes(role))
    .map((role) => {
      const text = cells[role] ?? '';
      return problem(
        `unknown-${role}`,
        `“${text}” is not ${role === 'echelon' ? 'an echelon' : 'a side'} that we know.`,
        { text },
      );
    });
  const named = cells.symbol && catalogue ? symbolNamed(cells.symbol, catalogue, traits) : undefined;
  const all = { ...named?.traits, ...traits };
  if (isRounded) {
    const message = `A spreadsheet has turned its code into the number ${written}, which keeps only 15 digits. Format the column as text and enter the code again.`;
    problems.push(problem('rounded-sidc', message, { sidc: written ?? '' }));
  } else if (named && !named.id) {
    const params = { text: cells.symbol ?? '', ...(named.nearest && { nearest: named.nearest }) };
    const advice = named.nearest ? ` The nearest is “${named.nearest}”.` : '';
    problems.push(
      problem(
        'unknown-symbol',
        `No symbol is named “${params.text}”, so it is drawn as unknown.${advice}`,
        params,
      ),
    );
  } else if (!named && !current)
    problems.push(problem('no-sidc', 'It has no symbol code or type, so it is drawn as unknown.'));
  else if (!all.side && !current && !cells.affiliation)
    problems.push(problem('no-side', 'No side is given, so it is drawn as unknown.'));

  const plain = named?.id && symbolWith(named.id, current);
  const base = plain ?? current ?? (all.echelon ? UNKNOWN_UNIT : UNKNOWN);
  const unused = [...unknown, 'sidc' as const];
  if (!named?.id) unused.push('symbol');
  if (!amplifierChoices(base).echelon) unused.push('echelon');
  return { sidc: Object.keys(all).length > 0 ? withTraits(base, all) : base, problems, unused };
}
