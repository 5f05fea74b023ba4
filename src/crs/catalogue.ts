import { lazy } from '../async/lazy.js';
import type { Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import { ProblemError } from '../problems/problem.js';
import type { Definition } from './definition.js';
import { readWkt } from './read-wkt.js';
import { utmQueryOf } from './utm-query.js';

/** A system that has a WKID. */
export interface CatalogueEntry {
  readonly wkid: number;
  readonly name: string;
  readonly kind: 'geographic' | 'projected' | 'vertical';
  /** In degrees. West is greater than east where it crosses the antimeridian. */
  readonly areaOfUse: Extent;
}

export interface SearchOptions {
  readonly kind?: CatalogueEntry['kind'];
  /** 20 by default. */
  readonly limit?: number;
}

interface Row extends CatalogueEntry {
  readonly deprecated: boolean;
  /** The name of the geographic system under a projected one. */
  readonly baseName: string;
  /** Both names in lower case, which rules most rows out of a search cheaply. */
  readonly searchText: string;
  wkt(): string;
}

interface Table {
  readonly rows: readonly Row[];
  /** Also maps former WKIDs to their current rows. */
  readonly byWkid: ReadonlyMap<number, Row | undefined>;
}

const KEYWORDS = { geographic: 'GEOGCS', projected: 'PROJCS', vertical: 'VERTCS' };

function rowOf(line: string, fragments: readonly string[]): Row {
  const [wkid, initial, name = '', parts = '', values = '', area = '', retired] = line.split('|');
  const kind = initial === 'P' ? 'projected' : initial === 'G' ? 'geographic' : 'vertical';
  const [west = 0, south = 0, east = 0, north = 0] = area.split(',').map(Number);
  const texts = parts.split(',').map((index) => fragments[Number(index)]!);
  const baseName = kind === 'projected' ? texts[0]!.split('"', 2)[1]! : '';
  return {
    wkid: Number(wkid),
    name,
    kind,
    areaOfUse: [west, south, east, north],
    deprecated: retired === 'x',
    baseName,
    searchText: `${name} ${baseName}`.toLowerCase(),
    wkt() {
      const remaining = values.split(',');
      return `${KEYWORDS[kind]}["${name}",${texts.join(',').replaceAll('#', () => remaining.shift()!)}]`;
    },
  };
}

const table = lazy(async (): Promise<Table> => {
  const { fragments, systems, formerWkids } = await import('./systems.generated.js');
  const pieces = fragments.split('\n');
  const rows = systems.split('\n').map((line) => rowOf(line, pieces));
  const byWkid = new Map<number, Row | undefined>(rows.map((row) => [row.wkid, row]));
  for (const line of formerWkids.split('\n')) {
    const [former, current] = line.split('|');
    byWkid.set(Number(former), byWkid.get(Number(current)));
  }
  return { rows, byWkid };
});

async function rowOfWkid(wkid: number): Promise<Row> {
  const row = (await table.load()).byWkid.get(wkid);
  if (!row)
    throw new ProblemError('crs-unknown-wkid', `No coordinate system has the WKID ${wkid}.`, { wkid });
  return row;
}

export async function wktOfWkid(wkid: number): Promise<string> {
  return (await rowOfWkid(wkid)).wkt();
}

export async function definitionOfWkid(wkid: number): Promise<Definition> {
  const row = await rowOfWkid(wkid);
  return { ...readWkt(row.wkt()), wkid: row.wkid, areaOfUse: row.areaOfUse };
}

export async function findWkidByName(pattern: RegExp): Promise<number | undefined> {
  const named = (await table.load()).rows.filter(({ name }) => pattern.test(name));
  return (named.find(({ deprecated }) => !deprecated) ?? named[0])?.wkid;
}

function wordsOf(text: string): string[] {
  const unaccented = text.normalize('NFD').replace(/\p{M}/gu, '');
  return unaccented.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
}

/** Letters match the start of a word. Numbers match whole, and "84" also finds "1984". */
function matchesAllTerms(words: string[], wanted: string[]): boolean {
  return wanted.every((part) =>
    words.some((word) => (/\d/.test(part) ? word === part || word === `19${part}` : word.startsWith(part))),
  );
}

/**
 * The search behind `searchSpatialReferences`. A UTM zone without a datum is first of all that of WGS 84. Then come the
 * systems that are meant for the place `near`, and of two that match equally well, the one on WGS 84.
 */
export async function rankSystems(
  query: string,
  near?: { readonly position: Position; isLocal(entry: CatalogueEntry): boolean },
): Promise<CatalogueEntry[]> {
  const { rows, byWkid } = await table.load();
  const typed = wordsOf(query.replace(/^\s*(epsg|esri|wkid)\b/i, ''));
  const utm = utmQueryOf(typed, near?.position);
  const wanted = utm?.words ?? typed;
  const numbered = typed.length === 1 ? byWkid.get(Number(typed[0])) : undefined;
  const distanceOf = (row: Row): number => {
    if (row === numbered) return -1;
    if (row.deprecated || !wanted.every((part) => row.searchText.includes(part))) return Infinity;
    const words = wordsOf(row.name.replace(/^GCS_/, ''));
    // The N of a zone must not be taken for the start of NAD.
    if (utm && !wanted.every((part) => part.length > 1 || words.includes(part))) return Infinity;
    // Variants such as Zone_N32 have the zone's number in front of each easting.
    const isVariant = utm && !/Zone_\d+[NS]$/i.test(row.name);
    if (matchesAllTerms(words, wanted)) return words.length + (isVariant ? 0.5 : 0);
    return matchesAllTerms([...words, ...wordsOf(row.baseName)], wanted) ? 100 + words.length : Infinity;
  };
  const tierOf = (row: Row): number => {
    if (row === numbered) return 0;
    const isUsualZone = utm?.lacksDatum && row.name.startsWith('WGS_1984_UTM_Zone');
    return (isUsualZone ? 1 : 3) + (near?.isLocal(row) ? 0 : 1);
  };
  const isWgs84 = ({ name }: Row): number => Number(name.includes('WGS_1984'));
  return rows
    .map((row) => ({ row, distance: distanceOf(row) }))
    .filter(({ distance }) => distance < Infinity)
    .map((match) => ({ ...match, tier: tierOf(match.row) }))
    .sort((a, b) => a.tier - b.tier || a.distance - b.distance || isWgs84(b.row) - isWgs84(a.row))
    .map(({ row }) => ({ wkid: row.wkid, name: row.name, kind: row.kind, areaOfUse: row.areaOfUse }));
}

/** Finds systems by words of their names, in any order, or by WKID. The closest match comes first. */
export async function searchSpatialReferences(
  query: string,
  { kind, limit = 20 }: SearchOptions = {},
): Promise<CatalogueEntry[]> {
  return (await rankSystems(query)).filter((entry) => !kind || entry.kind === kind).slice(0, limit);
}
