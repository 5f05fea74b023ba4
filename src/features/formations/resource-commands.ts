import { lazy } from '../../async/lazy.js';
import { command } from '../../editor/extension.js';
import { editsUnits, isOneUnit } from '../../editor/named-units.js';

export const resourceEdits = lazy(() => import('./resource-edits.js'));

const enabled = editsUnits('id', isOneUnit);

export const resourceCommands = [
  command('add-resource', {
    enabled,
    run: (editor, args) => resourceEdits.use(({ addResource }) => addResource(editor, args)),
  }),
  command('set-resource', {
    enabled,
    run: (editor, args) => resourceEdits.use(({ setResource }) => setResource(editor, args)),
  }),
  command('remove-resource', {
    enabled,
    run: (editor, args) => resourceEdits.use(({ removeResource }) => removeResource(editor, args)),
  }),
];
