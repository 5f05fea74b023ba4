import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { concatenate } from '../../geometry/lists.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { mapPositions, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isEmpty, sameJson, setMember } from '../../model/json.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { isLabelField } from '../../symbols/label-fields.js';
import { withoutUnusedSources } from '../import-sources.js';
import { forEachWithProgress } from '../progress.js';
import { cutAndRewind } from './antimeridian.js';
import { checksumOf, FORMAT_VERSION, EMBEDDED_KEY } from './saved-format.js';

/** What any GIS should draw for the graphic. GeoJSON has no place for M. */
export function writtenGeometry(graphic: Graphic): Geometry | null {
  const geometry = plainGeometryOf(graphic);
  return geometry && cutAndRewind(mapPositions(geometry, ([x, y, ...zm]) => [x, y, ...zm.slice(0, 1)]));
}

type Members<Value> = Record<string, Value>;

function split<Value>(record: Readonly<Members<Value>>, isApart: (key: string) => boolean) {
  const parts: [Members<Value>, Members<Value>] = [{}, {}];
  for (const key of Object.keys(record)) setMember(parts[isApart(key) ? 1 : 0], key, record[key]);
  return parts;
}

function featureOf(graphic: Graphic): object {
  const { geometry, sidc, labels = {}, properties = {}, foreign, ...remaining } = graphic;
  const written = writtenGeometry(graphic);
  // A property whose name would be read back as the code, a label or the id is embedded instead.
  const [plain, clashing] = split(
    properties,
    (key) =>
      key === 'sidc' ||
      key === EMBEDDED_KEY ||
      isLabelField(key) ||
      (key === 'id' && properties.id === graphic.id),
  );
  const [known, unknownLabels] = split<string>(labels, (key) => !isLabelField(key));
  // milsymbol takes the direction as a number.
  const direction = String(Number(known.direction)) === known.direction && Number.isFinite(+known.direction);
  return {
    type: 'Feature',
    id: graphic.id,
    ...foreign,
    geometry: written,
    properties: {
      sidc,
      ...known,
      ...(direction && { direction: Number(known.direction) }),
      ...plain,
      [EMBEDDED_KEY]: {
        ...remaining,
        ...(!isEmpty(clashing) && { properties: clashing }),
        ...(!isEmpty(unknownLabels) && { labels: unknownLabels }),
        ...(!sameJson(written, geometry) && { geometry, checksum: checksumOf(written) }),
      },
    },
  };
}

const BETWEEN_FEATURES = ',\n';
const END = '\n]}\n';
const startOf = (head: object): string =>
  `${JSON.stringify({ type: 'FeatureCollection', ...head }).slice(0, -1)},"features":[\n`;

/** One feature to a line, bottom first, so that files compare well and other programs stack them as we do. */
export function collectionText(head: object, features: readonly string[]): string {
  return startOf(head) + features.join(BETWEEN_FEATURES) + END;
}

function headOf(overlay: Overlay): object {
  const { layers } = overlay;
  const { foreign, name, ...settings } = withoutUnusedSources(overlay);
  return { name, ...foreign, [EMBEDDED_KEY]: { version: FORMAT_VERSION, settings, layers } };
}

/** The text of the saved file, made synchronously. */
export function geoJsonText(overlay: Overlay): string {
  const graphics = [...overlay.graphics].sort(byDrawOrder(overlay.layers));
  return collectionText(
    headOf({ layers: overlay.layers, settings: overlay.settings, graphics }),
    graphics.map((graphic) => JSON.stringify(featureOf(graphic))),
  );
}

const CHUNK_LENGTH = 100_000;

export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  if (options.asDrawn) return (await import('./write-as-drawn.js')).writeAsDrawn(overlay, options);
  // Joining and encoding the whole text at the end would be one long pause.
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let text = startOf(headOf(overlay));
  await forEachWithProgress(overlay.graphics, options, (graphic, index) => {
    text += (index > 0 ? BETWEEN_FEATURES : '') + JSON.stringify(featureOf(graphic));
    if (text.length < CHUNK_LENGTH) return;
    chunks.push(encoder.encode(text));
    text = '';
  });
  return { bytes: concatenate(Uint8Array, [...chunks, encoder.encode(text + END)]), problems: [] };
}
