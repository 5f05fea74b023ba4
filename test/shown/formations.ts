import { planeAt } from '../../src/crs/geodesy.js';
import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';

const ECHELONS = { platoon: 'D', company: 'E', battalion: 'F', brigade: 'H' };

/** A unit whose designation is its id. `at` is in metres east and north of `origin`; without it, it is not placed. */
export function unit(id, parent, at, { echelon, origin = [10, 50], ...fields } = {}) {
  return {
    id,
    kind: 'unit',
    layer: 'default',
    order: 'a0',
    sidc: `SFGPUCI----${ECHELONS[echelon] ?? '-'}---`,
    labels: { uniqueDesignation: id },
    geometry: at ? { type: 'Point', coordinates: planeAt(origin).toGround(at) } : null,
    ...(parent && { parent }),
    ...fields,
  };
}

/** The companies A, B and C stand 6 km apart and 6 km south of “Bn”, each with two platoons 900 m apart below it. */
export const battalion = (options = {}) => [
  unit('Bn', undefined, [0, 0], { echelon: 'battalion', ...options }),
  ...['A', 'B', 'C'].flatMap((id, index) => [
    unit(id, 'Bn', [6000 * (index - 1), -6000], { echelon: 'company', ...options }),
    ...[1, 2].map((n) =>
      unit(id + n, id, [6000 * (index - 1), -6000 - 900 * n], { echelon: 'platoon', ...options }),
    ),
  ]),
];

export const overlayOf = (graphics, settings = {}) => ({
  graphics,
  layers: [defaultLayer],
  settings: { ...defaultSettings, ...settings },
});

/** Such as “A+2 Bn”, for what is on the map. */
export const pictureOf = ({ graphics }) =>
  [...graphics]
    .filter(({ geometry }) => geometry)
    .map(({ id, rolledUp }) => (rolledUp ? `${id}+${rolledUp}` : id))
    .sort()
    .join(' ');

/** Gives a test's map a scale, as a real map tells its own. */
export function zoomTo(editor, metresPerPixel, camera = editor.cameras[0]) {
  camera.scale = metresPerPixel && { metresPerPixel };
  editor.followScale();
}
