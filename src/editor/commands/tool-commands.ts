import { ProblemError } from '../../problems/problem.js';
import { argumentType, number, oneOf, readArguments, text } from '../arguments.js';
import type { EditorInternals } from '../editor.js';
import { command } from '../extension.js';
import { angleUnits } from '../readings.js';
import { isRecord } from '../../model/json.js';

const fieldValue = argumentType<number | string | undefined>(
  'a number or text',
  (value) => value === undefined || number.accepts(value) || text.accepts(value),
);

function canUse(editor: EditorInternals, args: unknown): boolean {
  const tool = editor.extensions('tool').find(({ id }) => isRecord(args) && id === args.tool);
  if (editor.state.readonly && !tool?.looksOnly) return false;
  return !tool?.enabled || editor.poll(tool, () => tool.enabled?.(editor)) === true;
}

/** These choose a tool, and give it what a pointer cannot. */
export const toolCommands = [
  command('set-tool', {
    enabled: canUse,
    run(editor, args) {
      const { tool } = readArguments(args, { tool: text });
      const found = editor.extensions('tool').find(({ id }) => id === tool);
      if (!found) throw new ProblemError('unknown-tool', `There is no tool named “${tool}”.`, { id: tool });
      editor.set({ tool, ...(found.draws && { selection: new Set() }) });
    },
  }),
  command('set-shape-constructor', {
    run(editor, args) {
      const ids = editor.extensions('shape-constructor').map(({ id }) => id);
      const { shapeConstructor } = readArguments(args, { shapeConstructor: oneOf(ids) });
      editor.set({ shapeConstructor });
    },
  }),
  command('set-angle-unit', {
    run: (editor, args) => editor.set({ angleUnit: readArguments(args, { unit: oneOf(angleUnits) }).unit }),
  }),
  command('set-tool-field', {
    enabled: ({ toolState }) => toolState.form !== undefined,
    run(editor, args) {
      const ids = editor.toolState.form?.fields.map(({ id }) => id) ?? [];
      const { field, value } = readArguments(args, { field: oneOf(ids), value: fieldValue });
      editor.advance(({ form }) => form?.change(field, value));
    },
  }),
  command('submit-tool-fields', {
    enabled: ({ toolState }) => toolState.form !== undefined,
    run: (editor) => editor.advance(({ form }) => form?.submit()),
  }),
  command('finish-sketch', {
    menus: ['sketch'],
    shortcuts: ['Enter'],
    enabled: ({ toolState }) => toolState.finish !== undefined,
    run: (editor) => editor.advance((state) => state.finish?.()),
  }),
  command('delete-last-vertex', {
    menus: ['sketch'],
    shortcuts: ['Backspace'],
    enabled: ({ toolState }) => toolState.undo !== undefined,
    run: (editor) => editor.advance((state) => state.undo?.()),
  }),
  command('cancel-sketch', {
    menus: ['sketch'],
    shortcuts: ['Escape'],
    enabled: ({ toolState }) => toolState.busy === true,
    run: (editor) => void editor.key('Escape'),
  }),
];
