import type { Catalogue, CatalogueEntry } from '../../symbols/catalogue.js';
import { sidcOfFunction, type Edition } from '../../symbols/function-id.js';
import { measureKindOf } from '../../tactical/kinds.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';

/** The entity codes of the most used control measures: lines, then arrows, areas, fires, obstacles and tasks. */
const COMMON =
  `110100 140300 141000 140900 140100 140400 151403 151404 140602 140603 151700 150200 151200 151300 120200
  120300 152000 152100 260100 240301 330300 270800 290302 290202 340600 340100 342203 342300`.split(/\s+/);

export const entityOf = ({ id }: CatalogueEntry, edition: Edition): string | undefined =>
  id && measureKindOf(sidcOfFunction(id, edition))?.entity;

/** By the name of the first group, which depends on the language. The tree knows its open rows by their identity. */
const rootsByCatalogue = new WeakMap<Catalogue, ReadonlyMap<string, readonly CatalogueEntry[]>>();

/** The common control measures, then the standard's own groups of all of them. */
export function measureRoots(
  vocabulary: Vocabulary,
  edition: Edition,
  common: string,
): readonly CatalogueEntry[] {
  const catalogue = vocabulary.catalogues(edition);
  let roots = rootsByCatalogue.get(catalogue)?.get(common);
  if (!roots) {
    const graphics = catalogue.entries.filter(({ id }) => /^(G|25)/.test(id ?? ''));
    const children = COMMON.flatMap((entity) => {
      const entry = graphics.find((candidate) => entityOf(candidate, edition) === entity);
      return entry ? [{ ...entry, name: vocabulary.nameOfEntry(entry), children: [] }] : [];
    });
    const headings = new Set(graphics.map(({ path }) => path[0]));
    const groups = catalogue.roots.filter(({ name }) => headings.has(name)).flatMap((root) => root.children);
    roots = [{ id: undefined, name: common, path: [], geometry: 'none', children }, ...groups];
    rootsByCatalogue.set(catalogue, new Map(rootsByCatalogue.get(catalogue)).set(common, roots));
  }
  return roots;
}
