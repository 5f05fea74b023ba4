import type { Tool } from '../editor/tool.js';
import { problem } from '../problems/problem.js';

const hint = problem(
  'hint-navigate',
  'Drag to pan and scroll to zoom. Choose Place or Edit to change the overlay.',
);
const readonlyHint = problem('hint-look', 'Drag to pan and scroll to zoom.');

/** It takes no input, so all of it goes to the map. */
export const navigateTool: Tool = {
  type: 'tool',
  id: 'navigate',
  toolbar: 'modes',
  looksOnly: true,
  shortcuts: ['N'],
  start: (editor) => ({
    get hint() {
      return editor.state.readonly ? readonlyHint : hint;
    },
    cursor: 'grab',
  }),
};
