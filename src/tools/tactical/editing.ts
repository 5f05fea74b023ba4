// All that loads when a control measure, a range ring or a leader is first edited.
export { drawnEdgesOf } from '../../tactical/drawn-edges.js';
export { reverseMeasure, setMeasureSize, setRangeFanBands } from './measure-edits.js';
export { measureHandles, vertexRights } from './measure-handles.js';
export { measureTask } from './measure-task.js';
export { pullAside, putBack, setRangeRings, stack } from './unit-edits.js';
export { refitChanges } from './refit-changes.js';
export { ringHandles } from './ring-handles.js';
export { untangle } from './untangle.js';
