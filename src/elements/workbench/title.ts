import { html, type TemplateResult } from 'lit';
import { valueOf, type BasicView } from '../shared/controls.js';

/** The overlay's name, in a box that looks like text until it is pointed at. */
export function renderTitle({ editor, phrases: { workbench }, request }: BasicView): TemplateResult {
  return html`<input
    class="title"
    aria-label=${workbench.title}
    placeholder=${workbench.untitled}
    .value=${editor.state.settings.name ?? ''}
    ?readonly=${!editor.can('rename-overlay')}
    @change=${(event: Event) => request('rename-overlay', { name: valueOf(event) })}
  />`;
}
