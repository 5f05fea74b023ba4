import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { needsPage } from '../../editor/page.js';
import { isEditing } from '../../editor/state.js';
import { isRecord } from '../../model/json.js';
import { problem, problemOf, type Problem } from '../../problems/problem.js';
import { terrainCode, terrainService } from './service.js';
import { activeTerrains, hasSurface, noTerrain } from './state.js';
import { findLayer, hasTerrainLayer, isTerrain } from './terrain-layer.js';

// Commands are asked at every render, so these answers are made once.
const absent = problemOf(noTerrain());
const notReady = problem(
  'terrain-not-ready',
  'The terrain is still being prepared. Try again when it is ready.',
);
const notShown = problem('no-terrain-shown', 'No terrain is shown. Show its layer, or open its files again.');

const { whenStopped } = terrainService;

/** Keeps terrain's commands out of the menus of an editor that has never used terrain. */
const needsTerrain = (editor: Editor): Problem | undefined =>
  whenStopped(editor) ?? (activeTerrains(editor) || hasTerrainLayer(editor.state) ? undefined : absent);

/** Why there is no surface to work on. A layer that has its files may still be waiting for terrain's code. */
function whyNoSurface(editor: Editor): Problem {
  const { layers, contents } = editor.state;
  const own = layers.filter(isTerrain);
  if (activeTerrains(editor)?.isBuilding ?? own.some(({ id }) => contents.has(id))) return notReady;
  return own.length > 0 ? notShown : absent;
}

const needsSurface = (editor: Editor): Problem | undefined =>
  whenStopped(editor) ?? (hasSurface(editor) ? undefined : whyNoSurface(editor));

/** A hidden layer can be exported, but not one that is being built again. */
function needsBuiltLayer(editor: Editor): Problem | undefined {
  const terrains = activeTerrains(editor);
  const hasBuilt = terrains?.layers.some((layer) => terrains.modelOf(layer)?.status === 'ready');
  return whenStopped(editor) ?? (hasBuilt ? undefined : whyNoSurface(editor));
}

const canChangeLayer = ({ state }: Editor, args: unknown): boolean =>
  !state.readonly && findLayer(state, args) !== undefined;

const hasSelectedLine = (editor: Editor): boolean =>
  activeTerrains(editor)?.analysis.selectedLine !== undefined;

export const terrainCommands = [
  command('add-terrain', {
    unavailable: whenStopped,
    enabled: ({ state }) => !state.readonly,
    run: (editor, args) => terrainCode.use((code) => code.addTerrain(editor, args)),
  }),
  command('set-terrain', {
    unavailable: needsTerrain,
    enabled: canChangeLayer,
    run: (editor, args) => terrainCode.use((code) => code.setTerrain(editor, args)),
  }),
  command('reload-terrain', {
    unavailable: needsTerrain,
    enabled: ({ state }, args) => findLayer(state, args) !== undefined,
    run: (editor, args) => terrainCode.use((code) => code.reloadTerrain(editor, args)),
  }),
  command('set-terrain-capture', {
    unavailable: whenStopped,
    run: (editor, args) => terrainCode.use((code) => code.setTerrainCapture(editor, args)),
  }),
  command('add-breaklines', {
    unavailable: needsSurface,
    enabled: (editor, args) => canChangeLayer(editor, args) && hasSelectedLine(editor),
    run: (editor, args) => terrainCode.use((code) => code.addBreaklines(editor, args)),
  }),
  command('drape', {
    menus: ['graphic'],
    unavailable: needsSurface,
    enabled: ({ state }) => isEditing(state) && state.selection.size > 0,
    run: (editor, args) => terrainCode.use((code) => code.drape(editor, args)),
  }),
  command('show-profile', {
    menus: ['graphic'],
    unavailable: needsSurface,
    enabled: (editor, args) => (isRecord(args) && 'positions' in args) || hasSelectedLine(editor),
    run: (editor, args) => terrainCode.use((code) => code.showProfile(editor, args)),
  }),
  command('show-line-of-sight', {
    unavailable: needsSurface,
    run: (editor, args) => terrainCode.use((code) => code.showLineOfSight(editor, args)),
  }),
  command('show-viewshed', {
    menus: ['map', 'graphic'],
    unavailable: needsSurface,
    run: (editor, args) => terrainCode.use((code) => code.showViewshed(editor, args)),
  }),
  command('set-sight', {
    unavailable: whenStopped,
    run: (editor, args) => terrainCode.use((code) => code.setSight(editor, args)),
  }),
  command('clear-profile', {
    unavailable: needsTerrain,
    enabled: (editor) => activeTerrains(editor)?.analysis.line !== undefined,
    run: (editor) => activeTerrains(editor)?.analysis.set({ line: undefined }),
  }),
  command('clear-viewshed', {
    menus: ['map'],
    unavailable: needsTerrain,
    enabled: (editor) => activeTerrains(editor)?.analysis.viewpoint !== undefined,
    run: (editor) => activeTerrains(editor)?.analysis.set({ viewpoint: undefined }),
  }),
  command('export-landxml', {
    unavailable: (editor) => needsPage('download')(editor) ?? needsBuiltLayer(editor),
    enabled(editor, args) {
      const layer = findLayer(editor.state, args);
      return layer !== undefined && activeTerrains(editor)?.modelOf(layer)?.status === 'ready';
    },
    run: (editor, args) => terrainCode.use((code) => code.exportLandXml(editor, args)),
  }),
];
