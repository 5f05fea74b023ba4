import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FolderOpen } from 'lucide';
import type { CatalogueEntry } from '../../crs/catalogue.js';
import { readDefinition } from '../../crs/read-definition.js';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import type { Position } from '../../geometry/position.js';
import { randomId } from '../../model/graphic.js';
import { messageOf } from '../../problems/problem.js';
import { decodeText } from '../../text/decode-text.js';
import type { Phrases } from '../phrases/phrases.js';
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

interface Shown {
  readonly source: string | undefined;
  readonly reference?: SpatialReference;
  /** The WKID of the published shift that the source states. */
  readonly shift?: number;
}

/**
 * A box for choosing a coordinate system by name, WKID, pasted definition or .prj file. An element keeps one
 * for each box, adopts `systemChooserStyles`, and loads both on first use, since they bring proj4.
 */
export class SystemChooser {
  readonly #id = `systems-${randomId()}`;
  #options!: SystemChooserOptions;
  #shown: Shown = { source: undefined };
  /** What is typed, while the list is open. */
  #words: string | undefined;
  #found: readonly CatalogueEntry[] | undefined;
  #searching: Promise<void> | undefined;
  #active = 0;
  #error = '';

  constructor(private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>) {}

  render(options: SystemChooserOptions): TemplateResult {
    this.#options = options;
    if (options.current !== this.#shown.source) void this.#attempt(() => this.#show(options.current));
    const { label, phrases, near, disabled } = options;
    const { reference, shift } = this.#shown;
    const isOpen = Boolean(this.#found?.length);
    const name = reference ? readableName(reference) : '';
    const chooseShift = (wkid: number | undefined) => void this.#attempt(() => this.#chooseShift(wkid));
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
            .value=${live(this.#words ?? name)}
            @click=${() => this.#words === undefined && this.#search('')}
            @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
            @input=${(event: Event) => this.#search(valueOf(event))}
            @paste=${(event: ClipboardEvent) => this.#paste(event)}
            @keydown=${(event: KeyboardEvent) => this.#keyPressed(event)}
            @blur=${afterBlur(() => this.#close())}
        /></label>
        ${iconButton(phrases.systems.open, icon(FolderOpen), {
          enabled: !disabled,
          run: () => void this.#attempt(() => this.#openFile()),
        })}
      </div>
      <ul id=${this.#id} role="listbox" aria-label=${label} tabindex="-1" ?hidden=${!isOpen}>
        ${this.#found?.map((entry, index) => this.#renderEntry(entry, index))}
      </ul>
      ${this.#found?.length === 0 ? html`<p class="note" role="status">${phrases.systems.none}</p>` : nothing}
      <p class="error" role="alert">${this.#error || nothing}</p>
      ${reference?.problems.map(({ message }) => html`<p class="warning">${message}</p>`)}
      ${reference && systemDetails(reference, phrases, near, { current: shift, choose: chooseShift })}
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
      @click=${() => void this.#attempt(() => this.#choose(String(entry.wkid)))}
    >
      ${readableName(entry)}
      <small>${entry.wkid}${isElsewhere ? ` · ${phrases.systems.elsewhere}` : ''}</small>
    </li>`;
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#error = messageOf(error);
    }
    this.host.requestUpdate();
  }

  async #show(source: string | undefined): Promise<void> {
    // The last system stays until the next is read, so that its details do not close under the user's hand.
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
    if (this.#shown === asked) this.#shown = { source, reference, shift: stated?.wkid };
  }

  #search(words: string): void {
    [this.#words, this.#error] = [words, ''];
    this.#searching = this.#attempt(async () => {
      const found = isDefinition(words) ? undefined : await findSystems(words, this.#options.near);
      if (this.#words === words) [this.#found, this.#active] = [found, 0];
    });
    this.host.requestUpdate();
  }

  #close(): void {
    this.#words = this.#found = undefined;
    this.host.requestUpdate();
  }

  /** A text box would run the lines of a Workstation .prj together. */
  #paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!isDefinition(text) && !text.includes('\n')) return;
    event.preventDefault();
    void this.#attempt(() => this.#choose(text));
  }

  #keyPressed(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const count = this.#found?.length;
    if (step && count) {
      this.#active = (this.#active + step + count) % count;
      const root = (event.target as Element).getRootNode() as ShadowRoot;
      root.getElementById(`${this.#id}-${this.#active}`)?.scrollIntoView({ block: 'nearest' });
      this.host.requestUpdate();
    } else if (step) this.#search(this.#words ?? '');
    else if (this.#words === undefined) return;
    else if (event.key === 'Enter') void this.#attempt(() => this.#chooseTyped());
    else if (event.key === 'Escape') this.#close();
    else return;
    event.preventDefault();
  }

  async #chooseTyped(): Promise<void> {
    await this.#searching;
    const source = this.#found ? this.#found[this.#active]?.wkid : this.#words;
    if (source) await this.#choose(String(source));
  }

  async #openFile(): Promise<void> {
    const [file] = await chooseFiles({ accept: '.prj,.wkt,.txt' });
    if (file) await this.#choose(decodeText(new Uint8Array(await file.arrayBuffer())));
  }

  /** The shift travels inside the definition, so that whoever keeps the text keeps the choice. */
  async #chooseShift(transformation: number | undefined): Promise<void> {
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
