import { html, type TemplateResult } from 'lit';
import type { BasicView } from '../shared/controls.js';
import { typedBox } from '../shared/typed-box.js';

/** The overlay's name, in a box that looks like text until it is pointed at. */
export function renderTitle(view: BasicView): TemplateResult {
  const { editor, phrases, request } = view;
  return html`<input
    type="text"
    class="title"
    autocomplete="off"
    aria-label=${phrases.workbench.title}
    placeholder=${phrases.workbench.untitled}
    ?readonly=${!editor.can('rename-overlay')}
    ${typedBox(view, { text: editor.state.settings.name ?? '', commit: (name) => request('rename-overlay', { name }) })}
  />`;
}
