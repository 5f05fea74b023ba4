import type { Contour } from '../../../terrain/analysis/contours.js';
import { contourScale, contoursIn, STEP_PIXELS } from '../ground/contour-scale.js';
import type { Relief } from '../ground/relief.js';
import { themeOf } from './colors.js';
import type { TilePen, TileRequest } from './draw-tile.js';
import { TILE, type Lattice } from './lattice.js';

const FONT_PIXELS = 10;
const LABELS_APART = 150;
/** A line that strays further than this from a label's baseline is too bent to carry it. */
const MOST_BEND = 1.6;

interface Label {
  readonly text: string;
  readonly width: number;
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly cost: number;
}

export function trace(pen: TilePen, { xy }: Pick<Contour, 'xy'>): void {
  pen.moveTo(xy[0]!, xy[1]!);
  for (let i = 2; i < xy.length; i += 2) pen.lineTo(xy[i]!, xy[i + 1]!);
}

/** The places where a line is straight enough for its label, which must lie wholly in this tile. */
function placesOn({ xy, elevation }: Contour, pen: TilePen): Label[] {
  const text = String(elevation).replace('-', '−');
  const width = pen.measureText(text).width + 5;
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
    const offCenter = Math.max(Math.abs(x - TILE / 2), Math.abs(y - TILE / 2));
    // Keeping to the middle also keeps the labels of neighbouring tiles apart.
    if (bend < MOST_BEND && offCenter < TILE / 2 - width)
      labels.push({ text, width, x, y, angle, cost: bend + Math.abs(angle) + offCenter / 60 });
  }
  return labels;
}

function drawLabels(pen: TilePen, lines: readonly Contour[], color: string): void {
  pen.font = `500 ${FONT_PIXELS}px system-ui, sans-serif`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.fillStyle = color;
  const placed: Label[] = [];
  for (const label of lines.flatMap((line) => placesOn(line, pen)).sort((a, b) => a.cost - b.cost)) {
    const { text, width, x, y, angle } = label;
    const crowds = (other: Label): boolean =>
      Math.hypot(other.x - x, other.y - y) < (other.text === text ? LABELS_APART : LABELS_APART / 1.6);
    if (placed.some(crowds)) continue;
    placed.push(label);
    pen.save();
    pen.translate(x, y);
    pen.rotate(angle);
    pen.clearRect(-width / 2, -FONT_PIXELS / 2, width, FONT_PIXELS);
    pen.fillText(text, 0, 0.5);
    pen.restore();
  }
}

/** The canvas must still be empty, since lines are wiped from under their labels. */
export function drawContours(pen: TilePen, relief: Relief, request: TileRequest, lattice: Lattice): void {
  const { look, metresPerPixel } = request;
  const theme = themeOf(look.isDark);
  const { interval, indexEvery } = contourScale(relief.data, look.contourInterval, metresPerPixel);
  const toPixel = (step: number): number => (step - 1) * STEP_PIXELS;
  const lines = contoursIn(
    relief,
    { interval, metresPerPixel },
    TILE / STEP_PIXELS + 3,
    (column, row, point) => lattice.toPlane(toPixel(column), toPixel(row), point),
  ).map((line) => ({ ...line, xy: line.xy.map(toPixel) }));
  const isIndex = ({ elevation }: Contour): boolean => Math.round(elevation / interval) % indexEvery === 0;
  const heavy = lines.filter(isIndex);
  for (const [group, color, width] of [
    [lines.filter((line) => !isIndex(line)), theme.contour, 0.7],
    [heavy, theme.indexContour, 1],
  ] as const) {
    pen.strokeStyle = color;
    pen.lineWidth = width;
    for (const line of group) {
      pen.beginPath();
      trace(pen, line);
      pen.stroke();
    }
  }
  drawLabels(pen, heavy.length > 0 ? heavy : lines, theme.label);
}
