import type { Editor } from '../../editor/editor.js';
import type { BasicPhrases } from '../phrases/phrases.js';

/** What to call an agent or a type of hit. A host's agent brings its own label. */
export function agentName(id: string, editor: Editor, { snapping: { agents } }: BasicPhrases): string {
  const label = editor.extensions('snap-agent').find((agent) => agent.id === id)?.label;
  return label ?? (Object.hasOwn(agents, id) ? agents[id as keyof typeof agents] : id);
}
