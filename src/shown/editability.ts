import type { Change } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Layer, Overlay } from '../model/overlay.js';
import { problem, type Problem } from '../problems/problem.js';

/** The part of an editor's state that decides what may be edited. */
interface EditingState extends Overlay<Graphics> {
  readonly shown: Pick<Overlay, 'layers'>;
  readonly readonly: boolean;
}

/** A graphic, or only the layer on which one would be put. */
type Subject = Pick<Graphic, 'layer'>;

const readOnly = problem('read-only', 'The overlay is read-only.');

export const isLayerShown = ({ shown }: Pick<EditingState, 'shown'>, id: string): boolean =>
  shown.layers.some((layer) => layer.id === id);

function layerRefusal({ id, name }: Layer, cause: 'locked' | 'hidden'): Problem {
  const remedy = cause === 'locked' ? 'Unlock' : 'Show';
  const message = `The layer “${name}” is ${cause}. ${remedy} it, or work on another layer.`;
  return problem(`layer-${cause}`, message, { id, name });
}

/**
 * Why the user may not edit a graphic, or undefined if they may. The code is the first that applies of
 * `layer-locked`, `layer-hidden` and `read-only`. Ask with `{layer}` alone whether a graphic may be put on a layer.
 */
export function editRefusal(state: EditingState, graphic: Subject): Problem | undefined {
  const layer = state.layers.find(({ id }) => id === graphic.layer);
  if (layer?.locked) return layerRefusal(layer, 'locked');
  if (layer && !isLayerShown(state, layer.id)) return layerRefusal(layer, 'hidden');
  return state.readonly ? readOnly : undefined;
}

/** What could be edited but for `readonly` can be selected, since selecting changes nothing. */
export const isSelectable = (state: EditingState, graphic: Subject): boolean =>
  (editRefusal(state, graphic) ?? readOnly) === readOnly;

/** The layers on which nothing can be selected. Code that goes through very many graphics asks this once instead. */
export const unselectableLayers = (state: EditingState): ReadonlySet<string> =>
  new Set(state.layers.map(({ id }) => id).filter((layer) => !isSelectable(state, { layer })));

/** The graphics that a change edits, as they are before it and after it. */
function subjectsOf(change: Change, { graphics, layers }: EditingState): (Subject | undefined)[] {
  if (change.type === 'add') return [change.graphic];
  if (change.type === 'remove') return [graphics.get(change.id)];
  if (change.type === 'update') {
    const { layer } = change.fields;
    return [graphics.get(change.id), layer ? { layer } : undefined];
  }
  // A lock also holds a scan in its place, whereas a hidden one may still be adjusted.
  const changesSource = change.type === 'update-layer' && 'source' in change.fields;
  return changesSource && layers.some(({ id, locked }) => locked && id === change.id)
    ? [{ layer: change.id }]
    : [];
}

/**
 * The reason to show a user whose changes touch a graphic that cannot be selected. A layer may still be removed
 * with all that is on it, as it is when a file is opened.
 */
export function changesRefusal(state: EditingState, changes: readonly Change[]): Problem | undefined {
  const layers = new Set(unselectableLayers(state));
  if (layers.size === 0) return undefined;
  for (const change of changes) if (change.type === 'remove-layer') layers.delete(change.id);
  for (const change of changes) {
    const refused = subjectsOf(change, state).find((subject) => subject && layers.has(subject.layer));
    if (refused) return editRefusal(state, refused);
  }
  return undefined;
}
