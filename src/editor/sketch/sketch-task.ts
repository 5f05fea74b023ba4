import type { Position } from '../../geometry/position.js';
import type { NewChange } from '../../model/change.js';
import type { SimpleGeometry } from '../../model/geometry.js';
import type { Problem } from '../../problems/problem.js';
import type { Editor } from '../editor.js';
import type { Feedback } from '../feedback.js';
import type { MapView } from '../map-view.js';
import type { NextState, Tool } from '../tool.js';
import type { Gauge } from './gauges.js';

/** What has been sketched, with the pointer as its last vertex while it is still being drawn. */
export interface Sketch {
  /** A Point or MultiPoint, a LineString or a Polygon, with its curves. */
  readonly geometry: SimpleGeometry;
  /** Its vertices in the order in which they were placed. An area does not repeat the first. */
  readonly positions: readonly Position[];
  readonly view: MapView;
  /** Whether Shift was held at the last click. */
  readonly shift: boolean;
}

interface VertexLimits {
  readonly least?: number;
  /** The sketch finishes by itself at this many. */
  readonly most?: number;
}

/**
 * A tool that only says what a finished sketch does. The editor does the sketching for it: clicks, snapping,
 * shape constructors, typed lengths, undo and cancelling.
 */
export interface SketchTask extends Omit<Tool, 'type' | 'start'> {
  readonly type: 'task';
  readonly sketch: 'points' | 'line' | 'area';
  /** How a drag is read: as a pan (the default), as the first two vertices, or as the whole sketch, freehand. */
  readonly drag?: 'pan' | 'edge' | 'freehand';
  /** Set if the task cannot use curves. */
  readonly straight?: boolean;
  /** What is shown beside the pointer and can be typed: by default, a length and a bearing. */
  readonly gauge?: 'course' | 'radius' | 'box';
  /** @internal The fewest metres that can be typed. */
  readonly shortestLength?: number;
  /** @internal Takes the place of `gauge` for the vertex after these. */
  gaugeAfter?(placed: readonly Position[]): Gauge | undefined;
  /** @internal Why the last of these vertices cannot be placed. */
  refusal?(positions: readonly Position[], editor: Editor): Problem | undefined;
  limits?(editor: Editor): VertexLimits;
  /** What the next click means, after so many vertices. */
  hint?(placed: number, editor: Editor): Problem | undefined;
  /** Shown live from the moment that the sketch has its least vertices, and made as one step when it finishes. */
  changes?(sketch: Sketch, editor: Editor): readonly NewChange[];
  feedback?(sketch: Sketch, editor: Editor): readonly Feedback[];
  /** Whatever else a finished sketch does. It may return a state to go on in. */
  finish?(sketch: Sketch, editor: Editor): NextState;
}
