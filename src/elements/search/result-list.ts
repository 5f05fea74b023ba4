import { html, nothing, type TemplateResult } from 'lit';
import { shortcutText } from '../binding/shortcuts.js';
import type { Phrases } from '../phrases/phrases.js';
import type { Findings } from './find-all.js';
import type { Result, ResultGroup } from './results.js';

const LEAST_WIDTH = 400;
const MOST_HEIGHT = 520;
const MARGIN = 8;
const GAP = 4;

export function renderResults(
  phrases: Phrases,
  { groups, note }: Findings,
  active: number,
  choose: (result: Result) => void,
): TemplateResult {
  const { search } = phrases;
  const all = groups.flatMap(({ results }) => results);
  const renderResult = (result: Result): TemplateResult => {
    const { name, picture, detail, caution, shortcut } = result;
    const at = all.indexOf(result);
    return html`<div
      role="option"
      id="result-${at}"
      aria-selected=${at === active}
      aria-disabled=${!result.choose}
      @click=${() => choose(result)}
    >
      <span class="figure">${picture}</span>
      <span class="name"
        ><span>${name}</span> ${detail ? html`<small>${detail}</small>` : nothing}
        ${caution ? html`<small class="caution">${caution}</small>` : nothing}</span
      >
      ${shortcut ? html`<kbd>${shortcutText(shortcut, phrases)}</kbd>` : nothing}
    </div>`;
  };
  const renderGroup = (group: ResultGroup): TemplateResult =>
    html`<div role="group" aria-label=${search.groups[group.id]}>
      <p class="heading" aria-hidden="true">${search.groups[group.id]}</p>
      ${group.results.map(renderResult)}
      ${group.note && group.note !== note ? html`<p class="note" aria-hidden="true">${group.note}</p>` : nothing}
    </div>`;
  const list = html`<div role="listbox" id="list" tabindex="-1" aria-label=${search.results}>
    ${groups.map(renderGroup)}
  </div>`;
  return html`<div class="results" popover="manual">
    <p class=${note ? 'note' : 'count'} role="status">${note ?? search.count(all.length)}</p>
    ${all.length > 0 ? list : nothing}
  </div>`;
}

/** Shows the popup under the box, or over it where that has more room, and within what a phone's keyboard leaves in view. */
export function placePopup(popup: HTMLElement, box: HTMLElement): void {
  const { left, top, bottom, width } = box.getBoundingClientRect();
  const { clientWidth, clientHeight } = box.ownerDocument.documentElement;
  const { offsetTop = 0, height = clientHeight } = visualViewport ?? {};
  const popupWidth = Math.min(Math.max(width, LEAST_WIDTH), clientWidth - 2 * MARGIN);
  const [above, below] = [top - offsetTop, offsetTop + height - bottom];
  const isAbove = below < MOST_HEIGHT / 2 && above > below;
  Object.assign(popup.style, {
    width: `${popupWidth}px`,
    maxHeight: `${Math.min(MOST_HEIGHT, (isAbove ? above : below) - GAP - MARGIN)}px`,
    left: `${Math.max(MARGIN, Math.min(left, clientWidth - MARGIN - popupWidth))}px`,
    top: `${isAbove ? top - GAP : bottom + GAP}px`,
    translate: isAbove ? '0 -100%' : 'none',
  });
  popup.togglePopover(true);
}
