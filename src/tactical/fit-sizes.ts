import type { MeasureKind } from './kinds.js';
import type { Sizes } from './size-fields.js';

const RADAR_SEARCH = '200700';

/** A stored sector fan's ranges start with its least, unless it has only one. It then starts at its centre. */
export const withLeastRange = (distances: readonly number[]): readonly number[] =>
  distances.length === 1 ? [0, ...distances] : distances;

function fittedSectors({ distances, azimuths, doubts }: Sizes, most: number): Sizes {
  // A file may leave out a least range of zero, or repeat the range that two sectors share.
  const lacksLeast = distances.length > 0 && distances.length <= azimuths.length / 2;
  const ranges = [...(lacksLeast ? [0] : []), ...distances].filter(
    (range, index, all) => range !== all[index - 1],
  );
  const count = Math.min(most, ranges.length - 1);
  const limits = azimuths.slice(0, azimuths.length & ~1);
  if (count < 1 || limits.length === 0) return { distances: [], azimuths, doubts };
  const notes = [...doubts];
  if (ranges.length - 1 > most) notes.push('It can have only one sector, so the others are not drawn.');
  else if (azimuths.length > 2 * count) notes.push('Limits that have no range of their own are not drawn.');
  else if (limits.length < 2 * count)
    notes.push('Ranges that have no limits of their own take those before them.');
  while (limits.length < 2 * count) limits.push(...limits.slice(-2));
  return { distances: ranges.slice(0, count + 1), azimuths: limits.slice(0, 2 * count), doubts: notes };
}

/** Brings the sizes that a file gives into the shape that the kind is drawn from, and says what does not fit. */
export function fittedSizes({ form, entity }: MeasureKind, sizes: Sizes): Sizes {
  const { distances, doubts } = sizes;
  if (form.type === 'sectors') return fittedSectors(sizes, entity === RADAR_SEARCH ? 1 : Infinity);
  if (form.type === 'rings') return { ...sizes, distances: distances.toSorted((a, b) => a - b) };
  if (/^(axis|corridor|strip)$/.test(form.type) && distances.some(Number.isNaN))
    return {
      ...sizes,
      distances: [],
      doubts: [...doubts, 'Its width cannot be read, so it has the usual one.'],
    };
  const used = { circle: 1, strip: 1, box: 2, ellipse: 2 }[form.type as string] ?? Infinity;
  if (distances.length <= used) return sizes;
  return {
    ...sizes,
    doubts: [...doubts, `Of its distances, these are not drawn: ${distances.slice(used).join(', ')} m.`],
  };
}
