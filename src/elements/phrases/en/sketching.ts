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
  decimalMark: '.',
  faults: {
    unreadable: 'Type a number. A length may end in m, km, ft, yd, mi or nm, and an angle in ° or mils.',
    notNumber: 'Type a number.',
    ambiguous: 'That could be a decimal mark or a separator of thousands.',
    either: (one: string, other: string) => `Type ${one} or ${other}.`,
  },
};
