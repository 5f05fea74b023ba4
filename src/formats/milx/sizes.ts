// MilX gives a graphic's sizes as `LocationAttribute` elements: Width, Length and Radius in metres, and Attitude in
// degrees, which is taken for the bearing of the length.
import { destination } from '../../crs/geodesy.js';
import type { Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { normalizeBearing } from '../../model/measure.js';
import { measureKindOf, type FileConventions } from '../../tactical/file-conventions.js';
import { layoutOf } from '../../tactical/layout.js';

export type LocationAttributes = readonly (readonly [type: string, value: number])[];

/** Turns a bearing by whole degrees, without the error in the last digit that adding them would leave. */
const turned = (bearing: number, degrees: number): number =>
  Number(normalizeBearing(bearing + degrees).toFixed(9));

/** `sizes` has the attributes by their types in lower case. */
export function conventionsOfSizes(sizes: ReadonlyMap<string, number>): FileConventions {
  const [radius, width, length] = ['radius', 'width', 'length'].map((size) => sizes.get(size));
  if (width === undefined || length === undefined)
    return { distances: [radius, width].filter((size) => size !== undefined) };
  return {
    distances: [width, length],
    azimuths: [turned(sizes.get('attitude') ?? sizes.get('angle') ?? 0, -90)],
  };
}

/** None for a graphic without sizes, or with sizes that the attributes cannot hold. */
export function locationAttributesOf(graphic: Graphic): LocationAttributes {
  if (graphic.kind === 'circle') return [['Radius', Number(graphic.parameters?.radius)]];
  const { distances, azimuths } = layoutOf(graphic);
  const [first, second] = distances;
  const form = measureKindOf(graphic.sidc)?.form.type;
  if (first === undefined) return [];
  if (form === 'circle') return [['Radius', first]];
  if (form === 'strip' || (form === 'corridor' && distances.every((width) => width === first)))
    return [['Width', first]];
  if (form !== 'box' || second === undefined) return [];
  return [
    ['Width', first],
    ['Length', second],
    ['Attitude', turned(azimuths[0] ?? 0, 90)],
  ];
}

/** A circular range fan as its centre and a point on each ring. Undefined for any other graphic. */
export function ringPointsOf(graphic: Graphic): Path | undefined {
  if (graphic.geometry?.type !== 'Point' || measureKindOf(graphic.sidc)?.form.type !== 'rings')
    return undefined;
  const center = graphic.geometry.coordinates;
  return [center, ...layoutOf(graphic).distances.map((radius) => destination(center, 90, radius))];
}
