import type { Editor } from '../../../editor/editor.js';
import type { Position } from '../../../geometry/position.js';
import type { Geometry } from '../../../model/geometry.js';
import { settingsOf } from '../settings.js';
import { contourScale, contoursIn, STEP_PIXELS } from '../surface/contour-scale.js';
import type { TerrainSurface } from '../surface/terrain-surface.js';
import type { Terrains } from '../terrains.js';

/** Contours are traced this far around the pointer, and traced again once it has moved half as far. */
const RADIUS_PIXELS = 64;

interface ContourPatch {
  readonly surface: TerrainSurface;
  readonly interval: number;
  readonly metresPerPixel: number;
  readonly center: Position;
}

function linesIn(patch: ContourPatch): Geometry[] {
  const { surface, metresPerPixel, center } = patch;
  const reach = RADIUS_PIXELS / STEP_PIXELS;
  const toPlane = (step: number, axis: 0 | 1): number =>
    center[axis] + (step - reach) * STEP_PIXELS * metresPerPixel;
  const lines = contoursIn(surface.heightField, patch, 2 * reach + 1, (column, row, point) =>
    point.set([toPlane(column, 0), toPlane(row, 1)]),
  );
  return lines.map(({ xy, elevation }) => ({
    type: 'LineString',
    coordinates: Array.from({ length: xy.length / 2 }, (_, i): Position => {
      const [longitude, latitude] = surface.toPosition([toPlane(xy[2 * i]!, 0), toPlane(xy[2 * i + 1]!, 1)])!;
      return [longitude, latitude, elevation];
    }),
  }));
}

function patchAtPointer(
  { pointer, cameras: [camera] }: Editor,
  terrains: Terrains,
): ContourPatch | undefined {
  const shown = pointer && terrains.shown.find(({ surface }) => !Number.isNaN(surface.heightAt(pointer)));
  if (!shown || !camera) return undefined;
  const { layer, surface } = shown;
  const { contours, contourInterval } = settingsOf(layer);
  const metresPerPixel = surface.metresPerPixelIn(camera) ?? camera.metresPerPixel();
  const { interval } = contourScale(surface.heightField.data, contourInterval, metresPerPixel);
  return contours ? { surface, interval, metresPerPixel, center: surface.toPlane(pointer)! } : undefined;
}

function covers(patch: ContourPatch | undefined, wanted: ContourPatch | undefined): boolean {
  if (!patch || !wanted) return patch === wanted;
  const pixels =
    Math.hypot(patch.center[0] - wanted.center[0], patch.center[1] - wanted.center[1]) / patch.metresPerPixel;
  return (
    patch.surface === wanted.surface &&
    patch.interval === wanted.interval &&
    patch.metresPerPixel === wanted.metresPerPixel &&
    pixels < RADIUS_PIXELS / 2
  );
}

/**
 * Keeps the snapper supplied with the contours around the pointer, as they are drawn at this zoom, until the returned
 * function is called.
 */
export function snapToContours(editor: Editor, terrains: Terrains, name: () => string): () => void {
  let current: { readonly patch: ContourPatch; readonly token: number } | undefined;
  const replace = (patch: ContourPatch | undefined): void => {
    if (current) editor.snapper.removeShapes(current.token);
    current = patch && { patch, token: editor.snapper.addShapes(linesIn(patch), name()) };
  };
  const unsubscribe = editor.subscribe(() => {
    const isWanted = terrains.capture.contours && editor.state.tool !== 'navigate';
    const patch = isWanted ? patchAtPointer(editor, terrains) : undefined;
    if (!covers(current?.patch, patch)) replace(patch);
  });
  return () => {
    unsubscribe();
    replace(undefined);
  };
}
