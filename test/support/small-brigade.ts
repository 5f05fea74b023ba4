/**
 * A brigade of two battalions 20 km apart, each with three companies about 1 km from it. Ids and designations are
 * `Bde`, `West`, `East`, and `West1` to `East3`.
 */
export function smallBrigade() {
  const unit = (id, echelon, coordinates, parent = undefined) => ({
    id,
    sidc: `SFGPUCI----${echelon}---`,
    labels: { uniqueDesignation: id },
    geometry: { type: 'Point', coordinates },
    ...(parent && { parent }),
  });
  const battalion = (id, longitude) => [
    unit(id, 'F', [longitude, 50], 'Bde'),
    ...[-1, 0, 1].map((step) => unit(`${id}${step + 2}`, 'E', [longitude + 0.02 * step, 49.988], id)),
  ];
  return [unit('Bde', 'H', [10, 50.08]), ...battalion('West', 9.86), ...battalion('East', 10.14)];
}
