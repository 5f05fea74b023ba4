import { addCoordinateTransforms, getTransformFromProjections } from 'ol/proj.js';
import { PROJECTIONS as MERCATOR_PROJECTIONS } from 'ol/proj/epsg3857.js';
import { PROJECTIONS as DEGREE_PROJECTIONS } from 'ol/proj/epsg4326.js';
import Projection from 'ol/proj/Projection.js';
import { methodNamed } from '../../crs/projection.js';
import type { SpatialReferenceSource } from '../../crs/read-definition.js';
import { spatialReference, type SpatialReference } from '../../crs/spatial-reference.js';
import { worldWidthOf, xNear } from '../../crs/world-width.js';
import { extentOf } from '../../geometry/extent.js';
import type { Position } from '../../geometry/position.js';
import type { Path } from '../../model/geometry.js';
import { webMercator, type MapPoint, type MapProjection } from '../projection.js';
import { horizonOf } from './horizon-of.js';
import { boxHorizon } from './horizon-shapes.js';

/** The projections in use, by code. A basemap may come in one of these and be shown in another. */
const registered = new Map<string, MapProjection>();

/** Lets OpenLayers bring tiles, and a host's own layers, into the projection. A host's transforms are kept. */
function registerTransforms(projection: MapProjection): void {
  const { ol } = projection;
  // OpenLayers looks transforms up by code, and has several codes for each of its own two systems.
  const degrees = DEGREE_PROJECTIONS.map((alias) => ({
    ol: alias,
    forward: (position: Position) => [position[0], position[1]],
    inverse: (position: Position) => position,
  }));
  const mercators = MERCATOR_PROJECTIONS.map((alias) => ({ ...webMercator, ol: alias }));
  const convert =
    (from: Pick<MapProjection, 'inverse'>, to: { forward(position: Position): number[] | undefined }) =>
    ([x = NaN, y = NaN]: number[]): number[] => {
      const position = from.inverse([x, y]);
      return (position && to.forward(position)) ?? [NaN, NaN];
    };
  registered.set(ol.getCode(), projection);
  for (const other of [...degrees, ...mercators, ...registered.values()]) {
    if (other === projection || getTransformFromProjections(other.ol, ol)) continue;
    addCoordinateTransforms(other.ol, ol, convert(other, projection), convert(projection, other));
  }
}

function areaOfUseOutline({ areaOfUse }: SpatialReference): Path | undefined {
  if (!areaOfUse) return undefined;
  const [west, south, east, north] = areaOfUse;
  const onward = east < west ? east + 360 : east;
  return north - south < 170 ? boxHorizon([west, south, onward, north]).outline : undefined;
}

/** The projection of a map in a spatial reference. Its units are the system's own. */
function projectionOf(reference: SpatialReference): MapProjection {
  const { wkid, projection, unit, kind } = reference;
  if (wkid === 3857) return webMercator;
  const horizon = horizonOf(reference);
  const worldWidth = worldWidthOf(reference);
  // A system that counts westing and southing would otherwise be shown upside down.
  const sign = projection && methodNamed(projection.method).reversed ? -1 : 1;
  const middle = (projection?.parameters.falseEasting ?? 0) / unit.metres;

  const forward = (position: Position): MapPoint | undefined => {
    const point = horizon.contains(position) && reference.fromWgs84([position[0], position[1]]);
    return point ? [sign * point[0], sign * point[1]] : undefined;
  };
  const inverse = ([x, y]: Position): Position | undefined => {
    const position = reference.toWgs84([sign * xNear(x, middle, worldWidth), sign * y]);
    return position && horizon.contains(position) ? position : undefined;
  };

  const [left, bottom, right, top] = extentOf(horizon.outline.map(forward).filter((point) => !!point));
  const ol = new Projection({
    code: wkid && sign > 0 ? `${wkid < 32768 ? 'EPSG' : 'ESRI'}:${wkid}` : reference.toPrj(),
    units: kind === 'geographic' ? 'degrees' : 'm',
    metersPerUnit: unit.metres,
    global: worldWidth !== undefined,
    extent: worldWidth
      ? [middle - worldWidth / 2, bottom, middle + worldWidth / 2, top]
      : [left, bottom, right, top],
  });
  const areaOfUse = areaOfUseOutline(reference) ?? horizon.outline;
  const made = { ol, worldWidth, reference, horizon, areaOfUse, forward, inverse };
  registerTransforms(made);
  return made;
}

/** Rejects as `spatialReference` does. */
export async function loadProjection(source: SpatialReferenceSource): Promise<MapProjection> {
  return projectionOf(await spatialReference(source));
}
