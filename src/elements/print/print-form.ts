import { html, nothing, type TemplateResult } from 'lit';
import { X } from 'lucide';
import { decorate } from '../../editor/decorations.js';
import type { Editor } from '../../editor/editor.js';
import { progressInSlices } from '../../editor/operation.js';
import { numberBetween } from '../../editor/typed-limits.js';
import type { Position } from '../../geometry/position.js';
import { patchFor, replacementCount } from '../../handover/choice.js';
import { withoutHandoverArguments } from '../../handover/dimensions.js';
import type { Handover } from '../../handover/handover.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { MILLIMETRE } from '../../print/layout.js';
import { PagePlacer } from '../../print/page-tool.js';
import { systemName } from '../../print/parts/margins.js';
import { planPage, type PagePlan } from '../../print/plan.js';
import { printedOf } from '../../print/page-movement.js';
import { pageRollUp } from '../../print/rolled-up.js';
import {
  pageFormats,
  parseScale,
  papers,
  type PageFormat,
  type PageSettings,
  type Paper,
} from '../../print/settings.js';
import { problemOf, type Problem } from '../../problems/problem.js';
import { currentHandover } from '../handover/current-handover.js';
import { renderHandover } from '../handover/handover-control.js';
import { headlineOf, hiddenWarningOf } from '../handover/handover-summary.js';
import { handoverStyles } from '../handover/handover.styles.js';
import { localizedMessage } from '../phrases/phrases.js';
import { checkbox, field, iconButton, segments, select, valueOf, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { rememberChanges, restoreSettings } from '../shared/remembered-setting.js';
import { quantityBox } from '../shared/quantities.js';
import { typedBox } from '../shared/typed-box.js';
import { SystemChooser, systemChooserStyles } from '../system-chooser/system-chooser.js';
import { settingsOf } from './export-command.js';
import type { FePrint } from './print.component.js';
import { printStyles } from './print.styles.js';
import { rememberedPageSettings } from './remembered-page.js';
import { renderRollUp } from './roll-up-choice.js';
import { renderSeries } from './series-control.js';

const USUAL_SCALES = [5_000, 10_000, 25_000, 50_000, 100_000, 250_000, 500_000, 1_000_000];
const RESOLUTIONS = [96, 150, 300, 600];

interface Placed {
  readonly center: Position;
  readonly replacements: number;
  /** What the page was last planned for at this place, and how much of that was off it. */
  seen?: { readonly handover: Handover; readonly offCount: number };
}

export class PrintForm {
  readonly styles = [systemChooserStyles, handoverStyles, printStyles];
  readonly #placer = new PagePlacer((center) => this.#place(center));
  readonly #chooser: SystemChooser;
  #onMap: { readonly editor: Editor; readonly leave: () => void } | undefined;
  /** What the outline was last worked out for. */
  #planned:
    | { readonly settings: object; readonly handover: Handover; readonly controller: AbortController }
    | undefined;
  /** How much ground a symbol covered when the form was opened, before the view moved to show the page. */
  #symbolMetres: number | undefined;
  /** Where the user has put the page, which says nothing about an overlay that is opened later. */
  #placed: Placed | undefined;
  /** The same for a title that the user has typed. */
  #titled: { readonly title: string; readonly replacements: number } | undefined;
  #fitsView = false;
  #error: Problem | undefined;
  #lastFormat: PageFormat = 'pdf';

  constructor(private readonly host: FePrint) {
    this.#chooser = new SystemChooser(host);
  }

  showOnMap(editor: Editor): void {
    if (editor !== this.#onMap?.editor) this.#addToMap(editor);
    this.#forgetReplaced(editor);
    const { settings } = this.host;
    const handover = currentHandover(editor, settings);
    if (this.#planned?.settings !== settings || this.#planned.handover !== handover)
      void this.#plan(editor, handover);
  }

  /** Forgets a place and a title that were meant for an earlier overlay, as the open form does by itself. */
  async followOverlay(editor: Editor): Promise<void> {
    this.#forgetReplaced(editor);
    const handover = currentHandover(editor, this.host.settings);
    if (!this.#placed || this.#placed.seen?.handover === handover) return;
    // The export plans the page again, and reports what is wrong with it.
    const plan = await this.#planOf(editor, handover, new AbortController().signal).catch(() => undefined);
    if (plan) this.#recenterIfLeftBehind(plan, handover);
  }

  #forgetReplaced(editor: Editor): void {
    if (this.#placed && this.#placed.replacements !== replacementCount(editor)) this.#forgetPlace();
    if (this.#titled && this.#titled.replacements !== replacementCount(editor)) {
      const { title, ...others } = this.host.settings;
      if (this.#titled.title === title) this.host.settings = others;
      this.#titled = undefined;
    }
  }

  #forgetPlace(): void {
    if (this.#placed?.center === this.host.settings.center) this.#set({ center: undefined });
    this.#placed = undefined;
  }

  /** A dragged page is left behind when a change to the overlay empties it, or puts more off a page that is to fit. */
  #recenterIfLeftBehind({ settings, sheets, offCount }: PagePlan, handover: Handover): void {
    if (!this.#placed) return;
    const { seen } = this.#placed;
    this.#placed.seen = { handover, offCount };
    if (!seen || seen.handover === handover || offCount === 0) return;
    const isEmpty = sheets[0].graphics.length === 0;
    if (isEmpty || (settings.scale === 'fit' && offCount > seen.offCount)) this.#forgetPlace();
  }

  /** Takes the page's outline and its tool off the map. */
  release(): void {
    const onMap = this.#onMap;
    this.#planned?.controller.abort();
    this.#onMap = this.#planned = this.#placer.plan = undefined;
    onMap?.leave();
  }

  #addToMap(editor: Editor): void {
    this.release();
    restoreSettings(editor, this.host, rememberedPageSettings(this.host));
    const { tool: before, settings } = editor.state;
    const metresPerPixel = editor.cameras[0]?.metresPerPixel();
    this.#symbolMetres = metresPerPixel && metresPerPixel * symbolSizeAt(metresPerPixel, settings);
    const { tool, feedback } = this.#placer;
    const releases = [editor.extend([tool], { asDefault: true }), decorate(editor, feedback)];
    editor.set({ tool: tool.id });
    const leave = (): void => {
      if (editor.state.tool === tool.id) editor.set({ tool: before });
      releases.forEach((release) => release());
    };
    this.#onMap = { editor, leave };
  }

  #planOf(editor: Editor, handover: Handover, signal: AbortSignal): Promise<PagePlan> {
    const progress = progressInSlices(signal, () => undefined);
    // The outline on the map needs only the caption's room.
    const settings = { ...settingsOf(editor, this.host.settings), caption: handover.moment && ' ' };
    return planPage(
      printedOf(handover, settings, editor.state.viewOptions),
      settings,
      editor.cameras[0],
      progress,
      pageRollUp(settings, editor.state.viewOptions),
    );
  }

  async #plan(editor: Editor, handover: Handover): Promise<void> {
    this.#planned?.controller.abort();
    const controller = new AbortController();
    const given = (this.#planned = { settings: this.host.settings, handover, controller });
    try {
      const plan = await this.#planOf(editor, handover, controller.signal);
      if (given !== this.#planned) return;
      const isFirst = !this.#placer.plan;
      [this.#placer.plan, this.#error] = [plan, undefined];
      this.#recenterIfLeftBehind(plan, handover);
      const [[camera], outline] = [editor.cameras, this.#placer.rings.flat()];
      if (
        this.#fitsView ||
        (isFirst && [outline, [plan.center]].some((places) => camera?.showsNoneOf(places)))
      )
        camera?.fit(outline, { animate: true });
    } catch (error) {
      if (given !== this.#planned) return;
      [this.#placer.plan, this.#error] = [undefined, problemOf(error)];
    }
    this.#fitsView = false;
    editor.redraw();
    this.host.requestUpdate();
  }

  #place(center: Position): void {
    this.#placed = this.#onMap && { center, replacements: replacementCount(this.#onMap.editor) };
    this.#set({ center });
  }

  /** Puts the page back in the middle of the overlay, and brings it into view. */
  #recenter(settings: Partial<PageSettings> = {}): void {
    this.#fitsView = true;
    this.#set({ ...settings, center: undefined });
  }

  #set(settings: Partial<PageSettings>): void {
    const { host } = this;
    const change = (): void => void (host.settings = { ...host.settings, ...settings });
    if (host.editor) rememberChanges(host.editor, rememberedPageSettings(host), change);
    else change();
  }

  render(view: View): TemplateResult {
    const { editor, phrases } = view;
    const { print: words } = phrases;
    const settings = { ...settingsOf(editor), ...this.host.settings };
    const handover = currentHandover(editor, settings);
    const type = (name: string, text: string): void => {
      if (name === 'title') this.#titled = { title: text, replacements: replacementCount(editor) };
      this.#set({ [name]: text });
    };
    const textBox = (name: 'title' | 'marking' | 'date') =>
      field(
        words[name],
        html`<input
          type="text"
          ${typedBox(view, { text: settings[name], follow: (text) => type(name, text) })}
        />`,
      );
    const options = Object.entries(words.options) as [keyof typeof words.options, string][];
    return html`<div class="form" role="group" aria-label=${words.heading}>
      <div class="title-bar">
        <h2>${words.heading}</h2>
        ${iconButton(words.close, icon(X), { enabled: true, run: () => (this.host.open = false) })}
      </div>
      <div class="scroller">
        <section>${this.#renderPaper(view, settings)}</section>
        <section>${this.#renderHandover(view, handover)}</section>
        <section>
          ${textBox('title')}
          <div class="row">${textBox('marking')}${textBox('date')}</div>
        </section>
        <section>
          <h2>${words.onThePage}</h2>
          <div class="options">
            ${options.map(([name, label]) => {
              const isOverruled = name === 'basemap' && settings.transparent;
              return checkbox(
                label,
                settings[name] && !isOverruled,
                (on) => this.#set({ [name]: on }),
                isOverruled,
              );
            })}
          </div>
        </section>
        <section>${this.#renderSystem(view, settings)}</section>
      </div>
      <section class="exports">${this.#renderExports(view, handover)}</section>
    </div>`;
  }

  #renderPaper(view: View, settings: PageSettings): TemplateResult {
    const { editor, phrases } = view;
    const { print: words } = phrases;
    const { plan, tool } = this.#placer;
    const scaleText = settings.scale === 'fit' ? words.fit : words.page.scale(settings.scale);
    const scaleIn = (text: string) =>
      text.trim().toLowerCase() === words.fit.toLowerCase() ? 'fit' : parseScale(text);
    const typeScale = (text: string): void => {
      const scale = scaleIn(text);
      if (scale === 'fit') this.#recenter({ scale });
      else this.#set({ scale });
    };
    // Enter on an unchanged “Fit” commits nothing, and should still bring the page back to the overlay.
    const confirmScale = (event: KeyboardEvent): void => {
      if (event.key === 'Enter' && scaleIn(valueOf(event)) === 'fit') this.#recenter();
    };
    const symbolHeight = quantityBox(view, {
      label: words.symbolMillimetres,
      quantity: 'number',
      value: settings.symbolMillimetres,
      check: numberBetween(1, 100),
      commit: (symbolMillimetres) => this.#set({ symbolMillimetres }),
    });
    const ground = (pixels: number): string =>
      `${Number((((pixels / MILLIMETRE) * (plan?.scale ?? 0)) / 1e6).toPrecision(3))} km`;
    const resolutions = [...new Set([...RESOLUTIONS, settings.dpi])].map(
      (dpi) => [String(dpi), words.dots(dpi)] as const,
    );
    return html`
      <div class="row">
        ${field(
          words.paper,
          select(
            words.paper,
            Object.keys(papers).map((name) => [name as Paper, name] as const),
            settings.paper,
            (paper) => this.#set({ paper }),
          ),
        )}
        ${field(
          words.scale,
          html`<input
            type="text"
            list="scales"
            autocomplete="off"
            ${typedBox(view, { text: scaleText, check: (text) => (scaleIn(text) ? undefined : words.notAScale), commit: typeScale })}
            @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
            @keydown=${confirmScale}
          />`,
        )}
        <datalist id="scales">
          ${[words.fit, ...USUAL_SCALES.map((scale) => words.page.scale(scale))].map((text) => html`<option value=${text}></option>`)}
        </datalist>
      </div>
      <p class="error" role="alert">${localizedMessage(phrases, this.#error) || nothing}</p>
      ${segments(
        { name: 'orientation', label: words.orientation, current: settings.orientation },
        Object.entries(words.orientations) as [PageSettings['orientation'], string][],
        (orientation) => this.#set({ orientation }),
      )}
      <p class="note">
        ${plan && words.covers(words.page.scale(plan.scale), ground(plan.sheets[0].frame.width), ground(plan.sheets[0].frame.height))}
      </p>
      ${renderSeries(view, settings, plan, (changed) => this.#recenter(changed))}
      <div class="row">
        ${symbolHeight}
        ${field(
          words.dpi,
          select(words.dpi, resolutions, String(settings.dpi), (dpi) => this.#set({ dpi: Number(dpi) })),
        )}
      </div>
      ${this.#renderScreenSize(words, settings)}
      ${renderRollUp(view, settings, plan, (changed) => this.#set(changed))}
      <div class="row even">
        <button
          type="button"
          part="button"
          class="button"
          aria-pressed=${editor.state.tool === tool.id}
          @click=${() => editor.set({ tool: tool.id })}
        >
          ${words.place}
        </button>
        <button type="button" part="button" class="button" @click=${() => this.#recenter()}>
          ${words.center}
        </button>
      </div>
    `;
  }

  /** Symbols that were set clear of each other on the screen stay so only at the same size on the ground. */
  #renderScreenSize(words: View['phrases']['print'], settings: PageSettings): unknown {
    const [metres, scale] = [this.#symbolMetres, this.#placer.plan?.scale];
    const symbolMillimetres = metres && scale ? Math.floor((10_000 * metres) / scale) / 10 : 0;
    const isPossible = symbolMillimetres >= 1 && symbolMillimetres <= 100;
    return html`<button
      type="button"
      part="button"
      class="button"
      aria-pressed=${symbolMillimetres === settings.symbolMillimetres}
      ?disabled=${!isPossible}
      @click=${() => this.#set({ symbolMillimetres })}
    >
      ${words.asOnScreen}
    </button>`;
  }

  /** Lists that a host has put in the settings hold until the user chooses, who then starts from them. */
  #renderHandover(view: View, handover: Handover): TemplateResult {
    const beforeChange = (): void => {
      const others = withoutHandoverArguments(this.host.settings);
      if (Object.keys(others).length === Object.keys(this.host.settings).length) return;
      this.host.settings = others;
      view.request('set-handover', { ...patchFor(handover.decisions), until: handover.until });
    };
    return renderHandover(view, handover, {
      layersHeading: view.phrases.print.layers,
      showsMoment: true,
      beforeChange,
    });
  }

  #renderSystem({ phrases }: View, { crs }: PageSettings): TemplateResult {
    const { plan } = this.#placer;
    const { print: words } = phrases;
    return html`<details>
      <summary>${plan ? systemName(plan, words.page) : words.system}</summary>
      <div class="stack">
        ${this.#chooser.render({ label: words.system, phrases, current: crs?.toString(), near: plan?.center, choose: (source) => this.#set({ crs: source }) })}
        <button
          type="button"
          class="button"
          ?hidden=${crs === undefined}
          @click=${() => this.#set({ crs: undefined })}
        >
          ${words.localZone}
        </button>
      </div>
    </details>`;
  }

  #renderExports({ editor, phrases, request }: View, handover: Handover): TemplateResult {
    const { print: words } = phrases;
    const start = (format: PageFormat): void => {
      // The page would be made with the value from before the typing, which is not what the box shows.
      const refused = this.host.renderRoot.querySelector<HTMLElement>('input[aria-invalid=true]');
      if (refused) refused.focus();
      else request('export-page', { format: (this.#lastFormat = format) });
    };
    const withoutBasemap = (): void => {
      this.#set({ basemap: false });
      start(this.#lastFormat);
    };
    const { notice, operation } = editor.state;
    const warning = hiddenWarningOf(handover, phrases);
    // The control may have been scrolled out of sight, so its gist stands by the buttons too.
    return html`
      ${handover.isPartial ? html`<p class="note">${headlineOf(handover, phrases)}</p>` : nothing}
      ${warning ? html`<p class="caution">${warning}</p>` : nothing}
      ${notice?.summary.code === 'print-tiles-refused' ? html`<button type="button" part="button" class="button" @click=${withoutBasemap}>${words.withoutBasemap}</button>` : nothing}
      <div class="row even">
        ${pageFormats.map(
          (format) =>
            html`<button
              type="button"
              part="button"
              class="button ${format === 'pdf' ? 'primary' : ''}"
              ?disabled=${operation !== undefined}
              @click=${() => start(format)}
            >
              ${words.exports[format]}
            </button>`,
        )}
      </div>
    `;
  }
}
