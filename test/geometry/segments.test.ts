import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  arcAround,
  arcThrough,
  densifySegment,
  distanceAtValue,
  divideSegment,
  envelopeOf,
  hitTest,
  lengthOf,
  reverseSegment,
  splitSegment,
  stationAt,
  subcurve,
  turnDirection,
} from '../../src/geometry/index.js';
import {
  anyPlace,
  anySegment,
  between,
  bezier,
  circle,
  envelope,
  forAll,
  line,
  near,
  refuses,
} from './support.js';

const { PI, SQRT2, hypot } = Math;
const ellipse = arcAround([0, 0], [5, 0], 2 * PI, { axisRatio: 0.6 });
/** y = x² from 0 to 1. */
const parabola = bezier([0, 0], [1 / 3, 0], [2 / 3, 1 / 3], [1, 1]);
const cusp = bezier([0, 0], [1, 1], [0, 1], [1, 0]);
const positionAt = (segment, distance) => stationAt(segment, distance).position;
const stringOf = (coordinates) => ({ type: 'LineString', coordinates });

describe('making arcs', () => {
  it('passes through three points either way round', () => {
    near(arcThrough([1, 0], [0, 1], [0, -1]), {
      type: 'CircularArc',
      from: [1, 0],
      to: [0, -1],
      center: [0, 0],
      sweepRadians: 1.5 * PI,
    });
    near(arcThrough([-1, 0], [0, 1], [1, 0]).sweepRadians, -PI);
    near(lengthOf(arcThrough([1, 0], [-1, 0], [1, 0])), 2 * PI);
  });

  it('stays true when nearly straight, at map coordinates', () => {
    const arc = arcThrough([500000, 4100000], [500500, 4100000.001], [501000, 4100000]);
    near(positionAt(arc, lengthOf(arc) / 2), [500500, 4100000.001], 1e-8);
  });

  it('names what is wrong', () => {
    refuses(() => arcThrough([0, 0], [1, 1], [2, 2]), 'collinear-points');
    refuses(() => arcAround([0, 0], [1, 0], 90), 'sweep-too-large', /radians/);
    refuses(() => arcAround([0, 0], [0, 0], 1), 'invalid-number', /radius/);
    refuses(() => lengthOf({ ...arcAround([0, 0], [1, 0], 1), to: [0, 1] }), 'inconsistent-arc');
    refuses(() => stationAt({ type: 'Spiral' }, 0), 'unknown-choice', /Spiral.*CubicBezier/);
    refuses(() => lengthOf({ type: 'CubicBezier', from: [0, 0], to: [1, 1] }), 'invalid-position');
  });
});

describe('length', () => {
  it('matches closed forms', () => {
    near(lengthOf(line([1, 1], [4, 5])), 5);
    near(lengthOf(parabola), Math.sqrt(5) / 2 + Math.asinh(2) / 4, 1e-13);
    near(lengthOf(cusp), 2 * SQRT2 - 1, 1e-13);
  });

  it('matches the arithmetic-geometric mean for ellipses, however flat', () => {
    for (const axisRatio of [0.6, 0.1, 0.001]) {
      let [a, b, sum] = [1, axisRatio, (1 + axisRatio ** 2) / 2];
      for (let step = 0; step < 10; step += 1) {
        sum -= 2 ** step * ((a - b) / 2) ** 2;
        [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
      }
      const tilted = arcAround([0, 0], [Math.cos(1), Math.sin(1)], 2 * PI, { axisRatio, rotationRadians: 1 });
      near(lengthOf(tilted), (2 * PI * sum) / a, 1e-12);
    }
  });
});

describe('stationAt', () => {
  it('gives position, tangent, normal and curvature', () => {
    near(stationAt(circle([0, 0], 2), PI), {
      position: [0, 2],
      tangent: [-1, 0],
      normal: [0, -1],
      curvature: 0.5,
    });
    near(stationAt(reverseSegment(circle([0, 0], 2)), 0).curvature, -0.5);
    near(stationAt(ellipse, 0).curvature, 5 / 9);
    near(stationAt(ellipse, lengthOf(ellipse) / 4).curvature, 3 / 25);
    near(stationAt(parabola, SQRT2 / 4 + Math.asinh(1) / 4).position, [0.5, 0.25]);
  });

  it('finds the direction where a control sits on an end', () => {
    const eased = bezier([0, 0], [0, 0], [3, 4], [3, 4]);
    near(stationAt(eased, 0).tangent, [0.6, 0.8]);
    near(stationAt(eased, 5), { position: [3, 4], tangent: [0.6, 0.8], normal: [-0.8, 0.6], curvature: 0 });
  });

  it('carries Z and M by distance, and an id only at its own end', () => {
    forAll([anySegment, between(0, 1)], (segment, share) => {
      near(positionAt(segment, share * lengthOf(segment)).slice(2), [10 + 20 * share, 100 - 100 * share]);
    });
    const measured = line([0, 0, null, 0, 7], [10, 0, null, 50, 8]);
    assert.deepEqual(positionAt(measured, 2), [2, 0, NaN, 10]);
    assert.deepEqual(positionAt(measured, 10), [10, 0, null, 50, 8]);
  });

  it('refuses a distance off the segment, and a segment with no direction', () => {
    refuses(() => stationAt(line([0, 0], [1, 0]), 2), 'distance-out-of-range', /0 to 1/);
    refuses(() => stationAt(line([0, 0], [0, 0]), 0), 'no-direction');
  });
});

describe('envelope of a segment', () => {
  it('is exact', () => {
    near(envelopeOf(arcThrough([1, 0, 5], [0, 1], [0, -1, 2])), envelope([-1, 1], [-1, 1], { z: [2, 5] }));
    near(envelopeOf(bezier([0, 0], [0, 4], [4, 4], [4, 0])), envelope([0, 4], [0, 3]));
    const reach = Math.sqrt(17);
    const tilted = arcAround([0, 0], [5 / SQRT2, 5 / SQRT2], -2 * PI, {
      axisRatio: 0.6,
      rotationRadians: PI / 4,
    });
    near(envelopeOf(tilted), envelope([-reach, reach], [-reach, reach]));
  });

  it('agrees with that of a fine densification', () => {
    forAll(
      [anySegment],
      (segment) => near(envelopeOf(segment), envelopeOf(stringOf(densifySegment(segment, 0.01))), 0.01),
      100,
    );
  });
});

describe('cutting', () => {
  it('splits into two that join up to the whole', () => {
    forAll([anySegment, between(0.01, 0.99), between(0, 1)], (segment, cut, probe) => {
      const length = lengthOf(segment);
      const [first, second] = splitSegment(segment, cut * length);
      assert.deepEqual([first.from, first.to, second.to], [segment.from, second.from, segment.to]);
      near([lengthOf(first), lengthOf(second)], [cut * length, (1 - cut) * length], 1e-8);
      const joined =
        probe < cut ? positionAt(first, probe * length) : positionAt(second, (probe - cut) * length);
      near(joined, positionAt(segment, probe * length), 1e-7);
    });
  });

  it('takes a stretch in either direction', () => {
    forAll([anySegment, between(0, 1), between(0, 1)], (segment, start, end) => {
      const [from, to] = [start, end].map((share) => share * lengthOf(segment));
      near(subcurve(segment, to, from), reverseSegment(subcurve(segment, from, to)));
      near(lengthOf(subcurve(segment, from, to)), Math.abs(to - from), 1e-8);
    });
  });

  it('divides by length from an offset, with no sliver at the end', () => {
    near(divideSegment(line([0, 0], [10, 0]), 4, { offset: 1 }).map(lengthOf), [4, 4, 1]);
    near(divideSegment(ellipse, lengthOf(ellipse) / 7).map(lengthOf), Array(7).fill(lengthOf(ellipse) / 7));
    assert.deepEqual(divideSegment(line([0, 0], [1, 0]), 1, { offset: 1 }), []);
    refuses(() => divideSegment(ellipse, 0), 'invalid-number');
    refuses(() => divideSegment(ellipse, 1e-9), 'too-many-pieces');
  });

  it('reverses and comes back, through JSON', () => {
    forAll([anySegment, between(0, 1)], (segment, share) => {
      const reversed = JSON.parse(JSON.stringify(reverseSegment(segment)));
      near(
        positionAt(reversed, (1 - share) * lengthOf(segment)),
        positionAt(segment, share * lengthOf(segment)),
        1e-7,
      );
      near(reverseSegment(reversed), segment, 0);
    });
  });
});

describe('densifySegment', () => {
  it('stays within the deviation', () => {
    forAll([anySegment, between(0.05, 5), between(0, 1)], (segment, deviation, share) => {
      const dense = stringOf(densifySegment(segment, deviation));
      assert.ok(hitTest(dense, positionAt(segment, share * lengthOf(segment))).distance <= deviation);
    });
  });

  it('spends no more vertices on a circle or a line than it must', () => {
    assert.equal(densifySegment(circle([0, 0], 100), 0.1).length - 1, Math.ceil(PI / Math.acos(0.999)));
    assert.equal(densifySegment(line([0, 0], [9, 9]), 0.001).length, 2);
  });
});

describe('the nearest point of a segment', () => {
  it('is no further than any sample, and lies at the distance it reports', () => {
    forAll([anySegment, anyPlace], (segment, place) => {
      const hit = hitTest(segment, place);
      const gaps = densifySegment(segment, 0.05).map(([x, y]) => hypot(x - place[0], y - place[1]));
      assert.ok(hit.distance <= Math.min(...gaps) + 1e-9);
      near(positionAt(segment, hit.along), hit.position, 1e-7);
    });
  });

  it('is found from inside an ellipse, and from its centre', () => {
    near(hitTest(ellipse, [0, 0]).distance, 3);
    near(hitTest(ellipse, [1.6, 0]).position[0], 2.5);
    near(hitTest(circle([0, 0], 2), [0, 0]).distance, 2);
  });
});

describe('turnDirection', () => {
  const east = line([-1, 0], [0, 0]);
  const cases = {
    left: line([0, 0], [1, 1]),
    right: line([0, 0], [-1, -1]),
    straight: line([0, 0], [5, 0]),
    back: line([0, 0], [-5, 0]),
    'straight-left': arcAround([0, 1], [0, 0], 1),
    'straight-right': arcAround([0, -1], [0, 0], -1),
    'back-left': arcAround([0, 1], [0, 0], -1),
    'back-right': arcAround([0, -1], [0, 0], 1),
  };
  for (const [turn, next] of Object.entries(cases))
    it(`finds ${turn}`, () => assert.equal(turnDirection(east, next), turn));

  it('finds no turn within one curve', () => {
    for (const segment of [ellipse, parabola, circle([3, 3], 2)])
      assert.equal(turnDirection(...splitSegment(segment, 1)), 'straight');
  });

  it('refuses segments that do not meet', () => {
    refuses(() => turnDirection(east, line([1, 1], [2, 2])), 'segments-not-connected');
  });
});

describe('distanceAtValue', () => {
  const climb = line([0, 0, 100, 8], [10, 0, 200, 4]);

  it('finds a Z or a falling M', () => {
    assert.equal(distanceAtValue(climb, 'z', 125), 2.5);
    assert.equal(distanceAtValue(climb, 'm', 5), 7.5);
  });

  it('gives null for a value that is not there', () => {
    assert.equal(distanceAtValue(climb, 'z', 99), null);
    assert.equal(distanceAtValue(line([0, 0, 1], [1, 0, 1]), 'z', 2), null);
    assert.equal(distanceAtValue(line([0, 0], [1, 0]), 'm', 0), null);
  });
});
