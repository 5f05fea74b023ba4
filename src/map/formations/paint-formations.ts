// What is drawn under the symbols to explain a formation. The context is scaled to CSS pixels.
import { pixelsOf, type Pixel } from '../../editor/map-view.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Unit } from '../../model/graphic.js';
import { badge } from '../../symbols/rolled-up-drawing.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { convexHull } from '../../terrain/mesh/hull.js';
import { symbolPixel } from '../drawn-extent.js';
import { tracePaths } from '../paint/canvas.js';
import { paintInstructions } from '../paint/instructions.js';
import type { Scene } from '../scene.js';
import type { CommandLine } from './command-lines.js';

/** Pixels between the outermost members and the outline of their extent. */
const EXTENT_MARGIN = 9;
/** More dots than this would only fill the outline. */
const MOST_DOTS = 500;
const HIGHLIGHT_EDGE = '#00707d';
const DASHES = { solid: [], dashed: [8, 6], dotted: [0.1, 5] };

function traceDots(context: CanvasRenderingContext2D, pixels: readonly Pixel[], radius: number): void {
  context.beginPath();
  for (const [x, y] of pixels) {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
}

/** The convex hull, widened by an arc round each corner. */
function traceExtent(context: CanvasRenderingContext2D, pixels: readonly Pixel[]): void {
  const corners = convexHull(pixels.flat(), 2).map((index) => pixels[index]!);
  if (corners.length < 2) return traceDots(context, corners, EXTENT_MARGIN);
  const outwards = (from: Pixel, to: Pixel): number => Math.atan2(to[0] - from[0], from[1] - to[1]);
  context.beginPath();
  corners.forEach((corner, index) => {
    const [before, after] = [corners.at(index - 1)!, corners[(index + 1) % corners.length]!];
    context.arc(...corner, EXTENT_MARGIN, outwards(before, corner), outwards(corner, after), true);
  });
  context.closePath();
}

const pixelsOfUnits = ({ frame }: Scene, units: readonly Unit[]): Pixel[] =>
  pixelsOf(
    frame,
    units.map(({ geometry }) => geometry.coordinates),
  );

/** An outline round a rolled-up symbol and its members, with a dot for each member. */
export function paintExtent(
  context: CanvasRenderingContext2D,
  formation: Unit,
  members: readonly Unit[],
  scene: Scene,
): void {
  const dots = pixelsOfUnits(scene, members);
  context.save();
  context.fillStyle = context.strokeStyle = scene.palette.accent;
  context.lineWidth = 1.25;
  traceExtent(context, dots.concat(pixelsOfUnits(scene, [formation])));
  context.stroke();
  context.globalAlpha = 0.12;
  context.fill();
  context.globalAlpha = 1;
  if (dots.length <= MOST_DOTS) {
    traceDots(context, dots, 2);
    context.fill();
  }
  context.restore();
}

/** The rim of the selection, round only the number of a rolled-up symbol and the places of its selected members. */
export function paintSelectedMembers(
  context: CanvasRenderingContext2D,
  holder: Unit,
  members: readonly Unit[],
  scene: Scene,
): void {
  const { highlight } = scene.palette;
  context.save();
  traceDots(context, pixelsOfUnits(scene, members.slice(0, MOST_DOTS)), 4.5);
  Object.assign(context, { fillStyle: highlight, strokeStyle: HIGHLIGHT_EDGE, lineWidth: 1.5 }).fill();
  context.stroke();
  const drawing = symbolDrawing(holder.sidc, holder.labels, scene.symbolStandard);
  const scale = (scene.symbolSize * (holder.style?.scale ?? 1)) / 100;
  context.translate(...(symbolPixel(holder, scene) ?? [NaN, NaN]));
  context.rotate((scene.symbolRotation + (holder.style?.rotation ?? 0)) * RADIANS);
  context.scale(scale, scale);
  context.translate(-drawing.anchor[0], -drawing.anchor[1]);
  for (const [color, pixels] of [
    [HIGHLIGHT_EDGE, 5],
    [highlight, 4],
  ] as const)
    paintInstructions(context, badge(drawing, holder.rolledUp ?? 0), {
      halo: { color, width: pixels / scale },
    });
  context.restore();
}

export function paintCommandLines(
  context: CanvasRenderingContext2D,
  lines: readonly CommandLine[],
  { palette }: Scene,
): void {
  context.save();
  Object.assign(context, { strokeStyle: palette.accent, fillStyle: palette.land, lineCap: 'round' });
  for (const [name, dashes] of Object.entries(DASHES)) {
    const paths = lines
      .filter(({ dash }) => dash === name)
      .map(({ parent, member }) => [parent.pixel, member.pixel]);
    context.beginPath();
    tracePaths(context, paths, false);
    context.lineWidth = name === 'dotted' ? 2.5 : 1.75;
    context.setLineDash(dashes);
    context.stroke();
  }
  // A ring stands for a unit that has no position of its own.
  const rings = [...new Set(lines.flatMap(({ parent, member }) => [parent, member]))].filter(
    ({ hasSymbol }) => !hasSymbol,
  );
  traceDots(
    context,
    rings.map(({ pixel }) => pixel),
    4.5,
  );
  context.setLineDash([]);
  context.fill();
  context.stroke();
  context.restore();
}
