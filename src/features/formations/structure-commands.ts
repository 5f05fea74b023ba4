import { command } from '../../editor/extension.js';
import { addSubordinate } from './add-subordinate.js';
import { editsUnits, hasUnit, isOneUnit } from './named-units.js';
import { setParent } from './set-parent.js';

export const structureCommands = [
  command('set-parent', { enabled: editsUnits('ids', hasUnit), run: setParent }),
  command('add-subordinate', { enabled: editsUnits('parent', isOneUnit), run: addSubordinate }),
];
