import { file, listOf, readArguments } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { setLayerContent } from '../../../editor/layer-contents.js';
import { randomId } from '../../../model/graphic.js';
import { patched } from '../../../model/change.js';
import { ProblemError } from '../../../problems/problem.js';
import type { Ground } from '../ground/ground.js';
import { terrainLayer } from '../terrain-layer.js';
import { terrainsOf } from '../terrains.js';
import { settingsIn } from './edit-commands.js';

/** The user can put these right by naming a coordinate system, so the files are worth a layer. */
export const lacksSystem = (code: string | undefined): boolean =>
  code === 'terrain-crs-missing' || code === 'terrain-outside-crs' || code?.startsWith('crs-') === true;

/** That of their folder, or of the first file that is not only a description of another. */
function nameOf(files: readonly File[]): string {
  const { name } =
    files.find((each) => !/\.(prj|tfw|tiff?w|wld|aux\.xml|msk|ovr)$/i.test(each.name)) ?? files[0]!;
  return name.split('/')[0] || name;
}

export function bringIntoView({ cameras }: Editor, ground: Ground): void {
  for (const camera of cameras) {
    const [from, to] = [ground.corners[0], ground.corners.at(-1)].map(
      (corner) => corner && camera.toPixel(corner),
    );
    const isSpeck = !from || !to || Math.hypot(to[0] - from[0], to[1] - from[1]) < 200;
    if (isSpeck || Number.isNaN(ground.heightAt(camera.center()))) camera.fit(ground.corners);
  }
}

/** Files that cannot be read leave no layer behind. */
export async function addTerrain(editor: Editor, args: unknown): Promise<void> {
  const { files } = readArguments(args, { files: listOf(file) });
  if (files.length === 0) throw new ProblemError('terrain-no-files', 'No file was given.');
  const [content, name, settings] = [{ files: [...files] }, nameOf(files), settingsIn(args)];
  const { ground, failure } = await terrainsOf(editor).tryOut(content, name, settings);
  if (ground || lacksSystem(failure?.code)) {
    const blank = terrainLayer(editor.state, randomId(), name);
    const layer = { ...blank, source: patched(blank.source!, settings) };
    setLayerContent(editor, layer.id, content);
    if (editor.commit([{ type: 'add-layer', layer }]) && ground) bringIntoView(editor, ground);
  }
  if (failure) throw new ProblemError(failure.code, failure.message, failure.params);
}
