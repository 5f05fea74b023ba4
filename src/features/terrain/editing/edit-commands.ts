import { flag, oneOf, optional, readArguments, text } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { selectedGraphics } from '../../../editor/state.js';
import { patched, type NewChange } from '../../../model/change.js';
import type { Layer } from '../../../model/overlay.js';
import { problem, ProblemError } from '../../../problems/problem.js';
import { requireTerrains } from '../activate.js';
import {
  breaklineTypes,
  readSettings,
  settingsOf,
  type DrawnBreakline,
  type TerrainSettings,
} from '../settings.js';
import { noTerrain } from '../state.js';
import { findLayer } from '../terrain-layer.js';
import { breaklinesOf, draped } from './drape.js';

/** The layer may have been removed while the code was loading, so this throws if it has. */
function requireLayer(editor: Editor, args: unknown): Layer {
  const layer = findLayer(editor.state, args);
  if (layer) return layer;
  throw noTerrain();
}

function commitSettings(
  editor: Editor,
  { id, source }: Layer,
  settings: Partial<TerrainSettings>,
  group?: string,
): boolean {
  return editor.commit([{ type: 'update-layer', id, fields: { source: patched(source!, settings) } }], group);
}

export function setTerrain(editor: Editor, args: unknown): void {
  const { group } = readArguments(args, { group: optional(text) });
  commitSettings(editor, requireLayer(editor, args), readSettings(args), group);
}

export function reloadTerrain(editor: Editor, args: unknown): void {
  const terrains = requireTerrains(editor);
  terrains.modelOf(requireLayer(editor, args))?.rebuild();
  terrains.notify();
}

export function setTerrainCapture(editor: Editor, args: unknown): void {
  const { heights, contours } = readArguments(args, { heights: optional(flag), contours: optional(flag) });
  const terrains = requireTerrains(editor);
  terrains.capture = patched(terrains.capture, { heights, contours });
  terrains.notify();
}

const horizontalKey = ({ positions }: DrawnBreakline): string => String(positions.map(([x, y]) => [x, y]));

export function addBreaklines(editor: Editor, args: unknown): void {
  const { type = 'hard' } = readArguments(args, { type: optional(oneOf(breaklineTypes)) });
  const [terrains, layer] = [requireTerrains(editor), requireLayer(editor, args)];
  const lines = selectedGraphics(editor.state).flatMap((graphic) => breaklinesOf(graphic, type, terrains));
  const added = lines.filter(({ positions }) => terrains.analysis.sectionAlong(positions));
  if (added.length === 0)
    throw new ProblemError('terrain-missed', 'The selected lines do not touch the terrain.');
  // A line that is added again replaces the earlier copy, whatever the type and heights of the two.
  const addedKeys = new Set(added.map(horizontalKey));
  const kept = settingsOf(layer).breaklines.filter((line) => !addedKeys.has(horizontalKey(line)));
  if (!commitSettings(editor, layer, { breaklines: [...kept, ...added] })) return;
  const params = { added: added.length, missed: lines.length - added.length };
  const warning = params.missed > 0 ? ` Lines left out because they miss the terrain: ${params.missed}.` : '';
  const summary = problem('terrain-breaklines-added', `Breaklines added: ${params.added}.${warning}`, params);
  editor.set({
    notice: { severity: warning ? 'warning' : 'info', summary, details: [], until: 'next-action' },
  });
}

export function drape(editor: Editor, args: unknown): void {
  const { densify = false } = readArguments(args, { densify: optional(flag) });
  const terrains = requireTerrains(editor);
  const results = selectedGraphics(editor.state).map((graphic) => ({
    id: graphic.id,
    ...draped(graphic, terrains, densify),
  }));
  const changes = results.map(({ id, geometry }): NewChange => ({
    type: 'update',
    id,
    fields: { geometry },
  }));
  if (!editor.commit(changes)) return;
  const params = { graphics: results.length, missed: results.reduce((sum, { missed }) => sum + missed, 0) };
  const warning =
    params.missed > 0 ? ` Vertices left as they were, with no ground under them: ${params.missed}.` : '';
  const summary = problem(
    'terrain-draped',
    `Graphics draped on the terrain: ${params.graphics}.${warning}`,
    params,
  );
  editor.set({
    notice: { severity: warning ? 'warning' : 'info', summary, details: [], until: 'next-action' },
  });
}
