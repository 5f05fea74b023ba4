import type { Tool } from '../editor/tool.js';
import { pointAt } from '../model/geometry.js';
import { problem } from '../problems/problem.js';
import { randomSidc } from '../symbols/random-sidc.js';
import { notePlaced, placements } from './placements.js';

const hint = problem('hint-place', 'Click the map to place the symbol, then type its name.');

export const placeTool: Tool = {
  type: 'tool',
  id: 'place',
  toolbar: 'modes',
  shortcuts: ['P'],
  start: (editor) => ({
    hint,
    cursor: 'crosshair',
    hover: (pointer) => void pointer.snap(),
    click(pointer) {
      const { template } = editor.state;
      const { sidc, labels, randomize } = template;
      const placed = editor.commit([
        { type: 'add', graphic: { geometry: pointAt(pointer.snap()), sidc, labels } },
      ]);
      if (!placed) return;
      notePlaced(editor);
      if (randomize) editor.set({ template: { ...template, sidc: randomSidc(sidc) } });
    },
    // The second half of a double click would place a duplicate exactly on the first symbol, so it only asks for
    // that one's name again.
    doubleClick() {
      const [latest] = editor.readSlot(placements);
      if (latest && editor.state.selection.has(latest.id)) notePlaced(editor);
    },
  }),
};
