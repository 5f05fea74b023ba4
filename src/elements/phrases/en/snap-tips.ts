export const snapTips = {
  agents: {
    point: 'Point',
    intersection: 'Intersection',
    endpoint: 'Endpoint',
    vertex: 'Vertex',
    midpoint: 'Midpoint',
    tangent: 'Tangent',
    edge: 'Edge',
    shapes: 'Shapes from this page',
    'sketch-vertex': 'Sketch vertex',
    'sketch-edge': 'Sketch edge',
    perpendicular: 'Perpendicular',
    parallel: 'Parallel',
    extension: 'Extension',
    grid: 'MGRS grid',
  },
  tip: (type: string, name?: string, z?: number) =>
    `${name ? `${name}: ` : ''}${type}${z === undefined ? '' : `, Z ${+z.toFixed(2)} m`}`,
};
