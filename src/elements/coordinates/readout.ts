import { html, nothing, type TemplateResult } from 'lit';
import { ChevronsUpDown, LocateFixed } from 'lucide';
import { readingsOf } from '../../editor/pointer-readings.js';
import type { Position } from '../../geometry/position.js';
import type { View } from '../shared/controls.js';
import { Deferred } from '../shared/deferred.js';
import { icon } from '../shared/icons.js';
import { zoomOf } from '../shared/page-scale.js';
import type { FeCoordinates } from './coordinates.component.js';
import { readoutStyles } from './readout.styles.js';
import type { Sheets } from './sheets.js';

const GAP = 6;

/** Opens towards the middle of the window, where there is room. */
function place(sheet: HTMLElement, anchor: Element): void {
  const [box, page, zoom] = [anchor.getBoundingClientRect(), document.documentElement, zoomOf(sheet)];
  const [top, bottom, right] = [box.top / zoom, box.bottom / zoom, box.right / zoom];
  const [clientWidth, clientHeight] = [page.clientWidth / zoom, page.clientHeight / zoom];
  const opensUp = top > clientHeight - bottom;
  const from = (opensUp ? clientHeight - top : bottom) + GAP;
  const width = parseFloat(getComputedStyle(sheet).width) || 0;
  Object.assign(sheet.style, {
    top: opensUp ? 'auto' : `${from}px`,
    bottom: opensUp ? `${from}px` : 'auto',
    left: `${Math.max(GAP, Math.min(right, clientWidth - GAP) - width)}px`,
    maxHeight: `${clientHeight - from - GAP}px`,
  });
}

/** The line that is always there. What writes positions brings proj4, so it waits for the first of them. */
export class Readout {
  readonly styles = readoutStyles;
  readonly #sheets: Deferred<Sheets>;
  #open: string | undefined;
  #following: AbortController | undefined;

  constructor(private readonly host: FeCoordinates) {
    this.#sheets = new Deferred(host, async () => new (await import('./sheets.js')).Sheets(host));
  }

  render(view: View): TemplateResult {
    const { editor, phrases } = view;
    const { pointer } = editor;
    const { crs, notation, precision } = this.host;
    const isNeeded = [pointer, this.#open, crs, notation, precision].some((cause) => cause !== undefined);
    const sheets = isNeeded ? this.#sheets.get() : this.#sheets.loaded;
    sheets?.format.follow((problem) => editor.report(problem));
    const name = sheets?.formatName(phrases) ?? phrases.coordinates.notations.mgrs;
    const readings = readingsOf(editor).flatMap((reading) => (pointer && reading(pointer)) ?? []);
    return html`<div class="line">
        ${readings.map(({ label, text }) => html`<span class="reading" title=${label}>${text}</span>`)}
        <span class="readout" part="readout" title=${phrases.map.position}
          >${pointer && sheets ? this.#renderPosition(view, sheets, pointer) : nothing}</span
        >
        <button
          type="button"
          class="button format"
          part="button"
          popovertarget="format"
          aria-label="${phrases.coordinates.format}: ${name}"
        >
          <span>${name}</span>${icon(ChevronsUpDown)}
        </button>
        <button
          type="button"
          class="icon-button"
          part="button"
          popovertarget="entry"
          aria-label=${phrases.coordinates.type}
          title=${phrases.coordinates.type}
        >
          ${icon(LocateFixed)}
        </button>
      </div>
      ${this.#renderSheet(view, 'format', phrases.coordinates.format, () => sheets?.renderFormat(view))}
      ${this.#renderSheet(view, 'entry', phrases.coordinates.type, () => sheets?.renderEntry(view))}`;
  }

  /** A sheet that leaves the page with its element is closed without an event. */
  close(): void {
    this.#following?.abort();
    this.#sheets.loaded?.closed();
    this.#open = undefined;
  }

  #follow(sheet: HTMLElement): void {
    this.#open = sheet.id;
    const { signal } = (this.#following = new AbortController());
    const keepUp = (): void => place(sheet, this.host);
    for (const type of ['scroll', 'resize']) addEventListener(type, keepUp, { signal, capture: true });
    keepUp();
  }

  /** MGRS has no spaces in its text, so its groups are only set apart. */
  #renderPosition({ phrases }: View, { format }: Sheets, position: Position): unknown {
    const text = format.write(position) ?? phrases.coordinates.outside;
    if (format.reference || format.notation !== 'mgrs') return text;
    return text.split(' ').map((group) => html`<span>${group}</span>`);
  }

  #renderSheet({ phrases }: View, id: string, label: string, content: () => unknown): TemplateResult {
    const toggle = ({ newState, target }: ToggleEvent): void => {
      // One sheet may open before the other has closed.
      if (newState === 'open' || this.#open === id) this.close();
      if (newState === 'open') this.#follow(target as HTMLElement);
      this.host.requestUpdate();
    };
    // Escape closes the sheet, and must not also reach the editor's shortcuts.
    const keepEscape = (event: KeyboardEvent): unknown => event.key === 'Escape' && event.stopPropagation();
    return html`<div
      id=${id}
      popover
      role="dialog"
      aria-label=${label}
      @beforetoggle=${toggle}
      @keydown=${keepEscape}
    >
      ${this.#open === id ? (content() ?? this.#sheets.placeholder(phrases)) : nothing}
    </div>`;
  }
}
