import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { concatenate } from '../../geometry/lists.js';
import { byDrawOrder } from '../../model/draw-order.js';
import { mapPositions, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isEmpty, sameJson, setMember } from '../../model/json.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { isLabelField } from '../../symbols/label-fields.js';
import { withoutUnusedSources } from '../import-sources.js';
import { forEachWithProgress } from '../progress.js';
import { LARGEST_SAVED_FILE } from '../reading/limits.js';
import { cutAndRewind } from './antimeridian.js';
import { OWN_NAMES, ownNamesOf } from './own-names.js';
import { checksumOf, FORMAT_VERSION, EMBEDDED_KEY } from './saved-format.js';

/** What any GIS should draw for the graphic. GeoJSON has no place for M. */
export function writtenGeometry(graphic: Graphic): Geometry | null {
  const geometry = plainGeometryOf(graphic);
  // Most graphics of a large overlay are such points, and need no copy.
  if (geometry?.type === 'Point' && geometry.coordinates.length <= 3) return geometry;
  return geometry && cutAndRewind(mapPositions(geometry, ([x, y, ...zm]) => [x, y, ...zm.slice(0, 1)]));
}

type Members<Value> = Record<string, Value>;

function split<Value>(record: Readonly<Members<Value>>, isApart: (key: string) => boolean) {
  const parts: [Members<Value>, Members<Value>] = [{}, {}];
  for (const key of Object.keys(record)) setMember(parts[isApart(key) ? 1 : 0], key, record[key]);
  return parts;
}

/** A field is embedded with the members that cannot stand in their usual place, or to say that it is empty. */
const isEmbedded = (field: object | undefined, apart: object): boolean =>
  field !== undefined && (!isEmpty(apart) || isEmpty(field));

/** Readers give these members of a feature and of a collection a meaning, so other programs' are embedded. */
const FEATURE_MEMBERS = new Set(['type', 'bbox', 'geometry', 'properties']);
const COLLECTION_MEMBERS = new Set(['type', 'bbox', 'crs', 'features', EMBEDDED_KEY]);

/** Whether reading it would drop or rework one of its members. */
const isAlteredByReading = (geometry: Geometry): boolean =>
  'bbox' in geometry ||
  (geometry.type === 'GeometryCollection'
    ? geometry.geometries.some(isAlteredByReading)
    : 'geometries' in geometry);

/** The true geometry, where the written one differs. A graphic's own field named `checksum` follows ours in a pair. */
function embeddedGeometry(graphic: Graphic, written: Geometry | null): object | undefined {
  const { geometry } = graphic;
  if (sameJson(written, geometry) && !(geometry && isAlteredByReading(geometry))) return undefined;
  const checksum = checksumOf(written);
  return { geometry, checksum: 'checksum' in graphic ? [checksum, graphic.checksum] : checksum };
}

function featureOf(graphic: Graphic): object {
  const { geometry, sidc, labels = {}, properties = {}, foreign = {}, ...remaining } = graphic;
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
  // An empty label is embedded too, because a GIS writes empty text where there is no label.
  const [known, otherLabels] = split<string>(labels, (key) => !isLabelField(key) || labels[key] === '');
  const [members, reserved] = split(
    foreign,
    (key) => FEATURE_MEMBERS.has(key) || key === OWN_NAMES || (key === 'id' && foreign.id === graphic.id),
  );
  // milsymbol takes the direction as a number.
  const direction = String(Number(known.direction)) === known.direction && Number.isFinite(+known.direction);
  return {
    type: 'Feature',
    id: graphic.id,
    ...members,
    ...(graphic.foreign && ownNamesOf(graphic)),
    geometry: written,
    properties: {
      sidc,
      ...known,
      ...(direction && { direction: Number(known.direction) }),
      ...plain,
      [EMBEDDED_KEY]: {
        ...remaining,
        ...(isEmbedded(graphic.properties, clashing) && { properties: clashing }),
        ...(!isEmpty(otherLabels) && { labels: otherLabels }),
        ...(isEmbedded(graphic.foreign, reserved) && { foreign: reserved }),
        ...embeddedGeometry(graphic, written),
      },
    },
  };
}

const BETWEEN_FEATURES = ',\n';
const END = '\n]}\n';

/** The type comes first, where readers look for it. In one object, a member named by a number would precede it. */
const startOf = (head: object): string =>
  `{"type":"FeatureCollection",${JSON.stringify({ ...head, features: [] }).slice(1, -2)}\n`;

/** One feature to a line, bottom first, so that files compare well and other programs stack them as we do. */
export function collectionText(head: object, features: readonly string[]): string {
  return startOf(head) + features.join(BETWEEN_FEATURES) + END;
}

function headOf(overlay: Overlay): object {
  const { layers } = overlay;
  const { foreign, name, ...settings } = withoutUnusedSources(overlay);
  const [members, reserved] = split(
    foreign ?? {},
    (key) => COLLECTION_MEMBERS.has(key) || (key === 'name' && typeof (name ?? foreign?.name) === 'string'),
  );
  const embedded = {
    version: FORMAT_VERSION,
    settings: { ...settings, ...(isEmbedded(foreign, reserved) && { foreign: reserved }) },
    layers,
  };
  return { name, ...members, [EMBEDDED_KEY]: embedded };
}

/** The text of the saved file, made synchronously. */
export function geoJsonText(overlay: Overlay): string {
  const graphics = [...overlay.graphics].sort(byDrawOrder(overlay.layers));
  return collectionText(
    headOf({ layers: overlay.layers, settings: overlay.settings, graphics }),
    graphics.map((graphic) => JSON.stringify(featureOf(graphic))),
  );
}

/** A file that could not be opened again must not pass for saved work. */
function checkSavable(found: number): void {
  if (found <= LARGEST_SAVED_FILE) return;
  const message =
    'The file would be larger than 500 MB, and could not be opened again. Export some layers at a time.';
  throw new ProblemError('too-large-to-save', message, { limit: LARGEST_SAVED_FILE, found });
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
  const bytes = concatenate(Uint8Array, [...chunks, encoder.encode(text + END)]);
  checkSavable(bytes.length);
  return { bytes, problems: [] };
}
