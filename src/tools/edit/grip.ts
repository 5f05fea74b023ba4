import type { Feedback } from '../../editor/feedback.js';
import { pixelDistance, pickTolerance } from '../../editor/map-view.js';
import type { MenuRequest, NextState, Pointer } from '../../editor/tool.js';
import { minBy } from '../../geometry/lists.js';
import type { Position } from '../../geometry/position.js';
import type { VertexAddress } from '../../model/vertex-edits.js';

/** A handle as it is placed on one map, with its cursor and what dragging or clicking it does. */
export interface Grip {
  readonly position: Position;
  readonly shape?: Extract<Feedback, { type: 'handle' }>['shape'];
  readonly cursor: string;
  /** Set if it is a vertex of the graphic. */
  readonly vertex?: VertexAddress;
  /** Set if it stands where a vertex could be inserted. */
  readonly gap?: { readonly path: number; readonly station: number };
  /** Set if dragging the graphic itself drags this handle. */
  readonly body?: boolean;
  /** False if it marks no place on the ground. */
  readonly snaps?: boolean;
  drag(press: Pointer): NextState;
  click?(): NextState;
  /** The context menu that it has, if it is no vertex. */
  menu?(): MenuRequest;
}

/** The handles and guide lines of one way to edit the selection, such as by its vertices or by its envelope. */
export interface Tracker {
  readonly grips: readonly Grip[];
  readonly guides: readonly Feedback[];
}

export function gripAt(grips: readonly Grip[], pointer: Pointer): Grip | undefined {
  const distanceOf = ({ position }: Grip): number =>
    pixelDistance(pointer.view.toPixel(position) ?? [Infinity, 0], pointer.pixel);
  const nearest = minBy(grips, distanceOf);
  return nearest && distanceOf(nearest) <= pickTolerance(pointer) + 2 ? nearest : undefined;
}

const RESIZE_CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

/** The cursor for a handle that pulls this way on the screen. */
export function resizeCursor(right: number, down: number): string {
  return RESIZE_CURSORS[(Math.round(Math.atan2(down, right) / (Math.PI / 4)) + 4) % 4]!;
}
