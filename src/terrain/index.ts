export { createTin, restoreTin } from './tin/tin.js';
export type { Interpolation, Tin, TinData, TinOptions } from './tin/tin.js';
export type { Point3D, TinEdge, TinNode, TinTriangle } from './tin/elements.js';
export type { Breakline, TinPolygon } from './tin/features.js';
export type { TinRegion } from './tin/outlines.js';
export type { Light } from './light.js';
export type { ProgressOptions } from './progress.js';
export { transferables } from './transfer.js';

export { createTerrain } from './pyramid/terrain.js';
export type { Terrain, TerrainEdit, TerrainOptions, TerrainQuery, TerrainSource } from './pyramid/terrain.js';

export { elevationAt, gridPoints, rasterize } from './analysis/grid.js';
export type { ElevationGrid, GridLayout, Surface } from './analysis/grid.js';
export { hillshade, slopeClasses } from './analysis/relief.js';
export type { ReliefOptions } from './analysis/relief.js';
export { tint } from './analysis/tint.js';
export type { TintOptions, TintStop } from './analysis/tint.js';
export { contours } from './analysis/contours.js';
export type { Contour, ContourOptions } from './analysis/contours.js';
export { profile } from './analysis/profile.js';
export type { Profile } from './analysis/profile.js';
export { lineOfSight } from './analysis/sight.js';
export type { LineOfSight, SightOptions } from './analysis/sight.js';
export { viewshed } from './analysis/viewshed.js';
export type { ViewshedOptions } from './analysis/viewshed.js';

export { readElevation } from './files/read.js';
export type { ReadOptions } from './files/read.js';
export type {
  ElevationDataset,
  ElevationFile,
  ElevationReading,
  GridDataset,
  PointDataset,
} from './files/dataset.js';
export { projectElevation } from './projection/project.js';
export type { Ground, ProjectOptions } from './projection/project.js';
export { writeLandXml } from './files/write-landxml.js';
export type { LandXmlOptions } from './files/write-landxml.js';
