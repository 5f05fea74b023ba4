import { positionAlong } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import { pixelDistance, pixelsOf, type MapView, type Pixel } from '../../editor/map-view.js';
import type { EditorState } from '../../editor/state.js';
import { definitionOf } from '../../model/kinds.js';
import { isSelectable } from '../../shown/editability.js';
import { distanceBetweenLines, distanceToLine, line } from '../../geometry/lines.js';
import { mapPairs } from '../../geometry/lists.js';
import { encloses } from '../../geometry/rings.js';
import type { Line } from '../../geometry/shape.js';
import { plus, times } from '../../geometry/vector.js';
import type { Path } from '../../model/geometry.js';
import { isUnit, type Graphic } from '../../model/graphic.js';
import { outlineOf } from '../../model/outline.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { leaderOf } from '../../tactical/unit-parameters.js';

/** The ids of the graphics and of all that are grouped with them. */
export function withGroups(state: EditorState, graphics: readonly Graphic[]): string[] {
  const groups = new Set(graphics.flatMap(({ group }) => group ?? []));
  const groupMembers =
    groups.size > 0
      ? [...state.visible.graphics].filter(
          (other) => groups.has(other.group ?? '') && isSelectable(state, other),
        )
      : [];
  return [...graphics, ...groupMembers].map(({ id }) => id);
}

export function select(editor: Editor, graphics: readonly Graphic[], adds: boolean): void {
  const { state } = editor;
  editor.set({ selection: new Set([...(adds ? state.selection : []), ...withGroups(state, graphics)]) });
}

function crosses(path: Path, strokes: readonly Line[], view: MapView): boolean {
  const pixels = path.map((position) => view.toPixel(position));
  return pixels.some((to, index) => {
    const from = pixels[index - 1];
    if (!from || !to || !strokes.some((stroke) => distanceBetweenLines(line(from, to), stroke) <= 1))
      return false;
    // An edge on the far side of the world leaves the map at one side and comes back at the other.
    const middle = view.toPixel(positionAlong(path[index - 1]!, path[index]!, 0.5));
    return (
      middle !== undefined &&
      pixelDistance(middle, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]) <= 1 + pixelDistance(from, to) / 4
    );
  });
}

function graphicsTouched(
  { state }: Editor,
  view: MapView,
  pixels: readonly Pixel[],
  holds: (pixel: Pixel, graphic: Graphic) => boolean,
): Graphic[] {
  const strokes = mapPairs(pixels, line);
  const symbolSize = symbolSizeAt(view.metresPerPixel(), state.settings);
  const holdsOffsetSymbol = (graphic: Graphic): boolean => {
    const leader = leaderOf(graphic);
    const foot = leader && isUnit(graphic) && view.toPixel(graphic.geometry.coordinates);
    return foot ? holds(plus(foot, times(leader, symbolSize)), graphic) : false;
  };
  return [...state.shown.graphics].filter((graphic) => {
    const { points, lines, areas } = outlineOf(graphic);
    const paths = [...lines, ...areas.flat()];
    const isTouched =
      pixelsOf(view, [...points, ...paths.map((path) => path[0]!)]).some((pixel) => holds(pixel, graphic)) ||
      holdsOffsetSymbol(graphic) ||
      paths.some((path) => crosses(path, strokes, view));
    return isTouched && isSelectable(state, graphic);
  });
}

/** Symbols that stand, or whose position is, inside the ring, and lines and outlines of which any part is. */
export function graphicsWithin(editor: Editor, view: MapView, ring: readonly Pixel[]): Graphic[] {
  return graphicsTouched(editor, view, ring, (pixel) => encloses([ring], pixel));
}

/** Lines and outlines that the path crosses, and symbols that it passes over. */
export function graphicsAlong(editor: Editor, view: MapView, path: readonly Pixel[]): Graphic[] {
  const symbolReach = symbolSizeAt(view.metresPerPixel(), editor.state.settings) / 2;
  return graphicsTouched(editor, view, path, (pixel, graphic) => {
    const reach = definitionOf(graphic).hasPointSymbol ? symbolReach * (graphic.style?.scale ?? 1) : 5;
    return path.some((to, index) => distanceToLine(path[index - 1] ?? to, to, pixel) <= reach);
  });
}
