import type { Graphic } from '../model/graphic.js';
import type { Orbat } from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay } from '../model/overlay.js';
import type { Problem } from '../problems/problem.js';
import type { PresentOverlay } from '../shown/present.js';
import type { EditorState, ShownOverlay, Workspace } from './state.js';
import { initialWorkspace } from './workspace.js';

/** Where the members of an editor's state come from. */
interface Sources {
  readonly stored: Overlay<Graphics> & Orbat & Pick<EditorState, 'topOrder'>;
  readonly shown: Overlay<Graphics>;
  readonly present: PresentOverlay;
  readonly visible: Overlay<Graphics>;
  readonly pickable: Graphics;
  readonly subscribeToShown: ShownOverlay['subscribe'];
  readonly subscribeToPresent: ShownOverlay['subscribe'];
  readonly workspace: () => Workspace;
  readonly selected: () => readonly Graphic[];
  readonly hint: () => Problem | undefined;
}

const getter = (get: () => unknown, enumerable = true): PropertyDescriptor => ({ get, enumerable });

const overlayMembers = (overlay: Overlay): PropertyDescriptorMap => ({
  graphics: getter(() => overlay.graphics),
  layers: getter(() => overlay.layers),
  settings: getter(() => overlay.settings),
});

const frozenView = <View>(members: PropertyDescriptorMap): View =>
  Object.freeze(Object.defineProperties({}, members)) as View;

/** The `state` of an editor: an object of getters, through which nothing can be changed. */
export function liveState(sources: Sources): EditorState {
  const shown = frozenView<ShownOverlay>({
    ...overlayMembers(sources.shown),
    subscribe: { value: sources.subscribeToShown },
  });
  const workspaceKeys = Object.keys(initialWorkspace) as (keyof Workspace)[];
  return frozenView({
    ...overlayMembers(sources.stored),
    ...Object.fromEntries(workspaceKeys.map((key) => [key, getter(() => sources.workspace()[key])])),
    hint: getter(sources.hint),
    // These repeat the graphics, so a copy of the state leaves them out.
    stored: getter(() => sources.stored, false),
    topOrder: getter(() => sources.stored.topOrder, false),
    shown: getter(() => shown, false),
    present: getter(() => sources.present, false),
    subscribeToPresent: getter(() => sources.subscribeToPresent, false),
    visible: getter(() => sources.visible, false),
    pickable: getter(() => sources.pickable, false),
    selected: getter(sources.selected, false),
  });
}
