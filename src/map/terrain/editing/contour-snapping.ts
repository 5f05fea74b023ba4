import type { Editor } from '../../../editor/editor.js';
import type { Position } from '../../../geometry/position.js';
import type { Geometry } from '../../../model/geometry.js';
import { contourScale, contoursIn, STEP_PIXELS } from '../ground/contour-scale.js';
import type { Ground } from '../ground/ground.js';
import { settingsOf } from '../source.js';
import type { Terrains } from '../terrains.js';

/** Contours are offered this far around the pointer, and again once it has gone half of the way. */
const REACH_PIXELS = 64;

interface Patch {
  readonly ground: Ground;
  readonly interval: number;
  readonly metresPerPixel: number;
  readonly center: Position;
}

function linesIn(patch: Patch): Geometry[] {
  const { ground, metresPerPixel, center } = patch;
  const reach = REACH_PIXELS / STEP_PIXELS;
  const toPlane = (step: number, axis: 0 | 1): number =>
    center[axis] + (step - reach) * STEP_PIXELS * metresPerPixel;
  const lines = contoursIn(ground.relief, patch, 2 * reach + 1, (column, row, point) =>
    point.set([toPlane(column, 0), toPlane(row, 1)]),
  );
  return lines.map(({ xy, elevation }) => ({
    type: 'LineString',
    coordinates: Array.from({ length: xy.length / 2 }, (_, i): Position => {
      const [longitude, latitude] = ground.toPosition([toPlane(xy[2 * i]!, 0), toPlane(xy[2 * i + 1]!, 1)])!;
      return [longitude, latitude, elevation];
    }),
  }));
}

function patchAtPointer({ pointer, cameras: [camera] }: Editor, terrains: Terrains): Patch | undefined {
  const shown = pointer && terrains.shown.find(({ ground }) => !Number.isNaN(ground.heightAt(pointer)));
  if (!shown || !camera) return undefined;
  const { layer, ground } = shown;
  const { contours, contourInterval } = settingsOf(layer);
  const metresPerPixel = ground.metresPerPixelIn(camera) ?? camera.metresPerPixel();
  const { interval } = contourScale(ground.relief.data, contourInterval, metresPerPixel);
  return contours ? { ground, interval, metresPerPixel, center: ground.toPlane(pointer)! } : undefined;
}

function serves(patch: Patch | undefined, wanted: Patch | undefined): boolean {
  if (!patch || !wanted) return patch === wanted;
  const pixels =
    Math.hypot(patch.center[0] - wanted.center[0], patch.center[1] - wanted.center[1]) / patch.metresPerPixel;
  return (
    patch.ground === wanted.ground &&
    patch.interval === wanted.interval &&
    patch.metresPerPixel === wanted.metresPerPixel &&
    pixels < REACH_PIXELS / 2
  );
}

/** Keeps the snapper supplied with the contours around the pointer, as they are drawn at this zoom. */
export function offerContours(editor: Editor, terrains: Terrains, name: () => string): void {
  let offered: { readonly patch: Patch; readonly token: number } | undefined;
  editor.subscribe(() => {
    const isWanted = terrains.capture.contours && editor.state.tool !== 'navigate';
    const patch = isWanted ? patchAtPointer(editor, terrains) : undefined;
    if (serves(offered?.patch, patch)) return;
    if (offered) editor.snapper.removeShapes(offered.token);
    offered = patch && { patch, token: editor.snapper.addShapes(linesIn(patch), name()) };
  });
}
