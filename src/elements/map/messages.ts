import { html, nothing, type TemplateResult } from 'lit';
import { CircleAlert, Info, TriangleAlert } from 'lucide';
import type { Notice, Operation } from '../../editor/state.js';
import { holdsGraphics } from '../../model/overlay.js';
import type { Problem } from '../../problems/problem.js';
import { localizedMessage, type BasicPhrases } from '../phrases/phrases.js';
import { commandButton, nameOf, type BasicView } from '../shared/controls.js';
import { emptyText } from '../shared/hint-text.js';
import { icon } from '../shared/icons.js';

const MOST_DETAILS = 200;
const severityIcons = { info: Info, warning: TriangleAlert, error: CircleAlert };

/** Problems that speak of arguments and ids are for programmers. A user is told what they mean, and finds them under Details. */
function plainWords({ map }: BasicPhrases, { code }: Problem): string | undefined {
  if (/^invalid-(argument|change|graphic|layer|settings|style)$/.test(code)) return map.notAllowed;
  return /^unknown-(graphic|layer)$/.test(code) ? map.gone : undefined;
}

function renderNotice(view: BasicView, notice: Notice): TemplateResult {
  const { map } = view.phrases;
  const { severity, summary, actions = [] } = notice;
  const plain = plainWords(view.phrases, summary);
  const details = plain ? [summary, ...notice.details] : notice.details;
  const list = html`<details>
    <summary>${map.details}</summary>
    <ul tabindex="0">
      ${details.slice(0, MOST_DETAILS).map((detail) => html`<li>${localizedMessage(view.phrases, detail)}</li>`)}
      ${details.length > MOST_DETAILS ? html`<li>${map.moreDetails(details.length - MOST_DETAILS)}</li>` : nothing}
    </ul>
  </details>`;
  const buttons = actions
    .filter((id) => view.editor.can(id))
    .map(
      (id) =>
        html`<button type="button" class="button" @click=${() => view.request(id)}>
          ${nameOf(view.editor.extensions('command').find((command) => command.id === id) ?? { id }, view.phrases)}
        </button>`,
    );
  return html`<div class="message is-${severity}" role=${severity === 'error' ? 'alert' : nothing}>
    ${icon(severityIcons[severity])}
    <div>
      <p>${plain ?? localizedMessage(view.phrases, summary)}</p>
      ${details.length > 0 ? list : nothing}
      ${buttons.length > 0 ? html`<div class="row wrap actions">${buttons}</div>` : nothing}
    </div>
    ${commandButton(view, 'dismiss-notice')}
  </div>`;
}

function renderOperation(view: BasicView, { description, progress }: Operation): TemplateResult {
  return html`<div class="message operation">
    <label
      >${localizedMessage(view.phrases, description)}<progress value=${progress ?? nothing}></progress
    ></label>
    <button type="button" class="button" @click=${() => view.request('cancel-operation')}>
      ${view.phrases.commands['cancel-operation']}
    </button>
  </div>`;
}

export function renderMessages(view: BasicView): TemplateResult {
  const { operation, notice, graphics, layers, tool, readonly } = view.editor.state;
  const isEmpty =
    graphics.size === 0 &&
    layers.every(holdsGraphics) &&
    tool === 'navigate' &&
    !readonly &&
    !operation &&
    !notice;
  return html`<div class="messages" part="messages" aria-live="polite">
      ${operation && renderOperation(view, operation)} ${notice && renderNotice(view, notice)}
      ${isEmpty ? html`<p class="message empty">${emptyText(view)}</p>` : nothing}
    </div>
    <fe-tool-options .editor=${view.editor}></fe-tool-options>`;
}
