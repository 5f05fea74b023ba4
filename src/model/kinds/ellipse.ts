import { RADIANS } from '../../geometry/numbers.js';
import { ellipsePolygon, type Ellipse } from '../edges.js';
import type { GraphicShape, GraphicTransform, KindDefinition } from '../kind-definition.js';
import { normalizeBearing } from '../measure.js';
import { mapParameters, numberParameter } from '../parameters.js';
import { clampRadius, radiusFactors, radiusRule } from '../radius.js';
import { anyNumber } from '../rules.js';
import { shape } from './shape.js';

function asEllipse(graphic: GraphicShape): Ellipse | undefined {
  if (graphic.geometry?.type !== 'Point') return undefined;
  return {
    center: graphic.geometry.coordinates,
    semiMajor: numberParameter(graphic, 'semiMajor'),
    semiMinor: numberParameter(graphic, 'semiMinor'),
    azimuth: numberParameter(graphic, 'azimuth'),
  };
}

/** The axes of an ellipse after it is scaled by different factors to the east and the north. */
function stretchedAxes(
  { semiMajor, semiMinor, azimuth }: Ellipse,
  [east, north]: GraphicTransform['factors'],
) {
  const [sin, cos] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  // The squares of the new axes are the eigenvalues of the symmetric matrix that has these three entries.
  const xx = east ** 2 * ((semiMajor * sin) ** 2 + (semiMinor * cos) ** 2);
  const yy = north ** 2 * ((semiMajor * cos) ** 2 + (semiMinor * sin) ** 2);
  const xy = east * north * sin * cos * (semiMajor ** 2 - semiMinor ** 2);
  const spread = Math.hypot((yy - xx) / 2, xy);
  return {
    semiMajor: clampRadius(Math.sqrt((yy + xx) / 2 + spread)),
    semiMinor: clampRadius(Math.sqrt(Math.max(0, (yy + xx) / 2 - spread))),
    azimuth: normalizeBearing(Math.atan2(2 * xy, yy - xx) / 2 / RADIANS),
  };
}

/**
 * The geometry is a Point at the centre. The parameters are `semiMajor`, `semiMinor` and the `azimuth` of the
 * major axis.
 */
export const ellipse: KindDefinition = {
  parameterRules: { semiMajor: radiusRule, semiMinor: radiusRule, azimuth: anyNumber },
  styleFields: shape.styleFields,
  ellipse: asEllipse,

  derivedGeometry(graphic) {
    const exact = asEllipse(graphic);
    return exact && ellipsePolygon(exact);
  },

  factorLimits: (graphic) =>
    radiusFactors(numberParameter(graphic, 'semiMinor'), numberParameter(graphic, 'semiMajor')),

  transformParameters(graphic, { factors, radius, azimuth }) {
    const before = asEllipse(graphic);
    return before && factors[0] !== factors[1]
      ? stretchedAxes(before, factors)
      : mapParameters(graphic, { semiMajor: radius, semiMinor: radius, azimuth });
  },
};

/** The parameters for two semi-axes in either order. `azimuth` is that of the first. */
export function ellipseParameters(first: number, second: number, azimuth: number) {
  return first >= second
    ? { semiMajor: first, semiMinor: second, azimuth }
    : { semiMajor: second, semiMinor: first, azimuth: normalizeBearing(azimuth + 90) };
}
