export const terrainCommands = {
  profile: 'Profile',
  'line-of-sight': 'Line of sight',
  viewshed: 'Viewshed',
  'show-profile': 'Profile of the selected line',
  'show-viewshed': 'Viewshed from here',
  'clear-profile': 'Clear the line',
  'clear-viewshed': 'Clear the viewshed',
  drape: 'Drape on terrain',
  'export-landxml': 'Export as LandXML',
  'reload-terrain': 'Load again',
};
