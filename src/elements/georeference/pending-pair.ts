import type { Editor } from '../../editor/editor.js';
import type { Tool } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import { problem } from '../../problems/problem.js';

const TOOL = 'pair-point';
const hint = problem(
  'hint-pair-point',
  'Click the same place on the map, or type its coordinates. Escape cancels.',
);

/** A point picked on a scan that has no position yet. Meanwhile a temporary tool takes the clicks on the map. */
export class PendingPair {
  readonly #toolBefore: string;
  readonly #removeTool: () => void;

  constructor(
    private readonly editor: Editor,
    readonly layer: string,
    public point: Position,
    end: (position?: Position) => void,
  ) {
    const tool: Tool = {
      type: 'tool',
      id: TOOL,
      start: () => ({
        hint,
        cursor: 'crosshair',
        hover: (pointer) => void pointer.snap(),
        click: (pointer) => end(pointer.snap()),
        key(key) {
          if (key !== 'Escape') return undefined;
          end();
          return {};
        },
      }),
    };
    this.#toolBefore = editor.state.tool;
    this.#removeTool = editor.extend([tool], { asDefault: true });
    editor.set({ tool: TOOL });
  }

  /** False once the user has chosen another tool. */
  get isWaiting(): boolean {
    return this.editor.state.tool === TOOL;
  }

  release(): void {
    if (this.isWaiting) this.editor.set({ tool: this.#toolBefore });
    this.#removeTool();
  }
}
