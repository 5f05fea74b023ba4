import { html, nothing, svg } from 'lit';
import type { Whereabouts } from '../../formats/whereabouts.js';
import type { Path } from '../../model/geometry.js';

const MOST_DOTS = 50;
const METRES_PER_DEGREE = 111_000;

/** As SVG path data whose units are degrees. A step across 180° goes on round the world, to be drawn twice. */
export function landPath(land: readonly Path[]): string {
  return land
    .map((ring) => {
      let last = ring[0]?.[0] ?? 0;
      const points = ring.map(([longitude, latitude]) => {
        last = longitude + 360 * Math.round((last - longitude) / 360);
        return `${last.toFixed(1)} ${(-latitude).toFixed(1)}`;
      });
      return `M${points.join('L')}Z`;
    })
    .join('');
}

/** The whole world, with a ring round the graphics and a dot for each outlier. The text beside it says the same. */
export function worldInset(land: string, { center: [x, y], metres, outliers }: Whereabouts): unknown {
  return html`<svg class="world" viewBox="-180 -84 360 150" aria-hidden="true">
    ${land ? [-360, 0, 360].map((shift) => svg`<path class="land" d=${land} transform="translate(${shift})" />`) : nothing}
    <path class="cross" d="M-180 ${-y}H180M${x} -90V90" />
    <circle class="ring" cx=${x} cy=${-y} r=${Math.max(8, metres / METRES_PER_DEGREE)} />
    ${outliers.slice(0, MOST_DOTS).map(({ position }) => svg`<circle class="stray" cx=${position[0]} cy=${-position[1]} r="5" />`)}
  </svg>`;
}
