import type { SpatialReference } from '../../crs/spatial-reference.js';
import { worldWidthOf, xNear } from '../../crs/world-width.js';
import { applyAffine, invertAffine, type Affine } from '../../geometry/affine.js';
import type { Position } from '../../geometry/position.js';

export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

/** Where an image lies on the earth. Its points are columns and rows from its outer top left corner. */
export interface Placement {
  readonly toImage: (position: Position) => Position | undefined;
  readonly toGround: (point: Position) => Position | undefined;
}

/** For an image whose pixels are a regular grid in a spatial reference, as a world file describes it. */
export function placementOf(reference: SpatialReference, imageToSystem: Affine, size: ImageSize): Placement {
  const systemToImage = invertAffine(imageToSystem);
  const worldWidth = worldWidthOf(reference);
  const [imageX] = applyAffine(imageToSystem, [size.width / 2, size.height / 2]);
  const worldX = (reference.projection?.parameters.falseEasting ?? 0) / reference.unit.metres;
  return {
    toImage(position) {
      const point = reference.fromWgs84(position);
      return point ? applyAffine(systemToImage, [xNear(point[0], imageX, worldWidth), point[1]]) : undefined;
    },
    toGround(point) {
      const [x, y] = applyAffine(imageToSystem, point);
      return reference.toWgs84([xNear(x, worldX, worldWidth), y]) ?? undefined;
    },
  };
}
