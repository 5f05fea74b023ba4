// ORBAT Mapper gives a control measure no code, but a kind such as `phase-line`, which is its name in 2525E.
import { loadCatalogues } from '../../symbols/catalogue.js';
import { sidcOfFunction } from '../../symbols/function-id.js';
import { sameJson } from '../../model/json.js';
import { measureKindOf } from '../../tactical/file-conventions.js';

export interface NamedMeasure {
  readonly name: string;
  readonly sidc: string;
}

/** Kinds that the standard words otherwise, or has twice. */
const IDS_OF_KINDS = new Map([
  ['flot', '25140100'],
  ['feba', '25140400'],
  ['main-attack', '25151403'],
  ['supporting-attack', '25151404'],
  ['handover-line', '25141800'],
]);

/** The words in any order, without an abbreviation in brackets and without plurals. */
const keyOf = (text: string): string =>
  (
    text
      .toLowerCase()
      .replace(/\(.*?\)/g, '')
      .match(/[a-z]+/g) ?? []
  )
    .map((word) => word.replace(/s$/, ''))
    .sort()
    .join(' ');

/** The library draws by 2525E. The code is that of 2525D, which more programs know, if its points mean the same. */
function codeOf(id: string, isInEditionD: boolean): string {
  const [earlier, later] = [sidcOfFunction(id, '2525D'), sidcOfFunction(id, '2525E')];
  return isInEditionD && sameJson(measureKindOf(earlier)?.form, measureKindOf(later)?.form) ? earlier : later;
}

/** Finds the one line or area whose whole name, alone or with its heading, is a kind. */
export async function loadMeasureKinds(): Promise<(kind: string) => NamedMeasure | undefined> {
  const catalogueOf = await loadCatalogues();
  const inEditionD = new Set(catalogueOf('2525D').entries.map(({ id }) => id));
  const byId = new Map<string, NamedMeasure>();
  const idsByKey = new Map<string, Set<string>>();
  for (const { id, name, path } of catalogueOf('2525E').entries) {
    if (!id?.startsWith('25') || !measureKindOf(sidcOfFunction(id, '2525E'))) continue;
    const heading = path.at(-1) ?? '';
    const isOnlyShape = /^(Irregular|Rectangular|Circular)$/.test(name);
    const fullName = `${heading}, ${name}`;
    byId.set(id, { name: isOnlyShape ? fullName : name, sidc: codeOf(id, inEditionD.has(id)) });
    for (const key of [name, fullName].map(keyOf))
      idsByKey.set(key, (idsByKey.get(key) ?? new Set()).add(id));
  }
  return (kind) => {
    const [only, ...others] = idsByKey.get(keyOf(kind)) ?? [];
    return byId.get(IDS_OF_KINDS.get(kind) ?? (others.length === 0 ? only : undefined) ?? '');
  };
}
