import { html, nothing, type TemplateResult } from 'lit';
import { ChevronsUpDown, LocateFixed } from 'lucide';
import { readingsOf } from '../../editor/pointer-readings.js';
import type { Position } from '../../geometry/position.js';
import type { View } from '../shared/controls.js';
import { LazyValue } from '../shared/lazy-value.js';
import { icon } from '../shared/icons.js';
import { zoomOf } from '../shared/page-scale.js';
import { restoreSettings } from '../shared/remembered-setting.js';
import type { FeCoordinates } from './coordinates.component.js';
import { formatSettings } from './format-settings.js';
import { readoutStyles } from './readout.styles.js';
import type { Popovers } from './popovers.js';

const GAP = 6;

/** Opens towards the middle of the window, where there is room. */
function place(popover: HTMLElement, anchor: Element): void {
  const [box, page, zoom] = [anchor.getBoundingClientRect(), document.documentElement, zoomOf(popover)];
  const [top, bottom, right] = [box.top / zoom, box.bottom / zoom, box.right / zoom];
  const [clientWidth, clientHeight] = [page.clientWidth / zoom, page.clientHeight / zoom];
  const opensUp = top > clientHeight - bottom;
  const from = (opensUp ? clientHeight - top : bottom) + GAP;
  const width = parseFloat(getComputedStyle(popover).width) || 0;
  Object.assign(popover.style, {
    top: opensUp ? 'auto' : `${from}px`,
    bottom: opensUp ? `${from}px` : 'auto',
    left: `${Math.max(GAP, Math.min(right, clientWidth - GAP) - width)}px`,
    maxHeight: `${clientHeight - from - GAP}px`,
  });
}

/** The line that is always shown. The code that formats positions needs proj4, so it loads with the first position. */
export class Readout {
  readonly styles = readoutStyles;
  readonly #popovers: LazyValue<Popovers>;
  #open: string | undefined;
  #listeners: AbortController | undefined;

  constructor(private readonly host: FeCoordinates) {
    this.#popovers = new LazyValue(host, async () => new (await import('./popovers.js')).Popovers(host));
  }

  render(view: View): TemplateResult {
    const { editor, phrases } = view;
    const { pointer } = editor;
    restoreSettings(editor, this.host, formatSettings(this.host));
    const { crs, notation, precision } = this.host;
    const isNeeded = [pointer, this.#open, crs, notation, precision].some((cause) => cause !== undefined);
    const popovers = isNeeded ? this.#popovers.get() : this.#popovers.loaded;
    popovers?.format.readAttributes((problem) => editor.report(problem));
    const name = popovers?.formatName(phrases) ?? phrases.coordinates.notations.mgrs;
    const readings = readingsOf(editor).flatMap((reading) => (pointer && reading(pointer)) ?? []);
    return html`<div class="line">
        ${readings.map(({ label, text }) => html`<span class="reading" title=${label}>${text}</span>`)}
        <span class="readout" part="readout" title=${phrases.map.position}
          >${pointer && popovers ? this.#renderPosition(view, popovers, pointer) : nothing}</span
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
      ${this.#renderPopover(view, 'format', phrases.coordinates.format, () => popovers?.renderFormat(view))}
      ${this.#renderPopover(view, 'entry', phrases.coordinates.type, () => popovers?.renderEntry(view))}`;
  }

  /** A popover that leaves the page with its element is closed without an event. */
  close(): void {
    this.#listeners?.abort();
    this.#popovers.loaded?.closed();
    this.#open = undefined;
  }

  #keepBesideHost(popover: HTMLElement): void {
    this.#open = popover.id;
    const { signal } = (this.#listeners = new AbortController());
    const keepUp = (): void => place(popover, this.host);
    for (const type of ['scroll', 'resize']) addEventListener(type, keepUp, { signal, capture: true });
    keepUp();
  }

  /** MGRS has no spaces in its text, so its groups are only set apart. */
  #renderPosition({ phrases }: View, { format }: Popovers, position: Position): unknown {
    const text = format.write(position) ?? phrases.coordinates.outside;
    if (format.reference || format.notation !== 'mgrs') return text;
    return text.split(' ').map((group) => html`<span>${group}</span>`);
  }

  #renderPopover({ phrases }: View, id: string, label: string, content: () => unknown): TemplateResult {
    const toggle = ({ newState, target }: ToggleEvent): void => {
      // One popover may open before the other has closed.
      if (newState === 'open' || this.#open === id) this.close();
      if (newState === 'open') this.#keepBesideHost(target as HTMLElement);
      this.host.requestUpdate();
    };
    // Escape closes the popover, and must not also reach the editor's shortcuts.
    const keepEscape = (event: KeyboardEvent): unknown => event.key === 'Escape' && event.stopPropagation();
    return html`<div
      id=${id}
      popover
      role="dialog"
      aria-label=${label}
      @beforetoggle=${toggle}
      @keydown=${keepEscape}
    >
      ${this.#open === id ? (content() ?? this.#popovers.placeholder(phrases)) : nothing}
    </div>`;
  }
}
