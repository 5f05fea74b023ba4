import type { Position } from '../geometry/position.js';
import type { Graphic } from '../model/graphic.js';
import type { MapScale } from '../shown/stage.js';

/** CSS pixels from the map's top left corner. */
export type Pixel = readonly [x: number, y: number];

/** All that a tool knows of a map. */
export interface MapView {
  /** Undefined for a place that the map's projection cannot show. */
  toPixel(position: Position): Pixel | undefined;
  /** Undefined for a pixel that is off the earth. */
  toPosition(pixel: Pixel): Position | undefined;
  /** On the ground, at the centre of the view. */
  metresPerPixel(): number;
  /** The graphics drawn within `tolerance` pixels, topmost first. Hidden layers are left out. */
  hitTest(pixel: Pixel, tolerance: number): Graphic[];
}

/** A map as commands see it: a `MapView` that can also be moved. */
export interface Camera extends MapView {
  /**
   * Whether the page has said where this map looks, so that loading an overlay should not move it.
   * @internal
   */
  readonly isPinned: boolean;
  /**
   * Whether all these places are out of view. A map that has no size yet says no.
   * @internal
   */
  showsNoneOf(positions: readonly Position[]): boolean;
  /**
   * Without it, no formation is rolled up for crowding.
   * @internal
   */
  readonly scale?: MapScale;
  /** @internal */
  readonly frame?: { readonly width: number; readonly height: number };
  /** @internal Gives this map the keys. */
  focus?(): void;
  center(): Position;
  zoomBy(levels: number): void;
  /** Brings the places into view, and with them all that is drawn of the `graphics` that stand there. */
  fit(
    positions: readonly Position[],
    options?: {
      animate?: boolean;
      graphics?: readonly Graphic[];
      /** @internal Leaves no margin and sets no limit to the zoom, to bring back a view that was kept. */
      isTight?: boolean;
      /** @internal Called when the view has got there, and whenever the map makes the same fit again. */
      onArrival?: () => void;
    },
  ): void;
}

/** How near, in pixels, a pointer must come to a line or a handle. */
export const pickTolerance = ({ touch }: { readonly touch?: boolean }): number => (touch ? 14 : 5);

export const pixelDistance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Leaves out what the map cannot show. */
export const pixelsOf = (view: Pick<MapView, 'toPixel'>, positions: readonly Position[]): Pixel[] =>
  positions.map((position) => view.toPixel(position)).filter((pixel) => pixel !== undefined);

/** Leaves out what is off the earth. */
export const positionsAt = (view: MapView, pixels: readonly Pixel[]): Position[] =>
  pixels.map((pixel) => view.toPosition(pixel)).filter((position) => position !== undefined);
