import { argumentType, number, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { selectedGraphics } from '../../editor/state.js';
import type { Change, GraphicPatch } from '../../model/change.js';
import { LONGEST_RADIUS } from '../../model/radius.js';
import { normalizeBearing } from '../../model/measure.js';
import { ProblemError } from '../../problems/problem.js';
import type { MeasureLayout } from '../../tactical/layout.js';
import { controlMeasureOf, type ControlMeasure } from '../../tactical/control-measure.js';
import { patchForLayout, patchForReversal } from '../../tactical/refit.js';
import { bandsOf, maxBands, sizeNames, sizesOf, withBands } from '../../tactical/sizes.js';

const count = (least: number) =>
  argumentType<number>(
    `a whole number from ${least}`,
    (value) => Number.isInteger(value) && Number(value) >= least,
  );

/** Changes each selected control measure that `patchOf` gives a patch for. */
function changeMeasures(
  editor: Editor,
  patchOf: (measure: ControlMeasure) => GraphicPatch | undefined,
  refusal: string,
  group?: string,
): void {
  const changes = selectedGraphics(editor.state).flatMap((graphic): Change[] => {
    const measure = controlMeasureOf(graphic);
    const fields = measure && patchOf(measure);
    return fields ? [{ type: 'update', id: graphic.id, fields }] : [];
  });
  if (changes.length === 0)
    throw new ProblemError('unsuitable-control-measure', `No selected control measure ${refusal}.`);
  editor.commit(changes, group);
}

function changeLayouts(
  editor: Editor,
  next: (measure: ControlMeasure) => MeasureLayout | undefined,
  refusal: string,
  group?: string,
): void {
  const patchOf = (measure: ControlMeasure): GraphicPatch | undefined => {
    const layout = next(measure);
    return layout && patchForLayout(measure.kind.form, layout);
  };
  changeMeasures(editor, patchOf, refusal, group);
}

export function setMeasureSize(editor: Editor, args: unknown): void {
  const {
    name,
    index = 0,
    value,
    group,
  } = readArguments(args, {
    name: oneOf(sizeNames),
    index: optional(count(0)),
    value: number,
    group: optional(text),
  });
  const resized = ({ kind, layout }: ControlMeasure): MeasureLayout | undefined => {
    const size = sizesOf(kind.form, layout).find((one) => one.name === name && one.index === index);
    if (size?.unit !== 'metres') return size?.layoutWith(normalizeBearing(value));
    const least = name === 'least-range' ? 0 : 1;
    if (value >= least && value <= LONGEST_RADIUS) return size.layoutWith(value);
    throw new ProblemError('invalid-size', `A size must be from ${least} to ${LONGEST_RADIUS} metres.`, {
      least,
      most: LONGEST_RADIUS,
    });
  };
  changeLayouts(editor, resized, `has a ${name.replace('-', ' ')}`, group);
}

export function setRangeFanBands(editor: Editor, args: unknown): void {
  const { count: bands } = readArguments(args, { count: count(1) });
  changeLayouts(
    editor,
    ({ kind, layout }) =>
      bands <= maxBands(kind) || bands < bandsOf(kind.form, layout)
        ? withBands(kind.form, layout, bands)
        : undefined,
    `can have ${bands} rings or sectors`,
  );
}

export function reverseMeasure(editor: Editor): void {
  changeMeasures(editor, patchForReversal, 'has two ends to exchange');
}
