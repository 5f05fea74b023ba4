import type { Format, WriteResult } from '../../editor/format.js';
import { byDrawOrder } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { withoutSources } from '../import-sources.js';
import type { WriteOptions } from '../options.js';

/** Hands the writer only the chosen layers, so that nothing of the others can reach the file. */
export async function writeFile(
  overlay: Overlay<readonly Graphic[]>,
  id: string,
  formats: readonly Format[],
  { layers: chosen, ...options }: WriteOptions,
): Promise<WriteResult> {
  const format = formats.find((candidate) => candidate.id === id);
  if (!format?.write) {
    const known = formats
      .flatMap((other) => (other.write ? other.id : []))
      .reverse()
      .join(', ');
    throw new ProblemError('unknown-format', `“${id}” is not a format that can be written. Use ${known}.`, {
      format: id,
    });
  }
  const missing = chosen?.find((wanted) => !overlay.layers.some((layer) => layer.id === wanted));
  if (missing !== undefined)
    throw new ProblemError('unknown-layer', `There is no layer with the id “${missing}”.`, { id: missing });
  const isChosen = (layer: string): boolean => chosen?.includes(layer) ?? true;
  const layers = overlay.layers.filter((layer) => isChosen(layer.id));
  const graphics = overlay.graphics.filter(({ layer }) => isChosen(layer)).sort(byDrawOrder(layers));
  const written = { graphics, layers, settings: overlay.settings };
  // The names of imported files are for those who edit the overlay, so only the whole saved file has them.
  const isSavedFile = id === 'geojson' && !options.asDrawn && graphics.length === overlay.graphics.length;
  return format.write(isSavedFile ? written : withoutSources(written), options);
}
