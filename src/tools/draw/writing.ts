import type { Editor } from '../../editor/editor.js';
import type { ToolState } from '../../editor/tool.js';
import type { NewChange } from '../../model/change.js';
import type { NewGraphic } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import { addition, drawingTask, spanned, steps } from './shapes.js';

const hint = problem('hint-writing', 'Type the text and press Enter. Shift+Enter starts a new line.');
const placeHint = problem('hint-text', 'Click where the text goes.');

/** Shows text on the map as it is typed, and makes the changes as one step. Empty text changes nothing. */
export function writing(
  editor: Editor,
  first: string,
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
      // The click that began the text may have been the first of two, and the second takes the focus away.
      doubleClick: () => ({ ...state, form: { ...form, ask: { ...ask } } }),
    };
    return state;
  };
  return stateWith(first);
}

const writingOf = (editor: Editor, graphic: NewGraphic): ToolState =>
  writing(editor, '', (text) => addition(editor, { ...graphic, parameters: { text } }));

export const writingTasks = [
  drawingTask('text', {
    sketch: 'points',
    shortcuts: ['T'],
    limits: () => ({ most: 1 }),
    hint: steps(placeHint),
    finish: ({ geometry }, editor) => writingOf(editor, { kind: 'text', geometry }),
  }),
  drawingTask('callout', {
    ...spanned(2),
    hint: steps(problem('hint-callout-anchor', 'Click the place to point at.'), placeHint),
    feedback: ({ positions }) => [{ type: 'guide', path: positions }],
    finish: ({ positions }, editor) =>
      writingOf(editor, { kind: 'callout', geometry: { type: 'LineString', coordinates: positions } }),
  }),
];
