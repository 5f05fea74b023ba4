import type { Editor } from '../../editor/editor.js';
import { positionsAt, type MapView, type Pixel } from '../../editor/map-view.js';
import type { Extent } from '../../geometry/extent.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { fullStyleOf } from '../../model/full-style.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { textOf } from '../../model/kinds.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { LINE_HEIGHT } from '../../model/style.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { estimatedWidth } from '../../text/text-width.js';
import { KNOB_STEM } from './envelope-tracker.js';
import { resizeCursor, type Grip, type Tracker } from './grip.js';
import { pivotingByDrag } from './pivoting.js';

/** Pixels between the symbol and its box, so that a drag on the symbol never takes a handle. */
const MARGIN = 9;

/** The box of a unit or a text before it is rotated, in pixels from its position, and its rotation on screen. */
export function screenBoxOf(
  { state: { settings } }: Editor,
  graphic: Graphic,
  view: MapView,
): { extent: Extent; degrees: number } {
  const { scale, rotation, textSize, bold } = fullStyleOf(graphic);
  if (!isUnit(graphic)) {
    const lines = textOf(graphic).split('\n');
    const [across, down] = [
      (textSize * Math.max(...lines.map((line) => estimatedWidth(line, bold)))) / 2,
      (textSize * LINE_HEIGHT * lines.length) / 2,
    ];
    return { extent: [-across, -down, across, down], degrees: rotation };
  }
  const { extent, anchor } = symbolDrawing(
    graphic.sidc,
    graphic.labels,
    settings.symbolStandard,
    graphic.rolledUp,
  );
  const perUnit = (symbolSizeAt(view.metresPerPixel(), settings) * scale) / 100;
  const [left, top, right, bottom] = extent.map((value, side) => (value - anchor[side % 2]!) * perUnit);
  return { extent: [left!, top!, right!, bottom!], degrees: rotation + settings.symbolRotation };
}

/** Corner handles that scale one unit or text, and a handle that rotates it. Its position stays where it is. */
export function symbolTracker(
  editor: Editor,
  graphic: Graphic,
  anchor: Position,
  view: MapView,
): Tracker | undefined {
  const origin = view.toPixel(anchor);
  if (!origin) return undefined;
  const { extent, degrees } = screenBoxOf(editor, graphic, view);
  const [left, top, right, bottom] = [
    extent[0] - MARGIN,
    extent[1] - MARGIN,
    extent[2] + MARGIN,
    extent[3] + MARGIN,
  ];
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  const rotated = ([x, y]: Pixel): Pixel => [x * cos - y * sin, x * sin + y * cos];
  const placesOf = (...offsets: Pixel[]): Position[] =>
    positionsAt(
      view,
      offsets.map(rotated).map(([x, y]) => [origin[0] + x, origin[1] + y]),
    );
  const corners = placesOf([left, top], [right, top], [right, bottom], [left, bottom]);
  const stem = placesOf([(left + right) / 2, top], [(left + right) / 2, top - KNOB_STEM]);
  const [, knob] = stem;
  if (corners.length < 4 || !knob) return undefined;
  const grips = corners.map((position, index): Grip => {
    const cursor = resizeCursor(...rotated([1, index % 2 === 0 ? 1 : -1]));
    return {
      position,
      cursor,
      drag: (press) => pivotingByDrag(editor, press, position, { pivot: 'factor', anchor, cursor }),
    };
  });
  return {
    grips: [
      ...grips,
      {
        position: knob,
        shape: 'round',
        cursor: 'grab',
        drag: (press) => pivotingByDrag(editor, press, knob, { pivot: 'angle', anchor }),
      },
    ],
    // A box would run through a unit's labels, and the highlight already shows what is selected.
    guides: [{ type: 'guide', path: stem }],
  };
}
