import { css, html, nothing, type LitElement, type TemplateResult } from 'lit';
import { ChevronDown } from 'lucide';
import { ButtonMenus } from '../menu/button-menus.js';
import { iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { commandLinesItem, rollUpName, rollUpSections } from './roll-up-choices.js';
import { commandLinesIcon, rollUpIcon } from './roll-up-icons.js';

/** They need `controlStyles` before them. */
export const rollUpControlStyles = css`
  .roll-up {
    display: flex;
    gap: var(--_space);
    min-width: 0;
  }

  .roll-up-menu {
    flex: 1;
    min-width: 0;
    padding-inline: calc(var(--_space) * 2);
  }

  .roll-up-menu > span {
    flex: 1;
    overflow: hidden;
    text-align: start;
    text-overflow: ellipsis;
  }

  .roll-up-menu > .icon:last-child {
    width: 14px;
    color: var(--_muted);
  }
`;

const menus = new WeakMap<LitElement, ButtonMenus>();

/**
 * The button that opens every choice about roll-up. It says `text`, or else the current choice, and shows `short` in its
 * place if that is given. It must be rendered in the shadow root of a Lit element.
 */
export function renderRollUpButton(view: View, text?: string, short?: string): TemplateResult {
  const { editor, phrases } = view;
  const open = (event: Event): void => {
    const host = ((event.currentTarget as Node).getRootNode() as ShadowRoot).host as LitElement;
    const own = menus.get(host) ?? new ButtonMenus(host);
    menus.set(host, own);
    own.toggle(view, phrases.rollUp.name, rollUpSections)(event);
  };
  const current = phrases.rollUp.current(rollUpName(phrases, editor.state.viewOptions.rollUp ?? true));
  return html`<button
    type="button"
    part="button"
    class="button roll-up-menu"
    aria-haspopup="menu"
    aria-label=${short === undefined ? nothing : (text ?? current)}
    @click=${open}
  >
    ${icon(rollUpIcon)}<span>${short ?? text ?? current}</span>${icon(ChevronDown)}
  </button>`;
}

/** One row: the menu, and a switch for the lines of command. */
export function renderRollUpControl(view: View): TemplateResult {
  const { name, checked: pressed, run } = commandLinesItem(view);
  return html`<div class="roll-up">
    ${renderRollUpButton(view)}${iconButton(name, icon(commandLinesIcon), { enabled: true, pressed, run })}
  </div>`;
}
