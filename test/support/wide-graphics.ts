const point = (sidc, coordinates, fields) => ({
  kind: 'control-measure',
  sidc,
  geometry: { type: 'Point', coordinates },
  ...fields,
});
const line = (sidc, coordinates, fields) => ({
  kind: 'control-measure',
  sidc,
  geometry: { type: 'LineString', coordinates },
  ...fields,
});
const unit = (coordinates, fields) => point('SFGPUCI--------', coordinates, { kind: 'unit', ...fields });
const LONG_NAME = 'THE VERY LONG NAME OF SOMETHING';

/** Overlays whose drawing reaches far beyond their positions. */
export const wideGraphics = {
  'a range fan': [
    unit([9.5, 51.25]),
    point('GFFPAXC--------', [9.6, 51.25], { parameters: { distances: [2000, 8000] } }),
  ],
  'a lone sector': [
    point('GFFPAXS--------', [9.6, 51.25], { parameters: { distances: [2000, 30_000], azimuths: [20, 70] } }),
  ],
  'range rings': [unit([9.5, 51.25], { parameters: { rings: [{ radius: 40_000 }] } })],
  'a corridor': [
    line(
      'GFGPALC--------',
      [
        [9.5, 51.25],
        [9.55, 51.25],
      ],
      { parameters: { distances: [12_000] } },
    ),
  ],
  'a long label': [unit([9.5, 51.25]), unit([9.65, 51.25], { labels: { staffComments: LONG_NAME } })],
  'a leader': [unit([9.5, 51.25]), unit([9.5, 51.35], { parameters: { leader: [1, -8] } })],
  'the name of a line': [
    line(
      'GFGPGLP--------',
      [
        [9.5, 51.25],
        [9.65, 51.25],
      ],
      { labels: { uniqueDesignation: LONG_NAME } },
    ),
  ],
};
