import { readArguments } from '../../editor/arguments.js';
import type { Format, WriteResult } from '../../editor/format.js';
import { handoverArguments, withoutHandoverArguments } from '../../handover/dimensions.js';
import { checkLayersExist, handOver, lossesFor } from '../../handover/handover.js';
import { hasTimeOrCourses } from '../../handover/moment.js';
import { byDrawOrder } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { withoutSources } from '../import-sources.js';
import type { WriteOptions } from '../options.js';
import { withMemberOrder } from '../member-order.js';
import { writesOneMoment } from './one-moment.js';
import { splitOwnOptions } from './own-options.js';

/** Hands the writer only what is chosen, so that nothing else can reach the file. */
export async function writeFile(
  overlay: Overlay<readonly Graphic[]>,
  id: string,
  formats: readonly Format[],
  request: WriteOptions,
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
  const [own, given] = splitOwnOptions(format, request);
  const { layers, formations, asChosen, ...checked } = handoverArguments;
  readArguments(given, checked);
  checkLayersExist(overlay, given);
  const options = withoutHandoverArguments(given);
  const isFlat = writesOneMoment(format, given);
  const isChosen = Object.keys(options).length < Object.keys(given).length;
  const part = isChosen || (isFlat && hasTimeOrCourses(overlay)) ? handOver(overlay, given) : undefined;
  const kept = (isFlat ? part?.flat : part?.overlay) ?? overlay;
  const sorted = kept.graphics.toSorted(byDrawOrder(kept.layers));
  // Only GeoJSON keeps the keys of the draw order, which members without a key of their own go by.
  const ordered = { ...kept, graphics: id === 'geojson' ? sorted : withMemberOrder(sorted) };
  // The names of imported files are for those who edit the overlay, so only the whole saved file has them.
  const isSavedFile = id === 'geojson' && !options.asDrawn && !part?.isPartial;
  // Null tells a writer that the common situation is wanted, and not merely that no course has been named.
  const course =
    isFlat || !part?.moment
      ? undefined
      : (part.moment.course ?? (given.course === undefined ? undefined : null));
  const written = await format.write(isSavedFile ? ordered : withoutSources(ordered), {
    ...options,
    ...(course !== undefined && { course }),
    ...own,
  });
  if (!part) return written;
  const lost = isFlat && part.moment ? [(await import('./moment-loss.js')).momentLoss(part)] : [];
  return { ...written, problems: [...lost, ...written.problems, ...lossesFor(part, isFlat)] };
}
