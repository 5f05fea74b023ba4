import { buildHeightField } from './build-height-field.js';
import { findViewshed } from './find-viewshed.js';
import { readSurface } from './read-surface.js';
import { landXml, meshLevels } from './triangulate.js';

export const createJobs = () => ({ readSurface, buildHeightField, meshLevels, landXml, findViewshed });
