import { lazy } from '../../async/lazy.js';
import { command } from '../../editor/extension.js';
import { isGiven } from '../../editor/named-units.js';

const bodies = lazy(() => import('./route-command-bodies.js'));

const toggle = (option: 'trails' | 'ghosts', icon: string) =>
  command(`toggle-${option}`, {
    icon,
    menus: ['map'],
    enabled: ({ state }) => state.present.isTimed,
    checked: ({ state }) => state.viewOptions[option] === true,
    run: (editor) => void editor.run('set-view-options', { [option]: !editor.state.viewOptions[option] }),
  });

export const movementCommands = [
  toggle('trails', 'M12 4h10v7H12zM17 11c0 6-4 8-7 8M6.5 19H6M2.5 19H2'),
  toggle('ghosts', 'M11 4h11v8H11zM2 15v-2h2M7 13h1M13 16v1M13 20v1h-2M8 21H7M4 21H2v-2'),
  command('set-route', {
    enabled: ({ state }) => !state.readonly,
    run: (editor, args) => bodies.use(({ setRoute }) => setRoute(editor, args)),
  }),
  command('delete-waypoint', {
    menus: ['waypoint'],
    enabled: ({ state }, args) => !state.readonly && isGiven(args, 'id'),
    run: (editor, args) => bodies.use(({ deleteWaypoint }) => deleteWaypoint(editor, args)),
  }),
];
