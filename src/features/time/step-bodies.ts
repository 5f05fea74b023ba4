export { editState, removeState } from './edit-state.js';
export { editStep, removeStep } from './edit-step.js';
export { setTimeSettings } from './time-settings.js';
