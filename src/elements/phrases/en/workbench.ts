export const workbench = {
  panes: 'Panels',
  morePanes: 'More panels',
  title: 'Name of the overlay',
  untitled: 'Untitled overlay',
  /** The words under the icons. Each is a word of its name, so that it can be said to a voice control. */
  captions: {
    properties: 'Properties',
    layers: 'Layers',
    table: 'Table',
    terrain: 'Terrain',
    profile: 'Profile',
    snapping: 'Snap',
    mapSettings: 'Grids',
    georeference: 'Scanned',
    versions: 'Versions',
  },
  names: {
    properties: 'Properties',
    layers: 'Layers',
    table: 'Table',
    terrain: 'Terrain',
    profile: 'Elevation profile',
    snapping: 'Snap settings',
    mapSettings: 'Projection and grids',
    georeference: 'Scanned maps',
    versions: 'Earlier versions',
  },
};
