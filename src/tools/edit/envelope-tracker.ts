import { densify } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import type { MapView } from '../../editor/map-view.js';
import { lengthText } from '../../editor/measurement-text.js';
import type { Pointer, ToolState } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import { definitionOf } from '../../model/kinds.js';
import { transformChanges } from '../../model/transform.js';
import { problem } from '../../problems/problem.js';
import { dragging } from './dragging.js';
import type { Envelope } from '../../model/envelope.js';
import { resizeCursor, type Grip, type Tracker } from './grip.js';
import { pivotingByDrag, clampedFactor } from './pivoting.js';

/** Which side of the box a handle is on, east and north: -1, 0 or 1 each. */
type Side = readonly [east: number, north: number];

const SIDES: readonly Side[] = [
  [-1, 1],
  [0, 1],
  [1, 1],
  [1, 0],
  [1, -1],
  [0, -1],
  [-1, -1],
  [-1, 0],
];

/** Pixels between the graphics and the box, which keep its handles off their vertices and symbols. */
const MARGIN = 14;
export const KNOB_STEM = 22;
/** A wider box would reach beyond what the local plane around its centre can represent. */
const WIDEST_METRES = 16e6;

const hint = problem('hint-resizing', 'Release to keep this size. Shift keeps the proportions.');

function resizing(
  editor: Editor,
  graphics: readonly Graphic[],
  envelope: Envelope,
  side: Side,
  press: Pointer,
  cursor: string,
): ToolState {
  const { center, plane, extent } = envelope;
  const pointOn = ([east, north]: Side): Position => [
    ((1 - east) * extent[0] + (1 + east) * extent[2]) / 2,
    ((1 - north) * extent[1] + (1 + north) * extent[3]) / 2,
  ];
  const [held, about] = [pointOn(side), pointOn([-side[0], -side[1]])];
  return dragging(editor, press, {
    from: plane.toGround(held),
    snapping: { except: editor.state.selection },
    cursor,
    hint,
    outcome(to, { shift }) {
      const place = plane.toPlane(to);
      const [east, north] = ([0, 1] as const).map((axis) =>
        Math.abs(held[axis] - about[axis]) < 1e-3
          ? undefined
          : clampedFactor((place[axis] - about[axis]) / (held[axis] - about[axis])),
      );
      const both = Math.max(east ?? 0, north ?? 0) || 1;
      const factors = shift ? ([both, both] as const) : ([east ?? 1, north ?? 1] as const);
      const text = `${lengthText(factors[0] * (extent[2] - extent[0]))} × ${lengthText(factors[1] * (extent[3] - extent[1]))}`;
      return {
        changes: transformChanges(graphics, { anchor: center, factors, about }),
        feedback: [{ type: 'tip', position: to, text }],
      };
    },
  });
}

/** A box with eight handles that resize the graphics, and a knob that turns them. */
export function envelopeTracker(
  editor: Editor,
  graphics: readonly Graphic[],
  envelope: Envelope,
  view: MapView,
): Tracker | undefined {
  const { center, plane, extent } = envelope;
  const [west, south, east, north] = extent;
  const perPixel = view.metresPerPixel();
  const size = Math.max(east - west, north - south);
  if (size > WIDEST_METRES || size < 4 * perPixel) return undefined;
  const symbols = graphics.some((graphic) => definitionOf(graphic).hasPointSymbol)
    ? 0.8 * editor.state.settings.symbolSize
    : 0;
  const placeOn = (side: Side, beyond = 0): Position => {
    const margin = (MARGIN + symbols + beyond) * perPixel;
    return plane.toGround([
      (west + east + side[0] * (east - west + 2 * margin)) / 2,
      (south + north + side[1] * (north - south + 2 * margin)) / 2,
    ]);
  };
  const [x = 0, y = 0] = view.toPixel(center) ?? [];
  const grips = SIDES.map((side): Grip => {
    const [toX = 0, toY = 0] = view.toPixel(plane.toGround([side[0] * perPixel, side[1] * perPixel])) ?? [];
    const cursor = resizeCursor(toX - x, toY - y);
    return {
      position: placeOn(side),
      cursor,
      drag: (press) => resizing(editor, graphics, envelope, side, press, cursor),
    };
  });
  const knob = placeOn([0, 1], KNOB_STEM);
  const corners = grips.map(({ position }) => position);
  return {
    grips: [
      ...grips,
      {
        position: knob,
        shape: 'round',
        cursor: 'grab',
        drag: (press) => pivotingByDrag(editor, press, knob, { pivot: 'angle', anchor: center }),
      },
    ],
    guides: [
      { type: 'guide', path: densify([...corners, corners[0]!]) },
      { type: 'guide', path: [corners[1]!, knob] },
    ],
  };
}
