export const systems = {
  search: 'Name, WKID or WKT',
  none: 'No system has those words in its name.',
  elsewhere: 'for another area',
  open: 'Open a .prj file',
  save: 'Save as .prj',
  details: 'Details',
  shift: 'Shift to WGS 84',
  shiftHere: 'Shift here',
  bestShift: 'The best for each place',
  datum: 'Datum',
  spheroid: 'Spheroid',
  unit: 'Unit',
  heights: 'Heights',
  depths: 'Depths',
  method: 'Method',
  convergence: 'Convergence here',
  scale: 'Scale here',
};

export const mapSettings = {
  projection: 'Projection',
  show: 'Show',
  mgrsGrid: 'MGRS grid',
  graticule: 'Graticule',
  scaleBar: 'Scale bar',
  allLabels: 'All labels',
};

export const coordinates = {
  notations: { mgrs: 'MGRS', utm: 'UTM', dd: 'Degrees', dm: 'Minutes', dms: 'Seconds' },
  format: 'Coordinate format',
  precision: 'Precision',
  system: 'Another system',
  outside: 'Outside this system',
  type: 'Type a position',
  goTo: 'Go to',
  go: 'Go',
  selected: 'Position of the selection',
  firstPoint: 'First point of the selection',
  move: 'Move',
  needsEdit: 'Choose Edit to move it.',
};
