import { courseBetween, wrapLongitude } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { geometryFault, mapPositions, pointAt, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { messageOf, problem, type Problem } from '../../problems/problem.js';
import type { Reference } from './reference.js';

// As much of OpenLayers as is used here. The host's objects bring their own code, so none is imported.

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

function wrapped({ 0: x, 1: latitude, 2: z }: Position, hasZ = true): Position {
  const longitude = wrapLongitude(x);
  return hasZ && z !== undefined ? [longitude, latitude, z] : [longitude, latitude];
}

function plainGeometry(geometry: MapGeometry): Geometry {
  const type = geometry.getType();
  if (type === 'GeometryCollection') return { type, geometries: geometry.getGeometries().map(plainGeometry) };
  // The third number of such a position is no height.
  const hasZ = geometry.getLayout?.() !== 'XYM';
  const plain = { type, coordinates: geometry.getCoordinates() } as Geometry;
  return mapPositions(plain, (position) => wrapped(position, hasZ));
}

function graphicOf(original: MapGeometry, projection: string): Graphic {
  const geometry = original.clone().transform(projection, 'EPSG:4326');
  const record = { id: '', layer: '', order: '' };
  if (geometry.getType() !== 'Circle') return { ...record, kind: 'shape', geometry: plainGeometry(geometry) };
  const [center, rim] = [wrapped(geometry.getFirstCoordinate()), geometry.getLastCoordinate()];
  const radius = courseBetween(center, rim).metres;
  return {
    ...record,
    kind: radius > 0 ? 'circle' : 'shape',
    geometry: pointAt(center),
    parameters: { radius },
  };
}

/** A graphic, or why there is none. */
function converted(geometry: MapGeometry, projection: string): Graphic | string {
  try {
    const graphic = graphicOf(geometry, projection);
    return geometryFault(graphic.geometry) ?? graphic;
  } catch (error) {
    return messageOf(error);
  }
}

/** Follows a host's vector source. Only the features that have changed are converted again. */
export function liveReference(content: LiveContent): Reference {
  const { source } = content;
  let known = new Map<MapGeometry, { revision: number; result: Graphic | string }>();
  let state: { revision: number; graphics: Graphic[]; problems: Problem[] } | undefined;

  const current = (): Pick<Reference, 'graphics' | 'problems'> => {
    if (state?.revision === source.getRevision()) return state;
    const before = known;
    known = new Map();
    state = { revision: source.getRevision(), graphics: [], problems: [] };
    for (const [index, feature] of source.getFeatures().entries()) {
      const geometry = feature.getGeometry();
      if (!geometry || known.has(geometry)) continue;
      const revision = geometry.getRevision?.();
      const last = before.get(geometry);
      const result =
        last && last.revision === revision ? last.result : converted(geometry, projectionOf(content));
      known.set(geometry, { revision, result });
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
