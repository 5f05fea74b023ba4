import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronRight } from 'lucide';
import { affiliationOf, withAffiliation } from '../../symbols/affiliation.js';
import type { Catalogue, CatalogueEntry } from '../../symbols/catalogue.js';
import { functionIdOf, sidcOfFunction, type Edition } from '../../symbols/function-id.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { measureKindOf } from '../../tactical/kinds.js';
import { icon } from '../shared/icons.js';
import { symbolPicture } from '../shared/symbol-picture.js';
import { measurePicture } from './measure-picture.js';

export interface TreeContent {
  readonly catalogue: Catalogue;
  /** The top rows. One that is not the catalogue's own, such as the common control measures, starts open. */
  readonly roots: readonly CatalogueEntry[];
  readonly isOffered: (entry: CatalogueEntry) => boolean;
  /** Search results, which take the place of the tree. */
  readonly found: readonly CatalogueEntry[] | undefined;
  /** The current symbol, whose affiliation the previews take. */
  readonly code: string;
  readonly edition: Edition;
  /** The overlay's, so that each picture is what the map would show. */
  readonly standard: SymbolStandard | undefined;
  readonly name: string;
  readonly choose: (entry: CatalogueEntry) => void;
}

const leadsToSymbols = (entry: CatalogueEntry, content: TreeContent): boolean =>
  content.isOffered(entry) || entry.children.some((child) => leadsToSymbols(child, content));
const hasDescendant = (entry: CatalogueEntry, id: string): boolean =>
  entry.children.some((child) => child.id === id || hasDescendant(child, id));

interface Row {
  readonly entry: CatalogueEntry;
  readonly depth: number;
}

const thumbnailOf = (sidc: string, standard: SymbolStandard | undefined): unknown =>
  measureKindOf(sidc)
    ? measurePicture({ sidc }, { width: 76, height: 36, span: 96 }, standard)
    : symbolPicture({ sidc }, { width: 36, height: 28, frameHeight: 20 }, standard);

/** A catalogue as a tree that the pointer or the arrow keys can walk. */
export class SymbolTree {
  readonly #expanded = new Set<CatalogueEntry>();
  #first: CatalogueEntry | undefined;

  constructor(private readonly host: LitElement) {}

  render(content: TreeContent): TemplateResult {
    const { catalogue, roots, found, code, name } = content;
    const id = functionIdOf(code);
    const first = (found ?? roots)[0];
    if (first !== this.#first) this.#reveal(found ? [] : roots, id, catalogue);
    this.#first = first;
    const visibleRows = (entries: readonly CatalogueEntry[], depth: number): Row[] =>
      entries
        .filter((entry) => leadsToSymbols(entry, content))
        .flatMap((entry) => [
          { entry, depth },
          ...(this.#expanded.has(entry) ? visibleRows(entry.children, depth + 1) : []),
        ]);
    const rows = found?.map((entry) => ({ entry, depth: 0 })) ?? visibleRows(roots, 0);
    const current = rows.find(({ entry }) => entry.id === id);
    return html`<div class="list" part="tree" role="tree" aria-label=${name}>
      ${repeat(
        rows,
        ({ entry }) => entry,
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

  #renderRow({ entry, depth }: Row, content: TreeContent, selected: boolean, isTabStop: boolean) {
    const { found, code, edition, choose, isOffered } = content;
    const isExpandable = !found && entry.children.some((child) => leadsToSymbols(child, content));
    const isOpen = isExpandable && this.#expanded.has(entry);
    const sidc =
      entry.id &&
      isOffered(entry) &&
      withAffiliation(sidcOfFunction(entry.id, edition), affiliationOf(code) ?? 'friend');
    const activate = (): void => {
      if (sidc) choose(entry);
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
        >${entry.name}${found ? html`<small>${entry.path.slice(-2).join(' › ')}</small>` : nothing}</span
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
