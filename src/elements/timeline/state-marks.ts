import type { EditorState } from '../../editor/state.js';
import type { AxisScale } from './axis-scale.js';

/** The states that the selected graphics have at one moment. */
export interface StateMark {
  readonly moment: number;
  readonly states: readonly { readonly id: string; readonly state: string }[];
}

export interface SelectionTimes {
  /** Earliest first, like the moves. */
  readonly marks: readonly StateMark[];
  readonly moves: readonly (readonly [departs: number, arrives: number])[];
}

export function selectionTimes({ selection, present }: EditorState): SelectionTimes {
  const byMoment = new Map<number, { id: string; state: string }[]>();
  const moves: [number, number][] = [];
  for (const id of selection) {
    const track = present.tracks.get(id);
    for (const { id: state, moment } of track?.states ?? []) {
      if (!byMoment.has(moment)) byMoment.set(moment, []);
      byMoment.get(moment)!.push({ id, state });
    }
    for (const { departs, to } of track?.legs ?? [])
      if (departs < to.moment) moves.push([departs, to.moment]);
  }
  return {
    marks: Array.from(byMoment, ([moment, states]) => ({ moment, states })).sort(
      (a, b) => a.moment - b.moment,
    ),
    moves: moves.sort((a, b) => a[0] - b[0]),
  };
}

/** Those in view, without any that would lie on the one before, so that their number is bound by the width. */
export function inView<Mark extends { readonly moment: number }>(
  marks: readonly Mark[],
  scale: AxisScale,
): Mark[] {
  let last = -Infinity;
  return marks.filter(({ moment }) => {
    const isShown = scale.shows(moment) && moment - last >= 4 * scale.perPixel;
    if (isShown) last = moment;
    return isShown;
  });
}

/** The stretches in which anything selected is under way, in pixels. */
export function moveBars({ moves }: SelectionTimes, scale: AxisScale): [left: number, right: number][] {
  const bars: [number, number][] = [];
  for (const [departs, arrives] of moves) {
    const [left, right] = [
      Math.max(0, scale.pixelOf(departs)),
      Math.min(scale.width, scale.pixelOf(arrives)),
    ];
    const last = bars.at(-1);
    if (left >= right) continue;
    if (last && left <= last[1] + 1) last[1] = Math.max(last[1], right);
    else bars.push([left, right]);
  }
  return bars;
}
