import type { Graphic } from '../../model/graphic.js';
import { outlinePositions } from '../../model/outline.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import type { Camera } from '../map-view.js';
import { selectedWithRolledUp } from '../named-units.js';
import { needsMapOrPage } from '../page.js';
import { hasPlacedSelection } from './graphic-commands.js';

export function zoomToGraphics(
  camera: Camera | undefined,
  graphics: Iterable<Graphic>,
  animate = true,
): void {
  const list = [...graphics];
  camera?.fit(list.flatMap(outlinePositions), { animate, graphics: list });
}

const hasMap = ({ cameras }: Editor): boolean => cameras.length > 0;

/** These move the map that was used last. */
export const viewCommands = [
  command('zoom-in', {
    unavailable: needsMapOrPage,
    shortcuts: ['+', '='],
    enabled: hasMap,
    run: ({ cameras }) => cameras[0]?.zoomBy(1),
  }),
  command('zoom-out', {
    unavailable: needsMapOrPage,
    shortcuts: ['-'],
    enabled: hasMap,
    run: ({ cameras }) => cameras[0]?.zoomBy(-1),
  }),
  command('zoom-to-all', {
    unavailable: needsMapOrPage,
    menus: ['map'],
    shortcuts: ['0'],
    enabled: (editor) => hasMap(editor) && editor.state.graphics.size > 0,
    run: ({ cameras, state }) => zoomToGraphics(cameras[0], state.graphics),
  }),
  command('zoom-to-selection', {
    unavailable: needsMapOrPage,
    menus: ['graphic'],
    shortcuts: ['9'],
    enabled: (editor) => hasMap(editor) && hasPlacedSelection(editor),
    run: ({ cameras, state }) => zoomToGraphics(cameras[0], selectedWithRolledUp(state)),
  }),
];
