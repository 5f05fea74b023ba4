import type { Editor } from '../../editor/editor.js';
import {
  GRID_AGENT,
  layerOfAgent,
  withAgentsAt,
  indexAgents,
  sketchAgentIds,
} from '../../editor/snapping/agent-list.js';

/**
 * The order of the rows in the list of agents. The settings hold only those that are on; this also remembers
 * where the others are, so that a row stays put when it is ticked and gets its old priority back.
 */
export class AgentOrder {
  rows: readonly string[] = [];
  #agents: readonly string[] = [];

  update(editor: Editor): void {
    const { snapping, layers } = editor.state;
    const exists = (id: string): boolean =>
      layerOfAgent(id) === undefined || layers.some((layer) => layer.id === layerOfAgent(id));
    const on = snapping.agents.filter(exists);
    const hostAgents = editor.extensions('snap-agent').map(({ id }) => id);
    const all = [
      ...new Set([...indexAgents(snapping.by, layers), ...sketchAgentIds, GRID_AGENT, ...hostAgents, ...on]),
    ];
    let rows = this.rows.filter((id) => all.includes(id));
    all.forEach((id, index) => {
      if (!rows.includes(id)) rows = withAgentsAt(rows, [id], rows.indexOf(all[index - 1] ?? id) + 1);
    });
    // Enabled agents take the settings' order. Each disabled one stays below all the rows that were above it.
    this.rows = on;
    rows.forEach((id, index) => {
      if (on.includes(id)) return;
      const above = rows.slice(0, index);
      this.rows = withAgentsAt(
        this.rows,
        [id],
        this.rows.findLastIndex((other) => above.includes(other)) + 1,
      );
    });
    this.#agents = snapping.agents;
  }

  move(id: string, row: number): void {
    this.rows = withAgentsAt(this.rows, [id], row);
  }

  /** The index in the settings' list that matches an agent's row. */
  indexOf(id: string): number {
    const others = this.#agents.filter((other) => other !== id);
    const next = this.rows.slice(this.rows.indexOf(id) + 1).find((other) => others.includes(other));
    return next === undefined ? others.length : others.indexOf(next);
  }
}
