import type { PresentOverlay } from '../../shown/present.js';
import { DAY, HOUR, MINUTE } from '../../model/time/times.js';

/** The shortest stretch of time that an axis shows, and the farthest moment, either way, that is still a time. */
const [SHORTEST, FARTHEST] = [MINUTE, 2.5e14];
/** Pixels left free before the first time and after the last. */
const MARGIN = 36;

/** The stretch of time that an axis shows, laid over its width in pixels. */
export class AxisScale {
  readonly from: number;
  readonly to: number;

  constructor(
    from: number,
    length: number,
    readonly width: number,
  ) {
    const kept = Math.min(Math.max(length, SHORTEST), 2 * FARTHEST);
    this.from = Math.min(Math.max(from, -FARTHEST), FARTHEST - kept);
    this.to = this.from + kept;
  }

  /** Shows all of an overlay's times, and the present one if that lies far outside them. */
  static fitted({ span = [0, 0], moment, hasDates }: PresentOverlay, width: number): AxisScale {
    const around = (first: number, last: number): AxisScale => {
      const inner = Math.max(last - first, SHORTEST);
      const length =
        first < last ? (inner * width) / Math.max(width - 2 * MARGIN, 1) : 2 * (hasDates ? DAY : HOUR);
      return new AxisScale((first + last - length) / 2, length, width);
    };
    const scale = around(...span);
    if (moment === -Infinity || scale.shows(moment)) return scale;
    return around(Math.min(span[0], moment), Math.max(span[1], moment));
  }

  get length(): number {
    return this.to - this.from;
  }

  /** In milliseconds. */
  get perPixel(): number {
    return this.length / this.width;
  }

  shows(moment: number): boolean {
    return this.from <= moment && moment <= this.to;
  }

  pixelOf(moment: number): number {
    return (moment - this.from) / this.perPixel;
  }

  momentAt(pixel: number): number {
    return this.from + pixel * this.perPixel;
  }

  /** A factor above 1 zooms in. The moment at the pixel stays there. */
  zoomed(factor: number, pixel: number): AxisScale {
    const length = Math.max(this.length / factor, SHORTEST);
    return new AxisScale(this.momentAt(pixel) - (length * pixel) / this.width, length, this.width);
  }

  panned(pixels: number): AxisScale {
    return new AxisScale(this.momentAt(pixels), this.length, this.width);
  }
}
