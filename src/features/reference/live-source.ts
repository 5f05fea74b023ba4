import { geodesicBetween, wrapLongitude } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { geometryFault, mapPositions, pointAt, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { messageOf, problem, type Problem } from '../../problems/problem.js';
import type { ReferenceData } from './reference-data.js';

// These interfaces describe the part of OpenLayers that is used here, so that this folder need not import it.

interface MapGeometry {
  getType(): string;
  getRevision(): number;
  getLayout?(): string;
  clone(): MapGeometry;
  transform(from: string, to: string): MapGeometry;
  getCoordinates(): unknown;
  getGeometries(): MapGeometry[];
  getFirstCoordinate(): Position;
  getLastCoordinate(): Position;
}

export interface VectorSource {
  getFeatures(): readonly { getGeometry(): MapGeometry | null | undefined }[];
  getProjection(): { getCode(): string } | null;
  getRevision(): number;
  on(type: 'change', listener: () => void): unknown;
  un(type: 'change', listener: () => void): void;
}

/** The `live` content of a reference layer. */
export interface LiveContent {
  readonly source: VectorSource;
  readonly projection: string | undefined;
}

/** OpenLayers keeps features in the projection of the view, and seldom notes which that is. */
export const projectionOf = ({ source, projection }: LiveContent): string =>
  projection ?? source.getProjection()?.getCode() ?? 'EPSG:3857';

function wrapPosition({ 0: x, 1: latitude, 2: z }: Position, hasZ = true): Position {
  const longitude = wrapLongitude(x);
  return hasZ && z !== undefined ? [longitude, latitude, z] : [longitude, latitude];
}

function plainGeometry(geometry: MapGeometry): Geometry {
  const type = geometry.getType();
  if (type === 'GeometryCollection') return { type, geometries: geometry.getGeometries().map(plainGeometry) };
  // In the layout XYM, the third number is a measure and not a height.
  const hasZ = geometry.getLayout?.() !== 'XYM';
  const plain = { type, coordinates: geometry.getCoordinates() } as Geometry;
  return mapPositions(plain, (position) => wrapPosition(position, hasZ));
}

function toGraphic(original: MapGeometry, projection: string): Graphic {
  const geometry = original.clone().transform(projection, 'EPSG:4326');
  const record = { id: '', layer: '', order: '' };
  if (geometry.getType() !== 'Circle') return { ...record, kind: 'shape', geometry: plainGeometry(geometry) };
  const [center, rim] = [wrapPosition(geometry.getFirstCoordinate()), geometry.getLastCoordinate()];
  const radius = geodesicBetween(center, rim).metres;
  return {
    ...record,
    kind: radius > 0 ? 'circle' : 'shape',
    geometry: pointAt(center),
    parameters: { radius },
  };
}

/** Gives the reason as text if the geometry is invalid. */
function tryToGraphic(geometry: MapGeometry, projection: string): Graphic | string {
  try {
    const graphic = toGraphic(geometry, projection);
    return geometryFault(graphic.geometry) ?? graphic;
  } catch (error) {
    return messageOf(error);
  }
}

/** Follows a host's vector source. Only the features that have changed are converted again. */
export function liveReferenceData(content: LiveContent): ReferenceData {
  const { source } = content;
  let converted = new Map<MapGeometry, { revision: number; result: Graphic | string }>();
  let state: { revision: number; graphics: Graphic[]; problems: Problem[] } | undefined;

  const current = (): Pick<ReferenceData, 'graphics' | 'problems'> => {
    if (state?.revision === source.getRevision()) return state;
    const before = converted;
    converted = new Map();
    state = { revision: source.getRevision(), graphics: [], problems: [] };
    for (const [index, feature] of source.getFeatures().entries()) {
      const geometry = feature.getGeometry();
      if (!geometry || converted.has(geometry)) continue;
      const revision = geometry.getRevision?.();
      const last = before.get(geometry);
      const result =
        last && last.revision === revision ? last.result : tryToGraphic(geometry, projectionOf(content));
      converted.set(geometry, { revision, result });
      if (typeof result !== 'string') state.graphics.push(result);
      else {
        const params = { feature: index + 1, fault: result };
        state.problems.push(
          problem('invalid-feature', `Feature ${index + 1} is left out: ${result}.`, params),
        );
      }
    }
    return state;
  };

  return {
    get graphics() {
      return current().graphics;
    },
    get problems() {
      return current().problems;
    },
    watch(changed) {
      source.on('change', changed);
      return () => source.un('change', changed);
    },
  };
}
