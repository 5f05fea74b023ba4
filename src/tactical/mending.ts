// Puts right what the renderer's labels get wrong: it leaves room for fields that are empty, and sets some
// stacks by their first line and not their middle.
import { envelopeAround } from '../geometry/envelope.js';
import { leastBy, mapPairs } from '../geometry/lists.js';
import { RADIANS } from '../geometry/numbers.js';
import { dot, gap, heading, leftOf, minus, plus, times, type Vector } from '../geometry/vector.js';
import { upright } from './boxes.js';
import type { AnchoredLabel, Line, Order, Plate } from './renderer.js';

const BARE_CAPTION = /^((Name|Width|M(in|ax) Alt|DTG (Start|End)|TIME (FROM|TO)):|GRID|EFF|ALT|-)$/i;
const CORRIDOR_CAPTION = /^(Name|Width|M(in|ax) Alt|DTG (Start|End)):/;
/** Follow and Assume, and Follow and Support, whose tails are too small to hold a name. */
const FOLLOWING = /^341[23]/;
const ENCLOSING = ['area', 'strip', 'circle', 'box', 'ellipse'];
const LINE_PITCH = 14;
/** A label as near its line as this is meant to be on it. */
const ON_LINE = 4;

export const downOf = ({ rotation }: AnchoredLabel): Vector => leftOf(heading(rotation * RADIANS));

/** How far below its anchor a label is, as one reads it. */
export const dropOf = (label: AnchoredLabel): number => dot(minus(label.at, label.anchor), downOf(label));

const dropped = (label: AnchoredLabel, drop: number): AnchoredLabel => ({
  ...label,
  at: plus(label.at, times(downOf(label), drop - dropOf(label))),
});

/** Closes up each stack of the chosen labels. `topOf` gives the drop of the first of so many lines. */
function restacked(
  labels: readonly AnchoredLabel[],
  isChosen: (label: AnchoredLabel) => boolean,
  topOf: (lines: number) => number,
): AnchoredLabel[] {
  const chosen = labels.filter(isChosen).sort((a, b) => dropOf(a) - dropOf(b));
  return labels.map((label) => {
    const stack = isChosen(label) ? chosen.filter(({ anchor }) => gap(anchor, label.anchor) < 2) : [];
    return stack.length > 0 ? dropped(label, topOf(stack.length) + LINE_PITCH * stack.indexOf(label)) : label;
  });
}

const centered = (lines: number): number => (-LINE_PITCH * (lines - 1)) / 2;

/** Level text would cut both sides of a steep arrow. */
function alongAxis(label: AnchoredLabel, centerLine: Line): AnchoredLabel {
  const legs = mapPairs(centerLine, (from, to) => ({ from, to }));
  const { from, to } = leastBy(
    legs,
    (leg) => gap(leg.from, label.anchor) + gap(label.anchor, leg.to) - gap(leg.from, leg.to),
  )!;
  const rotation = Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS;
  return dropped(upright({ ...label, at: label.anchor, rotation }), dropOf(label));
}

function placed(labels: readonly AnchoredLabel[], plate: Plate, order: Order): readonly AnchoredLabel[] {
  const { form, entity } = order.kind;
  if (FOLLOWING.test(entity)) return labels.map((label) => dropped(label, -LINE_PITCH - ON_LINE));
  if (form.type === 'axis')
    return restacked(labels, () => true, centered).map((label) =>
      alongAxis(label, order.points.slice(0, -1)),
    );
  if (form.type === 'corridor') {
    const edge = Math.max(...order.distances) / order.metresPerPixel / 2;
    const above = (lines: number): number => ON_LINE - edge - LINE_PITCH * lines;
    return restacked(labels, ({ text }) => CORRIDOR_CAPTION.test(text), above);
  }
  const box =
    ENCLOSING.includes(form.type) &&
    plate.emblems.length === 0 &&
    envelopeAround(plate.shapes.flatMap(({ lines }) => lines.flat()));
  if (!box) return labels;
  const isMiddle = (value: number, [least, most]: readonly [number, number]): boolean =>
    Math.abs(value - (least + most) / 2) < 0.3 * (most - least);
  return restacked(labels, ({ anchor: [x, y] }) => isMiddle(x, box.x) && isMiddle(y, box.y), centered);
}

export function mended(plate: Plate, order: Order): Plate {
  const { dtg, dtg1 } = order.labels;
  const labels = plate.labels
    .map((label) =>
      dtg && !dtg1 && label.text.endsWith(`${dtg} -`) ? { ...label, text: label.text.slice(0, -2) } : label,
    )
    .filter(({ text }) => !BARE_CAPTION.test(text) || Object.values(order.labels).includes(text))
    .map(upright)
    .map((label) => (Math.abs(dropOf(label)) < ON_LINE ? dropped(label, 0) : label));
  return { ...plate, labels: placed(labels, plate, order) };
}
