import { isNumberCode } from '../symbols/affiliation.js';
import { amplifiersOf } from '../symbols/amplifiers.js';
import { entryOf, type Catalogue, type CatalogueEntry, type Catalogues } from '../symbols/catalogue.js';
import { editions, functionIdOf } from '../symbols/function-id.js';
import type { SymbolStandard } from '../symbols/standard.js';
import type { Language } from './lexicon.js';
import { dependentHeadings, dependentWords } from './lists/fragments.js';
import type { Meaning } from './meanings.js';

/** What a unit without a type is called by its marks. */
const HEADQUARTERS = { en: 'Headquarters', de: 'Gefechtsstand', fr: 'Poste de commandement' };
const TASK_FORCE = { en: 'Task force', de: 'Gefechtsverband', fr: 'Groupement tactique' };

const DEPENDENT_HEADINGS = new Set(dependentHeadings.split(/,\s+/));
const DEPENDENT_WORDS = new Set(dependentWords.split(/\s+/));

const languageOf = (tag = 'en'): Language =>
  (/^(de|fr)\b/i.exec(tag)?.[1]?.toLowerCase() ?? 'en') as Language;

const wordsOf = (name: string): string[] => name.toLowerCase().match(/[a-z\d]+/g) ?? [];
const withoutRemark = (name: string): string => name.replace(/ ?\(.*?\)/g, '');
const inSentence = (name: string): string =>
  name.replace(/\b[A-Z](?=[a-z]{2})/g, (letter) => letter.toLowerCase());

/** Whether a name says too little without its parent's, as “Light” and “Under Construction” do. */
function isFragment({ id = '', name, path }: CatalogueEntry): boolean {
  const parent = path.at(-1);
  if (parent === undefined) return false;
  if (wordsOf(withoutRemark(name)).every((word) => DEPENDENT_WORDS.has(word))) return true;
  const isSubtype = /^10\d{4}(?!00)/.test(id) || DEPENDENT_HEADINGS.has(withoutRemark(parent));
  return isSubtype && !wordsOf(name).includes(wordsOf(parent)[0] ?? '');
}

/** Names that stand alone: ours where the lists have one, and otherwise the standard's, completed from its headings. */
export class Names {
  readonly #listed = new Map<string, Meaning>();
  readonly #parents = new Map<CatalogueEntry, CatalogueEntry>();
  readonly #homes = new Map<CatalogueEntry, Catalogue>();
  readonly #distinct = new Map<CatalogueEntry, string>();

  constructor(
    meanings: readonly Meaning[],
    private readonly catalogues: Catalogues,
  ) {
    for (const meaning of meanings.toReversed()) {
      const { letters, numbers, modifiers } = meaning;
      if (letters) this.#listed.set(letters, meaning);
      if (numbers) this.#listed.set(modifiers === '0000' ? numbers : numbers + modifiers, meaning);
    }
  }

  listedAs(id: string | undefined): Meaning | undefined {
    return this.#listed.get(id ?? '');
  }

  #homeOf(entry: CatalogueEntry): Catalogue | undefined {
    for (const edition of ['2525C', '2525D', ...editions] as const) {
      if (this.#homes.has(entry)) break;
      const catalogue = this.catalogues(edition);
      if (this.#homes.has(catalogue.entries[0]!)) continue;
      for (const one of catalogue.entries) {
        this.#homes.set(one, catalogue);
        for (const child of one.children) this.#parents.set(child, one);
      }
    }
    return this.#homes.get(entry);
  }

  #completed(entry: CatalogueEntry, nameOfParent: (parent: CatalogueEntry) => string): string {
    const parent = this.#homeOf(entry) && this.#parents.get(entry);
    return parent && isFragment(entry) ? `${nameOfParent(parent)}, ${inSentence(entry.name)}` : entry.name;
  }

  /** The name in the standard's own words. Two entries may have the same. */
  readonly standardNameOf = (entry: CatalogueEntry): string => this.#completed(entry, this.standardNameOf);

  readonly #plainNameOf = (entry: CatalogueEntry): string =>
    this.listedAs(entry.id)?.names.en ?? this.#completed(entry, this.#plainNameOf);

  /** Entries that share a name get the nearest heading that tells them apart. One of our lists keeps its name. */
  #tellApart({ entries }: Catalogue): void {
    const namesakes = new Map<string, CatalogueEntry[]>();
    for (const entry of entries) {
      const name = this.#plainNameOf(entry);
      this.#distinct.set(entry, name);
      if (entry.geometry !== 'none')
        namesakes.set(name.toLowerCase(), [...(namesakes.get(name.toLowerCase()) ?? []), entry]);
    }
    for (const group of namesakes.values())
      for (const entry of group.length > 1 ? group : []) {
        if (this.listedAs(entry.id)) continue;
        const others = group.filter((other) => other !== entry);
        const isOwn = (heading: string): boolean =>
          heading !== entry.name && others.every(({ path }) => !path.includes(heading));
        const heading = [entry.path[0] ?? '', ...entry.path.toReversed()].find(isOwn) ?? entry.path.at(-1);
        if (heading) this.#distinct.set(entry, `${this.#distinct.get(entry)} (${withoutRemark(heading)})`);
      }
  }

  ofEntry(entry: CatalogueEntry, language?: string): string {
    const listed = this.listedAs(entry.id)?.names;
    if (listed) return listed[languageOf(language)] ?? listed.en;
    const home = this.#homeOf(entry);
    if (home && !this.#distinct.has(entry)) this.#tellApart(home);
    return this.#distinct.get(entry) ?? entry.name;
  }

  /** The listed meaning of a code, with its sector modifiers if those are listed too. */
  meaningOf(sidc: string): Meaning | undefined {
    const id = functionIdOf(sidc);
    return (isNumberCode(sidc) ? this.listedAs(id + sidc.slice(16, 20)) : undefined) ?? this.listedAs(id);
  }

  ofCode(sidc: string, language?: string, standard?: SymbolStandard): string | undefined {
    const { headquarters, taskForce } = amplifiersOf(sidc);
    if ((headquarters || taskForce) && /^(SGU-|10000000)/.test(functionIdOf(sidc)))
      return (headquarters ? HEADQUARTERS : TASK_FORCE)[languageOf(language)];
    const listed = this.meaningOf(sidc)?.names;
    if (listed) return listed[languageOf(language)] ?? listed.en;
    const entry = entryOf(this.catalogues, sidc, standard);
    return entry && this.ofEntry(entry, language);
  }
}
