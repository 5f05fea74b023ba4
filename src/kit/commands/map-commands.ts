import { between, crs, flag, optional, position, readArguments } from '../../editor/arguments.js';
import { command } from '../../editor/extension.js';
import { needsPage, pageService } from '../../editor/page.js';

export const mapCommands = [
  command('set-map-display', {
    unavailable: needsPage('setMapDisplay', 'fe-map'),
    run(editor, args) {
      const display = readArguments(args, {
        projection: optional(crs),
        mgrsGrid: optional(flag),
        graticule: optional(flag),
        scaleBar: optional(flag),
        allLabels: optional(flag),
      });
      pageService(editor, 'setMapDisplay')(display);
    },
  }),
  command('go-to', {
    unavailable: needsPage('goTo', 'fe-map'),
    run(editor, args) {
      const given = readArguments(args, { position, zoom: optional(between(0, 22)) });
      pageService(editor, 'goTo')(given.position, given.zoom);
    },
  }),
  command('show-shortcuts', {
    shortcuts: ['?'],
    menus: ['map'],
    unavailable: needsPage('showShortcuts', 'fe-map'),
    run: (editor) => pageService(editor, 'showShortcuts')(),
  }),
];
