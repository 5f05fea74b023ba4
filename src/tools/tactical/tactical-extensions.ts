import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command, type Extension } from '../../editor/extension.js';
import { needsMapOrPage } from '../../editor/page.js';
import type { SketchExtension } from '../../editor/sketch/sketch-extension.js';
import { sketchTool } from '../../editor/sketch/sketch-tool.js';
import type { Slot } from '../../editor/slot.js';
import { isEditing, selectedGraphics } from '../../editor/state.js';
import type { Tool } from '../../editor/tool.js';
import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { problemOf } from '../../problems/problem.js';
import { hasAttachments } from '../../tactical/unit-parameters.js';
import { startWhenLoaded } from '../start-when-loaded.js';
import { leaderHandles } from './leader-handles.js';
import { tacticalEditing, type Editing } from './load-editing.js';

const isMeasure = (graphic: Graphic): boolean => isKind(graphic, 'control-measure');
const hasLeader = (graphic: Graphic): boolean => isUnit(graphic) && graphic.parameters?.leader !== undefined;

const conversionCode = lazy(() => import('./conversion.js'));

const measureTool: Tool = {
  type: 'tool',
  id: 'control-measure',
  toolbar: 'draw',
  shortcuts: ['K'],
  draws: true,
  start: (editor) =>
    startWhenLoaded(editor, tacticalEditing, ({ measureTask }) =>
      sketchTool(measureTask(editor.state.controlMeasureTemplate.sidc)).start(editor),
    ),
};

/** Picks an edit from the code that loads on first use. */
type Edit = (loaded: Editing) => (editor: Editor, args: unknown) => void;

const editCommand = (
  id: string,
  edit: Edit,
  suits: (graphic: Graphic) => boolean,
  menus?: string[],
): Extension =>
  command(id, {
    menus,
    enabled: ({ state }) => isEditing(state) && selectedGraphics(state).some(suits),
    run: (editor, args) => tacticalEditing.use((loaded) => edit(loaded)(editor, args)),
  });

const conversion = (to: 'letter' | 'number'): Extension =>
  command(`convert-to-${to}-codes`, {
    menus: ['map'],
    enabled: ({ state }) => isEditing(state) && state.graphics.size > 0,
    run: async (editor) => (await conversionCode.load()).convertCodes(editor, to),
  });

const requests: Slot<{ isSent: boolean }> = { initial: () => ({ isSent: false }) };

/** The editing code if it is here. Handles are asked for at every frame, so it is requested only once. */
function loadedEditing(editor: Editor): Editing | undefined {
  const request = editor.readSlot(requests);
  if (!tacticalEditing.value && !request.isSent)
    tacticalEditing.load().then(
      () => editor.redraw(),
      (error) => editor.report(problemOf(error)),
    );
  request.isSent = true;
  return tacticalEditing.value;
}

const unitExtension: Pick<SketchExtension, 'type' | 'handles'> = {
  type: 'sketch-extension',
  handles: (unit, view, editor) => [
    ...leaderHandles(unit as Unit, view, editor.state),
    ...(loadedEditing(editor)?.ringHandles(unit as Unit, editor.state) ?? []),
  ],
};

export const tacticalExtensions: readonly Extension[] = [
  measureTool,
  editCommand('set-control-measure-size', (loaded) => loaded.setMeasureSize, isMeasure),
  editCommand('set-range-fan-bands', (loaded) => loaded.setRangeFanBands, isMeasure),
  editCommand('reverse-control-measure', (loaded) => loaded.reverseMeasure, isMeasure),
  editCommand('set-range-rings', (loaded) => loaded.setRangeRings, isUnit),
  editCommand('pull-aside', (loaded) => loaded.pullAside, isUnit, ['graphic']),
  editCommand('stack', (loaded) => loaded.stack, isUnit, ['graphic']),
  editCommand('put-back', (loaded) => loaded.putBack, hasLeader, ['graphic']),
  command('untangle', {
    unavailable: needsMapOrPage,
    toolbar: 'arrange',
    menus: ['graphic', 'map'],
    shortcuts: ['U'],
    enabled: ({ state, cameras }) => isEditing(state) && state.graphics.size > 1 && cameras.length > 0,
    run: (editor) => tacticalEditing.use((loaded) => loaded.untangle(editor)),
  }),
  conversion('number'),
  conversion('letter'),
  {
    type: 'sketch-extension',
    id: 'control-measure',
    applies: isMeasure,
    vertices: (graphic) =>
      tacticalEditing.value?.vertexRights(graphic) ?? { insert: false, move: false, delete: false },
    handles: (graphic, view, editor) =>
      loadedEditing(editor)?.measureHandles(graphic, view, editor.state.angleUnit) ?? [],
  },
  {
    ...unitExtension,
    id: 'range-rings',
    applies: (graphic) => isUnit(graphic) && hasAttachments(graphic),
    envelope: true,
  },
  // The box that scales and turns a symbol would stand at the foot of the leader.
  { ...unitExtension, id: 'leader', applies: hasLeader },
  {
    type: 'inspector',
    id: 'tactical',
    tag: 'fe-tactical-editor',
    edits: (selected) =>
      selected.length === 1 ? selected[0]?.sidc !== undefined : selected.length > 1 && selected.every(isUnit),
  },
];
