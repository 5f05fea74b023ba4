import type { TemplateResult } from 'lit';
import { availability, nameOf, segments, whyNote, type BasicView } from '../shared/controls.js';
import { iconOf } from '../shared/icons.js';

const modes = ['navigate', 'place', 'edit'];

export function renderModes({ editor, phrases, request }: BasicView): TemplateResult {
  const tools = editor.extensions('tool').filter(({ id }) => modes.includes(id));
  return segments(
    {
      name: 'mode',
      label: phrases.panel.mode,
      current: editor.state.tool,
      disabled: (tool) => !editor.can('set-tool', { tool }),
      note: (tool) => whyNote(availability({ editor, phrases }, 'set-tool', { tool })),
    },
    tools.map((tool) => [tool.id, nameOf(tool, phrases), iconOf(tool)] as const),
    (tool) => request('set-tool', { tool }),
  );
}
