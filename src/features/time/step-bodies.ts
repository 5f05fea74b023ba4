export { editState, removeState } from './edit-state.js';
export { editStep, removeStep } from './edit-step.js';
export { setPresence } from './set-presence.js';
export { setTimeSettings } from './time-settings.js';
