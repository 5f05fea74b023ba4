import { property } from '@lit/reactive-element/decorators/property.js';
import { html, nothing } from 'lit';
import type { Command } from '../../editor/extension.js';
import type { Tool } from '../../editor/tool.js';
import { BoundElement } from '../binding/bound-element.js';
import { actionButton, availability, commandButton, type BasicView } from '../shared/controls.js';
import { availableCommands } from '../shared/extension-queries.js';
import { isExcluded } from '../shared/without.js';
import { toolbarStyles } from './toolbar.styles.js';

const BUILT_IN_GROUPS = ['file', 'history', 'clipboard', 'modes', 'select', 'draw', 'arrange'];

/**
 * A row of buttons for the commands and tools that name a toolbar group.
 *
 * @tag fe-toolbar
 * @slot - Controls of your own, at the end.
 * @csspart button - Each button.
 */
export class FeToolbar extends BoundElement {
  static override styles = toolbarStyles;

  /** Groups to leave out, separated by spaces: file, history, clipboard, modes, select, draw, arrange, or your own. */
  @property() without?: string;

  #tabStop: HTMLButtonElement | undefined;

  protected override render() {
    const { view } = this;
    if (!view) return nothing;
    const actions = [...view.editor.extensions('tool'), ...availableCommands(view.editor)];
    const groups = [...new Set([...BUILT_IN_GROUPS, ...actions.flatMap(({ toolbar }) => toolbar ?? [])])]
      .filter((group) => !isExcluded(this, group))
      .map((group) => actions.filter(({ toolbar }) => toolbar === group))
      .filter((members) => members.length > 0);
    return html`<div
        role="toolbar"
        aria-label=${view.phrases.map.toolbar}
        @keydown=${this.#moveFocus}
        @pointerover=${this.#placeTooltip}
        @focusin=${this.#placeTooltip}
      >
        ${groups.map((members) => html`<div class="group">${members.map((action) => this.#renderButton(view, action))}</div>`)}
      </div>
      <slot></slot>`;
  }

  #renderButton(view: BasicView, action: Tool | Command) {
    if (action.type === 'command') return commandButton(view, action.id);
    return actionButton(action, view.phrases, {
      ...availability(view, 'set-tool', { tool: action.id }),
      pressed: view.editor.state.tool === action.id,
      run: () => view.request('set-tool', { tool: action.id }),
    });
  }

  get #buttons(): HTMLButtonElement[] {
    return [...this.renderRoot.querySelectorAll<HTMLButtonElement>('button:enabled, .why')];
  }

  /** The toolbar is one stop for Tab; the arrow keys move within it. */
  protected override updated(): void {
    const buttons = this.#buttons;
    const stop = buttons.find((button) => button === this.#tabStop) ?? buttons[0];
    for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
  }

  #moveFocus(event: KeyboardEvent): void {
    const buttons = this.#buttons;
    const index = buttons.findIndex((button) => button === event.target);
    const next = { ArrowRight: (index + 1) % buttons.length, ArrowLeft: index - 1, Home: 0, End: -1 }[
      event.key
    ];
    if (next === undefined) return;
    event.preventDefault();
    this.#tabStop = buttons.at(next);
    this.#tabStop?.focus();
    this.updated();
  }

  /** A tooltip opens towards the middle, so that it is never cut off at an end. */
  #placeTooltip({ target }: Event): void {
    const button = (target as Element).closest('button');
    button?.toggleAttribute('data-tip-right', button.offsetLeft < this.clientWidth / 2);
  }
}
