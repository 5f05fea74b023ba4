import type { Pixel } from '../../editor/map-view.js';
import { expandExtent, extentsIntersect, holds, type Extent } from '../../geometry/extent.js';
import { clamp, RADIANS } from '../../geometry/numbers.js';
import { pointAt } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isJump, staysPut, stopsOf, type RouteLeg } from '../../model/time/route.js';
import { roughPaths } from '../../shown/movement/leg-paths.js';
import type { ShownRoute } from '../../shown/movement/selected-routes.js';
import { symbolBox } from '../drawn-extent.js';
import { fontOf, textWidth } from '../paint/text.js';
import type { Scene } from '../scene.js';
import { crosses, headingAt, pixelLength } from './pixel-paths.js';

/** The words of a route, which its map's element supplies. */
export interface RouteTexts {
  /** The moment is minus infinity for the starting position. */
  stop(moment: number, graphic: Graphic): string;
  leg(leg: RouteLeg, graphic: Graphic): string;
}

export interface RouteLabel {
  readonly text: string;
  readonly box: Extent;
  readonly isStop: boolean;
}

/** More routes than this have no labels. */
const MOST_LABELLED = 6;
const MOST_LABELS = 40;
const FEW_LEGS = 12;
/** A leg that is shorter than this many pixels has no label. */
const SHORTEST_LABELLED = 70;
/** A stop within so many pixels of one that has a label gets none. They stand further apart where there are many. */
const stopSpacing = (count: number): number => clamp(3 * count, 36, 140);
const [SIZE, HEIGHT, PADDING, GAP] = [11.5, 18, 6, 11];
const AROUND: readonly Pixel[] = [0, 180, 90, 270, 45, 315, 135, 225].map((degrees) => [
  Math.sin(degrees * RADIANS),
  -Math.cos(degrees * RADIANS),
]);

/** A box whose nearest side or corner is `gap` away from a pixel, in the direction of `right` and `down`. */
function boxBeside([x, y]: Pixel, [right, down]: Pixel, width: number, gap: number): Extent {
  const left = Math.round(x + right * gap + ((clamp(6 * right, -1, 1) - 1) * width) / 2);
  const top = Math.round(y + down * gap + ((clamp(6 * down, -1, 1) - 1) * HEIGHT) / 2);
  return [left, top, left + width, top + HEIGHT];
}

/** Labels for stops and then for legs, those nearest in time first, as far as each finds room in the view. */
export function routeLabels(
  all: readonly ShownRoute[],
  moment: number,
  scene: Scene,
  texts: RouteTexts,
): RouteLabel[] {
  const routes = all.filter(({ isMember }) => !isMember);
  if (routes.length > MOST_LABELLED) return [];
  const { frame, symbolSize } = scene;
  const view: Extent = [0, 0, frame.width, frame.height];
  const symbols = routes
    .flatMap(({ graphic, place }) => [place && symbolBox({ ...graphic, geometry: pointAt(place) }, scene)])
    .filter((box) => !!box)
    // Its handles stand round it, and the one that turns it above.
    .map(([left, top, right, bottom]): Extent => [left - 8, top - 30, right + 8, bottom + 6]);
  const taken = [...symbols];
  const legs = routes.flatMap(({ route, graphic }) =>
    route.map((leg) => {
      const paths = staysPut(leg) ? [] : frame.toPixelPaths(roughPaths.whole(leg), false);
      return { leg, graphic, paths, at: leg.to.moment };
    }),
  );
  const lines = legs.flatMap(({ paths }) => paths);
  const labels: RouteLabel[] = [];
  const isInView = (pixel: Pixel | undefined): pixel is Pixel =>
    labels.length < MOST_LABELS && !!pixel && holds(view, [...pixel, ...pixel]);
  const place = (
    text: string,
    pixel: Pixel,
    ways: readonly Pixel[],
    isStop: boolean,
    gaps = [GAP],
  ): boolean => {
    const width = Math.ceil(SIZE * textWidth(text, isStop)) + 2 * PADDING;
    const free = gaps
      .flatMap((gap) => ways.map((way) => boxBeside(pixel, way, width, gap)))
      .filter((one) => holds(view, one) && !taken.some((other) => extentsIntersect(one, other)));
    // A label that lay on another leg would be read as that one's. A stop of a short route is worth the risk.
    const clear = free.find((one) => !lines.some((line) => crosses(line, one)));
    const box = clear ?? (isStop && legs.length <= FEW_LEGS ? free[0] : undefined);
    if (box) taken.push(expandExtent(box, 2));
    return box !== undefined && labels.push({ text, box, isStop }) > 0;
  };
  const nearestFirst = <Item extends { readonly at: number }>(items: Item[]): Item[] =>
    items.sort((a, b) => Math.abs(a.at - moment) - Math.abs(b.at - moment) || 0);

  const labelled: Pixel[] = [];
  const stops = routes.flatMap(({ route, graphic }) =>
    stopsOf(route).map(({ position, moment: at }) => ({ position, at, route, graphic })),
  );
  for (const { position, at, route, graphic } of nearestFirst(stops)) {
    const pixel = frame.toPixel(position);
    if (
      !isInView(pixel) ||
      labelled.some(([x, y]) => Math.hypot(x - pixel[0], y - pixel[1]) < stopSpacing(stops.length))
    )
      continue;
    // A label stands as far as it can from the stretches that meet at its stop.
    const neighbours = route.flatMap(({ path, since, to }) =>
      since === at ? [path[1]!] : to.moment === at ? [path.at(-2)!] : [],
    );
    const angles = neighbours
      .flatMap((other) => [frame.toPixel(other) ?? pixel])
      .map(([x, y]) => Math.atan2(y - pixel[1], x - pixel[0]));
    const nearness = ([right, down]: Pixel): number =>
      Math.max(...angles.map((angle) => Math.cos(angle - Math.atan2(down, right))));
    const ways = AROUND.toSorted((a, b) => nearness(a) - nearness(b));
    // The label of the stop at which the unit stands must go outside its symbol.
    const isCovered = symbols.some((box) => holds(box, [...pixel, ...pixel]));
    const gaps = isCovered ? [symbolSize, 1.5 * symbolSize] : [GAP];
    if (place(texts.stop(at, graphic), pixel, ways, true, gaps)) labelled.push(pixel);
  }

  for (const { leg, graphic, paths } of nearestFirst(legs))
    for (const path of isJump(leg) ? [] : paths) {
      const length = pixelLength(path);
      // The unit may be passing the middle, or the middle may be out of view.
      for (const share of length < SHORTEST_LABELLED ? [] : [0.5, 0.3, 0.7]) {
        const { pixel, way: [right, down] = [0, 0] } = headingAt(path, share * length) ?? {};
        const sides: Pixel[] = [
          [down, -right],
          [-down, right],
        ];
        if (isInView(pixel) && place(texts.leg(leg, graphic), pixel, sides, false)) break;
      }
    }
  return labels;
}

export function paintRouteLabels(
  context: CanvasRenderingContext2D,
  labels: readonly RouteLabel[],
  { palette }: Scene,
): void {
  context.save();
  Object.assign(context, { textBaseline: 'middle', lineWidth: 1, strokeStyle: palette.accent });
  for (const {
    text,
    box: [left, top, right],
    isStop,
  } of labels) {
    context.beginPath();
    context.roundRect(left + 0.5, top + 0.5, right - left - 1, HEIGHT - 1, isStop ? HEIGHT / 2 : 3);
    Object.assign(context, { fillStyle: palette.land, globalAlpha: 0.9 }).fill();
    Object.assign(context, { fillStyle: palette.ink, globalAlpha: 1, font: fontOf(SIZE, isStop) });
    if (isStop) context.stroke();
    context.fillText(text, left + PADDING, top + HEIGHT / 2 + 0.5);
  }
  context.restore();
}
