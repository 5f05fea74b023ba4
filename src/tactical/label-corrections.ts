// Corrects the labels that mil-sym-ts gives. It writes captions and leaves room for empty fields, and it positions
// some blocks of lines by their first line instead of their middle.
import { envelopeAround } from '../geometry/envelope.js';
import { minBy, mapPairs } from '../geometry/lists.js';
import { RADIANS } from '../geometry/numbers.js';
import {
  dot,
  planarDistance,
  unitVectorAt,
  leftNormal,
  minus,
  plus,
  times,
  type Vector,
} from '../geometry/vector.js';
import { upright } from './boxes.js';
import type { AnchoredLabel, PixelLine, RenderRequest, Rendering } from './renderer.js';

const CAPTION_WITHOUT_VALUE = /^((Name|Width|M(in|ax) Alt|DTG (Start|End)|TIME (FROM|TO)):|GRID|EFF|ALT|-)$/i;
const CORRIDOR_CAPTION = /^(Name|Width|M(in|ax) Alt|DTG (Start|End)):/;
/** Follow and Assume, and Follow and Support, whose tails are too small to hold a name. */
const FOLLOW_TASKS = /^341[23]/;
const CLOSED_FORMS = ['area', 'strip', 'circle', 'box', 'ellipse'];
const LINE_HEIGHT = 14;
/** A label within this distance of its line is meant to be centred on it. */
const ON_LINE_PIXELS = 4;

export const textDownDirection = ({ rotation }: AnchoredLabel): Vector =>
  leftNormal(unitVectorAt(rotation * RADIANS));

/** How far a label is below its anchor, in the label's own orientation. */
export const offsetBelowAnchor = (label: AnchoredLabel): number =>
  dot(minus(label.at, label.anchor), textDownDirection(label));

const withOffsetBelowAnchor = (label: AnchoredLabel, offset: number): AnchoredLabel => ({
  ...label,
  at: plus(label.at, times(textDownDirection(label), offset - offsetBelowAnchor(label))),
});

/**
 * Removes the blank lines from each block of chosen labels. `topOf` gives the first line's offset for a number of
 * lines.
 */
function restacked(
  labels: readonly AnchoredLabel[],
  isChosen: (label: AnchoredLabel) => boolean,
  topOf: (lines: number) => number,
): AnchoredLabel[] {
  const chosen = labels.filter(isChosen).sort((a, b) => offsetBelowAnchor(a) - offsetBelowAnchor(b));
  return labels.map((label) => {
    const stack = isChosen(label)
      ? chosen.filter(({ anchor }) => planarDistance(anchor, label.anchor) < 2)
      : [];
    return stack.length > 0
      ? withOffsetBelowAnchor(label, topOf(stack.length) + LINE_HEIGHT * stack.indexOf(label))
      : label;
  });
}

const centered = (lines: number): number => (-LINE_HEIGHT * (lines - 1)) / 2;

/** Turns a label along the nearest leg of an axis, because horizontal text would cut both sides of a steep arrow. */
function alongAxis(label: AnchoredLabel, centerLine: PixelLine): AnchoredLabel {
  const legs = mapPairs(centerLine, (from, to) => ({ from, to }));
  const { from, to } = minBy(
    legs,
    (leg) =>
      planarDistance(leg.from, label.anchor) +
      planarDistance(label.anchor, leg.to) -
      planarDistance(leg.from, leg.to),
  )!;
  const rotation = Math.atan2(to[1] - from[1], to[0] - from[0]) / RADIANS;
  return withOffsetBelowAnchor(upright({ ...label, at: label.anchor, rotation }), offsetBelowAnchor(label));
}

function positionedForForm(
  labels: readonly AnchoredLabel[],
  rendering: Rendering,
  request: RenderRequest,
): readonly AnchoredLabel[] {
  const { form, entity } = request.kind;
  if (FOLLOW_TASKS.test(entity))
    return labels.map((label) => withOffsetBelowAnchor(label, -LINE_HEIGHT - ON_LINE_PIXELS));
  if (form.type === 'axis')
    return restacked(labels, () => true, centered).map((label) =>
      alongAxis(label, request.points.slice(0, -1)),
    );
  if (form.type === 'corridor') {
    const edge = Math.max(...request.distances) / request.metresPerPixel / 2;
    const above = (lines: number): number => ON_LINE_PIXELS - edge - LINE_HEIGHT * lines;
    return restacked(labels, ({ text }) => CORRIDOR_CAPTION.test(text), above);
  }
  const box =
    CLOSED_FORMS.includes(form.type) &&
    rendering.icons.length === 0 &&
    envelopeAround(rendering.shapes.flatMap(({ lines }) => lines.flat()));
  if (!box) return labels;
  const isMiddle = (value: number, [least, most]: readonly [number, number]): boolean =>
    Math.abs(value - (least + most) / 2) < 0.3 * (most - least);
  return restacked(labels, ({ anchor: [x, y] }) => isMiddle(x, box.x) && isMiddle(y, box.y), centered);
}

export function correctLabels(rendering: Rendering, request: RenderRequest): Rendering {
  const { dtg, dtg1 } = request.labels;
  const labels = rendering.labels
    .map((label) =>
      dtg && !dtg1 && label.text.endsWith(`${dtg} -`) ? { ...label, text: label.text.slice(0, -2) } : label,
    )
    .filter(({ text }) => !CAPTION_WITHOUT_VALUE.test(text) || Object.values(request.labels).includes(text))
    .map(upright)
    .map((label) =>
      Math.abs(offsetBelowAnchor(label)) < ON_LINE_PIXELS ? withOffsetBelowAnchor(label, 0) : label,
    );
  return { ...rendering, labels: positionedForForm(labels, rendering, request) };
}
