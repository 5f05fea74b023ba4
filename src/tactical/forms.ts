/** The meaning of one click while drawing. Each has a hint in the status line. */
export type ClickRole =
  | 'start'
  | 'next'
  | 'end'
  | 'first-corner'
  | 'corner'
  | 'towards-tip'
  | 'tail'
  | 'bend'
  | 'tip'
  | 'second-tail'
  | 'second-tip'
  | 'center'
  | 'radius'
  | 'outer-radius'
  | 'width'
  | 'length'
  | 'front-start'
  | 'front-end'
  | 'base-start'
  | 'base-end'
  | 'opposite-start'
  | 'opposite-end'
  | 'rear'
  | 'vertex'
  | 'curve'
  | 'head'
  | 'left-limit'
  | 'right-limit';

/** A click of a fixed form: the index of the control point that it sets, and that point's default position (y up). */
export type Click = readonly [step: ClickRole, point: number, x: number, y: number];

/** How a kind of control measure is drawn and which values it stores. A `fixed` form has a set number of clicks. */
export type Form =
  | {
      /**
       * | type     | control points                              | distances           | azimuths           |
       * | line     | along it                                    |                     |                    |
       * | arrow    | from the tip to the tail                    |                     |                    |
       * | axis     | from the tip to the tail, then a barb       |                     |                    |
       * | corridor | along its middle                            | width               |                    |
       * | area     | its corners                                 |                     |                    |
       * | zones    | an inner ring, then an outer one of as many |                     |                    |
       * | strip    | the middles of two opposite sides           | width               |                    |
       * | circle   | centre                                      | radius              |                    |
       * | rings    | centre                                      | radii               |                    |
       * | sectors  | centre                                      | least range, others | left, right; each  |
       * | box      | centre                                      | two sides           | of the first side  |
       * | ellipse  | centre                                      | two radii           | turn, to the left  |
       */
      readonly type:
        | 'line'
        | 'arrow'
        | 'axis'
        | 'corridor'
        | 'area'
        | 'zones'
        | 'strip'
        | 'circle'
        | 'rings'
        | 'sectors'
        | 'box'
        | 'ellipse';
    }
  | { readonly type: 'fixed'; readonly clicks: readonly Click[] };

const fixed = (...clicks: Click[]): Form => ({ type: 'fixed', clicks });

const segment = fixed(['start', 0, 0, 0], ['end', 1, 10, 0]);
const twoPointArrow = fixed(['tail', 1, 0, 0], ['tip', 0, 10, 0]);
const centerAndRadius = fixed(['center', 0, 0, 0], ['radius', 1, -5, 0]);
const frontAndRear = fixed(['front-start', 0, 10, 3], ['front-end', 1, 10, -3], ['rear', 2, 0, 0]);
const fan = fixed(['vertex', 0, 0, 0], ['tip', 1, 10, 4], ['second-tip', 2, 10, -4]);
const lineWithWidth = fixed(['start', 0, 0, 0], ['end', 1, 10, 0], ['width', 2, 5, 2]);
const curvedArrow = fixed(['tail', 1, 10, 0], ['tip', 0, 0, 0], ['curve', 2, 10, 4]);
const baseAndTip = fixed(['base-start', 1, 0, 3], ['base-end', 2, 0, -3], ['tip', 0, 7, 0]);
const twoSides = fixed(
  ['start', 0, 0, 1.5],
  ['end', 1, 10, 1.5],
  ['opposite-start', 2, 0, -1.5],
  ['opposite-end', 3, 10, -1.5],
);

/** The form for each of the standard's draw rules. The other `AREA` and `LINE` rules are plain areas and lines. */
const formsByRule: Readonly<Record<string, Form>> = {
  ARC1: { type: 'sectors' },
  AREA5: fixed(['front-start', 0, 4, 3], ['front-end', 1, 4, -3], ['rear', 2, 0, 0]),
  AREA6: centerAndRadius,
  AREA7: baseAndTip,
  AREA8: fixed(['base-start', 0, 0, 3], ['base-end', 1, 0, -3], ['tip', 2, 7, 4], ['second-tip', 3, 7, -4]),
  AREA11: frontAndRear,
  AREA12: fixed(['base-start', 1, 0, -3], ['base-end', 0, 0, 3], ['tip', 2, 10, 3]),
  AREA13: segment,
  AREA14: fixed(['center', 0, 0, 0], ['radius', 1, 3, 0], ['outer-radius', 2, 5, 0]),
  AREA15: centerAndRadius,
  AREA16: centerAndRadius,
  AREA17: frontAndRear,
  AREA18: fixed(['tail', 1, 10, 2], ['tip', 0, 0, 2], ['second-tail', 3, 0, -2], ['second-tip', 2, 10, -2]),
  AREA19: centerAndRadius,
  AREA21: fan,
  AREA24: frontAndRear,
  AREA25: fixed(['base-start', 0, 0, -3], ['base-end', 1, 0, 3], ['tip', 2, 10, 3]),
  AREA26: { type: 'zones' },
  AREA27: curvedArrow,
  AXIS1: { type: 'axis' },
  AXIS2: { type: 'axis' },
  CIRCULAR1: { type: 'circle' },
  CIRCULAR2: { type: 'rings' },
  CORRIDOR1: { type: 'corridor' },
  ELLIPSE1: { type: 'ellipse' },
  LINE3: fan,
  LINE4: segment,
  LINE5: segment,
  LINE9: twoPointArrow,
  LINE10: fixed(['tail', 1, 0, 0], ['tip', 0, 7, 5], ['curve', 2, 5, 0]),
  LINE11: twoSides,
  LINE12: lineWithWidth,
  LINE14: segment,
  LINE16: twoSides,
  LINE17: lineWithWidth,
  LINE18: segment,
  LINE19: segment,
  LINE20: twoPointArrow,
  LINE22: frontAndRear,
  LINE23: frontAndRear,
  LINE24: curvedArrow,
  LINE25: twoPointArrow,
  LINE26: fixed(['tail', 1, -1, 0], ['tip', 0, -7, 1], ['second-tail', 2, 1, 0], ['second-tip', 3, 7, 1]),
  LINE27: fixed(['center', 0, 0, 0], ['radius', 1, 1.5, 0], ['curve', 2, 7, 0], ['tip', 3, 9, -5]),
  LINE28: twoPointArrow,
  LINE29: baseAndTip,
  LINE30: fixed(['tail', 1, 0, 0], ['tip', 0, 10, 0], ['head', 2, -1.5, 1.5]),
  LINE31: fixed(['tail', 0, 0, 0], ['bend', 1, 5, 0], ['tip', 2, 10, 0], ['curve', 3, 7.5, 2.5]),
  LINE32: fixed(['tail', 0, 0, 0], ['bend', 1, 5, 1.5], ['tip', 2, 10, 3]),
  LINE33: fixed(['tail', 0, 0, 0], ['bend', 1, 8, 0], ['tip', 2, 8, -4]),
  LINE50: fixed(['start', 1, 0, 0], ['end', 2, 10, 0], ['width', 0, 5, 2]),
  POINT12: frontAndRear,
  POINT17: { type: 'box' },
  POINT18: { type: 'sectors' },
  POLYLINE1: lineWithWidth,
  RECTANGULAR1: { type: 'strip' },
  RECTANGULAR2: { type: 'box' },
  RECTANGULAR3: { type: 'strip' },
};

const DIRECTION_OF_ATTACK = '1406';

export function formOf(entity: string, rule: string): Form {
  if (entity.startsWith(DIRECTION_OF_ATTACK)) return { type: 'arrow' };
  return formsByRule[rule] ?? { type: rule.startsWith('AREA') ? 'area' : 'line' };
}

/** The fewest control points from which a form can be drawn. */
export function minPoints(form: Form): number {
  // Three are enough, because some four-point forms have only three in older editions.
  if (form.type === 'fixed') return Math.min(form.clicks.length, 3);
  const least = { zones: 6, axis: 3, area: 3, line: 2, arrow: 2, corridor: 2, strip: 2 };
  return (least as Partial<Record<string, number>>)[form.type] ?? 1;
}
