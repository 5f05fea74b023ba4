import { densify, destination } from '../crs/geodesy.js';
import type { Position } from '../geometry/position.js';

import type { Unit } from '../model/graphic.js';
import { normalizeBearing } from '../model/measure.js';
import { drawableText } from '../symbols/label-fields.js';
import type { Drawing, DrawnText } from './drawing.js';
import { upright } from './boxes.js';
import { graphicStroke } from './stroke.js';
import { ringsOf, type RangeRing } from './unit-parameters.js';

const TEXT_SIZE = 11;
const STEP_DEGREES = 1;
/** The minimum distances in pixels between the captions of two rings, and between a caption and the symbol. */
const CAPTION_SPACING = 14;
const SYMBOL_CLEARANCE = 30;

function rangeText(metres: number): string {
  return metres < 1000 ? `${Number(metres.toFixed(1))} m` : `${Number((metres / 1000).toFixed(3))} km`;
}

/** Degrees clockwise from one limit to the other. Equal limits make a whole turn. */
export const sweepOf = (from: number, to: number): number => normalizeBearing(to - from) || 360;

/** The bearing of a ring's caption and handle: north, or the middle of a sector. */
export function middleBearingOf({ from, to }: RangeRing): number {
  return from === undefined || to === undefined ? 0 : from + sweepOf(from, to) / 2;
}

/**
 * The outline of a ring or sector. Each vertex of its arc is exactly the radius from the centre, on the ellipsoid.
 */
function ringOutline(center: Position, { radius, from = 0, to = 0 }: RangeRing): Position[] {
  const sweep = sweepOf(from, to);
  const steps = Math.ceil(sweep / STEP_DEGREES);
  const arc = Array.from({ length: steps }, (_, step) =>
    destination(center, from + (sweep * step) / steps, radius),
  );
  const vertex: Position = [center[0], center[1]];
  if (sweep === 360) return [...arc, arc[0]!];
  return [
    ...densify([vertex, arc[0]!]).slice(0, -1),
    ...arc,
    ...densify([destination(center, to, radius), vertex]),
  ];
}

const outlines = new WeakMap<Unit, Position[][]>();

/** A unit's range rings and sectors, each with its range written along its edge where there is room. */
export function drawRings(
  unit: Unit,
  { metresPerPixel, ink }: { metresPerPixel: number; ink: string },
): Drawing {
  const center = unit.geometry.coordinates;
  const rings = ringsOf(unit);
  if (!outlines.has(unit))
    outlines.set(
      unit,
      rings.map((ring) => ringOutline(center, ring)),
    );
  const { color } = graphicStroke(ink, unit);
  const captioned: RangeRing[] = [];
  const captions = rings.flatMap((ring): DrawnText[] => {
    const isTooClose = (other: RangeRing): boolean =>
      Math.abs(other.radius - ring.radius) < CAPTION_SPACING * metresPerPixel &&
      Math.abs(sweepOf(middleBearingOf(other), middleBearingOf(ring)) - 180) > 120;
    if (ring.radius < SYMBOL_CLEARANCE * metresPerPixel || captioned.some(isTooClose)) return [];
    captioned.push(ring);
    const text = drawableText(`${ring.label ?? ''} ${rangeText(ring.radius)}`.trim());
    const position = destination(
      center,
      middleBearingOf(ring),
      ring.radius + 0.8 * TEXT_SIZE * metresPerPixel,
    );
    return [
      {
        type: 'text',
        text,
        position,
        align: 'center',
        size: TEXT_SIZE,
        color,
        rotation: middleBearingOf(ring),
      },
    ];
  });
  return [
    ...outlines.get(unit)!.map(
      (ring) =>
        ({
          type: 'path',
          paths: [ring],
          closed: true,
          stroke: { color, width: 1.25, dash: [7, 5] },
        }) as const,
    ),
    ...captions.map(upright),
  ];
}
