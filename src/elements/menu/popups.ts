export { withAllPhrases } from '../phrases/all-phrases.js';
export { openMenu } from './context-menu.js';
export { openShortcuts } from './shortcuts-dialog.js';
