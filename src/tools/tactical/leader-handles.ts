// Not loaded on first use, because until it arrived a drag on a symbol would move the unit's true position.
import type { MapView } from '../../editor/map-view.js';
import type { Handle } from '../../editor/sketch/sketch-extension.js';
import type { EditorState } from '../../editor/state.js';
import { pointAt } from '../../model/geometry.js';
import type { Unit } from '../../model/graphic.js';
import { symbolSizeAt } from '../../model/overlay.js';
import { leaderOf } from '../../tactical/unit-parameters.js';

/** A symbol that is dropped within this part of its size of its true position goes back there. */
const RETURN_DISTANCE = 0.4;

/** The symbol is dragged by itself, and the unit by the foot of its leader. */
export function leaderHandles(unit: Unit, view: MapView, { settings }: EditorState): Handle[] {
  const { coordinates } = unit.geometry;
  const [leader, foot] = [leaderOf(unit), view.toPixel(coordinates)];
  if (!leader || !foot) return [];
  const size = symbolSizeAt(view.metresPerPixel(), settings);
  // Halfway along the line, where it does not hide the icon.
  const [x, y] = [foot[0] + (leader[0] * size) / 2, foot[1] + (leader[1] * size) / 2];
  const position = view.toPosition([x, y]);
  const dragSymbol: Handle['drag'] = (to) => {
    const [toX, toY] = view.toPixel(to) ?? [x, y];
    const moved = [leader[0] + (toX - x) / size, leader[1] + (toY - y) / size].map(
      (value) => Math.round(value * 100) / 100,
    );
    return { parameters: { leader: Math.hypot(...moved) < RETURN_DISTANCE ? null : moved } };
  };
  return [
    { position: coordinates, drag: (to) => ({ geometry: pointAt(to) }) },
    ...(position ? [{ position, shape: 'round', body: true, snaps: false, drag: dragSymbol } as const] : []),
  ];
}
