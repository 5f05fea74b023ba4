import { html, nothing, type TemplateResult } from 'lit';
import { dimensionNames } from '../../handover/dimensions.js';
import { hiddenButIncluded, mayRevealSide, type Decision, type Handover } from '../../handover/handover.js';
import type { Phrases } from '../phrases/phrases.js';

const MOST_NAMES = 5;

/** The user's name for it, or else the kit's. */
export function categoryName(
  { dimension, id, name, number = 0 }: Decision,
  { panel, handover }: Phrases,
): string {
  const names: Record<string, Record<string, string>> = {
    sides: { ...panel.affiliations, none: handover.noSide },
  };
  if (dimension === 'steps' && !name?.trim()) return handover.unnamedStep(number);
  return name ?? names[dimension]?.[id] ?? (dimension === 'formations' ? handover.unnamedFormation : id);
}

export const listed = (names: readonly string[], { map }: Phrases): string =>
  names.slice(0, MOST_NAMES).join(', ') +
  (names.length > MOST_NAMES ? ` ${map.moreDetails(names.length - MOST_NAMES)}` : '');

/** How much is left out, in one sentence. */
export function headlineOf({ overlay, total, isPartial }: Handover, { handover: words }: Phrases): string {
  const leftOut = total - overlay.graphics.length;
  return !isPartial ? words.whole : leftOut > 0 ? words.partial(leftOut, total) : words.allGraphics;
}

/** A sentence for each dimension that leaves something out, and one for the layers that this empties. */
function omissionsOf({ omissions, emptiedLayers, absent, until }: Handover, phrases: Phrases): string[] {
  const { handover: words } = phrases;
  const sentences = dimensionNames.flatMap((name) => {
    const items = omissions
      .filter(({ dimension }) => dimension === name)
      .map((one) => {
        const category = categoryName(one, phrases);
        return one.isBackdrop || name === 'steps' || name === 'courses'
          ? category
          : phrases.files.layer(category, one.leftOut);
      });
    return items.length > 0 ? words.omitted[name](listed(items, phrases)) : [];
  });
  if (until !== undefined) sentences.push(words.nothingLater);
  if (absent > 0) sentences.push(words.absent(absent));
  const emptied = emptiedLayers.map(({ name }) => name);
  return emptied.length > 0 ? [...sentences, words.emptied(listed(emptied, phrases))] : sentences;
}

/** Undefined unless something is handed over that the map does not show. */
export function hiddenWarningOf(handover: Handover, phrases: Phrases): string | undefined {
  const hidden = hiddenButIncluded(handover).map((one) => categoryName(one, phrases));
  return hidden.length > 0 ? phrases.handover.hiddenIncluded(listed(hidden, phrases)) : undefined;
}

export function renderSummary(handover: Handover, phrases: Phrases, more: unknown): TemplateResult {
  const warning = hiddenWarningOf(handover, phrases);
  return html`<div class="omissions ${handover.isPartial ? 'is-partial' : ''}" role="status">
    <p><b>${headlineOf(handover, phrases)}</b></p>
    ${omissionsOf(handover, phrases).map((sentence) => html`<p>${sentence}</p>`)} ${more}
    ${warning ? html`<p class="caution">${warning}</p>` : nothing}
    ${mayRevealSide(handover) ? html`<p class="caution">${phrases.handover.unchecked}</p>` : nothing}
  </div>`;
}
