import { geodesicBetween } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import { angleText } from '../../editor/measurement-text.js';
import { roundedToStep } from '../../editor/sketch/gauges.js';
import { selectedGraphics } from '../../editor/state.js';
import type { NextState, Pointer, ToolField, ToolForm, ToolState } from '../../editor/tool.js';
import { angleFrom } from '../../editor/typed-limits.js';
import { clamp } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import { definitionOf } from '../../model/kinds.js';
import { roundToMillionth } from '../../model/measure.js';
import { transformChanges, type Transformation } from '../../model/transform.js';
import { problem } from '../../problems/problem.js';
import { dragging } from './dragging.js';
import { angleAbout } from '../../model/envelope.js';

const LEAST_FACTOR = 0.001;
const MOST_FACTOR = 1000;

export const clampedFactor = (factor: number): number => clamp(factor, LEAST_FACTOR, MOST_FACTOR);

/** Refuses a factor that one of the graphics could follow only in part. */
function factorCheck(graphics: readonly Graphic[]): ToolField['check'] {
  let [least, most] = [LEAST_FACTOR, MOST_FACTOR];
  for (const graphic of graphics) {
    const [from, to] = definitionOf(graphic).factorLimits?.(graphic, graphics.length === 1) ?? [least, most];
    [least, most] = [Math.max(least, from), Math.min(most, to)];
  }
  // The limits that are named are rounded inwards, so that each can itself be typed.
  const params = {
    least: Math.ceil(roundToMillionth(1000 * least)) / 1000,
    most: Math.floor(roundToMillionth(100 * most)) / 100,
  };
  const refusal = problem(
    'invalid-factor',
    `The factor must be from ${params.least} to ${params.most}.`,
    params,
  );
  return (factor) => (factor >= params.least && factor <= params.most ? undefined : refusal);
}

/** The two things that can be done about an anchor, by a drag or by a typed number. */
const pivots = {
  angle: {
    unit: 'degrees',
    hint: problem('hint-angle', 'Type the angle, clockwise in degrees, and press Enter.'),
    read: (anchor: Position, from: Position, to: Position, shift: boolean): number =>
      shift ? roundedToStep(angleAbout(anchor, from, to)) : angleAbout(anchor, from, to),
    text: angleText,
    checkFor: () => angleFrom(-360),
    as: (degrees: number): Partial<Transformation> => ({ degrees }),
  },
  factor: {
    unit: 'number',
    hint: problem('hint-factor', 'Type the factor, such as 2 or 0.5, and press Enter.'),
    read: (anchor: Position, from: Position, to: Position, shift: boolean): number => {
      const factor = geodesicBetween(anchor, to).metres / geodesicBetween(anchor, from).metres || 1;
      return clampedFactor(shift ? Math.max(0.25, Math.round(4 * factor) / 4) : factor);
    },
    text: (factor: number): string => `× ${factor.toFixed(2)}`,
    checkFor: factorCheck,
    as: (factor: number): Partial<Transformation> => ({ factors: [factor, factor] }),
  },
} as const;

export type Pivot = keyof typeof pivots;

export const pivotKeys: Readonly<Partial<Record<string, Pivot>>> = { A: 'angle', F: 'factor' };

export const anchorMark = (position: Position): Feedback => ({ type: 'handle', position, shape: 'anchor' });

interface Pivoting {
  readonly pivot: Pivot;
  readonly anchor: Position;
  readonly done?: () => NextState;
}

/** Turns or scales the selection as the place `from` is dragged round the anchor, or to and from it. */
export function pivotingByDrag(
  editor: Editor,
  press: Pointer,
  from: Position,
  { pivot, anchor, done, cursor }: Pivoting & { cursor?: string },
): ToolState {
  const graphics = selectedGraphics(editor.state);
  const { read, text, as } = pivots[pivot];
  return dragging(editor, press, {
    from,
    cursor,
    done,
    snapping: { except: editor.state.selection },
    outcome(to, { shift }) {
      const amount = read(anchor, from, to, shift);
      return {
        changes: transformChanges(graphics, { anchor, ...as(amount) }),
        feedback: [
          { type: 'guide', path: [anchor, to] },
          anchorMark(anchor),
          { type: 'tip', position: to, text: text(amount) },
        ],
      };
    },
  });
}

export const startsNumber = (key: string): boolean => /^[\d.,-]$/.test(key);

/** Asks for the angle or the factor, and shows its effect as it is typed. `firstKey` is typed into the box. */
export function pivotingByNumber(
  editor: Editor,
  { pivot, anchor, done = () => 'start' }: Pivoting,
  firstKey?: string,
): ToolState {
  const { unit, hint, checkFor, as } = pivots[pivot];
  const stateWith = (value: number | undefined, ask: ToolForm['ask']): ToolState => {
    const given = value === undefined ? {} : as(value);
    const graphics = selectedGraphics(editor.state);
    const changes = transformChanges(graphics, { anchor, ...given });
    const finish = (): NextState => {
      editor.commit(changes);
      return done();
    };
    const change = (_field: string, typed: unknown) =>
      stateWith(typeof typed === 'number' ? typed : undefined, ask);
    return {
      hint,
      busy: true,
      preview: changes,
      form: { fields: [{ id: pivot, unit, value, check: checkFor(graphics) }], ask, change, submit: finish },
      finish,
      click: finish,
      leave: value === undefined ? undefined : finish,
      feedback: () => [anchorMark(anchor)],
      refresh: () => stateWith(value, ask),
      key(key) {
        if (key === 'Escape') return done();
        // While the box is asked for, these go back to it. As shortcuts they would zoom, delete or choose a tool.
        if (startsNumber(key)) return stateWith(value, { field: pivot, text: key });
        return /^(.|Backspace|Delete)$/.test(key) ? stateWith(value, { field: pivot }) : undefined;
      },
    };
  };
  return stateWith(undefined, { field: pivot, text: firstKey });
}
