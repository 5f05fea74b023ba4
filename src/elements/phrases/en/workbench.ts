export const workbench = {
  panes: 'Panels',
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
