import { equals, type Coordinate } from 'ol/coordinate.js';
import type { OverlayMap } from './overlay-map.js';

/** Where the layout has put an element. Unlike its place in the window, this does not change with scrolling. */
function boxOf(element: HTMLElement) {
  let [left, top] = [0, 0];
  for (let inner: Element | null = element; inner instanceof HTMLElement; inner = inner.offsetParent) {
    left += inner.offsetLeft;
    top += inner.offsetTop;
  }
  const { offsetWidth: width, offsetHeight: height } = element;
  return { left, top, width, height, windowSize: `${innerWidth} ${innerHeight}` };
}

type Box = ReturnType<typeof boxOf>;

const hasSameSize = (a: Box, b: Box): boolean => a.width === b.width && a.height === b.height;

/**
 * Keeps what a map shows at its place on the screen when something beside the map takes or gives back room, where
 * OpenLayers would keep the centre. The centre is still kept when the window is resized, when a hidden map is
 * shown, and for a view that nobody has seen yet, such as one that the page has set along with opening a pane.
 * A view that was fitted is fitted again, unless it has been moved or the user has begun to work in it.
 */
export function holdStill({ ol: map, camera }: OverlayMap, target: HTMLElement, signal: AbortSignal): void {
  const centerNow = (): Coordinate => map.getView().getState().center;
  let before = boxOf(target);
  let seenCenter = centerNow();
  let pressedCenter: Coordinate = [NaN, NaN];

  // A frame is on the screen only once the browser has also laid it out and called the resize observers.
  const noteSeen = (): void => {
    const center = centerNow();
    requestAnimationFrame(() => (seenCenter = center));
  };
  // Nothing tells of an element that moves without changing its size, so it is measured before the user acts.
  const noteMove = (): void => {
    const box = boxOf(target);
    if (hasSameSize(box, before)) before = box;
  };

  const hold = (): void => {
    const [from, to, view] = [before, boxOf(target), map.getView()];
    before = to;
    const isShown = from.width * from.height * to.width * to.height > 0;
    const hasBeenSeen = equals(seenCenter, centerNow()) || view.getInteracting();
    if (!isShown || from.windowSize !== to.windowSize || view.getAnimating()) return;
    const mayFit = !hasSameSize(from, to) && !equals(pressedCenter, centerNow());
    if (mayFit && camera.fitAgain()) return map.renderSync();
    if (!hasBeenSeen) return;
    const right = to.left - from.left + (to.width - from.width) / 2;
    // A map that is only pushed down takes its picture with it, as the rest of the page does.
    const down = to.height === from.height ? 0 : to.top - from.top + (to.height - from.height) / 2;
    if (right === 0 && down === 0 && to.width === from.width) return;
    const { resolution } = view.getState();
    view.adjustCenterInternal([right * resolution, -down * resolution]);
    // Left to the next frame, the old picture would show once in the new place.
    map.renderSync();
  };
  // A click or a key may swap a pane on one side for one on the other, which changes no size.
  const holdIfMoved = (): void => {
    noteMove();
    requestAnimationFrame(() => !signal.aborted && hasSameSize(boxOf(target), before) && hold());
  };

  // OpenLayers' own observer is older, so it has already given the map its new size.
  const observer = new ResizeObserver(hold);
  observer.observe(target);
  map.on('postrender', noteSeen);
  for (const type of ['pointerdown', 'resize']) addEventListener(type, noteMove, { signal, capture: true });
  for (const type of ['click', 'keydown']) addEventListener(type, holdIfMoved, { signal, capture: true });
  target.addEventListener('pointerdown', () => (pressedCenter = centerNow()), { signal, capture: true });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    map.un('postrender', noteSeen);
  });
}
