export { compact } from './compact.js';
export { share, type ShareOptions } from './share.js';
export type { Awareness, User } from './presence.js';
