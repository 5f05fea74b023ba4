import { defaultLayer, holdsGraphics } from '../model/overlay.js';
import { decidingFields, selectableIn } from '../shown/editability.js';
import type { GraphicChange } from '../shown/stage.js';
import { defaultViewOptions } from '../shown/view-options.js';
import { defaultSnapSettings } from './snapping.js';
import type { EditorState, Workspace } from './state.js';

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
  viewOptions: defaultViewOptions,
  contents: new Map(),
  readonly: false,
  unsaved: false,
  autosave: 'off',
  operation: undefined,
  notice: undefined,
};

/** The selection without what is gone or cannot be selected. One that equals the last stays the same object. */
function validSelection(selection: Selection, before: Selection, state: EditorState): Selection {
  const { graphics } = state.visible;
  const canSelect = selectableIn(state);
  const kept = new Set<string>();
  let isSame = true;
  for (const id of selection) {
    const graphic = graphics.get(id);
    if (!graphic || !canSelect(graphic)) continue;
    kept.add(id);
    isSame &&= before.has(id);
  }
  return isSame && kept.size === before.size ? before : kept;
}

/** Whether a change to what is shown may have left a selected graphic out of view, or no longer selectable. */
export function mayInvalidateSelection(change: GraphicChange, selection: Selection): boolean {
  if (change.type === 'update')
    return decidingFields.some((field) => field in change.fields) && selection.has(change.id);
  return change.type === 'remove' && selection.has(change.id);
}

/**
 * The workspace with new values, and without references to what is gone. A selection may be very large, so it is
 * checked only when it is among the `values`.
 */
export function nextWorkspace(before: Workspace, values: Partial<Workspace>, state: EditorState): Workspace {
  const workspace = { ...before, ...values };
  const layers = state.layers.filter(holdsGraphics);
  const hasLayer = layers.some(({ id }) => id === workspace.activeLayer);
  return {
    ...workspace,
    selection: values.selection
      ? validSelection(values.selection, before.selection, state)
      : before.selection,
    activeLayer: hasLayer ? workspace.activeLayer : (layers.at(-1) ?? defaultLayer).id,
    tool: workspace.readonly && !before.readonly ? 'navigate' : workspace.tool,
  };
}
