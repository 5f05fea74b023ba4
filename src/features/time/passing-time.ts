import type { Editor } from '../../editor/editor.js';
import { stepsOf } from '../../model/time/steps.js';
import { momentShown } from '../../model/time/times.js';
import { areApplied, layersFor } from './step-layers.js';

/**
 * The view options for playing or scrubbing to a time, or without one to the start. The layers of a step hold from its
 * time until the next step's. They are set only as a step is passed, so a layer that is switched by hand stays until then.
 */
export function optionsAt(editor: Editor, time: string | undefined): object {
  const { settings, viewOptions } = editor.state;
  const moment = momentShown(settings, time);
  const steps = time === undefined ? [] : stepsOf(settings, viewOptions.course);
  const layers = steps.findLast((step) => step.moment <= moment)?.layers;
  return { time: time ?? null, ...(!areApplied(editor, layers) && { layers: layersFor(editor, layers) }) };
}
