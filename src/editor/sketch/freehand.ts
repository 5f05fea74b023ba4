import { distanceToLine } from '../../geometry/lines.js';
import type { Position } from '../../geometry/position.js';
import { chainThrough } from '../../model/vertices.js';
import { problem } from '../../problems/problem.js';
import type { Pixel } from '../map-view.js';
import type { Pointer, ToolState } from '../tool.js';
import type { SketchRules } from './sketch-rules.js';

/** How many pixels the simplified line may stray from the pointer's path. */
const TOLERANCE = 0.75;

const hint = problem('hint-freehand', 'Hold the button down and draw.');

interface Stroke {
  readonly positions: readonly Position[];
  /** The pixels passed since the last vertex that is sure to be kept, that one first. */
  readonly passed: readonly Pixel[];
}

/** Moves the last vertex to the pointer while one straight edge still fits the path since the vertex before it. */
function extendStroke({ positions, passed }: Stroke, pixel: Pixel, position: Position): Stroke {
  const fits =
    passed.length > 1 && passed.every((between) => distanceToLine(passed[0]!, pixel, between) <= TOLERANCE);
  return fits
    ? { positions: positions.with(-1, position), passed: [...passed, pixel] }
    : { positions: [...positions, position], passed: [passed.at(-1)!, pixel] };
}

/** A sketch that follows one drag. Its two ends snap. */
export function freehand(sketcher: SketchRules): ToolState {
  const { task, editor } = sketcher;
  const appearance = { hint: task.hint?.(0, editor) ?? hint, cursor: 'crosshair' };
  const drawing = (stroke: Stroke, { view, shift }: Pointer): ToolState => {
    const chain = sketcher.extended([], chainThrough(stroke.positions));
    const preview = sketcher.isEnough(chain)
      ? task.changes?.(sketcher.sketchOf(chain, view, shift), editor)
      : undefined;
    return {
      ...appearance,
      busy: true,
      preview,
      feedback: () =>
        preview ? [] : [{ type: 'guide', path: stroke.positions, filled: task.sketch === 'area' }],
      drag: (pointer) => drawing(extendStroke(stroke, pointer.pixel, pointer.position), pointer),
      drop(pointer) {
        const whole = sketcher.extended([], chain.with(-1, { position: pointer.snap() }));
        return sketcher.isEnough(whole) ? sketcher.finish(whole, view, pointer.shift) : 'start';
      },
    };
  };
  return {
    ...appearance,
    hover: (pointer) => void pointer.snap(),
    dragStart(pointer) {
      const position = pointer.snap();
      sketcher.check([{ position }]);
      return drawing({ positions: [position], passed: [pointer.pixel] }, pointer);
    },
  };
}
