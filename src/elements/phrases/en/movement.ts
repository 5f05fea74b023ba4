/** Routes, ghosts and the two sides of a comparison. */
export const movement = {
  start: 'Start',
  common: 'Common situation',
  kilometresPerHour: 'km/h',
  nauticalMiles: 'NM',
  knots: 'kn',
  key: 'Key to the faint graphics',
  solid: 'Solid',
  faint: 'Faint',
  lookOnly: 'view only',
};
