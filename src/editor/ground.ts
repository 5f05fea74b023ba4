import type { Position } from '../geometry/position.js';
import type { NewChange } from '../model/change.js';
import { mapPositions, type Geometry } from '../model/geometry.js';
import { isList } from '../model/json.js';
import type { Editor } from './editor.js';
import type { Slot } from './slot.js';

/** Gives a geometry that was edited from another, with new heights where those were the ground's. */
type GroundFollower = (before: Geometry, after: Geometry) => Geometry;

/** Terrain fills it. */
export const groundFollower: Slot<GroundFollower | undefined> = { initial: () => undefined };

/** A copy's geometry in another place, with each vertex that lay on the ground still on it. */
export const movedOverGround = (
  editor: Editor,
  geometry: Geometry,
  move: (position: Position) => Position,
): Geometry => {
  const moved = mapPositions(geometry, move);
  return editor.readSlot(groundFollower)?.(geometry, moved) ?? moved;
};

/** A user's changes, with each vertex that lay on the ground still on it. */
export function followingGround(editor: Editor, changes: readonly NewChange[]): readonly NewChange[] {
  const follow = editor.readSlot(groundFollower);
  if (!follow || !isList(changes)) return changes;
  return changes.map((change) => {
    if (change?.type !== 'update' || !change.fields?.geometry) return change;
    const before = editor.state.visible.graphics.get(change.id)?.geometry;
    const geometry = before && follow(before, change.fields.geometry);
    return geometry ? { ...change, fields: { ...change.fields, geometry } } : change;
  });
}
