import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { formatCoordinate } from '../../crs/format-coordinate.js';
import { namedUnits } from '../../editor/named-units.js';
import type { EditorUpdate } from '../../editor/state.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { superiorsOf } from '../../model/hierarchy.js';
import { unitName } from '../../model/unit-name.js';
import type { UnitWords } from '../orbat/unit-words.js';
import { afterBlur, valueOf, type View } from '../shared/controls.js';
import { symbolPicture } from '../shared/symbol-picture.js';
import { graphicAffiliation } from '../table/columns.js';
import { parentSearch, type Found } from './parent-search.js';

const PICTURE = { width: 28, height: 22, frameHeight: 14 };

/** A box that puts the selected units under one that is found by its name. */
export class ParentChooser {
  /** What is typed and what it finds, while the list is open. */
  #open: { readonly text: string; readonly found: Found; active: number } | undefined;
  #find: ((text: string) => Found) | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
    private readonly words: UnitWords,
  ) {}

  editorUpdated({ type }: EditorUpdate): void {
    if (type === 'selection') this.#open = this.#find = undefined;
  }

  presentChanged(): void {
    // The list stays as it is under someone else's edit, so that the choice does not move. The next key catches up.
    this.#find = undefined;
  }

  /** `parent` is null for units at the top, and undefined where they differ. */
  render(parent: Graphic | null | undefined, button: unknown): TemplateResult {
    const { formation, panel } = this.view.phrases;
    const open = this.#open;
    const { units = [], more = 0 } = open?.found ?? {};
    const status = open && units.length === 0 ? formation.noMatch : more > 0 ? formation.more(more) : '';
    return html`<div class="chooser">
      <div class="row">
        <label class="field"
          ><span>${formation.parent}</span
          ><input
            type="text"
            role="combobox"
            autocomplete="off"
            spellcheck="false"
            aria-autocomplete="list"
            aria-expanded=${units.length > 0}
            aria-controls="parents"
            aria-activedescendant=${open && units.length > 0 ? `parent-${open.active}` : nothing}
            placeholder=${parent === undefined ? panel.mixed : formation.findParent}
            .value=${live(open?.text ?? (parent ? this.words.nameOf(parent.id) : ''))}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
            @input=${(event: Event) => this.#search(valueOf(event))}
            @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
            @blur=${afterBlur(() => this.#close())}
        /></label>
        ${button}
      </div>
      <ul
        id="parents"
        role="listbox"
        aria-label=${formation.parent}
        tabindex="-1"
        ?hidden=${units.length === 0}
      >
        ${units.map((unit, index) => this.#renderOption(unit, index))}
      </ul>
      <p class="note" role="status">${status || nothing}</p>
    </div>`;
  }

  readonly #nameOf = (unit: Graphic): string => unitName(unit) ?? this.words.typeOf(unit);

  #renderOption(unit: Graphic, index: number): TemplateResult {
    const { words, view } = this;
    const { state } = view.editor;
    const side = graphicAffiliation(unit);
    const superiors = superiorsOf(state.present, unit.id).map(this.#nameOf);
    const details = [
      superiors.join(' / ') || unit.labels?.higherFormation,
      unitName(unit) && words.typeOf(unit),
      // Units at the top have no superiors to tell them apart by.
      superiors.length === 0 && side && view.phrases.panel.affiliations[side],
      superiors.length === 0 &&
        isUnit(unit) &&
        formatCoordinate(unit.geometry.coordinates, 'mgrs', { spaced: true }),
    ];
    return html`<li
      id="parent-${index}"
      role="option"
      aria-selected=${index === this.#open?.active}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => this.#choose(unit)}
    >
      <span class="paper"
        >${symbolPicture({ sidc: unit.sidc ?? '' }, PICTURE, state.settings.symbolStandard)}</span
      >
      <span>${this.#nameOf(unit)} <small>${details.filter(Boolean).join(' · ')}</small></span>
    </li>`;
  }

  #search(text: string): void {
    const { state } = this.view.editor;
    this.#find ??= parentSearch(state.present, state.selection, this.#nameOf);
    this.#open = { text, found: this.#find(text), active: 0 };
    this.host.requestUpdate();
  }

  #close(): void {
    this.#open = this.#find = undefined;
    this.host.requestUpdate();
  }

  #choose({ id }: Graphic): void {
    this.#close();
    this.view.request('set-parent', {
      ids: namedUnits(this.view.editor.state).map((unit) => unit.id),
      parent: id,
    });
  }

  #keyPressed(event: KeyboardEvent): void {
    const [open, step] = [this.#open, { ArrowDown: 1, ArrowUp: -1 }[event.key]];
    const units = open?.found.units ?? [];
    if (event.isComposing) return;
    if (!open) {
      if (!step) return;
      this.#search('');
    } else if (step) {
      open.active = (open.active + step + units.length) % (units.length || 1);
      this.host.shadowRoot?.getElementById(`parent-${open.active}`)?.scrollIntoView({ block: 'nearest' });
      this.host.requestUpdate();
    } else if (event.key === 'Escape') this.#close();
    else if (event.key !== 'Enter') return;
    else if (units[open.active]) this.#choose(units[open.active]!);
    event.preventDefault();
  }
}
