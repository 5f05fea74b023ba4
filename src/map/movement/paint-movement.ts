// Trails, arrows and ghosts, for the screen and for paper. The context is scaled to the scene's pixels.
import { pixelDistance } from '../../editor/map-view.js';
import type { Graphic } from '../../model/graphic.js';
import type { Ghost } from '../../shown/movement/ghosts.js';
import type { Movement } from '../../shown/movement/movement.js';
import type { Trail } from '../../shown/movement/trails.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { tracePaths, type PaintContext } from '../paint/canvas.js';
import type { Scene } from '../scene.js';
import { equalParts, headingAt, partOf, pixelLength, traceArrowhead, type PixelPath } from './pixel-paths.js';

export const GHOST_OPACITY = 0.42;

/** Each can be seen on a light map and on a dark one. */
const SIDE_COLORS = { friend: '#1f86d8', hostile: '#e0413b', neutral: '#2a9d4b', unknown: '#b8930a' };
/** The opacities of equal parts of a trail, oldest first. */
const FADE = [0.14, 0.3, 0.48, 0.68, 0.9];
/** Dashes are slow to paint, so more links than this are solid. */
const MOST_DASHED = 200;

const colorOf = ({ sidc }: Graphic, { palette }: Scene): string => {
  const side = sidc && affiliationOf(sidc);
  return side ? SIDE_COLORS[side] : palette.ink;
};

/** One stroke for each colour is much quicker than one for each unit. */
function pathsByColor(trails: readonly Trail[], scene: Scene): Map<string, PixelPath[]> {
  const byColor = new Map<string, PixelPath[]>();
  for (const { graphic, path } of trails) {
    const color = colorOf(graphic, scene);
    if (!byColor.has(color)) byColor.set(color, []);
    byColor.get(color)!.push(...scene.frame.toPixelPaths(path, false));
  }
  return byColor;
}

export function strokePaths(context: PaintContext, paths: readonly PixelPath[]): void {
  context.beginPath();
  tracePaths(context, paths, false);
  context.stroke();
}

function paintTrails(context: PaintContext, trails: readonly Trail[], scene: Scene): void {
  Object.assign(context, { lineWidth: 2.5, lineCap: 'butt' });
  for (const [color, paths] of pathsByColor(trails, scene)) {
    const parts = paths.map((path) => equalParts(path, FADE.length));
    context.strokeStyle = color;
    FADE.forEach((opacity, age) => {
      context.globalAlpha = opacity;
      strokePaths(
        context,
        parts.map((ofTrail) => ofTrail[age] ?? []),
      );
    });
  }
}

/** An arrow ends before the symbol that it leads to, which would hide its head. */
function paintArrows(context: PaintContext, arrows: readonly Trail[], scene: Scene): void {
  const head = Math.max(8, 0.45 * scene.symbolSize);
  Object.assign(context, { lineWidth: head / 4.5, lineCap: 'round', globalAlpha: 1 });
  for (const [color, paths] of pathsByColor(arrows, scene)) {
    context.strokeStyle = context.fillStyle = color;
    for (const path of paths) {
      const length = pixelLength(path) - scene.symbolSize;
      const tip = length > head && headingAt(path, length);
      if (!tip) continue;
      strokePaths(context, [partOf(path, 0, length - head / 2)]);
      context.beginPath();
      traceArrowhead(context, tip, head);
      context.fill();
    }
  }
}

function paintLinks(
  context: PaintContext,
  ghosts: readonly Ghost[],
  { frame, palette, symbolSize }: Scene,
): void {
  const links = ghosts
    .flatMap(({ link }) => (link ? frame.toPixelPaths(link, false) : []))
    .filter((path) => path.length > 1 && pixelDistance(path[0]!, path.at(-1)!) > symbolSize / 2);
  Object.assign(context, {
    lineWidth: 1,
    lineCap: 'butt',
    strokeStyle: palette.ink,
    globalAlpha: GHOST_OPACITY,
  });
  context.setLineDash(links.length > MOST_DASHED ? [] : [4, 3]);
  strokePaths(context, links);
}

/** All but the ghosts' own symbols and shapes, which are painted as other graphics are, at `GHOST_OPACITY`. */
export function paintMovementLines(
  context: PaintContext,
  { trails, ghosts, arrows }: Movement,
  scene: Scene,
): void {
  context.save();
  context.lineJoin = 'round';
  paintTrails(context, trails, scene);
  paintArrows(context, arrows, scene);
  paintLinks(context, ghosts, scene);
  context.restore();
}
