import { nothing, svg, type SVGTemplateResult } from 'lit';
import { runsOf, type CrossSection, type Sight } from '../../features/terrain/analysis/cross-section.js';
import { roundStep } from '../../features/terrain/surface/contour-scale.js';
import { clamp } from '../../geometry/numbers.js';
import { HIDDEN } from '../../terrain/analysis/sight.js';

const MARGIN = { left: 52, right: 14, top: 22, bottom: 20 };
/** About the width of a character, for keeping text inside the chart. */
const CHARACTER_PIXELS = 7;
const RAY_STEPS = 32;

const tickText = (value: number): string => String(Number(value.toPrecision(10))).replace('-', '−');

function ticks(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step - 1e-9);
  return Array.from(
    { length: Math.floor(to / step + 1e-9) - first + 1 },
    (_, index) => (first + index) * step,
  );
}

/** A section laid out in a box of pixels. */
export class Chart {
  readonly picture: SVGTemplateResult;
  readonly #low: number;
  readonly #high: number;

  constructor(
    readonly section: CrossSection,
    readonly sight: Sight | undefined,
    readonly width: number,
    readonly height: number,
  ) {
    const ends = sight ? [sight.rayAt(0), sight.rayAt(section.length)] : [];
    const highest = Math.max(section.highest, section.lowest + 1, ...ends);
    const step = roundStep(
      (highest - section.lowest) / Math.max(2, (height - MARGIN.top - MARGIN.bottom) / 26),
    );
    this.#low = step * Math.floor(section.lowest / step - 0.1);
    this.#high = step * Math.ceil(highest / step);
    this.picture = svg`${this.#axes(step)}${this.#ground()}${this.#ray()}`;
  }

  distanceAt(x: number): number {
    const share = (x - MARGIN.left) / (this.width - MARGIN.left - MARGIN.right);
    return clamp(share, 0, 1) * this.section.length;
  }

  cursor(distance: number, text: string): SVGTemplateResult {
    const [x, y] = [this.#x(distance), this.#y(this.section.at(distance).height)];
    const half = Math.min(this.width / 2, (CHARACTER_PIXELS * text.length) / 2);
    const textX = clamp(x, half, this.width - half);
    return svg`<path class="cursor" d="M${x} ${MARGIN.top - 4}V${this.height - MARGIN.bottom}" />
      ${Number.isNaN(y) ? nothing : svg`<circle class="spot" cx=${x} cy=${y} r="4" />`}
      <text class="reading-at" x=${textX} y="12">${text}</text>`;
  }

  #x(distance: number): number {
    return MARGIN.left + (distance / this.section.length) * (this.width - MARGIN.left - MARGIN.right);
  }

  #y(z: number): number {
    return (
      MARGIN.top + ((this.#high - z) / (this.#high - this.#low)) * (this.height - MARGIN.top - MARGIN.bottom)
    );
  }

  #axes(step: number): SVGTemplateResult[] {
    const { length } = this.section;
    const floor = this.height - MARGIN.bottom;
    const [per, unit] = length >= 2000 ? [1000, 'km'] : [1, 'm'];
    const tickStep = roundStep(length / Math.max(2, (this.width - MARGIN.left) / 64));
    const heightTick = (
      z: number,
    ) => svg`<path class="grid" d="M${MARGIN.left} ${Math.round(this.#y(z)) + 0.5}H${this.#x(length)}" />
      <text class="level" x=${MARGIN.left - 6} y=${this.#y(z) + 4}>${tickText(z)} m</text>`;
    const distanceTick = (distance: number) => {
      const x = Math.round(this.#x(distance)) + 0.5;
      const text = distance > 0 ? `${tickText(distance / per)} ${unit}` : '0';
      return svg`<path class="grid" d="M${x} ${MARGIN.top}V${floor + 4}" />
        <text x=${Math.min(x, this.width - (CHARACTER_PIXELS * text.length) / 2)} y=${floor + 15}>${text}</text>`;
    };
    return [
      ...ticks(this.#low, this.#high, step).map(heightTick),
      ...ticks(0, length, tickStep).map(distanceTick),
    ];
  }

  /** The points from one sample to another. Of the many that may share a pixel, the highest and lowest are kept. */
  #points(first: number, last: number): string {
    const { section } = this;
    const pixelOf = (sample: number): number => this.#x(section.profile.distances[sample]!);
    const kept = new Set([first, last]);
    for (let start = first, end = first; start <= last; start = end) {
      let [lowest, highest] = [start, start];
      for (; end <= last && Math.floor(pixelOf(end)) === Math.floor(pixelOf(start)); end++) {
        if (section.heightOf(end) < section.heightOf(lowest)) lowest = end;
        if (section.heightOf(end) > section.heightOf(highest)) highest = end;
      }
      kept.add(lowest).add(highest);
    }
    return [...kept]
      .filter((sample) => !Number.isNaN(section.heightOf(sample)))
      .sort((a, b) => a - b)
      .map((sample) => `${pixelOf(sample).toFixed(1)} ${this.#y(section.heightOf(sample)).toFixed(1)}`)
      .join(' ');
  }

  #ground(): SVGTemplateResult {
    const { section, sight } = this;
    const { distances } = section.profile;
    const floor = this.height - MARGIN.bottom;
    const isKnown = Uint8Array.from(distances, (_, i) =>
      Number(!Number.isNaN(section.heightOf(i) + section.heightOf(i - 1))),
    );
    const areas = runsOf(isKnown).map(({ value, first, last }) =>
      value ? `M${this.#x(distances[first]!)} ${floor} ${this.#points(first, last)}V${floor}z` : '',
    );
    const lines = runsOf(sight?.visibility ?? isKnown).map(({ value, first, last }) => {
      const kind = sight ? (value === HIDDEN ? 'hidden' : 'seen') : '';
      return value ? svg`<polyline class="surface ${kind}" points=${this.#points(first, last)} />` : nothing;
    });
    return svg`<path class="earth" d=${areas.join('')} />${lines}`;
  }

  #ray(): unknown {
    const { section, sight } = this;
    if (!sight) return nothing;
    const { length } = section;
    const point = (distance: number): string => `${this.#x(distance)} ${this.#y(sight.rayAt(distance))}`;
    const stretch = (from: number, to: number): string =>
      Array.from({ length: RAY_STEPS + 1 }, (_, step) => point(from + ((to - from) * step) / RAY_STEPS)).join(
        ' ',
      );
    const endMarker = (
      distance: number,
    ) => svg`<path class="ray" d="M${point(distance)}V${this.#y(section.at(distance).height)}" />
      <circle class="end" cx=${this.#x(distance)} cy=${this.#y(sight.rayAt(distance))} r="3" />`;
    const reach = sight.blockedAt ?? length;
    return svg`<polyline class="ray" points=${stretch(0, reach)} />
      <polyline class="ray blocked" points=${stretch(reach, length)} />${endMarker(0)}${endMarker(length)}`;
  }
}
