import type { ExtensionOf } from '../../editor/extension.js';
import { withDistinctNames } from '../../model/layer-names.js';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import { selectedGraphics } from '../../editor/state.js';
import type { MenuRequest } from '../../editor/tool.js';
import { holdsGraphics } from '../../model/overlay.js';
import { localizedMessage } from '../phrases/phrases.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import { contextMenuItems } from '../roll-up/roll-up-choices.js';
import { nameOf, type View } from '../shared/controls.js';
import { availableCommands, isChecked } from '../shared/extension-queries.js';
import { iconOf } from '../shared/icons.js';
import { toolStateOf } from '../shared/tool-input.js';
import { formationItems, isAboutRollUp } from './formation-items.js';

type Listed = ExtensionOf<'command' | 'tool' | 'shape-constructor'>;

export interface MenuItem {
  readonly name: string;
  readonly enabled: boolean;
  /** Why it is not enabled. */
  readonly reason?: string;
  /** Undefined for an item that is no toggle. */
  readonly checked?: boolean;
  /** Set if choosing it takes the check from its neighbours. */
  readonly isOneOfSeveral?: boolean;
  readonly picture?: unknown;
  readonly shortcut?: string;
  readonly run?: () => void;
  /** Choices that take the menu's place. */
  readonly choices?: () => MenuItem[];
}

const FORMATION_SECTION = [...formationItems.keys()];
/** An overlay without time does not list these. */
const MOVEMENT_SECTION = ['toggle-trails', 'toggle-ghosts'];

/** The built-in commands that belong together. All others stand at the `*`, in the order of their extensions. */
const SECTIONS = [
  ['edit-labels'],
  ['undo', 'redo'],
  ['cut', 'copy', 'paste', 'paste-in-place', 'delete', 'select-all'],
  ['*'],
  FORMATION_SECTION,
  ['group', 'ungroup'],
  ['bring-to-front', 'bring-forward', 'send-backward', 'send-to-back', 'move-to-layer'],
  MOVEMENT_SECTION,
  ['zoom-to-selection', 'zoom-to-all', 'show-shortcuts'],
];

function layerChoices({ editor: { state }, phrases, request }: View): MenuItem[] {
  const current = new Set(selectedGraphics(state).map(({ layer }) => layer));
  return withDistinctNames(state.layers)
    .filter(holdsGraphics)
    .map((layer) => ({
      name: layer.name,
      enabled: isSelectable(state, { layer: layer.id }),
      reason: localizedMessage(phrases, editRefusal(state, { layer: layer.id })) || undefined,
      checked: current.size === 1 && current.has(layer.id),
      isOneOfSeveral: true,
      run: () => request('move-to-layer', { layer: layer.id }),
    }))
    .reverse();
}

function itemOf(view: View, action: Listed, args?: unknown): MenuItem {
  const { editor, request } = view;
  const { id } = action;
  const [name, shortcut] = [nameOf(action, view.phrases), action.shortcuts?.[0]];
  if (action.type === 'tool') {
    const run = (): void => request('set-tool', { tool: id });
    return {
      name,
      shortcut,
      enabled: editor.can('set-tool', { tool: id }),
      reason: disabledReason(view, 'set-tool', { tool: id }),
      checked: editor.state.tool === id,
      run,
    };
  }
  if (action.type === 'shape-constructor') {
    const enabled = toolStateOf(editor).shapeConstructors?.includes(id) ?? false;
    const run = (): void => request('set-shape-constructor', { shapeConstructor: id });
    const reason = enabled ? undefined : view.phrases.reasons.unsuitedConstructor;
    return { name, shortcut, enabled, reason, checked: editor.state.shapeConstructor === id, run };
  }
  const enabled = editor.can(id, args);
  const reason = disabledReason(view, id, args);
  if (id === 'move-to-layer') return { name, enabled, reason, choices: () => layerChoices(view) };
  return {
    name,
    shortcut,
    enabled,
    reason,
    checked: isChecked(editor, action),
    run: () => request(id, args),
  };
}

/** The items of a context menu, in the groups that lines divide. */
export function menuSections(view: View, { context, args }: MenuRequest): MenuItem[][] {
  const { editor } = view;
  const actions = [
    ...availableCommands(editor),
    ...editor.extensions('tool'),
    ...editor.extensions('shape-constructor'),
  ].filter(({ id, menus }) => menus?.includes(context) && (formationItems.get(id)?.(editor.state) ?? true));
  const placeOf = ({ id }: Listed): string => (SECTIONS.flat().includes(id) ? id : '*');
  const itemsAt = (places: readonly string[]): MenuItem[] =>
    places
      .flatMap((place) => actions.filter((action) => placeOf(action) === place))
      .map((action) => itemOf(view, action, args));
  const formationSection = (): MenuItem[] => {
    const rest = [
      ...itemsAt(FORMATION_SECTION.filter((id) => !isAboutRollUp(id))),
      ...contextMenuItems(view, context),
    ];
    // Listed one by one, they would make the menu taller than a laptop's window.
    const folded = { name: view.phrases.formation.heading, enabled: true, choices: () => rest };
    return [...itemsAt(FORMATION_SECTION.filter(isAboutRollUp)), ...(rest.length > 2 ? [folded] : rest)];
  };
  return SECTIONS.filter((places) => places !== MOVEMENT_SECTION || editor.state.present.isTimed)
    .map((places) => (places === FORMATION_SECTION ? formationSection() : itemsAt(places)))
    .filter((items) => items.length > 0);
}

/** The items of a toolbar's menu. */
export const picturedItems = (view: View, actions: readonly Listed[]): MenuItem[] =>
  actions.map((action) => ({ ...itemOf(view, action), picture: iconOf(action) }));
