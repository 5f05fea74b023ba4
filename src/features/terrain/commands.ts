import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { needsPage } from '../../editor/page.js';
import { isEditing } from '../../editor/state.js';
import { isRecord } from '../../model/json.js';
import { problemOf, type Problem } from '../../problems/problem.js';
import { terrainCode, terrainService } from './service.js';
import { activeTerrains, hasSurface, noTerrain } from './state.js';
import { findLayer, hasTerrainLayer } from './terrain-layer.js';

// Commands are asked at every render, so this answer is made once.
const absent = problemOf(noTerrain());

const { whenStopped } = terrainService;

/** Keeps terrain's commands out of the menus of an editor that has never used terrain. */
const needsTerrain = (editor: Editor): Problem | undefined =>
  whenStopped(editor) ?? (activeTerrains(editor) || hasTerrainLayer(editor.state) ? undefined : absent);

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
    unavailable: needsTerrain,
    enabled: (editor, args) => canChangeLayer(editor, args) && hasSurface(editor) && hasSelectedLine(editor),
    run: (editor, args) => terrainCode.use((code) => code.addBreaklines(editor, args)),
  }),
  command('drape', {
    menus: ['graphic'],
    unavailable: needsTerrain,
    enabled: (editor) => isEditing(editor.state) && editor.state.selection.size > 0 && hasSurface(editor),
    run: (editor, args) => terrainCode.use((code) => code.drape(editor, args)),
  }),
  command('show-profile', {
    menus: ['graphic'],
    unavailable: needsTerrain,
    enabled: (editor, args) =>
      hasSurface(editor) && ((isRecord(args) && 'positions' in args) || hasSelectedLine(editor)),
    run: (editor, args) => terrainCode.use((code) => code.showProfile(editor, args)),
  }),
  command('show-line-of-sight', {
    unavailable: needsTerrain,
    enabled: hasSurface,
    run: (editor, args) => terrainCode.use((code) => code.showLineOfSight(editor, args)),
  }),
  command('show-viewshed', {
    menus: ['map', 'graphic'],
    unavailable: needsTerrain,
    enabled: hasSurface,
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
    unavailable: (editor) => needsPage('download')(editor) ?? needsTerrain(editor),
    enabled(editor, args) {
      const layer = findLayer(editor.state, args);
      return layer !== undefined && activeTerrains(editor)?.modelOf(layer)?.status === 'ready';
    },
    run: (editor, args) => terrainCode.use((code) => code.exportLandXml(editor, args)),
  }),
];
