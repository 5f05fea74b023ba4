import { lazy } from '../../async/lazy.js';
import { editsSelection } from '../../editor/commands/graphic-commands.js';
import { isSimple, type SimpleGraphic } from '../../editor/commands/vertex-commands.js';
import type { Editor } from '../../editor/editor.js';
import { vertexRightsOf } from '../../editor/sketch/sketch-extension.js';
import { sketchTool } from '../../editor/sketch/sketch-tool.js';
import { selectedGraphics } from '../../editor/state.js';
import type { Tool } from '../../editor/tool.js';
import { hasEdges } from '../../model/vertex-edits.js';
import { startWhenLoaded } from '../start-when-loaded.js';

export const cuttingCode = lazy(() => import('./cutting-tasks.js'));

/** The selected lines and areas that may have vertices added. */
export function cuttableGraphics(editor: Editor): SimpleGraphic[] {
  return selectedGraphics(editor.state)
    .filter(isSimple)
    .filter((graphic) => hasEdges(graphic.geometry) && vertexRightsOf(editor, graphic).insert);
}

const cuttingTool = (id: 'reshape' | 'split'): Tool => ({
  type: 'tool',
  id,
  toolbar: 'arrange',
  enabled: (editor) => editsSelection(editor) && cuttableGraphics(editor).length > 0,
  start: (editor) =>
    startWhenLoaded(editor, cuttingCode, ({ cuttingTasks }) => sketchTool(cuttingTasks[id]).start(editor)),
});

export const cuttingTools = [cuttingTool('reshape'), cuttingTool('split')];
