import type { Tool } from '../../editor/tool.js';
import { Idle } from './idle.js';

export const editTool: Tool = {
  type: 'tool',
  id: 'edit',
  toolbar: 'modes',
  shortcuts: ['E'],
  start: (editor) => new Idle(editor),
};
