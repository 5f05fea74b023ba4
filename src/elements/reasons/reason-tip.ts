import { zoomOf } from '../shared/page-scale.js';

export { disabledReason } from './disabled-reason.js';

/** Pixels between the tip and its control, and at least between it and the edge of the window. */
const GAP = 6;

const STYLE = `inset: auto; width: max-content; max-width: min(22em, 100vw - ${2 * GAP}px); margin: 0; padding: 4px 8px;
  border: 1px solid transparent; border-radius: var(--_radius); background: var(--_text); color: var(--_surface);
  font-size: 0.92em; font-weight: 400; text-align: start; white-space: pre-line; pointer-events: none`;

function placeBeside(tip: HTMLElement, control: Element): void {
  const { clientWidth, clientHeight } = tip.ownerDocument.documentElement;
  const [anchor, { width, height }] = [control.getBoundingClientRect(), tip.getBoundingClientRect()];
  const left = Math.max(GAP, Math.min(anchor.left + (anchor.width - width) / 2, clientWidth - width - GAP));
  const fitsBelow =
    anchor.bottom + height + 2 * GAP <= (tip.ownerDocument.defaultView?.innerHeight ?? clientHeight);
  tip.style.left = `${left / zoomOf(tip)}px`;
  tip.style.top = `${(fitsBelow ? anchor.bottom + GAP : Math.max(GAP, anchor.top - height - GAP)) / zoomOf(tip)}px`;
}

/**
 * Shows why a control is disabled, above everything else, so that no pane cuts it off. `note` is the control, or the part of it
 * that takes the focus. A finger leaves as soon as it is lifted, so after a tap the tip stays until the next one.
 */
export function showReason(note: HTMLElement, reason: string, isTapped: boolean): void {
  const control = note.closest<HTMLElement>('button, label, fieldset');
  const isWanted = isTapped || control?.matches(':hover, :focus-within');
  if (!control?.isConnected || !isWanted) return;
  const root = control.getRootNode() as ShadowRoot;
  root.querySelector('.reason')?.remove();
  // The button may have been rendered before the reasons had loaded.
  if (control.matches('button')) control.ariaDescription = reason;
  if (note !== control) note.ariaLabel = reason;
  const tip = root.appendChild(note.ownerDocument.createElement('span'));
  Object.assign(tip, { popover: 'manual', ariaHidden: 'true', className: 'reason' });
  tip.style.cssText = STYLE;
  tip.textContent = control.matches('.icon-button') ? `${control.ariaLabel}\n${reason}` : reason;
  tip.showPopover();
  placeBeside(tip, control);

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true, passive: true };
  const hide = (): void => {
    listening.abort();
    tip.remove();
  };
  const page = note.ownerDocument;
  note.addEventListener('blur', hide, options);
  control.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && hide(), {
    signal: listening.signal,
  });
  page.addEventListener('pointerdown', (event) => event.composedPath().includes(control) || hide(), options);
  for (const type of ['keydown', 'wheel', 'pointercancel']) page.addEventListener(type, hide, options);
}
