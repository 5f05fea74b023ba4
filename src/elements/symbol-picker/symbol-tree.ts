import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronRight } from 'lucide';
import { affiliationOf, withAffiliation } from '../../symbols/affiliation.js';
import type { Catalogue, CatalogueEntry } from '../../symbols/catalogue.js';
import { functionIdOf, sidcOfFunction, type Edition } from '../../symbols/function-id.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { measureKindOf } from '../../tactical/kinds.js';
import type { SearchResult } from '../../vocabulary/search.js';
import { choiceOf, withChoice, type SymbolChoice } from '../../vocabulary/symbol-choice.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { Phrases } from '../phrases/phrases.js';
import { icon } from '../shared/icons.js';
import { symbolPicture } from '../shared/symbol-picture.js';
import { measurePicture } from './measure-picture.js';
import { traitNames } from './trait-names.js';

export interface TreeContent {
  readonly vocabulary: Vocabulary;
  readonly phrases: Phrases;
  /** The top rows. One that is not the catalogue's own, such as the common control measures, starts open. */
  readonly roots: readonly CatalogueEntry[];
  readonly isOffered: (entry: CatalogueEntry) => boolean;
  /** Search results, which take the place of the tree. */
  readonly found: readonly SearchResult[] | undefined;
  /** The current symbol, whose affiliation the previews take. */
  readonly code: string;
  readonly edition: Edition;
  /** The overlay's, so that each picture is what the map would show. */
  readonly standard: SymbolStandard | undefined;
  readonly name: string;
  readonly choose: (choice: SymbolChoice, entry: CatalogueEntry) => void;
}

const leadsToSymbols = (entry: CatalogueEntry, content: TreeContent): boolean =>
  content.isOffered(entry) || entry.children.some((child) => leadsToSymbols(child, content));
const hasDescendant = (entry: CatalogueEntry, id: string): boolean =>
  entry.children.some((child) => child.id === id || hasDescendant(child, id));

interface Row {
  readonly entry: CatalogueEntry;
  readonly depth: number;
  readonly result?: SearchResult;
}

/** Under its heading, the standard's own short name is enough, unless we have one in the user's language. */
function nameInTree(entry: CatalogueEntry, { vocabulary, phrases }: TreeContent): string {
  const translated = vocabulary.nameOfEntry(entry, phrases.symbolLanguage);
  return translated === vocabulary.nameOfEntry(entry) ? entry.name : translated;
}

/** What choosing a result sets besides its type or, if nothing, where the standard lists it. */
function detailOf({ entry, sidc, traits }: SearchResult, { phrases }: TreeContent): string {
  return traitNames(sidc, phrases, traits.side !== undefined).join(' · ') || entry.path.slice(-2).join(' › ');
}

export const thumbnailOf = (sidc: string, standard: SymbolStandard | undefined): unknown =>
  measureKindOf(sidc)
    ? measurePicture({ sidc }, { width: 76, height: 36, span: 96 }, standard)
    : symbolPicture({ sidc }, { width: 36, height: 28, frameHeight: 20 }, standard);

/** For the search box above a tree: Enter chooses the first result, and the down arrow goes to the list. */
export function searchKeyPressed(event: KeyboardEvent): void {
  const box = event.currentTarget as HTMLInputElement;
  const first = (box.getRootNode() as ParentNode).querySelector<HTMLElement>('[role=treeitem]');
  if (event.key === 'Enter' && box.value.trim()) first?.click();
  else if (event.key === 'ArrowDown') first?.focus();
  else return;
  event.preventDefault();
}

/** A catalogue as a tree that the pointer or the arrow keys can walk. */
export class SymbolTree {
  readonly #expanded = new Set<CatalogueEntry>();
  #first: CatalogueEntry | undefined;

  constructor(private readonly host: LitElement) {}

  render(content: TreeContent): TemplateResult {
    const { vocabulary, edition, roots, found, code, name } = content;
    const id = functionIdOf(code);
    const first = found ? found[0]?.entry : roots[0];
    if (first !== this.#first) this.#reveal(found ? [] : roots, id, vocabulary.catalogues(edition));
    this.#first = first;
    const visibleRows = (entries: readonly CatalogueEntry[], depth: number): Row[] =>
      entries
        .filter((entry) => leadsToSymbols(entry, content))
        .flatMap((entry) => [
          { entry, depth },
          ...(this.#expanded.has(entry) ? visibleRows(entry.children, depth + 1) : []),
        ]);
    const rows =
      found?.map((result): Row => ({ entry: result.entry, depth: 0, result })) ?? visibleRows(roots, 0);
    const current = rows.find(({ entry }) => entry.id === id);
    return html`<div class="list" part="tree" role="tree" aria-label=${name}>
      ${repeat(
        rows,
        ({ entry, result }) => result?.sidc ?? entry,
        (row) => this.#renderRow(row, content, row === current, row === (current ?? rows[0])),
      )}
    </div>`;
  }

  /** Expands the ancestors of the current symbol's first row, and scrolls to it. */
  #reveal(roots: readonly CatalogueEntry[], id: string, { entries }: Catalogue): void {
    if (roots[0] && !entries.includes(roots[0])) this.#expanded.add(roots[0]);
    for (
      let entry = roots.find((root) => hasDescendant(root, id));
      entry;
      entry = entry.children.find((child) => hasDescendant(child, id))
    )
      this.#expanded.add(entry);
    void this.host.updateComplete.then(() => {
      const list = this.host.renderRoot.querySelector('[role=tree]');
      const row = roots.length > 0 && list?.querySelector<HTMLElement>('[aria-selected=true]');
      list?.scrollTo({ top: row ? row.offsetTop - list.clientHeight / 3 : 0 });
    });
  }

  #toggle(entry: CatalogueEntry): void {
    if (!this.#expanded.delete(entry)) this.#expanded.add(entry);
    this.host.requestUpdate();
  }

  #renderRow({ entry, depth, result }: Row, content: TreeContent, selected: boolean, isTabStop: boolean) {
    const { found, code, edition, choose, isOffered } = content;
    const isExpandable = !found && entry.children.some((child) => leadsToSymbols(child, content));
    const isOpen = isExpandable && this.#expanded.has(entry);
    const plain = entry.id && isOffered(entry) ? sidcOfFunction(entry.id, edition) : undefined;
    const choice = plain && choiceOf(result?.sidc ?? plain, edition, result?.traits);
    const sidc = choice && withChoice(withAffiliation(plain, affiliationOf(code) ?? 'friend'), choice);
    const activate = (): void => {
      if (choice) choose(choice, entry);
      if (isExpandable && !(sidc && isOpen)) this.#toggle(entry);
    };
    const toggle = (event: Event): void => {
      event.stopPropagation();
      this.#toggle(entry);
    };
    const press = (event: KeyboardEvent): void => {
      const row = event.currentTarget as HTMLElement;
      const { key } = event;
      if (key === 'Enter' || key === ' ') activate();
      else if (isExpandable && key === (isOpen ? 'ArrowLeft' : 'ArrowRight')) this.#toggle(entry);
      else if (!moveFocus(row, key)) return;
      event.preventDefault();
    };
    return html`<div
      role="treeitem"
      tabindex=${isTabStop ? 0 : -1}
      aria-level=${depth + 1}
      aria-selected=${selected}
      aria-expanded=${isExpandable ? isOpen : nothing}
      .style=${`--_depth: ${depth}`}
      @click=${activate}
      @keydown=${press}
    >
      ${found ? nothing : html`<span class="twisty" @click=${isExpandable ? toggle : nothing}>${isExpandable ? icon(ChevronRight) : nothing}</span>`}
      ${sidc ? html`<span class="thumb">${thumbnailOf(sidc, content.standard)}</span>` : nothing}
      <span class="name"
        >${result?.name ?? nameInTree(entry, content)}${result ? html`<small>${detailOf(result, content)}</small>` : nothing}</span
      >
    </div>`;
  }
}

function moveFocus(row: HTMLElement, key: string): boolean {
  const rows = [...(row.parentElement?.children ?? [])] as HTMLElement[];
  const index = rows.indexOf(row);
  const targets: Record<string, HTMLElement | undefined> = {
    ArrowDown: rows[index + 1],
    ArrowRight: rows[index + 1],
    ArrowUp: rows[index - 1],
    ArrowLeft: rows.slice(0, index).findLast((other) => Number(other.ariaLevel) < Number(row.ariaLevel)),
    Home: rows[0],
    End: rows.at(-1),
  };
  targets[key]?.focus();
  return key in targets;
}
