// The part of terrain that loads on first use.
export { terrainsOf } from './activate.js';
export * from './analysis/analysis-commands.js';
export { addTerrain } from './editing/add-terrain.js';
export * from './editing/edit-commands.js';
export { exportLandXml } from './editing/export-landxml.js';
