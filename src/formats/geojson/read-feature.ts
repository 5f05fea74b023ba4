import { geometryFault, isGeometryType, type Geometry } from '../../model/geometry.js';
import { defaultKindOf } from '../../model/graphic.js';
import { isEmpty, isList, isRecord, type JsonObject } from '../../model/json.js';
import { graphicFault } from '../../model/validation.js';
import { conventionsOfFeature } from '../../tactical/file-conventions.js';
import type { Collector, GraphicFields } from '../reading/collector.js';
import type { FileCrs } from '../reading/file-crs.js';
import { classifyForeignProperties, classifyOwnProperties } from '../reading/classify-properties.js';
import { styleFromCss } from '../reading/styles.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { rejoinAtAntimeridian } from './antimeridian.js';
import { withOwnNames, withoutOwnNames } from './own-names.js';
import { checksumOf, EMBEDDED_KEY, parseEmbeddedData } from './saved-format.js';

type Members = Readonly<Record<string, unknown>>;

const recordOf = (value: unknown): Members => (isRecord(value) ? value : {});

/** The embedded data, unless it is damaged. It may leave out the id, the layer, the order and the geometry. */
function validEmbeddedData(value: unknown, collector: Collector): Members | undefined {
  const embedded = parseEmbeddedData(value);
  if (typeof embedded?.kind !== 'string') return undefined;
  const fault = graphicFault({ id: '?', layer: '?', order: 'a0', geometry: null, ...embedded });
  if (fault)
    collector.reportItem(
      'damaged-feature',
      `Its saved settings are damaged (${fault}), and are kept as a property.`,
      { fault, isKept: 1 },
    );
  return fault ? undefined : embedded;
}

/** The members in the feature, with the embedded ones. Undefined if there are none and none were saved. */
function merged<Value>(plain: Readonly<Record<string, Value>>, embedded: unknown) {
  if (embedded === undefined) return isEmpty(plain) ? undefined : plain;
  return { ...plain, ...(embedded as typeof plain) };
}

/** Ours comes with a geometry, and is the first of a pair if the graphic has a field of that name too. */
function splitChecksum({ checksum, geometry }: Members): readonly [ours?: unknown, field?: unknown] {
  if (geometry === undefined) return [undefined, checksum];
  return isList(checksum) ? [checksum[0], checksum[1]] : [checksum];
}

/** The written form of a shape with no extent, such as a line along 180° from a place to itself, may be invalid. */
function checksumOfUnread(given: unknown): string | undefined {
  try {
    return checksumOf(given as Geometry);
  } catch {
    return undefined;
  }
}

/** The saved kind, parameters and geometry, unless another program has changed the feature's coordinates. */
function savedShape(
  written: Geometry | null,
  unread: unknown,
  embedded: Members,
  sidc: string | undefined,
  collector: Collector,
) {
  const { kind, parameters, geometry: saved } = embedded as GraphicFields & Members;
  const [checksum] = splitChecksum(embedded);
  if (checksum === undefined) return { kind, parameters, geometry: written };
  if (checksum === (unread ? checksumOfUnread(unread) : checksumOf(written)) && !geometryFault(saved))
    return { kind, parameters, geometry: saved as Geometry };
  collector.reportItem('moved-elsewhere', 'Another program has changed its coordinates, and those are used.');
  const geometry = written && rejoinAtAntimeridian(written);
  // A circle whose outline was edited is an area now.
  return geometry?.type === recordOf(saved).type
    ? { kind, parameters, geometry }
    : { kind: defaultKindOf({ sidc, geometry }), parameters: undefined, geometry };
}

/** Every item becomes a graphic, if need be one without a position, so that saving gives it back. */
export function readFeature(item: Members, fileCrs: FileCrs, collector: Collector): void {
  const feature = isGeometryType(item.type) && !('geometry' in item) ? { geometry: item } : item;
  const { type, bbox, id, geometry: givenGeometry, properties: given, ...others } = feature;
  const properties = (
    isRecord(given) || given === null || given === undefined ? recordOf(given) : { value: given }
  ) as JsonObject;
  const embedded = validEmbeddedData(properties[EMBEDDED_KEY], collector);
  const read = normalizeGeometry(givenGeometry, fileCrs);
  const graphicId = (embedded?.id ??
    (typeof id === 'number' || (typeof id === 'string' && id) ? String(id) : undefined)) as
    string | undefined;
  const foreign = (id === undefined || id === graphicId ? others : { ...others, id }) as JsonObject;
  const unread: JsonObject =
    read.fault && givenGeometry ? { unreadGeometry: givenGeometry as JsonObject } : {};

  if (!embedded) {
    const { sidc, labels, rest } = classifyForeignProperties(
      properties,
      read.geometry?.type === 'Point' ? read.geometry.coordinates : undefined,
    );
    const draft = {
      id: graphicId,
      sidc,
      ...withOwnNames(foreign, labels, { ...rest, ...unread }),
      style: styleFromCss(properties),
    };
    const conventions = sidc === undefined ? undefined : conventionsOfFeature(feature);
    return collector.add(draft, read.geometry ? { geometry: rejoinAtAntimeridian(read.geometry) } : read, {
      conventions,
      keep: true,
    });
  }
  // Conversion to a table and back, as by way of a GeoPackage, puts the feature's id among the properties.
  const mine = Object.entries(properties).filter(
    ([key, value]) => key !== EMBEDDED_KEY && !(key === 'id' && value === embedded.id),
  );
  const { sidc, labels, rest } = classifyOwnProperties(Object.fromEntries(mine));
  const { geometry, ...shape } = savedShape(read.geometry, unread.unreadGeometry, embedded, sidc, collector);
  const draft = {
    ...embedded,
    checksum: splitChecksum(embedded)[1],
    ...shape,
    id: graphicId,
    sidc,
    // An embedded label that has a name among the properties is empty, and gives way to one written there since.
    labels: embedded.labels ? { ...recordOf(embedded.labels), ...labels } : merged(labels, undefined),
    properties: merged(geometry ? rest : { ...rest, ...unread }, embedded.properties),
    foreign: merged(withoutOwnNames(foreign, embedded.foreign), embedded.foreign),
  };
  collector.add(draft, geometry ? { geometry } : read, { isExact: true, keep: true });
}
