import { property } from '@lit/reactive-element/decorators/property.js';
import { html, nothing, render } from 'lit';
import { Ellipsis, Shapes } from 'lucide';
import { BoundElement } from '../binding/bound-element.js';
import { ButtonMenus } from '../menu/button-menus.js';
import { actionButton, availability, commandButton, type BasicView } from '../shared/controls.js';
import { availableCommands } from '../shared/extension-queries.js';
import { icon, iconOf, unitIcon } from '../shared/icons.js';
import { startPlacing } from '../shared/start-placing.js';
import { isExcluded } from '../shared/without.js';
import {
  foldedAway,
  isShownAt,
  LAST_FOLD,
  MORE_FOLD,
  STACKED_FOLD,
  toolbarItems,
  type ButtonItem,
  type MenuButtonItem,
  type ToolbarAction,
  type ToolbarItem,
} from './toolbar-items.js';
import { toolbarStyles } from './toolbar.styles.js';

/**
 * One row of buttons and menus for the commands and tools that name a toolbar group. What does not fit goes under More.
 *
 * @tag fe-toolbar
 * @slot - Controls of your own, at the end.
 * @csspart button - Each button.
 */
export class FeToolbar extends BoundElement {
  static override styles = toolbarStyles;

  /** Groups to leave out, separated by spaces: file, history, clipboard, modes, select, draw, arrange, or your own. */
  @property() without?: string;

  readonly #menus: ButtonMenus = new ButtonMenus(this);
  #resizes: ResizeObserver | undefined;
  #tabStop: HTMLButtonElement | undefined;
  #fold = 0;
  /** What the row's length depends on, now and when it was last measured. Measuring at every edit would be slow. */
  #contents: readonly unknown[] = [];
  #measured: readonly unknown[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes?.disconnect();
    this.#resizes = undefined;
  }

  protected override render() {
    const { view } = this;
    return html`<div class="room">${view && this.#renderRow(view)}</div>
      <slot></slot>`;
  }

  #renderRow(view: BasicView) {
    const actions = [...view.editor.extensions('tool'), ...availableCommands(view.editor)];
    this.#contents = [view.phrases, this.without, ...actions];
    const { builtIn, added } = toolbarItems(actions, (group) => !isExcluded(this, group));
    const renderItem = (item: ToolbarItem) =>
      'menu' in item ? this.#renderMenu(view, item) : this.#renderButton(view, item);
    const renderGroup = (items: readonly ToolbarItem[]) => {
      const shown = items.filter((item) => isShownAt(item, this.#fold));
      return shown.length > 0 ? html`<div class="group">${shown.map(renderItem)}</div>` : nothing;
    };
    return html`<div
      role="toolbar"
      class="${this.#fold >= STACKED_FOLD ? 'stacked' : ''} ${this.#fold === LAST_FOLD ? 'tightest' : ''}"
      aria-label=${view.phrases.map.toolbar}
      @keydown=${this.#moveFocus}
      @pointerover=${this.#placeTooltip}
      @focusin=${this.#placeTooltip}
    >
      ${builtIn.map(renderGroup)} ${this.#renderMore(view, [...builtIn, ...added].flat())}
      ${added.map(renderGroup)}
    </div>`;
  }

  #renderButton(view: BasicView, { action, namedUntil, isUnit }: ButtonItem) {
    const { id } = action;
    const named = this.#fold < namedUntil;
    if (action.type === 'command') return commandButton(view, id, { named });
    const shown = isUnit ? { ...action, label: view.phrases.map.groups.unit, icon: unitIcon } : action;
    const findsSymbol = isUnit === true || id === 'control-measure';
    return actionButton(shown, view.phrases, {
      named,
      ...availability(view, 'set-tool', { tool: id }),
      pressed: view.editor.state.tool === id,
      run: () => (findsSymbol ? startPlacing(view, id) : view.request('set-tool', { tool: id })),
    });
  }

  #renderMenu(view: BasicView, { menu, sections }: MenuButtonItem) {
    const name = view.phrases.map.groups[menu];
    const current = currentTool(view, sections.flat());
    return html`<button
      type="button"
      part="button"
      class="button menu ${current ? 'is-current' : ''}"
      aria-haspopup="menu"
      @click=${this.#menus.toggle(view, name, (all, { picturedItems }) => sections.map((actions) => picturedItems(all, actions)))}
    >
      ${menu === 'draw' && this.#fold < 2 ? (current ? iconOf(current) : icon(Shapes)) : nothing}${name}
    </button>`;
  }

  #renderMore(view: BasicView, items: readonly ToolbarItem[]) {
    if (this.#fold < MORE_FOLD) return nothing;
    const { groups } = view.phrases.map;
    const { actions, menus } = foldedAway(items, this.#fold);
    const current = currentTool(view, [...actions, ...menus.flatMap(({ sections }) => sections.flat())]);
    const open = this.#menus.toggle(view, groups.more, (all, { picturedItems }) => [
      picturedItems(all, actions),
      menus.map(({ menu, sections }) => ({
        name: groups[menu],
        enabled: true,
        choices: () => picturedItems(all, sections.flat()),
      })),
    ]);
    return html`<button
      type="button"
      part="button"
      class="icon-button ${current ? 'is-current' : ''}"
      aria-label=${groups.more}
      aria-haspopup="menu"
      @click=${open}
    >
      ${icon(Ellipsis)}<span class="tip" aria-hidden="true">${groups.more}</span>
    </button>`;
  }

  get #buttons(): HTMLButtonElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLButtonElement>('button:enabled, .why')];
  }

  protected override updated(): void {
    if (this.isConnected && !this.#resizes) {
      // Folding changes sizes, which a browser reports as an error while it is still telling of these.
      this.#resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
      this.#resizes.observe(this.#room);
    }
    const [now, then] = [this.#contents, this.#measured];
    if (now.length !== then.length || now.some((item, index) => item !== then[index])) this.#fit();
    else this.#setTabStop();
  }

  get #room(): HTMLElement {
    return this.renderRoot.querySelector<HTMLElement>('.room')!;
  }

  /** Folds no further than the width needs. Names differ by language and font, so each step is tried. */
  #fit(): void {
    const room = this.#room;
    for (let fold = 0; fold <= LAST_FOLD; fold++) {
      this.#fold = fold;
      render(this.render(), this.renderRoot, this.renderOptions);
      if (((room.firstElementChild as HTMLElement | null)?.offsetWidth ?? 0) <= room.clientWidth) break;
    }
    this.#measured = this.#contents;
    this.#setTabStop();
  }

  /** The toolbar is one stop for Tab; the arrow keys move within it. */
  #setTabStop(): void {
    const buttons = this.#buttons;
    const stop = buttons.find((button) => button === this.#tabStop) ?? buttons[0];
    for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
  }

  #moveFocus(event: KeyboardEvent): void {
    const buttons = this.#buttons;
    const index = buttons.findIndex((button) => button === event.target);
    if (event.key === 'ArrowDown' && buttons[index]?.ariaHasPopup) {
      event.preventDefault();
      return buttons[index].click();
    }
    const next = { ArrowRight: (index + 1) % buttons.length, ArrowLeft: index - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    this.#tabStop = buttons.at(next);
    this.#tabStop?.focus();
    this.#setTabStop();
  }

  /** A tooltip opens towards the middle, so that it is never cut off at an end. */
  #placeTooltip({ target }: Event): void {
    const button = (target as Element).closest('button');
    button?.toggleAttribute('data-tip-right', button.offsetLeft < this.clientWidth / 2);
  }
}

const currentTool = ({ editor }: BasicView, actions: readonly ToolbarAction[]) =>
  actions.find(({ type, id }) => type === 'tool' && id === editor.state.tool);
