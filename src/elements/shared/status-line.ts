import { html, type TemplateResult } from 'lit';
import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide';
import type { Notice } from '../../editor/state.js';
import { icon } from './icons.js';

const icons = { info: CircleCheck, warning: TriangleAlert, error: CircleAlert };

/** The one sentence that sums a dialog up. */
export function statusLine(severity: Notice['severity'], text: string): TemplateResult {
  return html`<p class="verdict is-${severity}">${icon(icons[severity])}<span>${text}</span></p>`;
}
