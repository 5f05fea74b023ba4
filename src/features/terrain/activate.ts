import { decorate } from '../../editor/decorations.js';
import type { Editor } from '../../editor/editor.js';
import { groundFollower } from '../../editor/ground.js';
import { snapperOf } from '../../editor/internals.js';
import { addReading } from '../../editor/pointer-readings.js';
import { serviceStopped } from '../feature.js';
import { analysisFeedback } from './analysis/analysis-feedback.js';
import { snapToContours } from './editing/contour-snapping.js';
import { roundedHeight } from './editing/drape.js';
import { followGround } from './editing/follow-ground.js';
import { terrainPage } from './page.js';
import { terrainState } from './state.js';
import { Terrains } from './terrains.js';
import { terrainTools } from './tools.js';

/** A terrain tool is of no use once no surface is shown. Asking `can` lets a host's tool of the same id stay. */
function leaveDisabledTool(editor: Editor): void {
  const { tool } = editor.state;
  if (terrainTools.some(({ id }) => id === tool) && !editor.can('set-tool', { tool }))
    editor.set({ tool: 'navigate' });
}

/** Makes every connection between an editor and its terrains, and returns the function that undoes them. */
function connect(editor: Editor, terrains: Terrains): () => void {
  const words = () => editor.readSlot(terrainPage).words();
  editor.writeSlot(groundFollower, (before, after) => followGround(before, after, terrains));
  const disconnections = [
    () => editor.writeSlot(groundFollower, undefined),
    editor.subscribe(({ type }) => {
      if (type === 'feedback') return;
      terrains.update();
      leaveDisabledTool(editor);
    }),
    decorate(editor, () => analysisFeedback(terrains.analysis)),
    snapperOf(editor).addSurface((position) =>
      terrains.capture.heights ? roundedHeight(terrains.heightAt(position)) : NaN,
    ),
    snapToContours(editor, terrains, () => words().contour),
    addReading(editor, (position) => {
      const surface = terrains.surfaceAt(position);
      return surface && { label: words().height, text: surface.heightText(surface.heightAt(position)) };
    }),
  ];
  return () => {
    for (const disconnect of disconnections) disconnect();
    leaveDisabledTool(editor);
  };
}

/** The editor's terrains, which the first call creates and connects. Undefined while the service is stopped. */
export function terrainsOf(editor: Editor): Terrains | undefined {
  const state = editor.readSlot(terrainState);
  if (!state || state.terrains) return state?.terrains;
  const { signal } = state;
  const terrains = new Terrains(editor, signal);
  editor.writeSlot(terrainState, { signal, terrains });
  const disconnect = connect(editor, terrains);
  // A subscriber that heard of the writes above may have stopped the service already.
  if (signal.aborted) disconnect();
  else signal.addEventListener('abort', disconnect);
  return editor.readSlot(terrainState)?.terrains;
}

/** For the body of a command. The service may have stopped while the code was loading, so this throws if it has. */
export function requireTerrains(editor: Editor): Terrains {
  const terrains = terrainsOf(editor);
  if (terrains) return terrains;
  throw serviceStopped('terrain');
}
