export const workbench = {
  panes: 'Panels',
  morePanes: 'More panels',
  title: 'Name of the overlay',
  untitled: 'Untitled overlay',
  /** The short words under the icons. */
  captions: {
    properties: 'Properties',
    layers: 'Layers',
    table: 'Table',
    terrain: 'Terrain',
    profile: 'Profile',
    snapping: 'Snap',
    mapSettings: 'Grids',
    georeference: 'Scans',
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
