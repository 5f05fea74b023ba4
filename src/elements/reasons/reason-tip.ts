import { zoomOf } from '../shared/page-scale.js';

export { disabledReason } from './disabled-reason.js';

/** Pixels between the tip and its button, and at least between it and the edge of the window. */
const GAP = 6;

const STYLE = `inset: auto; width: max-content; max-width: min(22em, 100vw - ${2 * GAP}px); margin: 0; padding: 4px 8px;
  border: 1px solid transparent; border-radius: var(--_radius); background: var(--_text); color: var(--_surface);
  font-size: 0.92em; font-weight: 400; text-align: start; white-space: pre-line; pointer-events: none`;

function placeBeside(tip: HTMLElement, button: Element): void {
  const { clientWidth, clientHeight } = tip.ownerDocument.documentElement;
  const [anchor, { width, height }] = [button.getBoundingClientRect(), tip.getBoundingClientRect()];
  const left = Math.max(GAP, Math.min(anchor.left + (anchor.width - width) / 2, clientWidth - width - GAP));
  const fitsBelow =
    anchor.bottom + height + 2 * GAP <= (tip.ownerDocument.defaultView?.innerHeight ?? clientHeight);
  tip.style.left = `${left / zoomOf(tip)}px`;
  tip.style.top = `${(fitsBelow ? anchor.bottom + GAP : anchor.top - height - GAP) / zoomOf(tip)}px`;
}

/**
 * Shows why a button is disabled, above everything else, so that no pane cuts it off. `note` is the button, or the part of it
 * that takes the focus. A finger leaves as soon as it is lifted, so after a tap the tip stays until the next one.
 */
export function showReason(note: HTMLElement, reason: string, isTapped: boolean): void {
  const button = note.closest('button');
  const isWanted = isTapped || button?.matches(':hover, :focus-within');
  if (!button?.isConnected || !isWanted) return;
  const root = button.getRootNode() as ShadowRoot;
  root.querySelector('.reason')?.remove();
  // The button may have been rendered before the reasons had loaded.
  button.ariaDescription = reason;
  if (note !== button) note.ariaLabel = reason;
  const tip = root.appendChild(note.ownerDocument.createElement('span'));
  Object.assign(tip, { popover: 'manual', ariaHidden: 'true', className: 'reason' });
  tip.style.cssText = STYLE;
  tip.textContent = button.matches('.icon-button') ? `${button.ariaLabel}\n${reason}` : reason;
  tip.showPopover();
  placeBeside(tip, button);

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true, passive: true };
  const hide = (): void => {
    listening.abort();
    tip.remove();
  };
  const page = note.ownerDocument;
  note.addEventListener('blur', hide, options);
  button.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && hide(), {
    signal: listening.signal,
  });
  page.addEventListener('pointerdown', (event) => event.composedPath().includes(button) || hide(), options);
  for (const type of ['keydown', 'wheel', 'pointercancel']) page.addEventListener(type, hide, options);
}
