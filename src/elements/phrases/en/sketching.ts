export const sketching = {
  options: 'Tool options',
  mils: 'Mils',
  fields: {
    length: 'Length',
    bearing: 'Bearing',
    radius: 'Radius',
    width: 'Width',
    height: 'Height',
    angle: 'Angle',
    factor: 'Factor',
    text: 'Words',
    z: 'Z',
    m: 'M',
  },
  faults: {
    unreadable: 'Type a number. A length may end in m, km, ft, yd, mi or nm, and an angle in ° or mils.',
    ambiguous:
      'That comma could be a decimal mark or a separator of thousands. Use a point, or leave it out.',
  },
};

export const style = {
  heading: 'Style',
  next: 'Style of the next graphic',
  ofMany: (count: number) => `Style of ${count} graphics`,
  stroke: 'Stroke',
  strokeWidth: 'Stroke width',
  dash: 'Dash',
  dashes: { solid: 'Solid', dashed: 'Dashed', dotted: 'Dotted' },
  fill: 'Fill',
  fillOpacity: 'Fill opacity',
  textSize: 'Font height',
  textColor: 'Font colour',
  bold: 'Bold',
  italic: 'Italic',
  scale: 'Own scale',
  rotation: 'Own angle',
  followsCurve: 'Follow a curve',
  colors: {
    automatic: 'Automatic',
    blue: 'Blue',
    red: 'Red',
    green: 'Green',
    yellow: 'Yellow',
    purple: 'Purple',
    other: 'Another colour',
  },
};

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
