// All of the keyboard's support that can wait. It arrives with the first change of tool or selection, so before F2.
export { Announcer } from './announcer.js';
export { crosshairStyles as styles } from './crosshair.styles.js';
export { selectNeighbour } from './stepping.js';
export { visitLabels } from './visit-labels.js';
