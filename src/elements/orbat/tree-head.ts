import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { CornerDownRight, Ellipsis, Link2, ListPlus, ListTree, Plus, Search } from 'lucide';
import { isInOrbat, MAX_DEPTH } from '../../model/hierarchy.js';
import { ButtonMenus } from '../menu/button-menus.js';
import type { MenuItem } from '../menu/menu-items.js';
import { renderRollUpControl } from '../roll-up/roll-up-control.js';
import { availability, iconButton, valueOf } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { commandItem } from './row-menu.js';
import type { Tree } from './tree.js';

/** How the task organisation is exported, under its name among the phrases. */
const EXPORTS = [
  ['exportText', { format: 'indented-text' }],
  ['exportSheet', { format: 'csv', taskOrganization: true }],
] as const;

/** The search box and the buttons above the rows, and what stands in the rows' place while there are none. */
export class TreeHead {
  readonly #menus: ButtonMenus;

  constructor(private readonly tree: Tree) {
    this.#menus = new ButtonMenus(tree.host);
  }

  dispose(): void {
    this.#menus.hostDisconnected();
    this.tree.host.removeController(this.#menus);
  }

  render(): TemplateResult {
    const { view, listing } = this.tree;
    const { orbat } = view.phrases;
    return html`<div class="head" part="head">
      <div class="tools">
        <label class="search"
          >${icon(Search)}<input
            type="search"
            aria-label=${orbat.search}
            placeholder=${view.phrases.table.search}
            .value=${live(listing.search)}
            @input=${(event: Event) => this.#search(valueOf(event))}
            @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
        /></label>
        ${this.#renderAdditions(false)}
        <button
          type="button"
          part="button"
          class="icon-button"
          aria-label=${orbat.more}
          aria-haspopup="menu"
          @click=${this.#menus.toggle(view, orbat.more, () => this.#menu())}
        >
          ${icon(Ellipsis)}<span class="tip" aria-hidden="true">${orbat.more}</span>
        </button>
      </div>
      ${view.editor.state.present.hierarchy.isFlat ? this.#renderLinking() : renderRollUpControl(view)}
    </div>`;
  }

  renderNoRows(): TemplateResult {
    const { view, listing } = this.tree;
    const { orbat } = view.phrases;
    if (listing.all.size > 0) return html`<div class="no-rows"><p class="note">${orbat.noMatch}</p></div>`;
    const { readonly, present } = view.editor.state;
    let text = readonly ? orbat.none : orbat.empty;
    for (const { graphic } of present.tracks.values())
      if (isInOrbat(graphic)) {
        text = view.phrases.absence.noUnit;
        break;
      }
    return html`<div class="no-rows">
      ${icon(ListTree)}
      <p class="note">${text}</p>
      ${readonly ? nothing : this.#renderAdditions(true)}
    </div>`;
  }

  #renderAdditions(named: boolean): TemplateResult {
    const { view, actions } = this.tree;
    const { orbat } = view.phrases;
    const options = { ...availability(view, 'add-subordinate', { parent: null }), named };
    return html`${iconButton(orbat.addUnit, icon(Plus), { ...options, run: () => actions.add(undefined) })}
    ${named ? nothing : this.#renderAddSubordinate()}
    ${iconButton(orbat.typeList, icon(ListPlus), { ...options, opensDialog: true, run: () => actions.typeList(undefined) })}`;
  }

  #renderAddSubordinate(): TemplateResult {
    const { view, actions } = this.tree;
    const { orbat, reasons } = view.phrases;
    const { selection, present, readonly } = view.editor.state;
    const [id = ''] = selection;
    return iconButton(orbat.addSubordinate, icon(CornerDownRight), {
      enabled: !readonly && selection.size === 1 && isInOrbat(present.graphics.get(id)),
      why: () => (readonly ? reasons.readOnly : reasons.notOneUnit),
      run: () => actions.add(id),
    });
  }

  /** Once some units have parents, this is in the menu only. */
  #renderLinking(): unknown {
    const { editor, phrases, request } = this.tree.view;
    const options = { enabled: true, named: true, run: () => request('infer-hierarchy') };
    return editor.can('infer-hierarchy') ? iconButton(phrases.orbat.link, icon(Link2), options) : nothing;
  }

  #menu(): MenuItem[][] {
    const { view, listing, viewport } = this.tree;
    const { orbat } = view.phrases;
    const noUnits = listing.all.size === 0 ? orbat.none : undefined;
    const fold = (name: string, areUnfolded: boolean, shortcut?: string): MenuItem => ({
      name,
      shortcut,
      enabled: !noUnits,
      reason: noUnits,
      run() {
        listing.rows.setAllUnfolded(areUnfolded);
        viewport.showCursor();
      },
    });
    return [
      [fold(orbat.unfoldAll, true, '*'), fold(orbat.foldAll, false)],
      [commandItem(view, 'infer-hierarchy', undefined, { name: orbat.link })],
      EXPORTS.map(([name, args]) =>
        commandItem(view, 'export', { ...args, asChosen: true }, { name: orbat[name] }, noUnits),
      ),
    ];
  }

  #search(text: string): void {
    const { listing, viewport, actions } = this.tree;
    this.tree.say(undefined);
    if (text === '') return actions.endSearch();
    listing.find(text);
    viewport.scrollToTop();
  }

  /** Enter and Down go to the first unit that is found. */
  #keyPressed(event: KeyboardEvent): void {
    const { tree } = this;
    const { rows, matches } = tree.listing;
    if (event.isComposing || !['Enter', 'ArrowDown', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    tree.focus();
    if (event.key === 'Escape') return tree.actions.endSearch();
    const { graphics } = tree.view.editor.state.present;
    const first = rows
      .slice(0, 1 + MAX_DEPTH)
      .flatMap(({ key }) => (typeof key === 'string' && graphics.get(key)) || [])
      .find((unit) => matches?.(unit));
    if (first) tree.cursor.moveTo(first.id, tree.choosingFor ? 'none' : 'replace');
    tree.viewport.showCursor();
  }
}
