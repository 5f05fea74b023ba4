import type { Editor } from '../editor/editor.js';
import type { Feature } from './feature.js';
import { referenceLayers } from './reference/reference-layers.js';
import { scans } from './scans/scans.js';
import { terrainService } from './terrain/service.js';

/** The feature that each type of source belongs to. */
const features = new Map<string, Feature<unknown>>([
  ['terrain', terrainService],
  ['scan', scans],
  ['reference', referenceLayers],
]);

/** The types of source that are not to be drawn, because a host has stopped their feature. */
export const stoppedSourceTypes = (editor: Editor): string[] =>
  [...features].filter(([, { slot }]) => !editor.readSlot(slot)).map(([type]) => type);
