const rounded = (metres: number): number => Number(metres.toFixed(1));

export const geometry = {
  heading: 'Geometry',
  length: 'Length',
  perimeter: 'Perimeter',
  area: 'Area',
  radius: 'Radius',
  semiMajor: 'Long radius',
  semiMinor: 'Short radius',
  azimuth: 'Bearing',
  offset: 'Offset to the right',
  heights: 'Height and measure',
  range: (lowest: number, highest: number) =>
    lowest === highest ? `${rounded(lowest)} m` : `${rounded(lowest)} to ${rounded(highest)} m`,
  z: 'Height (Z)',
  m: 'Measure (M)',
  none: 'None',
  add: 'Raise by',
  multiply: 'Multiply by',
  fill: 'Fill in the missing heights',
  oneVertex: 'These act on every vertex. To change one, click it on the map.',
};
