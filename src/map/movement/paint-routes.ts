// The routes of the selection. The context is scaled to CSS pixels.
import { positionAlong } from '../../crs/geodesy.js';
import { pixelDistance, pixelsOf, type Pixel } from '../../editor/map-view.js';
import type { Path } from '../../model/geometry.js';
import { isJump, staysPut, stopsOf, type Route } from '../../model/time/route.js';
import type { Leg } from '../../model/time/track.js';
import { exactPaths, roughPaths } from '../../shown/movement/leg-paths.js';
import type { ShownRoute } from '../../shown/movement/selected-routes.js';
import type { Scene } from '../scene.js';
import { strokePaths } from './paint-movement.js';
import { headingAt, pixelLength, traceArrowhead, type PixelPath } from './pixel-paths.js';

/** A stretch needs so many pixels for one arrowhead, and for two. */
const [SHORTEST_WITH_ARROW, SHORTEST_WITH_TWO] = [44, 320];

const MOST_RINGS = 30;
const LEAST_DOT_SPACING = 24;

type Parts = Record<'behind' | 'ahead' | 'jumps', PixelPath[]>;

/** A jump passes none of its `via` points. */
const seenPath = (leg: Leg): Path => (isJump(leg) ? [leg.path[0]!, leg.path.at(-1)!] : leg.path);

function partsOf(routes: readonly ShownRoute[], moment: number, { frame }: Scene): Parts {
  const parts: Parts = { behind: [], ahead: [], jumps: [] };
  const add = (part: keyof Parts, path: Path) => parts[part].push(...frame.toPixelPaths(path, false));
  const paths = routes.length > 1 ? roughPaths : exactPaths;
  for (const { route, place } of routes)
    for (const leg of route) {
      if (staysPut(leg)) continue;
      if (isJump(leg)) add('jumps', leg.path.length > 2 ? seenPath(leg) : paths.whole(leg));
      else if (leg.to.moment <= moment) add('behind', paths.whole(leg));
      else if (leg.departs >= moment || !place) add('ahead', paths.whole(leg));
      else paths.split(leg, moment, place).forEach((path, index) => add(index ? 'ahead' : 'behind', path));
    }
  return parts;
}

/** They keep clear of the middle of each stretch, where it has its handle. */
function paintArrowheads(
  context: CanvasRenderingContext2D,
  routes: readonly ShownRoute[],
  { frame }: Scene,
): void {
  context.beginPath();
  for (const leg of routes.flatMap(({ route }) => route)) {
    const path = seenPath(leg);
    const pixels = path.map((position) => frame.toPixel(position));
    pixels.forEach((end, index) => {
      const start = pixels[index - 1];
      const length = start && end ? pixelDistance(start, end) : 0;
      for (const share of length < SHORTEST_WITH_ARROW
        ? []
        : length < SHORTEST_WITH_TWO
          ? [0.8]
          : [0.25, 0.8]) {
        const around = [share - 10 / length, share].map((at) =>
          positionAlong(path[index - 1]!, path[index]!, at),
        );
        for (const head of frame.toPixelPaths(around, false)) {
          const heading = headingAt(head, pixelLength(head));
          if (heading) traceArrowhead(context, heading, 11);
        }
      }
    });
  }
  context.stroke();
  context.fill();
}

/** Dots that touched one another would hide the line. */
function spacedStops(route: Route, { frame }: Scene): Pixel[] {
  const spaced: Pixel[] = [];
  for (const pixel of pixelsOf(
    frame,
    stopsOf(route).map(({ position }) => position),
  ))
    if (pixelDistance(spaced.at(-1) ?? [Infinity, 0], pixel) >= LEAST_DOT_SPACING) spaced.push(pixel);
  return spaced;
}

function traceDots(context: CanvasRenderingContext2D, pixels: readonly Pixel[], radius: number): void {
  context.beginPath();
  for (const [x, y] of pixels) {
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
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
  paintArrowheads(context, own, scene);
  const pixels = own.flatMap(({ route }) => spacedStops(route, scene));
  traceDots(context, pixels, 3.5);
  context.stroke();
  context.fill();
  // The ring tells a stop from a `via` point while both have handles.
  traceDots(context, own.length === 1 && own[0]!.route.length <= MOST_RINGS ? pixels : [], 7.5);
  Object.assign(context, { strokeStyle: accent, lineWidth: 1.5 }).stroke();
  context.restore();
}
