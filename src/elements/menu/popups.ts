export { withAllPhrases } from '../phrases/all-phrases.js';
export { picturedItems } from './menu-items.js';
export { PopupMenu } from './popup-menu.js';
export { openMenu } from './context-menu.js';
export { openShortcuts } from './shortcuts-dialog.js';
