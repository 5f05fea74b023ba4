import { lazy } from '../async/lazy.js';
import { editionOf, editions, functionIdOf, type Edition } from './function-id.js';
import type { SymbolStandard } from './standard.js';

export interface CatalogueEntry {
  /** The function id; a heading that the standard gives no code has none. */
  readonly id: string | undefined;
  readonly name: string;
  /** The names of its ancestors, from the root down. */
  readonly path: readonly string[];
  readonly geometry: 'point' | 'multipoint' | 'none';
  readonly children: CatalogueEntry[];
}

/** One edition's symbols, by name. */
export interface Catalogue {
  readonly roots: readonly CatalogueEntry[];
  readonly entries: readonly CatalogueEntry[];
  readonly byId: ReadonlyMap<string, CatalogueEntry>;
}

export type Catalogues = (edition: Edition) => Catalogue;

function parseRows(rows: string): Catalogue {
  const roots: CatalogueEntry[] = [];
  const entries: CatalogueEntry[] = [];
  const byPath = new Map<string, CatalogueEntry>();
  const add = (names: string[], id?: string, mark?: string): CatalogueEntry => {
    const path = names.slice(0, -1);
    const siblings = path.length === 0 ? roots : (byPath.get(path.join('\t')) ?? add(path)).children;
    const geometry = mark === 'p' ? 'point' : mark === 'm' ? 'multipoint' : 'none';
    const entry: CatalogueEntry = { id, name: names.at(-1) ?? '', path, geometry, children: [] };
    byPath.set(names.join('\t'), entry);
    siblings.push(entry);
    entries.push(entry);
    return entry;
  };
  for (const row of rows.split('\n')) {
    const [id, mark, ...names] = row.split('\t');
    add(names, id, mark);
  }
  return { roots, entries, byId: new Map(entries.flatMap((entry) => (entry.id ? [[entry.id, entry]] : []))) };
}

const lazyCatalogues = lazy(async (): Promise<Catalogues> => {
  const { catalogueRows } = await import('./catalogue.generated.js');
  const parsed: Partial<Record<Edition, Catalogue>> = {};
  return (edition) => (parsed[edition] ??= parseRows(catalogueRows[edition] ?? ''));
});

/** The tables of names are large, so they load on first use. Each edition is parsed when it is first asked for. */
export const loadCatalogues = (): Promise<Catalogues> => lazyCatalogues.load();

/** A code's entry in its own edition or, failing that, in any other. */
export function entryOf(
  catalogues: Catalogues,
  sidc: string,
  standard?: SymbolStandard,
): CatalogueEntry | undefined {
  const id = functionIdOf(sidc);
  const own = editionOf(sidc);
  // There is no table of APP-6E, which is nearer to 2525E than to APP-6D.
  for (const edition of [own === '2525E' ? own : editionOf(sidc, standard), own, ...editions]) {
    const entry = catalogues(edition).byId.get(id);
    if (entry) return entry;
  }
  return undefined;
}
