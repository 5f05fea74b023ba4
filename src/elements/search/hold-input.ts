export interface HeldInput {
  readonly events: readonly { readonly event: Event; readonly target: EventTarget }[];
  /** Aborted once input passes again. */
  readonly signal: AbortSignal;
  stop(): void;
}

/**
 * Holds back the keys pressed in a box and the clicks on a map, for someone who has pressed Enter and goes on before
 * the answer has loaded. It stops by itself on Escape, or when the box loses the focus.
 */
export function holdInput(box: HTMLElement): HeldInput {
  const events: HeldInput['events'][number][] = [];
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (): void => controller.abort();
  const hold = (event: Event): void => {
    const { key } = event as KeyboardEvent;
    const path = event.composedPath() as Element[];
    if (key === 'Escape' || key === 'Tab') return stop();
    if (!key && !path.some(({ role }) => role === 'application')) return;
    event.stopPropagation();
    // Without its `mousedown`, a click leaves the focus in the box.
    if (key || event.type === 'mousedown') event.preventDefault();
    events.push({ event, target: path[0]! });
  };
  for (const type of ['keydown', 'pointerdown', 'mousedown', 'pointerup'])
    box.ownerDocument.addEventListener(type, hold, { capture: true, signal });
  box.addEventListener('blur', stop, { signal });
  return { events, signal, stop };
}
