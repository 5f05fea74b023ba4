import type { Change } from '../model/change.js';
import type { OverlayStore } from '../model/overlay-store.js';
import { defaultLayer, holdsGraphics } from '../model/overlay.js';
import type { Problem } from '../problems/problem.js';
import { defaultSnapSettings } from './snapping.js';
import { isPickable, type EditorState, type Workspace } from './state.js';

type Selection = Workspace['selection'];

export const initialWorkspace: Workspace = {
  selection: new Set(),
  tool: 'navigate',
  template: { sidc: 'SFGPUCI--------', labels: {}, randomize: false },
  controlMeasureTemplate: { sidc: '10032500001403000000' },
  pen: {},
  shapeConstructor: 'straight',
  angleUnit: 'degrees',
  activeLayer: defaultLayer.id,
  snapping: defaultSnapSettings,
  contents: new Map(),
  readonly: false,
  unsaved: false,
  autosave: 'off',
  operation: undefined,
  notice: undefined,
};

/** The selection without what is gone or out of reach. One that equals the last stays the same object. */
function settledSelection(selection: Selection, before: Selection, store: OverlayStore): Selection {
  const kept = new Set<string>();
  let isSame = true;
  for (const id of selection) {
    const graphic = store.byId.get(id);
    if (!graphic || !isPickable(store, graphic)) continue;
    kept.add(id);
    isSame &&= before.has(id);
  }
  return isSame && kept.size === before.size ? before : kept;
}

/** Whether a change could put a selected graphic out of reach. */
export function threatens(change: Change, selection: Selection): boolean {
  if (change.type === 'update') return 'layer' in change.fields && selection.has(change.id);
  return change.type === 'remove' ? selection.has(change.id) : change.type.endsWith('-layer');
}

/** The workspace without references to what is gone. A selection is searched only when it is among the `values`. */
export function settled(before: Workspace, values: Partial<Workspace>, store: OverlayStore): Workspace {
  const workspace = { ...before, ...values };
  const layers = store.layers.filter(holdsGraphics);
  const hasLayer = layers.some(({ id }) => id === workspace.activeLayer);
  return {
    ...workspace,
    selection: values.selection
      ? settledSelection(values.selection, before.selection, store)
      : before.selection,
    activeLayer: hasLayer ? workspace.activeLayer : (layers.at(-1) ?? defaultLayer).id,
    tool: workspace.readonly && !before.readonly ? 'navigate' : workspace.tool,
  };
}

export function liveState(
  store: OverlayStore,
  workspace: () => Workspace,
  hint: () => Problem | undefined,
): EditorState {
  const getters: Record<string, () => unknown> = {
    graphics: () => store.graphics,
    layers: () => store.layers,
    settings: () => store.settings,
    hint,
  };
  for (const key of Object.keys(initialWorkspace) as (keyof Workspace)[]) {
    getters[key] = () => workspace()[key];
  }
  const members = Object.entries(getters).map(([key, get]) => [key, { get, enumerable: true }] as const);
  return Object.freeze(Object.defineProperties({}, Object.fromEntries(members))) as EditorState;
}
