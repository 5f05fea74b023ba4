import { patched, type Change, type GraphicPatch } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { styleFault } from '../../model/validation.js';
import { ProblemError } from '../../problems/problem.js';
import { flag, optional, readArguments, record, text } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { applicableStyle } from '../pen.js';
import { isEditing, selectedGraphics } from '../state.js';
import { editsSelection } from './graphic-commands.js';

export function isDrawing(editor: Editor): boolean {
  return editor.extensions('tool').some(({ id, draws }) => draws && id === editor.state.tool);
}

/** With `preview` the changes are only shown, as they are while a slider is held. */
function patchSelection(editor: Editor, args: unknown, fieldsOf: (graphic: Graphic) => GraphicPatch): void {
  const { preview, group } = readArguments(args, { preview: optional(flag), group: optional(text) });
  const changes = selectedGraphics(editor.state).map((graphic): Change => ({
    type: 'update',
    id: graphic.id,
    fields: fieldsOf(graphic),
  }));
  editor.showPreview(preview ? changes : []);
  if (!preview) editor.commit(changes, group);
}

export const styleCommands = [
  command('set-style', {
    enabled: (editor) => editsSelection(editor) || (isEditing(editor.state) && isDrawing(editor)),
    run(editor, args) {
      const { style } = readArguments(args, { style: record });
      const pen = patched(editor.state.pen, style);
      const fault = styleFault(pen);
      if (fault) throw new ProblemError('invalid-style', `The style's ${fault}.`, { fault });
      if (isDrawing(editor)) editor.set({ pen });
      patchSelection(editor, args, (graphic) => ({ style: applicableStyle(graphic, style) }));
    },
  }),
  command('set-parameters', {
    enabled: editsSelection,
    run(editor, args) {
      const { parameters } = readArguments(args, { parameters: record });
      patchSelection(editor, args, () => ({ parameters }) as GraphicPatch);
    },
  }),
];
