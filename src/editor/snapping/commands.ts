import { clamp } from '../../geometry/numbers.js';
import { frozenJson, isRecord } from '../../model/json.js';
import { ProblemError } from '../../problems/problem.js';
import { snapTypes } from '../../snap/snap-types.js';
import {
  argumentType,
  between,
  flag,
  listOf,
  number,
  oneOf,
  optional,
  readArguments,
  record,
  text,
  type ArgumentType,
} from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import type { SnapSettings } from '../snapping.js';
import {
  GRID_AGENT,
  isIndexAgent,
  layerOfAgent,
  withAgentsAt,
  indexAgents,
  firstIndexAgentPlace,
  sketchAgentIds,
  snappingOf,
} from './agent-list.js';

export const toleranceLimits = { pixels: [1, 100], metres: [0.001, 100_000] } as const;
export const gridSpacingLimits = [0.001, 100_000] as const;
export const zToleranceLimits = [0, 100_000] as const;

const orNull = <Value>(type: ArgumentType<Value>) =>
  optional(argumentType<Value | null>(`${type.description}, or null`, (v) => v === null || type.accepts(v)));

const listIndex = argumentType<number>(
  'a whole number from 0',
  (value) => Number.isInteger(value) && Number(value) >= 0,
);

const layerMembers = {
  excluded: optional(flag),
  z: optional(flag),
  types: optional(listOf(oneOf(snapTypes))),
};

const members = {
  enabled: optional(flag),
  tolerance: optional(number),
  unit: optional(oneOf(['pixels', 'metres'])),
  by: optional(oneOf(['type', 'layer'])),
  agents: optional(listOf(text)),
  layers: optional(record),
  gridSpacing: orNull(between(...gridSpacingLimits)),
  currentZ: orNull(number),
  zTolerance: orNull(between(...zToleranceLimits)),
  tips: optional(flag),
};

/** Settings are often written by hand, where a misspelt name must not pass for a setting that does nothing. */
function readSettings<Values extends Record<string, unknown>>(
  args: unknown,
  types: { readonly [Name in keyof Values]: ArgumentType<Values[Name]> },
): Values {
  if (!isRecord(args)) throw new ProblemError('invalid-snap-settings', 'Snap settings must be an object.');
  const name = Object.keys(args).find((key) => !Object.hasOwn(types, key));
  if (name === undefined) return frozenJson(readArguments(args, types));
  const choices = Object.keys(types).join(', ');
  const message = `There is no snap setting named “${name}”. Use one of: ${choices}.`;
  throw new ProblemError('unknown-snap-setting', message, { name, choices });
}

/** The agent of a layer that is not there is kept, since undo or the next file may bring the layer. */
function checkAgent(editor: Editor, id: string): void {
  const others = [...sketchAgentIds, GRID_AGENT, ...editor.extensions('snap-agent').map((agent) => agent.id)];
  if (isIndexAgent(id) || others.includes(id)) return;
  throw new ProblemError('unknown-snap-agent', `There is no snap agent named “${id}”.`, { id });
}

function checkLayer({ state }: Editor, id: string | undefined): void {
  if (id === undefined || state.layers.some((layer) => layer.id === id)) return;
  throw new ProblemError('unknown-layer', `There is no layer with the id “${id}”.`, { id });
}

export function setSnapping(editor: Editor, values: Partial<SnapSettings>): void {
  editor.set({ snapping: frozenJson({ ...editor.state.snapping, ...values }) });
}

/** The tolerance in the other unit, so that switching changes little at the present zoom. */
function convertedTolerance({ state, cameras }: Editor, unit: SnapSettings['unit']): number {
  const { tolerance } = state.snapping;
  const scale = cameras[0]?.metresPerPixel() ?? 1;
  const converted = unit === 'pixels' ? Math.round(tolerance / scale) : +(tolerance * scale).toPrecision(2);
  return clamp(converted, toleranceLimits[unit][0], toleranceLimits[unit][1]);
}

function agentsGroupedBy({ state }: Editor, by: SnapSettings['by']): string[] {
  const { agents } = state.snapping;
  const others = agents.filter((id) => !isIndexAgent(id));
  return withAgentsAt(others, indexAgents(by, state.layers), firstIndexAgentPlace(agents));
}

function placeAgent(editor: Editor, id: string, index: number): void {
  checkAgent(editor, id);
  checkLayer(editor, layerOfAgent(id));
  setSnapping(editor, { agents: withAgentsAt(editor.state.snapping.agents, [id], index) });
}

export const snapCommands = [
  command('set-snapping', {
    run(editor, args) {
      const before = editor.state.snapping;
      const given = readSettings(args, members) as Partial<SnapSettings>;
      const { unit = before.unit, by = before.by } = given;
      const {
        tolerance = unit === before.unit ? before.tolerance : convertedTolerance(editor, unit),
        agents = by === before.by ? before.agents : agentsGroupedBy(editor, by),
      } = given;
      const [least, most] = toleranceLimits[unit];
      readArguments({ tolerance }, { tolerance: between(least, most) });
      for (const id of given.agents ?? []) checkAgent(editor, id);
      for (const layer of Object.values(given.layers ?? {})) readSettings(layer, layerMembers);
      setSnapping(editor, { ...given, tolerance, agents: [...new Set(agents)] });
    },
  }),
  command('set-layer-snapping', {
    run(editor, args) {
      const { snapping } = editor.state;
      const { layer, ...given } = readSettings(args, { layer: text, ...layerMembers });
      checkLayer(editor, layer);
      setSnapping(editor, {
        layers: { ...snapping.layers, [layer]: { ...snappingOf(snapping, layer), ...given } },
      });
    },
  }),
  command('add-snap-agent', {
    run(editor, args) {
      const { agent, index = Infinity } = readArguments(args, { agent: text, index: optional(listIndex) });
      if (!editor.state.snapping.agents.includes(agent)) placeAgent(editor, agent, index);
    },
  }),
  command('reorder-snap-agent', {
    run(editor, args) {
      const { agent, index } = readArguments(args, { agent: text, index: listIndex });
      placeAgent(editor, agent, index);
    },
  }),
  command('remove-snap-agent', {
    run(editor, args) {
      const { agent } = readArguments(args, { agent: text });
      checkAgent(editor, agent);
      setSnapping(editor, { agents: editor.state.snapping.agents.filter((other) => other !== agent) });
    },
  }),
  command('clear-snap-agents', { run: (editor) => setSnapping(editor, { agents: [] }) }),
];
