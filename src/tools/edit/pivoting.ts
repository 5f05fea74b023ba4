import { geodesicBetween } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import { angleText } from '../../editor/measurement-text.js';
import { roundedToStep } from '../../editor/sketch/gauges.js';
import { selectedGraphics } from '../../editor/state.js';
import type { NextState, Pointer, ToolState } from '../../editor/tool.js';
import { clamp } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import { transformChanges, type Transformation } from '../../model/transform.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { dragging } from './dragging.js';
import { angleAbout } from '../../model/envelope.js';

const LEAST_FACTOR = 0.001;
const MOST_FACTOR = 1000;

export const clampedFactor = (factor: number): number => clamp(factor, LEAST_FACTOR, MOST_FACTOR);

/** The two things that can be done about an anchor, by a drag or by a typed number. */
const pivots = {
  angle: {
    unit: 'degrees',
    hint: problem('hint-angle', 'Type the angle, clockwise in degrees, and press Enter.'),
    read: (anchor: Position, from: Position, to: Position, shift: boolean): number =>
      shift ? roundedToStep(angleAbout(anchor, from, to)) : angleAbout(anchor, from, to),
    text: angleText,
    as: (degrees: number): Partial<Transformation> | undefined => ({ degrees }),
  },
  factor: {
    unit: 'number',
    hint: problem('hint-factor', 'Type the factor, such as 2 or 0.5, and press Enter.'),
    read: (anchor: Position, from: Position, to: Position, shift: boolean): number => {
      const factor = geodesicBetween(anchor, to).metres / geodesicBetween(anchor, from).metres || 1;
      return clampedFactor(shift ? Math.max(0.25, Math.round(4 * factor) / 4) : factor);
    },
    text: (factor: number): string => `× ${factor.toFixed(2)}`,
    as: (factor: number): Partial<Transformation> | undefined =>
      clampedFactor(factor) === factor ? { factors: [factor, factor] } : undefined,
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

/** Asks for the angle or the factor, and shows its effect as it is typed. */
export function pivotingByNumber(
  editor: Editor,
  { pivot, anchor, done = () => 'start' }: Pivoting,
): ToolState {
  const { unit, hint, as } = pivots[pivot];
  const ask = { field: pivot };
  const stateWith = (value: number | undefined): ToolState => {
    const given = value === undefined ? {} : as(value);
    const changes = transformChanges(selectedGraphics(editor.state), { anchor, ...given });
    const finish = (): NextState => {
      if (!given) {
        const params = { least: LEAST_FACTOR, most: MOST_FACTOR };
        throw new ProblemError(
          'invalid-factor',
          `The factor must be from ${LEAST_FACTOR} to ${MOST_FACTOR}.`,
          params,
        );
      }
      editor.commit(changes);
      return done();
    };
    const change = (_field: string, typed: unknown) =>
      stateWith(typeof typed === 'number' ? typed : undefined);
    return {
      hint,
      busy: true,
      preview: changes,
      form: { fields: [{ id: pivot, unit, value }], ask, change, submit: finish },
      finish,
      feedback: () => [anchorMark(anchor)],
      refresh: () => stateWith(value),
      key: (key) => (key === 'Escape' ? done() : undefined),
    };
  };
  return stateWith(undefined);
}
