import { isRecord } from '../../model/json.js';
import { ProblemError } from '../../problems/problem.js';
import { argumentType, number, oneOf, optional, readArguments, text } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command, type Command } from '../extension.js';
import type { ExtensionQueries, ToolControl } from '../internals.js';
import { angleUnits } from '../measurement-text.js';
import { withRefusedField } from '../refused-field.js';
import { notUsed } from '../typed-limits.js';

const fieldValue = argumentType<number | string | undefined>(
  'a number or text',
  (value) => value === undefined || number.accepts(value) || text.accepts(value),
);

export const unknownTool = (id: string): ProblemError =>
  new ProblemError('unknown-tool', `There is no tool named “${id}”.`, { id });

function canUse(core: ExtensionQueries, editor: Editor, args: unknown): boolean {
  const tool = editor.extensions('tool').find(({ id }) => isRecord(args) && id === args.tool);
  if (editor.state.readonly && !tool?.looksOnly) return false;
  return !tool?.enabled || core.queryExtension(tool, () => tool.enabled?.(editor)) === true;
}

/** These choose a tool and give it what a pointer cannot, so `createEditor` hands them the current tool's state. */
export const toolCommands = (core: ToolControl & ExtensionQueries): Command[] => [
  command('set-tool', {
    enabled: (editor, args) => canUse(core, editor, args),
    run(editor, args) {
      const { tool } = readArguments(args, { tool: text });
      const found = editor.extensions('tool').find(({ id }) => id === tool);
      if (!found) throw unknownTool(tool);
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
    enabled: () => core.toolState.form !== undefined,
    run(_, args) {
      const fields = core.toolState.form?.fields ?? [];
      const { field, value, refusal } = readArguments(args, {
        field: oneOf(fields.map(({ id }) => id)),
        value: fieldValue,
        refusal: optional(text),
      });
      const { check } = fields.find(({ id }) => id === field)!;
      core.advance((state) => {
        const typed = String(value);
        const fault = refusal ? notUsed(typed, refusal) : typeof value === 'number' && check?.(value);
        if (!fault) return state.form?.change(field, value);
        // A tool that checks nothing itself might take no value for an emptied box, and act on that.
        const next = (check && state.form?.change(field, undefined)) ?? state;
        return next === 'start' ? next : withRefusedField(next, field, typed, fault);
      });
    },
  }),
  command('submit-tool-fields', {
    enabled: () => core.toolState.form !== undefined,
    run: () => core.advance(({ form }) => form?.submit()),
  }),
  command('finish-sketch', {
    menus: ['sketch'],
    shortcuts: ['Enter'],
    enabled: () => core.toolState.finish !== undefined,
    run: () => core.advance((state) => state.finish?.()),
  }),
  command('delete-last-vertex', {
    menus: ['sketch'],
    shortcuts: ['Backspace'],
    enabled: () => core.toolState.undo !== undefined,
    run: () => core.advance((state) => state.undo?.()),
  }),
  command('cancel-sketch', {
    menus: ['sketch'],
    shortcuts: ['Escape'],
    enabled: () => core.toolState.busy === true,
    run: () => void core.key('Escape'),
  }),
];
