import type { Catalogue, CatalogueEntry } from '../../symbols/catalogue.js';
import { sidcOfFunction, type Edition } from '../../symbols/function-id.js';
import { measureKindOf } from '../../tactical/kinds.js';

/** The entity codes of the most used control measures: lines, then arrows, areas, fires, obstacles and tasks. */
const COMMON =
  `110100 140300 141000 140900 140100 140400 151403 151404 140602 140603 151700 150200 151200 151300 120200
  120300 152000 152100 260100 240301 330300 270800 290302 290202 340600 340100 342203 342300`.split(/\s+/);

export const entityOf = ({ id }: CatalogueEntry, edition: Edition): string | undefined =>
  id && measureKindOf(sidcOfFunction(id, edition))?.entity;

/** Away from its heading, a name such as "Irregular" says too little. */
function fullNameOf({ name, path }: CatalogueEntry): string {
  const parent = path.at(-1) ?? '';
  return /^(Axis|Direction)/.test(parent) || /^(Irregular|Complete)/.test(name)
    ? `${parent}: ${name.replace(/^Friendly | ?\/Decisive$/g, '')}`
    : name;
}

/** By the name of the first group, which depends on the language. The tree knows its open rows by their identity. */
const rootsByCatalogue = new WeakMap<Catalogue, ReadonlyMap<string, readonly CatalogueEntry[]>>();

/** The common control measures, then the standard's own groups of all of them. */
export function measureRoots(
  catalogue: Catalogue,
  edition: Edition,
  common: string,
): readonly CatalogueEntry[] {
  let roots = rootsByCatalogue.get(catalogue)?.get(common);
  if (!roots) {
    const graphics = catalogue.entries.filter(({ id }) => /^(G|25)/.test(id ?? ''));
    const children = COMMON.flatMap((entity) => {
      const entry = graphics.find((candidate) => entityOf(candidate, edition) === entity);
      return entry ? [{ ...entry, name: fullNameOf(entry), children: [] }] : [];
    });
    const headings = new Set(graphics.map(({ path }) => path[0]));
    const groups = catalogue.roots.filter(({ name }) => headings.has(name)).flatMap((root) => root.children);
    roots = [{ id: undefined, name: common, path: [], geometry: 'none', children }, ...groups];
    rootsByCatalogue.set(catalogue, new Map(rootsByCatalogue.get(catalogue)).set(common, roots));
  }
  return roots;
}
