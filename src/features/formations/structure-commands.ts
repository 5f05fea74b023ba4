import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { editsUnits, hasUnit, isGiven, isOneUnit } from '../../editor/named-units.js';
import { needsMapOrPage } from '../../editor/page.js';
import { isUnit } from '../../model/graphic.js';
import { addSubordinate } from './add-subordinate.js';
import { setParent, setRelationship } from './set-parent.js';

const bodies = lazy(() => import('./command-bodies.js'));

const menus = ['graphic'];

const findsUnits = ({ state }: Editor, args: unknown, name: string): boolean =>
  isGiven(args, name) || hasUnit(state.selected);

export const structureCommands = [
  command('set-parent', { enabled: editsUnits('ids', hasUnit), run: setParent }),
  command('set-relationship', { enabled: editsUnits('ids', hasUnit), run: setRelationship }),
  command('add-subordinate', { menus, enabled: editsUnits('parent', isOneUnit), run: addSubordinate }),
  command('duplicate-formation', {
    menus,
    enabled: editsUnits('id', isOneUnit),
    run: (editor, args) => bodies.use(({ duplicateFormation }) => duplicateFormation(editor, args)),
  }),
  command('place-formation', {
    menus,
    enabled: editsUnits('id', isOneUnit),
    run: (editor, args) => bodies.use(({ placeFormation }) => placeFormation(editor, args)),
  }),
  command('unplace', {
    menus,
    enabled: editsUnits('ids', (selected) => selected.some(isUnit)),
    run: (editor, args) => bodies.use(({ unplace }) => unplace(editor, args)),
  }),
  command('select-formation', {
    menus,
    enabled: (editor, args) => findsUnits(editor, args, 'ids'),
    run: (editor, args) => bodies.use(({ selectFormation }) => selectFormation(editor, args)),
  }),
  command('zoom-to-formation', {
    menus,
    unavailable: needsMapOrPage,
    enabled: (editor, args) => editor.cameras.length > 0 && findsUnits(editor, args, 'id'),
    run: (editor, args) => bodies.use(({ zoomToFormation }) => zoomToFormation(editor, args)),
  }),
];
