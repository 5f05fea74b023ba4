import type { Editor } from '../../editor/editor.js';
import type { MapView, Pixel } from '../../editor/map-view.js';
import { scaleOf } from '../shared/page-scale.js';

/** Pixels between the messages and what they must not touch. */
const GAP = 8;
/** The ground under a message is searched at points this many pixels apart. */
const STEP = 24;
/** Among more than this, the search would slow each edit, and seldom find a free place. */
const MOST_GRAPHICS = 5000;
/** Hiding a control is worse than hiding this many graphics. */
const CONTROL_WEIGHT = 1000;

/** In the order of preference. The first is where the style sheet puts the messages. */
const SPOTS = (['top', 'bottom'] as const).flatMap((edge) =>
  ['center', 'start', 'end'].map((side) => ({ edge, side })),
);

type Box = readonly [left: number, top: number, right: number, bottom: number];

const overlaps = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

function boxIn(map: Element, element: Element): Box {
  const [origin, { left, top, right, bottom }] = [
    map.getBoundingClientRect(),
    element.getBoundingClientRect(),
  ];
  const scale = scaleOf(map);
  const [x, y] = [origin.left, origin.top];
  return [(left - x) / scale, (top - y) / scale, (right - x) / scale, (bottom - y) / scale];
}

function graphicsUnder(view: MapView, [left, top, right, bottom]: Box): number {
  const ids = new Set<string>();
  for (let y = top + STEP / 3; y < bottom + STEP / 3; y += STEP)
    for (let x = left + STEP / 3; x < right + STEP / 3; x += STEP)
      for (const { id } of view.hitTest([x, y], STEP * 0.75)) ids.add(id);
  return ids.size;
}

/** The tool's options, the hint and the like at the foot of the map, the zoom buttons, and the host's own content. */
function controlsOf(map: Element): { atFoot: Box[]; others: Box[] } {
  const root = map.shadowRoot!;
  const boxes = (elements: Iterable<Element>): Box[] =>
    Array.from(elements, (element) => boxIn(map, element)).filter(([left, , right]) => right > left);
  return {
    atFoot: boxes(root.querySelectorAll('.foot > *, fe-tool-options')).filter(
      ([, top, , bottom]) => bottom > top,
    ),
    others: boxes([...root.querySelectorAll('.controls, .time-sign'), ...map.children]),
  };
}

/**
 * Moves the messages to the place along the top or the foot of the map where they hide the least. They stay where they
 * are if that is as good as any, and always while they are being used.
 */
export function placeMessages(map: Element, messages: HTMLElement, editor: Editor, view: MapView): void {
  const isNew = messages.dataset.spot === undefined;
  if (!isNew && messages.matches(':hover, :focus-within')) return;
  const { atFoot, others } = controlsOf(map);
  const foot = map.clientHeight - Math.min(map.clientHeight, ...atFoot.map(([, top]) => top));
  // A sketch is no graphic yet, but it is where the pointer is.
  const hand: Pixel | undefined = editor.pointer && view.toPixel(editor.pointer);
  const moveTo = (index: number): void => {
    const { edge, side } = SPOTS[index]!;
    messages.dataset.spot = String(index);
    messages.style.justifyItems = side;
    messages.style.top = edge === 'top' ? '' : 'auto';
    messages.style.bottom = edge === 'top' ? '' : `${foot + GAP}px`;
  };
  const harmOf = (box: Box): number =>
    (editor.state.shown.graphics.size > MOST_GRAPHICS ? 0 : graphicsUnder(view, box)) +
    CONTROL_WEIGHT * others.filter((other) => overlaps(other, box)).length +
    (hand && isNew && overlaps(box, [...hand, ...hand]) ? 1 : 0);
  let best = { index: 0, harm: Infinity };
  for (const index of new Set([Number(messages.dataset.spot ?? 0), ...SPOTS.keys()])) {
    moveTo(index);
    const harm = [...messages.children].reduce((sum, message) => sum + harmOf(boxIn(map, message)), 0);
    if (harm < best.harm) best = { index, harm };
    if (harm === 0) break;
  }
  moveTo(best.index);
}
