import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FolderOpen } from 'lucide';
import type { CatalogueEntry } from '../../crs/catalogue.js';
import { readDefinition } from '../../crs/read-definition.js';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import type { Position } from '../../geometry/position.js';
import { randomId } from '../../model/graphic.js';
import { problemOf } from '../../problems/problem.js';
import { decodeText } from '../../encoding/text-file.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import { afterBlur, iconButton, valueOf } from '../shared/controls.js';
import { chooseFiles } from '../shared/files.js';
import { icon } from '../shared/icons.js';
import { readableName, systemDetails } from './system-details.js';
import { covers, findSystems, isDefinition } from './system-search.js';

export { systemChooserStyles } from './system-chooser.styles.js';

export interface SystemChooserOptions {
  readonly label: string;
  readonly phrases: Phrases;
  /** The system in use, as text that `spatialReference` reads. */
  readonly current: string | undefined;
  /** Systems that are meant for this place are offered first. */
  readonly near?: Position;
  readonly disabled?: boolean;
  /** `source` can be saved, and gives the same system again. */
  readonly choose: (source: string, reference: SpatialReference) => void;
}

interface ShownSystem {
  readonly source: string | undefined;
  readonly reference?: SpatialReference;
  /** The WKID of the published datum transformation that the source states. */
  readonly transformation?: number;
}

/**
 * A box for choosing a coordinate system by name, WKID, pasted definition or .prj file. An element keeps one
 * for each box, adopts `systemChooserStyles`, and loads both on first use, since they bring proj4.
 */
export class SystemChooser {
  readonly #id = `systems-${randomId()}`;
  #options!: SystemChooserOptions;
  #shown: ShownSystem = { source: undefined };
  /** What is typed, while the list is open. */
  #query: string | undefined;
  #found: readonly CatalogueEntry[] | undefined;
  #searching: Promise<void> | undefined;
  #active = 0;
  #error = '';

  constructor(private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>) {}

  render(options: SystemChooserOptions): TemplateResult {
    this.#options = options;
    if (options.current !== this.#shown.source)
      void this.#runShowingErrors(() => this.#show(options.current));
    const { label, phrases, near, disabled } = options;
    const { reference, transformation } = this.#shown;
    const isOpen = Boolean(this.#found?.length);
    const name = reference ? readableName(reference) : '';
    const chooseTransformation = (wkid: number | undefined) =>
      void this.#runShowingErrors(() => this.#chooseTransformation(wkid));
    return html`<div class="system-chooser">
      <div class="row">
        <label class="field"
          ><span>${label}</span
          ><input
            type="text"
            role="combobox"
            autocomplete="off"
            spellcheck="false"
            aria-autocomplete="list"
            aria-expanded=${isOpen}
            aria-controls=${this.#id}
            aria-activedescendant=${isOpen ? `${this.#id}-${this.#active}` : nothing}
            placeholder=${phrases.systems.search}
            title=${name || nothing}
            ?disabled=${disabled}
            .value=${live(this.#query ?? name)}
            @click=${() => this.#query === undefined && this.#search('')}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
            @input=${(event: Event) => this.#search(valueOf(event))}
            @paste=${(event: ClipboardEvent) => this.#paste(event)}
            @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
            @blur=${afterBlur(() => this.#close())}
        /></label>
        ${iconButton(phrases.systems.open, icon(FolderOpen), {
          enabled: !disabled,
          run: () => void this.#runShowingErrors(() => this.#openFile()),
        })}
      </div>
      <ul id=${this.#id} role="listbox" aria-label=${label} tabindex="-1" ?hidden=${!isOpen}>
        ${this.#found?.map((entry, index) => this.#renderEntry(entry, index))}
      </ul>
      ${this.#found?.length === 0 ? html`<p class="note" role="status">${phrases.systems.none}</p>` : nothing}
      <p class="error" role="alert">${this.#error || nothing}</p>
      ${reference?.problems.map((warning) => html`<p class="warning">${localizedMessage(phrases, warning)}</p>`)}
      ${reference && systemDetails(reference, phrases, near, { current: transformation, choose: chooseTransformation })}
    </div>`;
  }

  #renderEntry(entry: CatalogueEntry, index: number): TemplateResult {
    const { near, phrases } = this.#options;
    const isElsewhere = near && !covers(entry.areaOfUse, near);
    return html`<li
      id="${this.#id}-${index}"
      role="option"
      aria-selected=${index === this.#active}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => void this.#runShowingErrors(() => this.#choose(String(entry.wkid)))}
    >
      ${readableName(entry)}
      <small>${entry.wkid}${isElsewhere ? ` · ${phrases.systems.elsewhere}` : ''}</small>
    </li>`;
  }

  async #runShowingErrors(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#error = localizedMessage(this.#options.phrases, problemOf(error));
    }
    this.host.requestUpdate();
  }

  async #show(source: string | undefined): Promise<void> {
    // The last system stays until the next is read, so that its details do not collapse while in use.
    const asked = (this.#shown = source === undefined ? { source } : { ...this.#shown, source });
    if (source === undefined) return;
    const [reference, { toWgs84 }] = await Promise.all([
      spatialReference(source),
      readDefinition(source),
    ]).catch((error: unknown) => {
      if (this.#shown === asked) this.#shown = { source };
      throw error;
    });
    const stated = reference.transformations.find(({ helmert }) =>
      helmert.every((value, index) => Math.abs(value - (toWgs84 ? (toWgs84[index] ?? 0) : NaN)) < 1e-9),
    );
    if (this.#shown === asked) this.#shown = { source, reference, transformation: stated?.wkid };
  }

  #search(query: string): void {
    [this.#query, this.#error] = [query, ''];
    this.#searching = this.#runShowingErrors(async () => {
      const found = isDefinition(query) ? undefined : await findSystems(query, this.#options.near);
      if (this.#query === query) [this.#found, this.#active] = [found, 0];
    });
    this.host.requestUpdate();
  }

  #close(): void {
    this.#query = this.#found = undefined;
    this.host.requestUpdate();
  }

  /** A text box would run the lines of a Workstation .prj together. */
  #paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!isDefinition(text) && !text.includes('\n')) return;
    event.preventDefault();
    void this.#runShowingErrors(() => this.#choose(text));
  }

  #keyPressed(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = this.#found?.length;
    if (step && count) {
      this.#active = (this.#active + step + count) % count;
      const root = (event.target as Element).getRootNode() as ShadowRoot;
      root.getElementById(`${this.#id}-${this.#active}`)?.scrollIntoView({ block: 'nearest' });
      this.host.requestUpdate();
    } else if (step) this.#search(this.#query ?? '');
    else if (this.#query === undefined) return;
    else if (event.key === 'Enter') void this.#runShowingErrors(() => this.#chooseTyped());
    else if (event.key === 'Escape') this.#close();
    else return;
    event.preventDefault();
  }

  async #chooseTyped(): Promise<void> {
    await this.#searching;
    const source = this.#found ? this.#found[this.#active]?.wkid : this.#query;
    if (source) await this.#choose(String(source));
  }

  async #openFile(): Promise<void> {
    const [file] = await chooseFiles({ accept: '.prj,.wkt,.projjson,.json,.txt' });
    if (file) await this.#choose(await decodeText(new Uint8Array(await file.arrayBuffer())));
  }

  /** The transformation is written into the definition, so that saving the definition saves the choice. */
  async #chooseTransformation(transformation: number | undefined): Promise<void> {
    const plain = this.#shown.reference?.toPrj().replace(/,TOWGS84\[.*?\]/, '') ?? '';
    await this.#choose((await spatialReference(plain, { transformation })).toPrj());
  }

  async #choose(source: string): Promise<void> {
    const reference = await spatialReference(source);
    this.#error = '';
    this.#close();
    this.#options.choose(source, reference);
  }
}
