import { ellipsePolygon, type Ellipse } from '../edges.js';
import type { GraphicShape, KindDefinition } from '../kind-definition.js';
import { mapParameters, numberParameter } from '../parameters.js';
import { radiusFactors, radiusRule } from '../radius.js';
import { shape } from './shape.js';

function asEllipse(graphic: GraphicShape): Ellipse | undefined {
  if (graphic.geometry?.type !== 'Point') return undefined;
  const radius = numberParameter(graphic, 'radius');
  return { center: graphic.geometry.coordinates, semiMajor: radius, semiMinor: radius, azimuth: 0 };
}

/** The geometry is a Point at the centre, and `parameters.radius` is measured on the ground. */
export const circle: KindDefinition = {
  parameterRules: { radius: radiusRule },
  styleFields: shape.styleFields,
  ellipse: asEllipse,

  derivedGeometry(graphic) {
    const exact = asEllipse(graphic);
    return exact && ellipsePolygon(exact);
  },

  factorLimits: (graphic) => radiusFactors(numberParameter(graphic, 'radius')),
  transformParameters: (graphic, { radius }) => mapParameters(graphic, { radius }),
};
