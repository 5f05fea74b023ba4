// The keyboard support that the first picture does not need. It loads at the first change of tool or selection,
// so it is there by the time that F2 can be used.
export { Announcer } from './announcer.js';
export { crosshairStyles as styles } from './crosshair.styles.js';
export { selectNeighbour } from './select-neighbour.js';
export { focusLabels } from './focus-labels.js';
