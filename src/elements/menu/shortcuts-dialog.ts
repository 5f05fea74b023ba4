import { html, nothing, render, type LitElement, type TemplateResult } from 'lit';
import { X } from 'lucide';
import { shortcutText } from '../binding/shortcuts.js';
import { iconButton, nameOf, type Action, type View } from '../shared/controls.js';
import { availableCommands } from '../shared/extension-queries.js';
import { icon } from '../shared/icons.js';
import { dialogStyles } from './menu.styles.js';
import { popupRoot } from './popup-root.js';

/** Each row is a name, then its keys. */
function renderGroup({ phrases }: View, heading: string, rows: readonly (readonly string[])[]) {
  const renderRow = ([name, ...keys]: readonly string[]): TemplateResult =>
    html`<div>
      <dt>${name}</dt>
      <dd>
        ${keys.map((key, index) => html`${index > 0 ? phrases.menu.or : ''} <kbd>${shortcutText(key, phrases)}</kbd> `)}
      </dd>
    </div>`;
  return rows.length === 0
    ? nothing
    : html`<h2>${heading}</h2>
        <dl>${rows.map(renderRow)}</dl>`;
}

/** Lists the shortcuts of every tool and command, a host's own too. Returns the function that closes the list. */
export function openShortcuts(host: LitElement, view: View): () => void {
  const { editor, phrases } = view;
  const { menu } = phrases;
  const root = popupRoot(host, 'shortcuts', dialogStyles);
  const close = (): void => root.querySelector('dialog')?.close();
  const rowsOf = (actions: readonly Action[]): string[][] =>
    actions.flatMap((action) =>
      action.shortcuts?.length ? [[nameOf(action, phrases), ...action.shortcuts]] : [],
    );
  render(
    html`<dialog
      aria-labelledby="title"
      @close=${() => root.host.remove()}
      @keydown=${(event: Event) => event.stopPropagation()}
      @click=${({ target, currentTarget }: Event) => target === currentTarget && close()}
    >
      <div class="row top">
        <h2 id="title">${phrases.commands['show-shortcuts']}</h2>
        ${iconButton(menu.close, icon(X), { enabled: true, run: close })}
      </div>
      <div class="scroll" role="group" aria-labelledby="title" tabindex="0" autofocus>
        <div class="columns">
          ${renderGroup(view, menu.tools, rowsOf(editor.extensions('tool')))}
          ${renderGroup(view, menu.sketching, rowsOf(editor.extensions('shape-constructor')))}
          ${renderGroup(view, menu.commands, rowsOf(availableCommands(editor)))}
          ${renderGroup(view, menu.map, menu.mapKeys)} ${renderGroup(view, menu.table, menu.tableKeys)}
          ${renderGroup(view, phrases.orbat.inTheTree, phrases.orbat.keys)}
        </div>
      </div>
    </dialog>`,
    root,
  );
  root.querySelector('dialog')?.showModal();
  return close;
}
