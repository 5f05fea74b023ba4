import { contourScale, contoursIn, STEP_PIXELS } from '../../../features/terrain/surface/contour-scale.js';
import type { HeightField } from '../../../features/terrain/surface/height-field.js';
import type { Contour } from '../../../terrain/analysis/contours.js';
import { themeOf } from './colors.js';
import type { TileContext, TileRequest } from './draw-tile.js';
import { TILE_PIXELS, type TileTransform } from './tile-transform.js';

const FONT_PIXELS = 10;
const LABEL_SPACING_PIXELS = 150;
/** A line that strays further than this from a label's baseline is too bent to carry it. */
const MOST_BEND_PIXELS = 1.6;

interface Label {
  readonly text: string;
  readonly width: number;
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly cost: number;
}

export function traceContour(context: TileContext, { xy }: Pick<Contour, 'xy'>): void {
  context.moveTo(xy[0]!, xy[1]!);
  for (let i = 2; i < xy.length; i += 2) context.lineTo(xy[i]!, xy[i + 1]!);
}

/** The places where a line is straight enough for its label, which must lie wholly in this tile. */
function labelCandidates({ xy, elevation }: Contour, context: TileContext): Label[] {
  const text = String(elevation).replace('-', '−');
  const width = context.measureText(text).width + 5;
  const labels: Label[] = [];
  for (let start = 0, end = 0; start < xy.length; start += 6) {
    const [x0, y0] = [xy[start]!, xy[start + 1]!];
    while (end < xy.length && Math.hypot(xy[end]! - x0, xy[end + 1]! - y0) < width) end += 2;
    if (end >= xy.length) break;
    const [dx, dy] = [xy[end]! - x0, xy[end + 1]! - y0];
    let bend = 0;
    for (let i = start; i < end; i += 2)
      bend = Math.max(bend, Math.abs((xy[i]! - x0) * dy - (xy[i + 1]! - y0) * dx) / Math.hypot(dx, dy));
    const [x, y, angle] = [x0 + dx / 2, y0 + dy / 2, Math.atan(dy / dx)];
    const offCenter = Math.max(Math.abs(x - TILE_PIXELS / 2), Math.abs(y - TILE_PIXELS / 2));
    // Keeping to the middle also keeps the labels of neighbouring tiles apart.
    if (bend < MOST_BEND_PIXELS && offCenter < TILE_PIXELS / 2 - width)
      labels.push({ text, width, x, y, angle, cost: bend + Math.abs(angle) + offCenter / 60 });
  }
  return labels;
}

function drawLabels(context: TileContext, lines: readonly Contour[], color: string): void {
  context.font = `500 ${FONT_PIXELS}px system-ui, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  context.fillStyle = color;
  const placed: Label[] = [];
  for (const label of lines
    .flatMap((line) => labelCandidates(line, context))
    .sort((a, b) => a.cost - b.cost)) {
    const { text, width, x, y, angle } = label;
    const crowds = (other: Label): boolean =>
      Math.hypot(other.x - x, other.y - y) <
      (other.text === text ? LABEL_SPACING_PIXELS : LABEL_SPACING_PIXELS / 1.6);
    if (placed.some(crowds)) continue;
    placed.push(label);
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    context.clearRect(-width / 2, -FONT_PIXELS / 2, width, FONT_PIXELS);
    context.fillText(text, 0, 0.5);
    context.restore();
  }
}

/** The canvas must still be empty, since lines are wiped from under their labels. */
export function drawContours(
  context: TileContext,
  heightField: HeightField,
  request: TileRequest,
  transform: TileTransform,
): void {
  const { style, metresPerPixel } = request;
  const theme = themeOf(style.isDark);
  const { interval, indexEvery } = contourScale(heightField.data, style.contourInterval, metresPerPixel);
  const toPixel = (step: number): number => (step - 1) * STEP_PIXELS;
  const lines = contoursIn(
    heightField,
    { interval, metresPerPixel },
    TILE_PIXELS / STEP_PIXELS + 3,
    (column, row, point) => transform.toPlane(toPixel(column), toPixel(row), point),
  ).map((line) => ({ ...line, xy: line.xy.map(toPixel) }));
  const isIndex = ({ elevation }: Contour): boolean => Math.round(elevation / interval) % indexEvery === 0;
  const heavy = lines.filter(isIndex);
  for (const [group, color, width] of [
    [lines.filter((line) => !isIndex(line)), theme.contour, 0.7],
    [heavy, theme.indexContour, 1],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width;
    for (const line of group) {
      context.beginPath();
      traceContour(context, line);
      context.stroke();
    }
  }
  drawLabels(context, heavy.length > 0 ? heavy : lines, theme.label);
}
