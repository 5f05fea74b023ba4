import type { Change } from '../../model/change.js';
import type { Layer } from '../../model/overlay.js';
import { problem, type Problem } from '../../problems/problem.js';
import type { EditorInternals } from '../editor.js';
import type { EditorState } from '../state.js';

/** The graphics of a closed layer cannot be picked or changed from the interface. */
export const isClosed = (layer: Layer | undefined): boolean => Boolean(layer?.hidden || layer?.locked);

export function closedLayerProblem({ id, name, locked }: Layer): Problem {
  const [state, remedy] = locked ? (['locked', 'Unlock'] as const) : (['hidden', 'Show'] as const);
  const message = `The layer “${name}” is ${state}. ${remedy} it, or work on another layer.`;
  return problem(`layer-${state}`, message, { id, name });
}

function layersTouchedBy(change: Change, { graphics, layers }: EditorState): (string | null | undefined)[] {
  if (change.type === 'add') return [change.graphic.layer];
  if (change.type === 'remove') return [graphics.get(change.id)?.layer];
  if (change.type === 'update') return [graphics.get(change.id)?.layer, change.fields.layer];
  // A lock also holds a scan in its place.
  const movesSource = change.type === 'update-layer' && 'source' in change.fields;
  return movesSource ? [layers.find(({ id, locked }) => locked && id === change.id)?.id] : [];
}

/** Why a user may not make these changes. A layer may still go whole, as it does when a file is opened. */
export function closedLayerRefusal(changes: readonly Change[], state: EditorState): Problem | undefined {
  for (const layer of state.layers.filter(isClosed)) {
    const { id } = layer;
    if (changes.some((change) => change.type === 'remove-layer' && change.id === id)) continue;
    if (changes.some((change) => layersTouchedBy(change, state).includes(id)))
      return closedLayerProblem(layer);
  }
  return undefined;
}

/** Says that an action passed over some graphics. */
export function notePassedOver(editor: EditorInternals, count: number): void {
  if (count === 0) return;
  const graphics = count === 1 ? '1 graphic was' : `${count.toLocaleString('en')} graphics were`;
  const summary = problem('passed-over', `${graphics} left alone on hidden or locked layers.`, { count });
  editor.set({ notice: { severity: 'info', summary, details: [] } });
}
