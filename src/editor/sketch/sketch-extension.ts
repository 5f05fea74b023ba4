import type { Position } from '../../geometry/position.js';
import type { GraphicPatch } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import type { Editor } from '../editor.js';
import type { MapView } from '../map-view.js';

/** Something on a selected graphic that can be dragged. */
export interface Handle {
  readonly position: Position;
  readonly shape?: 'square' | 'round' | 'small';
  /** False if it marks no place on the ground, so should not snap. */
  readonly snaps?: boolean;
  /** Set if a drag on the graphic itself takes this handle, instead of moving the whole. */
  readonly body?: boolean;
  /** A place from which a guide line is drawn to it, and from which Shift constrains its angle. */
  readonly origin?: Position;
  /** The fields of the graphic with the handle at a new place. */
  drag(to: Position): GraphicPatch;
  /** Text to show beside it while it is dragged. */
  tip?(to: Position): string;
}

/** What may be done to a graphic's own vertices. With none of the three allowed, they are not shown. */
export interface VertexRights {
  readonly insert?: boolean;
  readonly move?: boolean;
  readonly delete?: boolean;
}

/** Decides how a graphic is edited on the map. They are asked from the last added to the first, and the first that applies is used. */
export interface SketchExtension {
  readonly type: 'sketch-extension';
  readonly id: string;
  applies(graphic: Graphic): boolean;
  /** Whatever it leaves out is allowed. */
  vertices?(graphic: Graphic): VertexRights;
  /** Set to keep the box that resizes and turns the graphic. */
  readonly envelope?: boolean;
  handles?(graphic: Graphic, view: MapView, editor: Editor): readonly Handle[];
}

export function sketchExtensionOf(editor: Editor, graphic: Graphic): SketchExtension | undefined {
  return editor
    .extensions('sketch-extension')
    .findLast((extension) => editor.callExtension(extension, () => extension.applies(graphic)));
}

export function vertexRightsOf(editor: Editor, graphic: Graphic): Required<VertexRights> {
  const extension = sketchExtensionOf(editor, graphic);
  const given = extension && editor.callExtension(extension, () => extension.vertices?.(graphic));
  return { insert: given?.insert ?? true, move: given?.move ?? true, delete: given?.delete ?? true };
}
