// What stands in the way of each built-in command and tool. The commands themselves decide whether they are enabled;
// this is kept apart from them so that it loads only when somebody asks why.
import { lifeOf } from '../../document/life.js';
import { commonValue, editTarget } from '../../editor/edit-target.js';
import type { Editor } from '../../editor/editor.js';
import { isShared } from '../../editor/sharing.js';
import { hasUnit, isOneUnit } from '../../editor/named-units.js';
import { activeTerrains, hasSurface } from '../../features/terrain/state.js';
import { isPlaying } from '../../features/time/playback.js';
import { isUnit } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { isKind } from '../../model/kinds.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import { cuttableGraphics } from '../../tools/arrange/cutting-tools.js';
import type { Phrases } from '../phrases/phrases.js';
import { toolStateOf } from '../shared/tool-input.js';

type Reason = keyof Phrases['reasons'];

const lacks = (args: unknown, name: string): boolean => !isRecord(args) || args[name] === undefined;

/** Whether a reason holds. One that is not here is the last of its list, and holds when no other does. */
const tests: Partial<Record<Reason, (editor: Editor, args: unknown) => boolean>> = {
  readOnly: ({ state }) => state.readonly,
  navigating: ({ state }) => state.tool === 'navigate',
  empty: ({ state }) => state.graphics.size === 0,
  nothingNow: ({ state }) => state.present.graphics.size === 0,
  fewerThanTwo: ({ state }) => state.present.graphics.size < 2,
  noMap: ({ cameras }) => cameras.length === 0,
  loading: (editor) => lifeOf(editor).isLoading,
  shared: (editor) => editor.readSlot(isShared),
  noSelection: ({ state }) => state.selection.size === 0,
  nothingToStyle: ({ state }) => state.selection.size === 0,
  noSymbolSelected: ({ state }) => editTarget(state).length === 0,
  noUnitSelected: ({ state }) => !hasUnit(state.selected),
  notPlaced: ({ state: { selected } }) =>
    selected.some(({ geometry }) => !geometry) && !selected.some(isUnit),
  notOneUnit: ({ state }) => !isOneUnit(state.selected),
  noMeasureSelected: ({ state }) => !state.selected.some((graphic) => isKind(graphic, 'control-measure')),
  noLineSelected: (editor) => !activeTerrains(editor)?.analysis.selectedLine,
  notOneLine: ({ state: { selected } }) =>
    selected.length !== 1 || selected[0]?.geometry?.type !== 'LineString',
  nothingToCut: (editor) => cuttableGraphics(editor).length === 0,
  onlyMeasures: ({ state }) => editTarget(state).every(({ sidc }) => isLineOrArea(sidc)),
  notSeveral: ({ state }) => state.selection.size < 2,
  oneGroup: ({ state }) => commonValue(state.selected, ({ group }) => group) !== undefined,
  noGroup: ({ state }) => !state.selected.some(({ group }) => group),
  notPulledAside: ({ state }) => !state.selected.some((unit) => isUnit(unit) && unit.parameters?.leader),
  notOnEdge: (_, args) => lacks(args, 'station'),
  notOnVertex: (_, args) => lacks(args, 'index'),
  noSketch: (editor) => !toolStateOf(editor).busy,
  playing: isPlaying,
  noTerrain: (editor) => !hasSurface(editor),
};

/** Navigate comes last, so that nobody is sent to another mode only to find the control still disabled. */
const editing = (...reasons: Reason[]): Reason[] => ['readOnly', ...reasons, 'navigating'];

type Table = readonly (readonly [ids: string, reasons: readonly Reason[]])[];

const byId = (table: Table): ReadonlyMap<string, readonly Reason[]> =>
  new Map(table.flatMap(([ids, reasons]) => ids.split(' ').map((id) => [id, reasons] as const)));

const ofCommands = byId([
  ['open import choose-file show-import rename-overlay', ['readOnly']],
  ['add-layer set-layer reorder-layer remove-layer duplicate-layer', ['readOnly']],
  ['add-terrain add-scan set-scan open-world-file add-reference-layer choose-reference-layer', ['readOnly']],
  ['add-indented-text', ['readOnly']],
  ['add-step edit-step remove-step set-time-settings edit-state remove-state set-presence', ['readOnly']],
  ['next-step', ['noNextStep']],
  ['previous-step', ['atStart']],
  ['cut delete move-to-layer drape', editing('noSelection')],
  ['move-to', editing('noSelection', 'notPlaced')],
  ['bring-to-front bring-forward send-backward send-to-back', editing('noSelection')],
  ['clear convert-to-number-codes convert-to-letter-codes', editing('empty', 'nothingNow')],
  ['copy select-none', ['noSelection']],
  ['paste paste-in-place', ['readOnly', 'navigating', 'nothingCopied']],
  ['undo', ['readOnly', 'nothingToUndo']],
  ['redo', ['readOnly', 'nothingToRedo']],
  ['select-all', ['empty', 'nothingNow']],
  ['infer-hierarchy review-hierarchy', ['readOnly', 'fewerThanTwo']],
  ['group', editing('notSeveral', 'oneGroup')],
  ['ungroup', editing('noGroup')],
  ['pull-aside stack', editing('noUnitSelected', 'notPlaced')],
  ['unplace', editing('noUnitSelected', 'notPlaced')],
  ['select-formation', ['noUnitSelected']],
  ['zoom-to-formation', ['noMap', 'noUnitSelected']],
  ['set-parent set-relationship', editing('noUnitSelected')],
  ['add-subordinate duplicate-formation place-formation', editing('notOneUnit')],
  ['open-formation', ['notRolledUp']],
  ['close-formation', ['noFormationSelected']],
  ['reset-formation', ['notSetByHand']],
  ['add-resource set-resource remove-resource', editing('notOneUnit')],
  ['put-back', editing('notPulledAside')],
  ['untangle', editing('fewerThanTwo', 'noMap')],
  ['reverse-control-measure', editing('noMeasureSelected')],
  ['rename-unit set-symbol-standard inherit-higher-formation', ['readOnly']],
  ['set-symbol-size', editing()],
  ['set-style', editing('nothingToStyle')],
  ['set-parameters', editing('noSelection')],
  ['set-range-rings', editing('noUnitSelected', 'notPlaced')],
  ['set-control-measure-size', editing('noMeasureSelected')],
  ['edit-labels set-label set-sidc set-affiliation set-function', editing('noSymbolSelected')],
  ['randomize-sidc', editing('noSymbolSelected', 'onlyMeasures')],
  ['toggle-trails toggle-ghosts', ['timeless']],
  ['delete-waypoint', ['readOnly', 'notOnVertex']],
  ['insert-vertex', [...editing('notOnEdge'), 'fixedPoints']],
  ['delete-vertex', [...editing('notOnVertex'), 'fixedPoints']],
  ['finish-sketch', ['noSketch', 'sketchTooShort']],
  ['delete-last-vertex', ['noSketch', 'noPointPlaced']],
  ['cancel-sketch', ['noSketch']],
  ['play pause', ['playing', 'nothingToPlay']],
  ['cancel-operation', ['nothingRunning']],
  ['zoom-in zoom-out zoom-to-scan', ['noMap']],
  ['zoom-to-all', ['noMap', 'empty']],
  ['zoom-to-selection', ['noMap', 'noSelection', 'notPlaced']],
  ['start-briefing export-briefing show-export-briefing', ['nothingToBrief']],
  ['export-symbols', ['noUnitShown']],
  ['start-over', ['readOnly', 'unchanged']],
  ['keep-version', ['loading', 'empty']],
  ['restore-version', ['readOnly', 'noVersions']],
  ['download-version', ['noVersions']],
  ['reload-source', ['loading', 'shared', 'noSource']],
  ['export-draft', ['noDamagedDraft']],
  ['discard-damaged-draft', ['readOnly', 'noDamagedDraft']],
  ['add-breaklines', ['readOnly', 'noLineSelected']],
  ['show-profile', ['noLineSelected']],
  ['clear-profile', ['noProfile']],
  ['clear-viewshed', ['noViewshed']],
  ['export-landxml', ['terrainNotReady']],
]);

const ofTools = byId([
  ['rotate scale', editing('noSelection', 'notPlaced')],
  ['stretch', editing('notOneLine')],
  ['reshape split', editing('nothingToCut')],
  ['profile line-of-sight viewshed', ['noTerrain']],
]);

/** The first reason that holds, for a built-in command or tool that is known to be disabled. */
export function obstacleTo(
  editor: Editor,
  { type, id }: { readonly type: 'command' | 'tool'; readonly id: string },
  args: unknown,
): Reason | undefined {
  return (type === 'tool' ? ofTools : ofCommands)
    .get(id)
    ?.find((reason) => tests[reason]?.(editor, args) ?? true);
}
