import type { SlideShow } from './slide-show.js';

const [CLICK_PIXELS, SWIPE_PIXELS] = [8, 48];
/** How far the wheel turns for one zoom level. */
const WHEEL_PIXELS = 300;

/**
 * The pointer on a briefing's map. A click goes on and a swipe goes either way. The mouse also pans and zooms, for a
 * question from the room.
 */
export function followPointer(area: HTMLElement, show: SlideShow, signal: AbortSignal): void {
  let press: { readonly first: PointerEvent; last: PointerEvent; isDrag: boolean } | undefined;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ) => area.addEventListener(type, listener, { signal, passive: false });

  on('pointerdown', (event) => {
    // A second finger makes it no swipe.
    press = event.isPrimary && event.button === 0 ? { first: event, last: event, isDrag: false } : undefined;
    if (press && event.isTrusted) area.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    if (!press) return;
    const { first, last } = press;
    press.isDrag ||= Math.hypot(event.x - first.x, event.y - first.y) > CLICK_PIXELS;
    if (!press.isDrag) return;
    if (event.pointerType === 'mouse') show.lookAround([event.x - last.x, event.y - last.y]);
    press.last = event;
  });
  on('pointerup', (event) => {
    if (!press) return;
    const [{ first, isDrag }, right] = [press, event.x - press.first.x];
    press = undefined;
    const isSwipe = Math.abs(right) > Math.max(SWIPE_PIXELS, Math.abs(event.y - first.y));
    if (!isDrag) show.move(1);
    else if (isSwipe && event.pointerType !== 'mouse') show.move(right < 0 ? 1 : -1);
  });
  on('pointercancel', () => (press = undefined));
  on('wheel', (event) => {
    event.preventDefault();
    const { deltaMode, deltaY, offsetX, offsetY } = event;
    const levels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY / WHEEL_PIXELS : Math.sign(deltaY) / 3;
    show.lookAround([0, 0], -levels, [offsetX - area.clientWidth / 2, offsetY - area.clientHeight / 2]);
  });
}
