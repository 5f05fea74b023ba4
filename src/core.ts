export { createEditor, type EditorOptions } from './kit/create-editor.js';
export type { ApplyOptions, Editor } from './editor/editor.js';
export type { Command, Extension, Inspector, Service, WordList } from './editor/extension.js';
export type { Feedback } from './editor/feedback.js';
export type { Format } from './editor/format.js';
export type { Camera, MapView, Pixel } from './editor/map-view.js';
export type { GraphicFilter } from './editor/selection/filter.js';
export { createSelectionSet, type SelectionSet } from './editor/selection/selection-set.js';
export type { Slot } from './editor/slot.js';
export type {
  EditorSnapper,
  LayerSnapping,
  SnapAgent,
  SnapHit,
  SnapRequest,
  SnapSettings,
} from './editor/snapping.js';
export type { ChangeDetail, EditorState, EditorUpdate, Origin } from './editor/state.js';
export type { Construction, ConstructionInput, ShapeConstructor } from './editor/sketch/shape-constructor.js';
export type { Handle, SketchExtension } from './editor/sketch/sketch-extension.js';
export type { Sketch, SketchTask } from './editor/sketch/sketch-task.js';
export type { Pointer, Tool, ToolForm, ToolState } from './editor/tool.js';
export type { Position } from './geometry/position.js';
export type { Change, GraphicPatch, NewChange } from './model/change.js';
export type { Geometry } from './model/geometry.js';
export type { Graphic, GraphicStyle, NewGraphic } from './model/graphic.js';
export type { Layer, Overlay, OverlaySettings } from './model/overlay.js';
export { ProblemError, type Problem } from './problems/problem.js';
export { editRefusal } from './shown/editability.js';
export { shownOverlay } from './shown/pipeline.js';
export type { ViewOptions } from './shown/view-options.js';
