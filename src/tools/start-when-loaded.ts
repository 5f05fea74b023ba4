import type { Lazy } from '../async/lazy.js';
import type { Editor } from '../editor/editor.js';
import type { ToolState } from '../editor/tool.js';
import { problem, problemOf } from '../problems/problem.js';

/** The first state of a tool whose code loads on first use. Until that is here, the tool waits and says so. */
export function startWhenLoaded<Code>(
  editor: Editor,
  code: Lazy<Code>,
  start: (loaded: Code) => ToolState,
): ToolState {
  if (code.value) return start(code.value);
  const { tool } = editor.state;
  code.load().then(
    () => editor.state.tool === tool && editor.restartTool(),
    (error) => editor.report(problemOf(error)),
  );
  return { cursor: 'progress', hint: problem('hint-loading', 'Loading…') };
}
