import type { Position } from '../../geometry/position.js';
import { clamp } from '../../geometry/numbers.js';
import type { OverlayMap } from '../../map/overlay-map.js';

interface Look {
  readonly center: readonly number[];
  readonly resolution: number;
}

/** Pixels around a position, for its symbol and its name. */
const MARGIN = 48;

/** The view of a map that gives half of its room to a comparison, and gets it back. */
export class SplitView {
  #looks: { readonly whole: Look; readonly half: Look } | undefined;

  constructor(private readonly map: OverlayMap) {}

  /** Keeps the scale and the centre, except as far as is needed to keep in sight those of `places` that were. */
  halve(surface: Element, places: readonly Position[]): void {
    const [whole, { frame }] = [this.#look, this.map.camera];
    const pixels = places
      .map((place) => frame.toPixel(place))
      .filter((pixel) => pixel !== undefined)
      .filter(([x, y]) => x >= 0 && x <= frame.width && y >= 0 && y <= frame.height);
    this.#afterResize(surface, () => {
      const axes = [frame.width, frame.height].map((size, axis) => {
        const offsets = Float64Array.from(pixels, (pixel) => pixel[axis]! - size / 2).sort();
        const room = Math.max(MARGIN, (axis ? surface.clientHeight : surface.clientWidth) - 2 * MARGIN);
        return { least: offsets[0] ?? 0, most: offsets.at(-1) ?? 0, room };
      });
      const factor = Math.max(1, ...axes.map(({ least, most, room }) => (most - least) / room));
      const [right = 0, down = 0] = axes.map(
        ({ least, most, room }) =>
          whole.resolution * clamp(0, most - (room * factor) / 2, least + (room * factor) / 2),
      );
      const center = [whole.center[0]! + right, whole.center[1]! - down];
      this.#show({ center, resolution: whole.resolution * factor });
      this.#looks = { whole, half: this.#look };
    });
  }

  /** Goes back to the view from before, unless the user has chosen another meanwhile. */
  restore(surface: Element): void {
    const [now, looks] = [this.#look, this.#looks];
    const isUnmoved =
      looks?.half.resolution === now.resolution &&
      now.center.every((value, axis) => Math.abs(value - looks.half.center[axis]!) < now.resolution);
    this.#looks = undefined;
    this.#afterResize(surface, () => this.#show(isUnmoved ? looks.whole : now));
  }

  get #look(): Look {
    return this.map.ol.getView().getState();
  }

  #show({ center, resolution }: Look): void {
    const view = this.map.ol.getView();
    view.setResolution(resolution);
    view.setCenterInternal([...center]);
  }

  /** This observer is the newest, so it runs after the one that holds the map's picture still or fits it again. */
  #afterResize(surface: Element, run: () => void): void {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      run();
    });
    observer.observe(surface);
  }
}
