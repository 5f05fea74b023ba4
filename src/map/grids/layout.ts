import type { Pixel } from '../../editor/map-view.js';
import { reservedWidth } from '../../text/text-width.js';
import type { Frame } from '../frame.js';

export type PixelPath = readonly Pixel[];
export type Side = 'left' | 'top' | 'right' | 'bottom';

export interface GridName {
  readonly text: string;
  readonly rank: 'zone' | 'square' | 'line';
  /** Where its middle may go, the best place first. It takes the first that is free. */
  readonly places: readonly Pixel[];
}

/** A grid as it falls on one view. */
export interface GridLayout {
  readonly lines: readonly { readonly weight: 'heavy' | 'medium' | 'light'; readonly path: PixelPath }[];
  /** The most important first. */
  readonly names: readonly GridName[];
}

/** The font size of a grid line's name, in pixels. */
export const LINE_NAME_SIZE = 11;

/** A line that meets a side at a flatter angle than this would leave it unclear which line is meant. */
const LEAST_STEEPNESS = 0.4;

/** Where lines pass just inside the view's sides, with room for their name. */
export function marginPlaces(
  { width, height }: Frame,
  paths: readonly PixelPath[],
  sides: readonly Side[],
  text: string,
): Pixel[] {
  const [across, down] = [(LINE_NAME_SIZE * reservedWidth(text)) / 2 + 5, 10];
  const levels = { left: across, right: width - across, top: down, bottom: height - down };
  return sides.flatMap((side) => {
    const [axis, other] = side === 'left' || side === 'right' ? ([0, 1] as const) : ([1, 0] as const);
    const level = levels[side];
    return paths.flatMap((path) =>
      path.slice(1).flatMap((to, index): Pixel[] => {
        const from = path[index]!;
        const [run, drift] = [to[axis] - from[axis], to[other] - from[other]];
        if (from[axis] < level === to[axis] < level || Math.abs(run) < LEAST_STEEPNESS * Math.abs(drift))
          return [];
        const along = from[other] + (drift * (level - from[axis])) / run;
        return [axis === 0 ? [level, along] : [along, level]];
      }),
    );
  });
}
