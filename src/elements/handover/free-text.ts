// What the summary says of notes, tasks and names, which no program can make safe to hand over.
import { html, nothing } from 'lit';
import type { Handover } from '../../handover/handover.js';
import { mentionsOfLeftOut, type Mention } from '../../handover/mentions.js';
import { statesIn } from '../../model/time/state.js';
import type { View } from '../shared/controls.js';
import { listed } from './handover-summary.js';

const LONGEST_QUOTE = 50;

/** A form renders far more often than its choice changes. */
const findings = new WeakMap<Handover['overlay'], { mentions: Mention[]; hasTasks: boolean }>();

function findingsOf({ editor }: View, { overlay, isPartial }: Handover) {
  const found = findings.get(overlay) ?? {
    mentions: isPartial ? mentionsOfLeftOut(overlay, editor.state.graphics) : [],
    hasTasks: isPartial && overlay.graphics.some((graphic) => statesIn(graphic).some(({ task }) => task)),
  };
  findings.set(overlay, found);
  return found;
}

export function renderFreeText(view: View, handover: Handover, hasNotes: boolean): unknown {
  const [{ notes, isPartial }, words] = [handover, view.phrases.handover];
  return html`${hasNotes && !notes.areIncluded ? html`<p>${words.notesLeftOut(notes.count)}</p>` : nothing}
  ${findingsOf(view, handover).hasTasks ? html`<p>${words.namesIncluded}</p>` : nothing}
  ${hasNotes && notes.areIncluded && isPartial ? html`<p class="caution">${words.notesIncluded}</p>` : nothing}`;
}

/** For a dialog's footer, where it is seen however far the choices are scrolled. */
export function renderMentions(view: View, handover: Handover, { lacksNotes = false } = {}): unknown {
  const { phrases } = view;
  const quotes = findingsOf(view, handover)
    .mentions.filter(({ isNote }) => !(isNote && lacksNotes))
    .map(({ text, name, owner }) => {
      const quote = phrases.handover.quoted(text.length > LONGEST_QUOTE ? `… ${name} …` : text);
      return owner && owner !== text ? `${quote} (${owner})` : quote;
    });
  if (quotes.length === 0) return nothing;
  return html`<p class="mentions caution" role="alert">
    <b>${phrases.handover.mentions(quotes.length)}</b> ${listed(quotes, phrases)}
  </p>`;
}
