import { isUnit, type Graphic } from '../../model/graphic.js';
import { outlinePositions } from '../../model/outline.js';
import { allStates } from '../../model/time/track.js';
import { hasReportLabels, withoutReportLabels } from '../../symbols/rolled-up-drawing.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import type { Camera } from '../map-view.js';
import { selectedWithRolledUp } from '../named-units.js';
import { needsMapOrPage } from '../page.js';
import type { EditorState } from '../state.js';
import { hasPlacedSelection } from './graphic-commands.js';

/** A stored graphic may have no position but those of its states. A shown one has no states. */
const atEachPlace = (graphic: Graphic): Graphic | Graphic[] =>
  graphic.states
    ? [
        graphic,
        ...allStates(graphic, 0).flatMap(({ state: { geometry } }) =>
          geometry ? { ...graphic, geometry } : [],
        ),
      ]
    : graphic;

export function zoomToGraphics(
  camera: Camera | undefined,
  graphics: Iterable<Graphic>,
  animate = true,
): void {
  const list = [...graphics].flatMap(atEachPlace);
  camera?.fit(list.flatMap(outlinePositions), { animate, graphics: list });
}

/** The first view of an overlay. An ORBAT Mapper scenario may range over the globe, so it opens on the units that are there. */
export function zoomToOverlay(camera: Camera, { graphics, layers, present, visible }: EditorState): void {
  const isScenario = present.isTimed && layers.some(({ foreign }) => foreign?.orbatMapper);
  const units = isScenario ? [...visible.graphics].filter(isUnit) : [];
  zoomToGraphics(camera, units.length > 1 ? units : graphics, false);
}

function zoomToAll({ cameras, state }: Editor): void {
  const rollsUp = state.viewOptions.rollUp !== false;
  // A member's long labels are seldom drawn this far out, and room for them would keep its formation from opening.
  const asDrawn = (graphic: Graphic): Graphic =>
    rollsUp && hasReportLabels(graphic.labels) && state.present.hierarchy.parentOf(graphic.id)
      ? { ...graphic, labels: withoutReportLabels(graphic.labels) }
      : graphic;
  const inView = [...state.visible.graphics].filter(({ geometry }) => geometry).map(asDrawn);
  zoomToGraphics(
    cameras[0],
    inView.length > 0 ? inView : state.present.graphics.size > 0 ? state.present.graphics : state.graphics,
  );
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
    run: zoomToAll,
  }),
  command('zoom-to-selection', {
    unavailable: needsMapOrPage,
    menus: ['graphic'],
    shortcuts: ['9'],
    enabled: (editor) => hasMap(editor) && hasPlacedSelection(editor),
    run: ({ cameras, state }) => zoomToGraphics(cameras[0], selectedWithRolledUp(state)),
  }),
];
