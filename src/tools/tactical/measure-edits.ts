import { argumentType, number, oneOf, optional, readArguments, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { selectedGraphics } from '../../editor/state.js';
import type { Change, GraphicPatch } from '../../model/change.js';
import { LONGEST_RADIUS } from '../../model/radius.js';
import { normalizeBearing } from '../../model/measure.js';
import { problem, ProblemError } from '../../problems/problem.js';
import type { MeasureLayout } from '../../tactical/layout.js';
import { controlMeasureOf, type ControlMeasure } from '../../tactical/control-measure.js';
import { withLeastRange } from '../../tactical/fit-sizes.js';
import type { Form } from '../../tactical/forms.js';
import { patchForLayout, patchForReversal } from '../../tactical/refit.js';
import { bandsOf, maxBands, sizeNames, sizesOf, withBands, type MeasureSize } from '../../tactical/sizes.js';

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
): boolean {
  const changes = selectedGraphics(editor.state).flatMap((graphic): Change[] => {
    const measure = controlMeasureOf(graphic);
    const fields = measure && patchOf(measure);
    return fields ? [{ type: 'update', id: graphic.id, fields }] : [];
  });
  if (changes.length === 0)
    throw new ProblemError('unsuitable-control-measure', `No selected control measure ${refusal}.`, {
      need: refusal,
    });
  return editor.commit(changes, group);
}

function changeLayouts(
  editor: Editor,
  next: (measure: ControlMeasure) => MeasureLayout | undefined,
  refusal: string,
  group?: string,
): boolean {
  const patchOf = (measure: ControlMeasure): GraphicPatch | undefined => {
    const layout = next(measure);
    return layout && patchForLayout(measure.kind.form, layout);
  };
  return changeMeasures(editor, patchOf, refusal, group);
}

const rangesMoved = problem('ranges-moved', 'The ranges that were in the way have moved to make room.');

/**
 * A fan's ranges with one of them set exactly. They must rise, so any that it reaches make way: outer ones keep their
 * depth, and inner ones their proportion.
 */
function rangesWith(ranges: readonly number[], index: number, value: number): number[] {
  const moved = ranges.with(index, value);
  for (let at = index + 1; at < moved.length && moved[at]! <= moved[at - 1]!; at += 1)
    moved[at] = moved[at - 1]! + Math.max(1, ranges[at]! - ranges[at - 1]!);
  for (let at = index - 1; at >= 0 && moved[at]! >= moved[at + 1]!; at -= 1) {
    const range = (moved[at + 1]! * ranges[at]!) / ranges[at + 1]!;
    moved[at] = Math.floor(range) || range;
  }
  return moved;
}

/** Throws if the shape cannot have the length, where a dragged handle would only stop short. */
function withExactLength(form: Form, size: MeasureSize, value: number): MeasureLayout {
  const layout = size.layoutWith(value);
  const got = sizesOf(form, layout).find(({ name, index }) => name === size.name && index === size.index);
  // Some sizes are measured between control points, which does not give them back to the last digit.
  if (!got || Math.abs(got.value - value) <= 0.01 + value / 1000) return layout;
  const nearest = Math.round(got.value);
  throw new ProblemError('size-does-not-fit', `The nearest size that fits this shape is ${nearest} m.`, {
    nearest,
  });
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
  let movesOthers = false;
  const resized = ({ kind: { form }, layout }: ControlMeasure): MeasureLayout | undefined => {
    const size = sizesOf(form, layout).find((one) => one.name === name && one.index === index);
    if (size?.unit !== 'metres') return size?.layoutWith(normalizeBearing(value));
    const isFan = form.type === 'rings' || form.type === 'sectors';
    const before = form.type === 'sectors' ? withLeastRange(layout.distances) : layout.distances;
    const at = name === 'range' ? index + 1 : index;
    const distances = isFan ? rangesWith(before, at, value) : [value];
    const least = name === 'least-range' ? 0 : 1;
    const most = Math.floor(LONGEST_RADIUS - (isFan ? before.at(-1)! - before[at]! : 0));
    if (value < least || Math.max(...distances) > LONGEST_RADIUS)
      throw new ProblemError('invalid-size', `A size must be from ${least} to ${most} metres.`, {
        least,
        most,
      });
    if (!isFan) return withExactLength(form, size, value);
    movesOthers ||= distances.some((range, other) => other !== at && range !== before[other]);
    return { ...layout, distances };
  };
  if (changeLayouts(editor, resized, `has a ${name.replace('-', ' ')}`, group) && movesOthers)
    editor.set({ notice: { severity: 'info', summary: rangesMoved, details: [] } });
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
