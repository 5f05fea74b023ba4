import { html, nothing, render, type LitElement, type TemplateResult } from 'lit';
import { Check, ChevronLeft, ChevronRight } from 'lucide';
import type { Pixel } from '../../editor/map-view.js';
import { keyName, shortcutText } from '../binding/shortcuts.js';
import { showReason } from '../reasons/reason-tip.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { zoomOf } from '../shared/page-scale.js';
import type { MenuItem } from './menu-items.js';
import { menuStyles } from './menu.styles.js';
import { popupRoot } from './popup-root.js';

/** Pixels kept free between the menu and the edge of the window. */
const MARGIN = 6;

/** Where the menu starts on one axis: after `at` if there is room, else before `end`, and always in the window. */
function offsetInWindow(at: number, size: number, room: number, end = at): string {
  const start = at + size + MARGIN <= room ? at : end >= size + MARGIN ? end - size : room - size - MARGIN;
  return `${Math.max(MARGIN, start)}px`;
}

interface MenuOptions {
  readonly name: string;
  /** The items, in the groups that lines divide. It is asked again when the overlay changes. */
  readonly sections: () => MenuItem[][];
  /** The map or the button that it was opened from, which gets the focus back. */
  readonly opener: HTMLElement;
  /** The pixel of the window at which it starts. */
  readonly at: Pixel;
  /** Where it ends if there is no room below, so that it does not cover its button. */
  readonly above?: number;
  readonly closed?: () => void;
}

/** A menu over the page, for the pointer, the keys or a finger. */
export class PopupMenu {
  readonly #root: ShadowRoot;
  readonly #element: HTMLElement;
  readonly #listening = new AbortController();
  readonly #unsubscribe: () => void;
  /** The item whose choices are shown. */
  #parent: MenuItem | undefined;

  constructor(
    host: LitElement,
    private readonly view: View,
    private readonly options: MenuOptions,
  ) {
    this.#root = popupRoot(host, 'menu', menuStyles);
    this.#element = this.#root.host as HTMLElement;
    // The browser would dismiss an automatic popover at the release of the very press that opened it.
    this.#element.popover = 'manual';
    this.#element.showPopover();
    const listening = { signal: this.#listening.signal, capture: true };
    const page = host.ownerDocument.defaultView;
    for (const type of ['pointerdown', 'wheel', 'focusin'])
      page?.addEventListener(type, (event) => this.#closeIfOutside(event), listening);
    for (const type of ['resize', 'blur'])
      page?.addEventListener(type, (event) => event.target === page && this.close(), listening);
    // What the menu was opened for may be gone or elsewhere.
    this.#unsubscribe = view.editor.subscribe(({ type }) => {
      if (type === 'selection' || type === 'tool') this.close();
      else if (type === 'change') this.#render();
    });
    this.#show(undefined);
  }

  readonly close = (): void => {
    const hadFocus = this.#root.activeElement !== null;
    this.#listening.abort();
    this.#unsubscribe();
    this.#element.remove();
    if (hadFocus) this.options.opener.focus({ preventScroll: true });
    this.options.closed?.();
  };

  /** Disabled items are among them, so that the keys too can find out why they are. */
  get #buttons(): HTMLElement[] {
    return [...this.#root.querySelectorAll<HTMLElement>('button')];
  }

  #closeIfOutside(event: Event): void {
    const path = event.composedPath();
    // A click on the button that opened the menu closes it there. Closed here, it would open again.
    const { opener } = this.options;
    if (path.includes(this.#element) || (opener.ariaHasPopup && path.includes(opener))) return;
    this.close();
    // A click that only dismisses the menu must not also place a symbol or a vertex.
    const isOnMap = path.some((target) => (target as Element).role === 'application');
    if (event instanceof PointerEvent && event.button === 0 && isOnMap) event.stopPropagation();
  }

  #show(parent: MenuItem | undefined): void {
    this.#parent = parent;
    this.#render();
    const { style, offsetWidth, offsetHeight, ownerDocument } = this.#element;
    const zoom = zoomOf(this.#element);
    style.left = offsetInWindow(
      this.options.at[0] / zoom,
      offsetWidth,
      ownerDocument.documentElement.clientWidth / zoom,
    );
    style.top = offsetInWindow(
      this.options.at[1] / zoom,
      offsetHeight,
      (ownerDocument.defaultView?.innerHeight ?? Infinity) / zoom,
      (this.options.above ?? this.options.at[1]) / zoom,
    );
    const first = this.#buttons.slice(parent ? 1 : 0).find(({ ariaDisabled }) => ariaDisabled !== 'true');
    (first ?? this.#root.querySelector<HTMLElement>('[role=menu]'))?.focus();
  }

  #render(): void {
    const { menu } = this.view.phrases;
    const choices = this.#parent?.choices?.();
    const back = html`<button
      type="button"
      role="menuitem"
      tabindex="-1"
      @click=${() => this.#show(undefined)}
    >
      <span class="mark">${icon(ChevronLeft)}</span>${menu.back}
    </button>`;
    const sections = (choices ? [choices] : this.options.sections()).map((items) =>
      items.map((item) => this.#renderItem(item)),
    );
    render(
      html`<div
        role="menu"
        tabindex="-1"
        aria-label=${this.#parent?.name ?? this.options.name}
        @keydown=${(event: KeyboardEvent) => this.#handleKey(event)}
        @pointerover=${({ target }: Event) => this.#buttons.find((button) => button.contains(target as Node))?.focus()}
        @contextmenu=${(event: Event) => event.preventDefault()}
      >
        ${(choices ? [back, ...sections] : sections).map((items, index) => [index > 0 ? html`<hr />` : nothing, items])}
      </div>`,
      this.#root,
    );
  }

  #renderItem(item: MenuItem): TemplateResult {
    const { name, enabled, reason, checked, picture, shortcut, choices, run } = item;
    const choose = (): void => {
      if (!enabled) return;
      if (choices) return this.#show(item);
      this.close();
      run?.();
    };
    const explain = ({ currentTarget }: Event): void => {
      if (reason) showReason(currentTarget as HTMLElement, reason, false);
    };
    const toggleRole = item.isOneOfSeveral ? 'menuitemradio' : 'menuitemcheckbox';
    return html`<button
      type="button"
      tabindex="-1"
      role=${checked === undefined ? 'menuitem' : toggleRole}
      aria-checked=${checked ?? nothing}
      aria-disabled=${!enabled}
      aria-haspopup=${choices ? 'menu' : nothing}
      aria-keyshortcuts=${shortcut?.replace('Mod', shortcutText('Mod') === 'Ctrl' ? 'Control' : 'Meta') ?? nothing}
      aria-description=${reason ?? nothing}
      @click=${choose}
      @focus=${explain}
    >
      <span class="mark">${checked ? icon(Check) : (picture ?? nothing)}</span
      ><span class="name">${name}</span>
      ${shortcut && html`<kbd aria-hidden="true">${shortcutText(shortcut, this.view.phrases)}</kbd>`}${choices && icon(ChevronRight)}
    </button>`;
  }

  #handleKey(event: KeyboardEvent): void {
    // Left to the map, Delete in the menu of a vertex would delete the whole graphic.
    event.stopPropagation();
    const key = keyName(event);
    const buttons = this.#buttons;
    const current = buttons.find((button) => button === event.target);
    const index = current ? buttons.indexOf(current) : -1;
    const next = {
      ArrowDown: (index + 1) % buttons.length,
      ArrowUp: Math.max(index, 0) - 1,
      Home: 0,
      End: -1,
    }[key];
    if (next !== undefined) buttons.at(next)?.focus();
    else if (this.#parent && (key === 'ArrowLeft' || key === 'Escape')) this.#show(undefined);
    else if (key === 'Escape' || event.key === 'Tab') this.close();
    else if (key === 'Enter' || key === ' ' || (key === 'ArrowRight' && current?.ariaHasPopup))
      current?.click();
    else if (!this.#runShortcut(key)) return;
    event.preventDefault();
  }

  /** A shortcut that the menu shows acts on what the menu was opened for, such as a vertex. */
  #runShortcut(key: string): boolean {
    const item = this.options
      .sections()
      .flat()
      .find(({ shortcut, enabled }) => enabled && shortcut === key);
    if (item) this.close();
    item?.run?.();
    return item !== undefined;
  }
}
