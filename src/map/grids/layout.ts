import type { Pixel } from '../../editor/map-view.js';
import { reservedWidth } from '../../text/text-width.js';
import type { MapFrame } from '../map-frame.js';

export type PixelPath = readonly Pixel[];
export type Side = 'left' | 'top' | 'right' | 'bottom';

export interface GridLabel {
  readonly text: string;
  readonly rank: 'zone' | 'square' | 'line';
  /** Where its centre may go, best first. It takes the first that no other label covers. */
  readonly candidates: readonly Pixel[];
}

/** The lines and labels of a grid in one view, in pixels. */
export interface GridLayout {
  readonly lines: readonly { readonly weight: 'heavy' | 'medium' | 'light'; readonly path: PixelPath }[];
  /** The most important first. */
  readonly labels: readonly GridLabel[];
}

/** The font size of a grid line's label, in pixels. */
export const LINE_LABEL_SIZE = 11;

/** A line that meets a side at a flatter angle than this would leave it unclear which line is meant. */
const MIN_STEEPNESS = 0.4;

/** Where the paths cross a margin along the view's sides, which is just wide enough for the label. */
export function marginCrossings(
  { width, height }: MapFrame,
  paths: readonly PixelPath[],
  sides: readonly Side[],
  text: string,
): Pixel[] {
  const [across, down] = [(LINE_LABEL_SIZE * reservedWidth(text)) / 2 + 5, 10];
  const levels = { left: across, right: width - across, top: down, bottom: height - down };
  return sides.flatMap((side) => {
    const [axis, other] = side === 'left' || side === 'right' ? ([0, 1] as const) : ([1, 0] as const);
    const level = levels[side];
    return paths.flatMap((path) =>
      path.slice(1).flatMap((to, index): Pixel[] => {
        const from = path[index]!;
        const [run, drift] = [to[axis] - from[axis], to[other] - from[other]];
        if (from[axis] < level === to[axis] < level || Math.abs(run) < MIN_STEEPNESS * Math.abs(drift))
          return [];
        const along = from[other] + (drift * (level - from[axis])) / run;
        return [axis === 0 ? [level, along] : [along, level]];
      }),
    );
  });
}
