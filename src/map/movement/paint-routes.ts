// The routes of the selection. The context is scaled to CSS pixels.
import { pixelsOf, type Pixel } from '../../editor/map-view.js';
import type { Path } from '../../model/geometry.js';
import { isJump, staysPut, stopsOf } from '../../model/time/route.js';
import { exactPaths, roughPaths } from '../../shown/movement/leg-paths.js';
import type { ShownRoute } from '../../shown/movement/selected-routes.js';
import type { Scene } from '../scene.js';
import { strokePaths } from './paint-movement.js';
import { headingAt, pixelLength, traceArrowhead, type PixelPath } from './pixel-paths.js';

/** A leg that is shorter than this many pixels has no arrowhead. */
const SHORTEST_WITH_ARROW = 44;
const ARROW_SPACING = 220;
/** Beyond these many pixels, a path is mostly out of view and gets no more arrowheads. */
const MOST_ARROWS = 12;

type Parts = Record<'behind' | 'ahead' | 'jumps', PixelPath[]>;

function partsOf(routes: readonly ShownRoute[], moment: number, { frame }: Scene): Parts {
  const parts: Parts = { behind: [], ahead: [], jumps: [] };
  const add = (part: keyof Parts, path: Path) => parts[part].push(...frame.toPixelPaths(path, false));
  const paths = routes.length > 1 ? roughPaths : exactPaths;
  for (const { route, place } of routes)
    for (const leg of route) {
      if (staysPut(leg)) continue;
      if (isJump(leg))
        add('jumps', leg.path.length > 2 ? [leg.path[0]!, leg.path.at(-1)!] : paths.whole(leg));
      else if (leg.to.moment <= moment) add('behind', paths.whole(leg));
      else if (leg.departs >= moment) add('ahead', paths.whole(leg));
      else paths.split(leg, moment, place).forEach((path, index) => add(index ? 'ahead' : 'behind', path));
    }
  return parts;
}

/** They keep clear of the middle, where a leg has its handle and its label. */
function paintArrowheads(context: CanvasRenderingContext2D, paths: readonly PixelPath[]): void {
  context.beginPath();
  for (const path of paths) {
    const length = pixelLength(path);
    const count = length < SHORTEST_WITH_ARROW ? 0 : Math.min(Math.ceil(length / ARROW_SPACING), MOST_ARROWS);
    for (let index = 0; index < count; index += 1) {
      const heading = headingAt(path, ((index + (count > 1 ? 0.6 : 0.72)) * length) / count + 5);
      if (heading) traceArrowhead(context, heading, 11);
    }
  }
  context.stroke();
  context.fill();
}

function paintDots(context: CanvasRenderingContext2D, pixels: readonly Pixel[], radius: number): void {
  context.beginPath();
  for (const [x, y] of pixels) {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  context.stroke();
  context.fill();
}

/** What has been travelled is solid, what lies ahead is dashed, and a jump is dotted. */
export function paintRoutes(
  context: CanvasRenderingContext2D,
  routes: readonly ShownRoute[],
  moment: number,
  scene: Scene,
): void {
  const { accent, land, halo = land } = scene.palette;
  const stroke = (
    paths: readonly PixelPath[],
    strokeStyle: string,
    lineWidth: number,
    dash: number[] = [],
  ): void => {
    Object.assign(context, { strokeStyle, lineWidth }).setLineDash(dash);
    strokePaths(context, paths);
  };
  context.save();
  Object.assign(context, { lineJoin: 'round', lineCap: 'round', globalAlpha: 0.4, fillStyle: accent });
  const members = partsOf(
    routes.filter(({ isMember }) => isMember),
    moment,
    scene,
  );
  stroke([...members.behind, ...members.ahead], accent, 1);

  const own = routes.filter(({ isMember }) => !isMember);
  const { behind, ahead, jumps } = partsOf(own, moment, scene);
  context.globalAlpha = 0.7;
  stroke([...behind, ...ahead], halo, 5);
  context.globalAlpha = 1;
  stroke(behind, accent, 2.5);
  stroke(ahead, accent, 2, [7, 6]);
  stroke(jumps, accent, 2.5, [0.1, 7]);
  Object.assign(context, { strokeStyle: halo, lineWidth: 2.5 }).setLineDash([]);
  paintArrowheads(context, [...behind, ...ahead, ...jumps]);
  const stops = own.flatMap(({ route }) => stopsOf(route).map(({ position }) => position));
  paintDots(context, pixelsOf(scene.frame, stops), 3.5);
  context.restore();
}
