import { wrapLongitude } from '../../crs/geodesy.js';
import { METRES_PER_DEGREE } from '../../crs/notation.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { MapFrame } from '../map-frame.js';
import { marginCrossings, type GridLayout, type GridLabel, type Side } from './layout.js';
import { isInView, visibleExtent } from './visible-extent.js';

/** Intervals are counted in tenths of a second, so that they are whole. */
const PER_DEGREE = 36_000;
const INTERVALS = [
  1,
  2,
  5,
  ...[10, 600, PER_DEGREE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((n) => n * unit)),
];
const MIN_SPACING_PIXELS = 110;
const MAX_LINES = 48;
const SEGMENTS = 64;

/** Such as 48°30′N: as many fields as the interval needs. */
function formatAngle(tenths: number, interval: number, hemispheres: string): string {
  const size = Math.abs(tenths);
  const padded = (value: number, decimals = 0) => value.toFixed(decimals).padStart(decimals ? 4 : 2, '0');
  return [
    `${Math.floor(size / PER_DEGREE)}°`,
    interval < PER_DEGREE ? `${padded(Math.floor(size / 600) % 60)}′` : '',
    interval < 600 ? `${padded((size % 600) / 10, interval < 10 ? 1 : 0)}″` : '',
    // The equator keeps its letter, or in a polar view it could be taken for Greenwich.
    hemispheres === 'NS' || size % (180 * PER_DEGREE) ? hemispheres.charAt(tenths < 0 ? 1 : 0) : '',
  ].join('');
}

function ticksBetween(min: number, max: number, minDegrees: number) {
  const wanted = Math.max(minDegrees, (max - min) / MAX_LINES) * PER_DEGREE;
  const interval = INTERVALS.find((each) => each >= wanted) ?? INTERVALS.at(-1)!;
  const first = Math.ceil((min * PER_DEGREE) / interval);
  const count = Math.min(
    Math.floor((max * PER_DEGREE) / interval) - first + 1,
    (360 * PER_DEGREE) / interval,
  );
  return { interval, ticks: Array.from({ length: count }, (_, index) => (first + index) * interval) };
}

/** Meridians and parallels of WGS 84. Labels go at the top and left, or with `farSides` at the bottom and right. */
export function graticuleLayout(frame: MapFrame, farSides: boolean): GridLayout {
  const [west, south, east, north] = visibleExtent(frame);
  const center = frame.toPosition([frame.width / 2, frame.height / 2]) ?? [0, 0];
  const degrees = (MIN_SPACING_PIXELS * frame.metresPerPixel) / METRES_PER_DEGREE;
  // Around a pole the meridians are spaced for the rim of the view, since they all meet in it.
  const isPolar = !frame.projection.worldWidth && (north === 90) !== (south === -90);
  const widest = isPolar ? Math.max(0, south, -north) : center[1];
  const meridians = ticksBetween(
    west,
    east,
    Math.max(isPolar ? 15 : 0, degrees / Math.cos(widest * RADIANS)),
  );
  const parallels = ticksBetween(south, north, degrees);
  const [horizontalSide, verticalSide]: [Side, Side] = farSides ? ['bottom', 'right'] : ['top', 'left'];

  /** `inner` are places on the line for its label, if it never reaches the margin. */
  const lineOf = (text: string, sides: Side[], at: (fraction: number) => Position, inner: Position[]) => {
    const path = Array.from({ length: SEGMENTS + 1 }, (_, segment) => at(segment / SEGMENTS));
    const paths = frame.toPixelPaths(path, false, 1);
    const inside = inner.map((place) => frame.toPixel(place)).filter((pixel) => pixel !== undefined);
    const onMargin = marginCrossings(frame, paths, sides, text).filter((pixel) => isInView(frame, pixel));
    const label: GridLabel = { text, rank: 'line', candidates: onMargin.length > 0 ? onMargin : inside };
    return { paths, label };
  };
  const halfStep = meridians.interval / PER_DEGREE / 2;
  const between = (Math.round(center[0] / halfStep / 2) * 2 + 1) * halfStep;
  const parallelTicks = parallels.ticks.filter((tenths) => Math.abs(tenths) < 90 * PER_DEGREE);
  const fromEquator = parallelTicks
    .map((tenths) => tenths / PER_DEGREE)
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  const isShown = (place: Position): boolean => isInView(frame, frame.toPixel(place) ?? [-1, -1]);

  const lines = [
    ...meridians.ticks.map((tenths) => {
      const longitude = wrapLongitude(tenths / PER_DEGREE);
      return lineOf(
        formatAngle(Math.round(longitude * PER_DEGREE), meridians.interval, 'EW'),
        [horizontalSide, verticalSide],
        (fraction) => [longitude, south + (north - south) * fraction],
        fromEquator
          .map((latitude): Position => [longitude, latitude])
          .filter(isShown)
          .slice(0, 1),
      );
    }),
    ...parallelTicks.map((tenths) =>
      lineOf(
        formatAngle(tenths, parallels.interval, 'NS'),
        [verticalSide, horizontalSide],
        (fraction) => [west + (east - west) * fraction, tenths / PER_DEGREE],
        [0, 90, 180, 270].map((turn) => [between + turn, tenths / PER_DEGREE]),
      ),
    ),
  ];
  return {
    lines: lines.flatMap(({ paths }) => paths.map((path) => ({ weight: 'light', path }))),
    labels: lines.map(({ label }) => label),
  };
}
