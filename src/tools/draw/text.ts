import type { Editor } from '../../editor/editor.js';
import type { ToolState } from '../../editor/tool.js';
import type { NewChange } from '../../model/change.js';
import type { NewGraphic } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import { addWithPen, clicksOrDrag, hintPerClick, type DrawingTaskSpec } from './task-parts.js';

const hint = problem('hint-writing', 'Type the text and press Enter. Shift+Enter starts a new line.');
const placeHint = problem('hint-text', 'Click where the text goes.');

/** The tool state for typing text. It previews each keystroke and commits once. Empty text changes nothing. */
export function textEntry(
  editor: Editor,
  initialText: string,
  changesFor: (text: string) => readonly NewChange[],
): ToolState {
  const ask = { field: 'text' };
  const stateWith = (text: string): ToolState => {
    const isEmpty = text.trim() === '';
    const finish = (): 'start' => {
      if (!isEmpty) editor.commit(changesFor(text));
      return 'start';
    };
    const change = (_field: string, value: string | number = '') => stateWith(String(value));
    const form = {
      fields: [{ id: 'text', unit: 'text', value: text } as const],
      ask,
      change,
      submit: finish,
    };
    const state: ToolState = {
      hint,
      busy: true,
      preview: changesFor(isEmpty ? '…' : text),
      form,
      finish,
      click: finish,
      leave: isEmpty ? undefined : finish,
      // The second click of a double click takes the focus from the field, so a new `ask` requests it again.
      doubleClick: () => ({ ...state, form: { ...form, ask: { ...ask } } }),
    };
    return state;
  };
  return stateWith(initialText);
}

const newTextEntry = (editor: Editor, graphic: NewGraphic): ToolState =>
  textEntry(editor, '', (text) => addWithPen(editor, { ...graphic, parameters: { text } }));

export const textTasks = {
  text: {
    sketch: 'points',
    shortcuts: ['T'],
    limits: () => ({ most: 1 }),
    hint: hintPerClick(placeHint),
    finish: ({ geometry }, editor) => newTextEntry(editor, { kind: 'text', geometry }),
  },
  callout: {
    ...clicksOrDrag(2),
    hint: hintPerClick(problem('hint-callout-anchor', 'Click the place to point at.'), placeHint),
    feedback: ({ positions }) => [{ type: 'guide', path: positions }],
    finish: ({ positions }, editor) =>
      newTextEntry(editor, { kind: 'callout', geometry: { type: 'LineString', coordinates: positions } }),
  },
} satisfies Record<string, DrawingTaskSpec>;
