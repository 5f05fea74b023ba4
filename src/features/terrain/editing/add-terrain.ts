import { file, listOf, readArguments } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { setLayerContent } from '../../../editor/layer-contents.js';
import { patched } from '../../../model/change.js';
import { randomId } from '../../../model/graphic.js';
import { ProblemError } from '../../../problems/problem.js';
import { serviceStopped } from '../../feature.js';
import { requireTerrains } from '../activate.js';
import { readSettings } from '../settings.js';
import type { TerrainSurface } from '../surface/terrain-surface.js';
import { terrainLayer } from '../terrain-layer.js';

/** The user can put these right by naming a coordinate system, so the files still get a layer. */
export const isCrsProblem = (code: string | undefined): boolean =>
  code === 'terrain-crs-missing' || code === 'terrain-outside-crs' || code?.startsWith('crs-') === true;

/** The name of the files' folder, or else of the first file that is no sidecar file. */
function nameOf(files: readonly File[]): string {
  const { name } =
    files.find((each) => !/\.(prj|tfw|tiff?w|wld|aux\.xml|msk|ovr)$/i.test(each.name)) ?? files[0]!;
  return name.split('/')[0] || name;
}

/** Fits each map to a surface, unless the map is already centred on it and shows it at a useful size. */
export function bringIntoView({ cameras }: Editor, surface: TerrainSurface): void {
  for (const camera of cameras) {
    const [from, to] = [surface.corners[0], surface.corners.at(-1)].map(
      (corner) => corner && camera.toPixel(corner),
    );
    const isTiny = !from || !to || Math.hypot(to[0] - from[0], to[1] - from[1]) < 200;
    if (isTiny || Number.isNaN(surface.heightAt(camera.center()))) camera.fit(surface.corners);
  }
}

/** Files that cannot be read leave no layer behind. */
export async function addTerrain(editor: Editor, args: unknown): Promise<void> {
  const { files } = readArguments(args, { files: listOf(file) });
  if (files.length === 0) throw new ProblemError('terrain-no-files', 'No file was given.');
  const [content, name, settings] = [{ files: [...files] }, nameOf(files), readSettings(args)];
  const terrains = requireTerrains(editor);
  const { surface, failure } = await terrains.preload(content, name, settings);
  if (terrains.signal.aborted) throw serviceStopped('terrain');
  if (surface || isCrsProblem(failure?.code)) {
    const blank = terrainLayer(editor.state, randomId(), name);
    const layer = { ...blank, source: patched(blank.source!, settings) };
    setLayerContent(editor, layer.id, content);
    if (editor.commit([{ type: 'add-layer', layer }]) && surface) bringIntoView(editor, surface);
  }
  if (failure) throw new ProblemError(failure.code, failure.message, failure.params);
}
