import { positionsOf, type Geometry } from '../../model/geometry.js';
import { isRecord } from '../../model/json.js';
import { migrated, versionAfter, type Migration } from '../../model/migration.js';

/** The first turns a whole file of version 1 into one of version 2, and so on. Each version keeps a fixture. */
const MIGRATIONS: readonly Migration[] = [];

/** Raised only when an older reader would misread a file. */
export const FORMAT_VERSION = versionAfter(MIGRATIONS);

/** The key of embedded data. In GeoJSON it stands at the top of the file and in each feature's properties. */
export const EMBEDDED_KEY = 'fe';

/**
 * Whether the editor saved this text, which then opens whatever its size. It is asked before the text is parsed. The
 * mark cannot occur inside a string, where its quotes would be escaped.
 */
export const isSavedFile = (text: string): boolean => /"fe"\s*:\s*\{\s*"version"\s*:/.test(text);

/** How many levels of a saved file lie above a graphic's members: the file, features, feature, properties and `fe`. */
export const LEVELS_ABOVE_RECORD = 5;

/** Accepts an object, or the string of JSON that it is in other formats and after a conversion by a GIS. */
export function parseEmbeddedData(value: unknown): Readonly<Record<string, unknown>> | undefined {
  if (typeof value !== 'string') return isRecord(value) ? value : undefined;
  try {
    const parsed: unknown = JSON.parse(value);
    return isRecord(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Brings a file that an earlier version saved up to the present format. Anything else is returned as it is. */
export function migrateSavedFile(file: unknown): unknown {
  const version = isRecord(file) ? parseEmbeddedData(file[EMBEDDED_KEY])?.version : undefined;
  return isRecord(file) && typeof version === 'number' ? migrated(file, version, MIGRATIONS) : file;
}

/**
 * Tells whether another program has moved the written coordinates. It looks at seven decimals (a centimetre)
 * and not at order or repeats, because programs that move nothing still round, rewind and restart rings.
 */
export function checksumOf(geometry: Geometry | null): string {
  const places = new Set(positionsOf(geometry).map(([x, y]) => `${+x.toFixed(7)} ${+y.toFixed(7)}`));
  let sum = 0;
  for (const place of places) {
    let hash = 0x811c9dc5;
    for (let index = 0; index < place.length; index += 1)
      hash = Math.imul(hash ^ place.charCodeAt(index), 0x01000193);
    sum = (sum + hash) >>> 0;
  }
  return sum.toString(16).padStart(8, '0');
}
