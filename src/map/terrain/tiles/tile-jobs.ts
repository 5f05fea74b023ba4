import type { Viewshed } from '../../../features/terrain/jobs/find-viewshed.js';
import { HeightField, type HeightFieldData } from '../../../features/terrain/surface/height-field.js';
import { restoreTin, type TinData } from '../../../terrain/tin/tin.js';
import { drawTile, type TileData, type TileRequest } from './draw-tile.js';

/** What tiles are drawn from, in the form in which it goes to a worker. */
export interface PlainTileData {
  readonly heightField: HeightFieldData;
  readonly mesh: readonly TinData[] | undefined;
  readonly viewshed: Viewshed | undefined;
}

export function createJobs() {
  let data: Partial<TileData> = {};
  return {
    /** The data are large, so they are kept here, and each request brings only what has changed. */
    drawTile({ changed, request }: { changed: Partial<PlainTileData>; request: TileRequest }) {
      data = {
        ...data,
        ...(changed.heightField && { heightField: new HeightField(changed.heightField) }),
        ...('mesh' in changed && { mesh: changed.mesh?.map(restoreTin) }),
        ...('viewshed' in changed && { viewshed: changed.viewshed }),
      };
      return drawTile(data as TileData, request);
    },
  };
}
