import { html, nothing, type LitElement } from 'lit';
import { EyeOff, Maximize, Minimize, NotebookText, ScanSearch, X } from 'lucide';
import { ownLayers } from '../../features/time/step-layers.js';
import { shownBasemap } from '../../map/basemap/basemap.js';
import { keyName } from '../binding/shortcuts.js';
import { iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { NOTES_VW } from './briefing.styles.js';
import { followPointer } from './gestures.js';
import { slideAction } from './slide-keys.js';
import { renderExportButton, renderHeading, renderNotes, renderStepping } from './slide-parts.js';
import type { SlideShow } from './slide-show.js';
import { borrowEditor, borrowMap, borrowPage } from './takeover.js';

/** The controls fade once the mouse has rested for so long. */
const IDLE_MS = 3000;

/**
 * A briefing while it fills the window, and the screen too where the browser allows that. It is a modal dialog with a
 * clear area through which the map shows, so no key or pointer reaches the editor.
 */
export class Presentation {
  readonly #life = new AbortController();
  #placeMap: ((box: DOMRect) => void) | undefined;
  #isBlank = false;
  #showsNotes = true;
  /** Whether the briefing has asked for the full screen, and so must give it back. */
  #hasScreen = false;
  /** The digits typed so far of a slide's number. */
  #typed = '';
  #usesPointer = false;
  #idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly show: SlideShow,
    /** Told which slide and course were reached, once all is as it was before. */
    private readonly ended: (index: number, course: string | undefined) => void,
  ) {}

  #find<Found extends HTMLElement>(selector: string): Found | null {
    return this.host.renderRoot.querySelector<Found>(selector);
  }

  /** Returns false if it cannot be seen, as in a hidden part of the page. */
  async start(index: number, fullScreen: boolean): Promise<boolean> {
    const { host, show } = this;
    const [{ signal }, page, { editor, camera }] = [this.#life, host.ownerDocument, show];
    show.stop();
    if (editor.can('pause')) void editor.run('pause');
    borrowEditor(editor, signal);
    borrowPage(page, signal);
    if (camera) this.#placeMap = borrowMap(camera, signal, () => show.reframe());
    show.stage = { camera, layers: ownLayers(editor), notesWidth: () => this.#notesWidth };
    show.forgetLook();
    show.goTo(index, { cut: true });
    await host.updateComplete;
    if (signal.aborted) return true;
    const [dialog, area] = [this.#find<HTMLDialogElement>('.screen'), this.#find('.map')];
    dialog?.showModal();
    if (!area?.checkVisibility()) return false;
    this.#focus();
    this.updated();
    this.#wake();
    followPointer(area, show, signal);
    // Resizing the map within an observer of this area would be reported as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(() => this.updated()));
    observer.observe(area);
    signal.addEventListener('abort', () => observer.disconnect());
    // A key also comes here when nothing has the focus, and a host's own shortcuts do not hear it.
    page.defaultView?.addEventListener('keydown', this.#keyPressed, { signal, capture: true });
    // In full screen the browser keeps Escape to itself, and only leaves full screen.
    page.addEventListener('fullscreenchange', () => this.#followScreen(), { signal });
    if (fullScreen) this.#takeScreen();
    return true;
  }

  readonly end = (): void => {
    if (this.#life.signal.aborted) return;
    const { index, course } = this.show;
    this.show.stop();
    this.show.stage = undefined;
    clearTimeout(this.#idleTimer);
    // The browser gives the focus back, and the map must be in its place for that.
    this.#life.abort();
    this.#find<HTMLDialogElement>('.screen')?.close();
    this.#giveScreenBack();
    this.ended(index, course);
  };

  updated(): void {
    const area = this.#find('.screen[open] .map');
    if (area && !this.#life.signal.aborted) this.#placeMap?.(area.getBoundingClientRect());
  }

  /** Where the browser refuses, as in a frame or on an iPhone, the briefing still fills the window. */
  #takeScreen(): void {
    const page = this.host.ownerDocument;
    if (!page.fullscreenEnabled || page.fullscreenElement) return;
    page.documentElement.requestFullscreen().then(
      () => {
        this.#hasScreen = true;
        if (this.#life.signal.aborted) this.#giveScreenBack();
      },
      () => undefined,
    );
  }

  #giveScreenBack(): void {
    const page = this.host.ownerDocument;
    if (this.#hasScreen && page.fullscreenElement) void page.exitFullscreen();
    this.#hasScreen = false;
  }

  #followScreen(): void {
    if (this.#hasScreen && !this.host.ownerDocument.fullscreenElement) this.end();
    this.host.requestUpdate();
  }

  #toggleScreen(): void {
    if (this.#hasScreen) this.#giveScreenBack();
    else this.#takeScreen();
  }

  get #notesWidth(): number {
    const hasColumn =
      this.#showsNotes && innerWidth > innerHeight && this.show.slides.some(this.show.hasText);
    return hasColumn ? (NOTES_VW * innerWidth) / 100 : 0;
  }

  #focus(): void {
    this.#find('.map')?.focus({ preventScroll: true });
  }

  #setBlank(isBlank: boolean): void {
    this.#isBlank = isBlank;
    this.#focus();
    this.host.requestUpdate();
  }

  #resetView(): void {
    this.show.forgetLook();
    this.show.goTo(this.show.index);
  }

  #toggleNotes(): void {
    this.#showsNotes = !this.#showsNotes;
    this.show.reframe();
    this.host.requestUpdate();
  }

  #actionOf(event: KeyboardEvent): (() => void) | undefined {
    const [key, typed, { show }] = [keyName(event), this.#typed, this];
    if (key !== 'Shift') this.#typed = /^\d$/.test(key) ? typed + key : '';
    if (key === 'Enter' && typed) return () => show.goTo(Number(typed) - 1);
    if (key === 'Escape') return this.end;
    // A remote's start button sends F5, which must not load the page again.
    if (key === 'F5' || key === 'Shift+F5') return () => this.#takeScreen();
    if (key === 'B' || key === '.') return () => this.#setBlank(!this.#isBlank);
    if (key === 'F') return () => this.#toggleScreen();
    if (key === 'N') return () => this.#toggleNotes();
    if (key === '+' || key === '-') return () => show.lookAround([0, 0], key === '+' ? 0.5 : -0.5);
    if (key === 'R') return () => this.#resetView();
    return key === 'Backspace' ? () => show.move(-1) : slideAction(event, show);
  }

  readonly #keyPressed = (event: KeyboardEvent): void => {
    event.stopImmediatePropagation();
    this.#usesPointer = false;
    const action = this.#actionOf(event);
    if (!action) return;
    event.preventDefault();
    // The first key only brings the picture back, since the presenter cannot see what it would skip.
    if (this.#isBlank && action !== this.end) this.#setBlank(false);
    else action();
  };

  readonly #wake = (): void => {
    const dialog = this.#find('.screen');
    dialog?.classList.remove('is-idle');
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => dialog?.classList.add('is-idle'), IDLE_MS);
  };

  /** The space bar must go on, and not work again the control that was clicked last. */
  readonly #used = ({ type, target }: Event): void => {
    if (this.#usesPointer && (type === 'change' || !(target as Element).closest('select, .notes')))
      this.#focus();
  };

  render(view: View, status: unknown): unknown {
    const [{ show }, words, page] = [this, view.phrases.briefing, this.host.ownerDocument];
    const { slides, camera } = show;
    const button = (name: string, shape: typeof X, shortcut: string, run: () => void, pressed?: boolean) =>
      iconButton(name, icon(shape), { enabled: true, shortcut, run, pressed });
    const refuse = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    const credit = camera && shownBasemap(view.editor, camera)?.credit?.text;
    const canToggleScreen = page.fullscreenEnabled && (this.#hasScreen || !page.fullscreenElement);
    return html`<dialog
      class="screen"
      part="screen"
      aria-label=${view.phrases.commands['start-briefing']}
      @close=${this.end}
      @pointermove=${this.#wake}
      @pointerdown=${() => (this.#usesPointer = true)}
      @click=${this.#used}
      @change=${this.#used}
      @dragover=${refuse}
      @drop=${refuse}
    >
      ${renderHeading(view, show)}
      <div
        class="map ${camera ? '' : 'is-missing'}"
        role="application"
        tabindex="0"
        aria-label=${words.map}
        aria-description=${words.keys}
      ></div>
      ${credit ? html`<p class="credit">${credit}</p>` : nothing}
      ${this.#showsNotes ? renderNotes(view, show) : nothing}
      <div class="controls" part="controls">
        ${renderStepping(view, show)}
        <div class="row">
          ${slides.some(show.hasText) ? button(words.notes, NotebookText, 'N', () => this.#toggleNotes(), this.#showsNotes) : nothing}
          ${button(words.resetView, ScanSearch, 'R', () => this.#resetView())}
          ${button(words.blank, EyeOff, 'B', () => this.#setBlank(true))}
          ${canToggleScreen ? button(words.fullScreen, this.#hasScreen ? Minimize : Maximize, 'F', () => this.#toggleScreen(), this.#hasScreen) : nothing}
          ${renderExportButton(view)} ${button(words.end, X, 'Esc', this.end)}
        </div>
      </div>
      <div class="blank" ?hidden=${!this.#isBlank} @click=${() => this.#setBlank(false)}></div>
      <p class="status" role="status">${this.#isBlank ? words.isBlank : status}</p>
    </dialog>`;
  }
}
