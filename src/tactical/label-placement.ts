// Moves a control measure's labels apart, and cuts gaps in its lines where they would cross a label.
import { mapPairs, sumBy } from '../geometry/lists.js';
import { planarDistance, plus, times } from '../geometry/vector.js';
import { labelBox, linesOutside, boxesOverlap, type Box } from './boxes.js';
import { hatchLines } from './hatch.js';
import { textDownDirection, offsetBelowAnchor } from './label-corrections.js';
import type { AnchoredLabel, RenderedLabel, Rendering, RenderedShape } from './renderer.js';

const CLEARANCE = 3;
/** The fraction of a graphic's lines that must remain once the gaps for its labels are cut. */
const MIN_STROKE_FRACTION = 0.4;
const MAX_SHORT_LABEL_LENGTH = 4;
/** A label that finds no room within this many pixels is left out until the map is zoomed in. */
const MAX_MOVE_PIXELS = 72;

/** The labels nearest their anchors stay where they are. The others move outwards until they are clear. */
function withoutOverlaps(labels: readonly AnchoredLabel[], obstacles: readonly Box[]): RenderedLabel[] {
  const taken: { box: Box; label?: RenderedLabel }[] = obstacles.map((box) => ({ box }));
  for (const label of [...labels].sort(
    (a, b) => Math.abs(offsetBelowAnchor(a)) - Math.abs(offsetBelowAnchor(b)),
  )) {
    const searchBox = labelBox(label, 2 * MAX_MOVE_PIXELS);
    const near = taken.filter(({ box }) => boxesOverlap(box, searchBox));
    const blocker = (box: Box) => near.find((other) => boxesOverlap(other.box, box));
    // A label that overlaps one with the same text, as at the two ends of a short line, is left out.
    if (blocker(labelBox(label))?.label?.text === label.text) continue;
    const outwards = times(textDownDirection(label), offsetBelowAnchor(label) < -1 ? -1 : 1);
    for (let pixels = 0; pixels <= MAX_MOVE_PIXELS; pixels += 2) {
      const moved = { ...label, at: plus(label.at, times(outwards, pixels)) };
      const box = labelBox(moved);
      if (blocker(box)) continue;
      taken.push({ box, label: moved });
      break;
    }
  }
  return taken.flatMap(({ label }) => label ?? []);
}

function withGaps({ lines, stroke, fill, hatch }: RenderedShape, gaps: readonly Box[]): RenderedShape[] {
  const cut = (whole: RenderedShape['lines']): RenderedShape['lines'] => gaps.reduce(linesOutside, whole);
  // A shape that is filled and stroked in one colour is an arrowhead or a tooth, and gets no gaps.
  if (fill && stroke && fill.color === stroke.color && fill.opacity === 1) return [{ lines, stroke, fill }];
  const shapes: RenderedShape[] = [];
  if (fill) shapes.push({ lines, fill });
  if (hatch)
    shapes.push({
      lines: cut(hatchLines(lines, hatch.spacing)),
      stroke: { color: hatch.color, width: 1.25 },
    });
  if (stroke) shapes.push({ lines: cut(lines), stroke });
  return shapes;
}

export interface LabelledRendering {
  readonly shapes: readonly RenderedShape[];
  readonly labels: readonly RenderedLabel[];
}

const strokedLength = (shapes: readonly RenderedShape[]): number =>
  sumBy(shapes, ({ stroke, lines }) =>
    stroke ? sumBy(lines, (line) => sumBy(mapPairs(line, planarDistance), (length) => length)) : 0,
  );

function withLabels({ shapes, labels, icons }: Rendering): LabelledRendering {
  const kept = icons.filter(
    (icon, index) => !icons.slice(0, index).some(({ corners }) => boxesOverlap(corners, icon.corners)),
  );
  const iconBoxes = kept.map(({ corners }) => corners);
  const texts = withoutOverlaps(labels, iconBoxes);
  const gaps = [...iconBoxes, ...texts.map((label) => labelBox(label, CLEARANCE))];
  return {
    shapes: [...shapes.flatMap((shape) => withGaps(shape, gaps)), ...kept.flatMap((icon) => icon.shapes)],
    labels: [...kept.flatMap((icon) => icon.labels), ...texts],
  };
}

/**
 * Places the labels. A graphic that is too small for them keeps only the short ones, such as its echelon, or else
 * none.
 */
export function placeLabelsAndGaps(rendering: Rendering): LabelledRendering {
  const least = MIN_STROKE_FRACTION * strokedLength(rendering.shapes);
  for (const labels of [
    rendering.labels,
    rendering.labels.filter(({ text }) => text.length <= MAX_SHORT_LABEL_LENGTH),
  ]) {
    const finished = withLabels({ ...rendering, labels });
    if (strokedLength(finished.shapes) >= least) return finished;
  }
  return withLabels({ ...rendering, labels: [], icons: [] });
}
