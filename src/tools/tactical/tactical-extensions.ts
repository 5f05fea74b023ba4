import { internalsOf, type Editor, type EditorInternals } from '../../editor/editor.js';
import { command, type Extension } from '../../editor/extension.js';
import type { SketchExtension } from '../../editor/sketch/sketch-extension.js';
import { sketchTool } from '../../editor/sketch/sketch-tool.js';
import { isEditing, selectedGraphics } from '../../editor/state.js';
import type { Tool } from '../../editor/tool.js';
import { isUnit, type Graphic, type Unit } from '../../model/graphic.js';
import { problem, problemOf } from '../../problems/problem.js';
import { hasAttachments } from '../../tactical/unit-parameters.js';
import { editing, loadEditing, withEditing, type Editing } from './load-editing.js';

const isMeasure = ({ kind }: Graphic): boolean => kind === 'control-measure';
const hasLeader = (graphic: Graphic): boolean => isUnit(graphic) && graphic.parameters?.leader !== undefined;

function afterLoading(host: Editor, then: () => void): void {
  loadEditing().then(then, (error) => internalsOf(host).report(problemOf(error)));
}

const measureTool: Tool = {
  type: 'tool',
  id: 'control-measure',
  toolbar: 'draw',
  shortcuts: ['K'],
  draws: true,
  start(editor) {
    if (editing)
      return sketchTool(editing.measureTask(editor.state.controlMeasureTemplate.sidc)).start(editor);
    afterLoading(
      editor,
      () => editor.state.tool === measureTool.id && internalsOf(editor).advance(() => 'start'),
    );
    return { cursor: 'progress', hint: problem('hint-loading', 'Loading…') };
  },
};

/** Picks an edit from the code that loads on first use. */
type Edit = (loaded: Editing) => (editor: EditorInternals, args: unknown) => void;

const editCommand = (
  id: string,
  edit: Edit,
  suits: (graphic: Graphic) => boolean,
  menus?: string[],
): Extension =>
  command(id, {
    menus,
    enabled: ({ state }) => isEditing(state) && selectedGraphics(state).some(suits),
    run: (editor, args) => withEditing((loaded) => edit(loaded)(editor, args)),
  });

const conversion = (to: 'letter' | 'number'): Extension =>
  command(`convert-to-${to}-codes`, {
    menus: ['map'],
    enabled: ({ state }) => isEditing(state) && state.graphics.size > 0,
    run: async (editor) => (await import('./conversion.js')).convertCodes(editor, to),
  });

const asked = new WeakSet<Editor>();

/** The editing code, which is fetched if it is not yet here: once, since handles are asked for at every frame. */
function atHand(editor: Editor): Editing | undefined {
  if (!editing && !asked.has(editor)) afterLoading(editor, () => internalsOf(editor).redraw());
  asked.add(editor);
  return editing;
}

const unitExtension: Pick<SketchExtension, 'type' | 'handles'> = {
  type: 'sketch-extension',
  handles: (unit, view, editor) => atHand(editor)?.unitHandles(unit as Unit, view, editor.state) ?? [],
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
  conversion('number'),
  conversion('letter'),
  {
    type: 'sketch-extension',
    id: 'control-measure',
    applies: isMeasure,
    vertices: (graphic) => editing?.vertexRights(graphic) ?? { insert: false, move: false, delete: false },
    handles: (graphic, view, editor) =>
      atHand(editor)?.measureHandles(graphic, view, editor.state.angleUnit) ?? [],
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
