export type { SnapType } from './snap-types.js';
export { createSnapper, type Snapper, type SnapperOptions, type SnapQuery, type SnapHit } from './snapper.js';
