import type { Progress } from '../../editor/format.js';
import { mapPositions, membersOf, type Geometry, type SimpleGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import type { Json } from '../../model/json.js';
import { holdsGraphics, type Layer, type Overlay } from '../../model/overlay.js';
import { isLabelField, labelLetters, type LabelField } from '../../symbols/label-fields.js';
import { forEachWithProgress } from '../progress.js';

export type Part = Extract<SimpleGeometry, { type: 'Point' | 'LineString' | 'Polygon' }>;

/** Splits a geometry into single points, lines and polygons, with at most `size` numbers in a position. */
export function partsOf(geometry: Geometry | null, size: 2 | 3): Part[] {
  const cut = geometry && mapPositions(geometry, ([x, y, ...zm]) => [x, y, ...zm.slice(0, size - 2)]);
  return membersOf(cut).flatMap(({ type, coordinates }) =>
    type.startsWith('Multi')
      ? (coordinates as readonly unknown[]).map(
          (inner) => ({ type: type.slice(5), coordinates: inner }) as Part,
        )
      : [{ type, coordinates } as Part],
  );
}

/** The labels that the standard has a letter for. */
export function letteredLabels({
  labels = {},
}: Graphic): { field: LabelField; letter: string; text: string }[] {
  return Object.entries(labels).flatMap(([field, text]) =>
    isLabelField(field) && text ? { field, letter: labelLetters[field], text } : [],
  );
}

export const propertyText = (value: Json): string =>
  typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);

/** Writes each graphic, and gives the results layer by layer, bottom first. */
export async function byLayer(
  { graphics, layers }: Overlay<readonly Graphic[]>,
  progress: Progress,
  write: (graphic: Graphic) => string | Promise<string>,
): Promise<{ layer: Layer; items: string[] }[]> {
  const groups = new Map(
    layers.filter(holdsGraphics).map((layer) => [layer.id, { layer, items: [] as string[] }]),
  );
  await forEachWithProgress(graphics, progress, async (graphic) => {
    const id = graphic.layer;
    if (!groups.has(id)) groups.set(id, { layer: { id, name: id, order: 'a0' }, items: [] });
    const item = await write(graphic);
    if (item) groups.get(id)!.items.push(item);
  });
  return [...groups.values()];
}
