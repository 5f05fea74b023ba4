// What the toolbar shows. Where its row is too short it folds by steps, from 0, and each item says at which it is there.
import type { Command } from '../../editor/extension.js';
import type { Tool } from '../../editor/tool.js';
import { commands as builtInNames } from '../phrases/en/commands.js';

export type ToolbarAction = Tool | Command;
type MenuName = 'draw' | 'select' | 'arrange' | 'file';

/** From this step on, the file commands are in a menu, and only Save and Print keep a button. */
const FILE_FOLD = 1;

/** From this step on, Print and the modes have only their icons. */
const ICON_FOLD = 2;

/** From this step on, Select, Arrange and File are under More. */
export const MORE_FOLD = 3;

/** From this step on, Draw and Print are under More too. */
const DRAW_FOLD = 4;

/** From this step on, names stand under their icons. */
export const STACKED_FOLD = 5;

/** At this step only Unit, Control measure, the modes, Undo and More are left. */
export const LAST_FOLD = 6;

interface Folds {
  /** The first step at which it is shown. */
  readonly from?: number;
  /** The first step at which it is gone. */
  readonly until?: number;
}

export interface ButtonItem extends Folds {
  readonly action: ToolbarAction;
  /** The first step at which it has only its icon. */
  readonly namedUntil: number;
  /** Set for the button that leads to placing a unit. */
  readonly isUnit?: boolean;
}

export interface MenuButtonItem extends Folds {
  readonly menu: MenuName;
  readonly sections: readonly (readonly ToolbarAction[])[];
}

export type ToolbarItem = ButtonItem | MenuButtonItem;

const BUILT_IN_GROUPS = ['draw', 'modes', 'select', 'clipboard', 'arrange', 'history', 'file'];

/** A host's action keeps a button of its own beside its group's menu. */
const isHosts = ({ id, label, toolbar = '' }: ToolbarAction): boolean =>
  label !== undefined || !Object.hasOwn(builtInNames, id) || !BUILT_IN_GROUPS.includes(toolbar);

/** The items of the row, in the groups that lines divide: the kit's, and those that a host has added. */
export function toolbarItems(
  actions: readonly ToolbarAction[],
  isShown: (group: string) => boolean,
): Record<'builtIn' | 'added', ToolbarItem[][]> {
  const inGroup = (group: string) => actions.filter(({ toolbar }) => toolbar === group && isShown(group));
  const builtIn = (group: string) => inGroup(group).filter((action) => !isHosts(action));
  const hostButtons = (...groups: string[]): ButtonItem[] =>
    groups
      .flatMap(inGroup)
      .filter(isHosts)
      .map((action) => ({ action, namedUntil: action.icon ? 0 : MORE_FOLD, until: LAST_FOLD }));
  const menu = (name: MenuName, sections: ToolbarAction[][], folds: Folds): MenuButtonItem[] =>
    sections.flat().length > 0 ? [{ menu: name, sections, ...folds }] : [];
  const place = actions.find(({ id, type }) => id === 'place' && type === 'tool' && isShown('draw'));
  const measure = builtIn('draw').find(({ id }) => id === 'control-measure');
  const shapes = builtIn('draw').filter((action) => action !== measure);
  const hostGroups = [...new Set(actions.flatMap(({ toolbar }) => toolbar ?? []))].filter(
    (group) => !BUILT_IN_GROUPS.includes(group),
  );
  const fileButton = (action: ToolbarAction): ButtonItem => {
    if (action.id === 'save') return { action, namedUntil: FILE_FOLD, until: MORE_FOLD };
    return { action, namedUntil: ICON_FOLD, until: action.id === 'show-print' ? DRAW_FOLD : FILE_FOLD };
  };
  const groups: ToolbarItem[][] = [
    [
      ...(place ? [{ action: place, namedUntil: Infinity, isUnit: true }] : []),
      ...(measure ? [{ action: measure, namedUntil: Infinity }] : []),
      ...menu('draw', [shapes], { until: DRAW_FOLD }),
      ...hostButtons('draw'),
    ],
    [...builtIn('modes').map((action) => ({ action, namedUntil: ICON_FOLD })), ...hostButtons('modes')],
    [
      ...menu('select', [builtIn('select'), builtIn('clipboard')], { until: MORE_FOLD }),
      ...menu('arrange', [builtIn('arrange')], { until: MORE_FOLD }),
      ...hostButtons('select', 'clipboard', 'arrange'),
    ],
    [
      ...builtIn('history').map((action) => ({
        action,
        namedUntil: 0,
        until: action.id === 'undo' ? undefined : LAST_FOLD,
      })),
      ...hostButtons('history'),
    ],
    [
      ...menu('file', [builtIn('file')], { from: FILE_FOLD, until: MORE_FOLD }),
      ...builtIn('file').map(fileButton),
      ...hostButtons('file'),
    ],
  ];
  return { builtIn: groups, added: hostGroups.map((group) => hostButtons(group)) };
}

export const isShownAt = ({ from = 0, until = Infinity }: Folds, fold: number): boolean =>
  from <= fold && fold < until;

/** What More offers at a step: the buttons and the menus that are then out of the row. */
export function foldedAway(items: readonly ToolbarItem[], fold: number) {
  const gone = items.filter(({ until = Infinity }) => until <= fold);
  return {
    // A file command that lost its button at the first step is in the File menu.
    actions: gone.flatMap((item) => ('action' in item && item.until !== FILE_FOLD ? item.action : [])),
    menus: gone.filter((item) => 'menu' in item),
  };
}
