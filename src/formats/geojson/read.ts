import type { InputFile, ReaderOptions } from '../../editor/format.js';
import { isGeometryType } from '../../model/geometry.js';
import { isEmpty, isList, isRecord, type JsonObject } from '../../model/json.js';
import { defaultSettings, type Layer, type OverlaySettings } from '../../model/overlay.js';
import { layerFault, settingsFault } from '../../model/validation.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { forEachWithProgress } from '../progress.js';
import { Collector } from '../reading/collector.js';
import type { ReadContent } from '../reading/complete-overlay.js';
import { chooseFileCrs, type FileCrs } from '../reading/file-crs.js';
import { checkLimit } from '../reading/limits.js';
import { parseJson } from '../syntax/parse-json.js';
import { readFeature } from './read-feature.js';
import {
  FORMAT_VERSION,
  EMBEDDED_KEY,
  isSavedFile,
  parseEmbeddedData,
  migrateSavedFile,
} from './saved-format.js';
import { savedParts } from './saved-parts.js';

type Members = Readonly<Record<string, unknown>>;

const isFeature = (item: unknown): item is Members =>
  isRecord(item) && (item.type === 'Feature' || 'geometry' in item || isGeometryType(item.type));

/** A lone feature or geometry, or a bare list of them, counts as a collection. */
function collectionOf(json: unknown): Members & { features: readonly unknown[] } {
  if (isRecord(json) && isList(json.features)) return { ...json, features: json.features };
  if (isFeature(json)) {
    const { crs, ...feature } = json;
    return { crs, features: [feature] };
  }
  if (isList(json) && json.some(isFeature)) return { features: json };
  throw new ProblemError('not-geojson', 'The file is JSON but not GeoJSON: it has no list of features.');
}

/** The coordinate system that a file from before RFC 7946 names. A link is read as a name, and never fetched. */
function legacyCrsName(crs: unknown): string | undefined {
  // Some programs give the whole system there, as PROJJSON.
  if (isRecord(crs) && typeof crs.type === 'string' && crs.type.endsWith('CRS')) return JSON.stringify(crs);
  const { name, code, href } = isRecord(crs) && isRecord(crs.properties) ? crs.properties : { name: crs };
  const named = name ?? code ?? href;
  if (typeof named !== 'string' && typeof named !== 'number') return undefined;
  return String(named).replace(/^https?:.*?\/(epsg|esri)\/(\d{4,6})\/.*/i, '$1:$2');
}

function readHead(top: Members, collector: Collector): { layers: Layer[]; settings: OverlaySettings } {
  const { type, features, bbox, crs, name, [EMBEDDED_KEY]: given, ...others } = top;
  const embedded = parseEmbeddedData(given) ?? {};
  if (typeof embedded.version === 'number' && embedded.version > FORMAT_VERSION) {
    const params = { version: embedded.version, known: FORMAT_VERSION };
    const message = `It was saved in format ${params.version} by a newer editor; this one reads up to format ${FORMAT_VERSION}.`;
    throw new ProblemError('newer-format', message, params);
  }
  const unknown = Object.keys(embedded).filter((key) => !['version', 'settings', 'layers'].includes(key));
  if (unknown.length > 0) {
    const names = unknown.join(', ').slice(0, 200);
    collector.reportFile(
      problem('unknown-data', `Saved data that this editor does not know is left out: ${names}.`, { names }),
    );
  }
  const usable = <Value>(value: Value, fault: string | undefined): Value | undefined => {
    if (fault)
      collector.reportFile(
        problem('damaged-settings', `A saved setting is damaged and was reset: ${fault}.`, { fault }),
      );
    return fault ? undefined : value;
  };
  const saved = { ...defaultSettings, ...(isRecord(embedded.settings) && embedded.settings) };
  const foreign = typeof name === 'string' || name === undefined ? others : { ...others, name };
  const layers = (isList(embedded.layers) ? embedded.layers : []).flatMap(
    (layer) => usable(layer as Layer, layerFault(layer)) ?? [],
  );
  const settings = usable(saved, settingsFault(saved)) ?? defaultSettings;
  return {
    layers,
    settings: {
      ...settings,
      ...(typeof name === 'string' && { name }),
      ...(!isEmpty(foreign) && { foreign: { ...(foreign as JsonObject), ...settings.foreign } }),
    },
  };
}

function readItem(item: unknown, fileCrs: FileCrs, collector: Collector): void {
  collector.startItem();
  if (isRecord(item)) return readFeature(item, fileCrs, collector);
  const found = JSON.stringify(item).slice(0, 40);
  collector.reportItem('not-a-feature', `${found} is not a feature, and is left out.`, { found });
}

/** Reads all but the features. `finish` gives the result once they have been added. */
async function startReading(top: Members, isSaved: boolean, options: ReaderOptions) {
  const collector = new Collector(options, 'feature', isSaved);
  const head = readHead(top, collector);
  const { fileCrs, decisions } = await chooseFileCrs(legacyCrsName(top.crs), options);
  collector.reportFile(...fileCrs.problems);
  return {
    add: (item: unknown): void => readItem(item, fileCrs, collector),
    finish: (): ReadContent => ({ ...collector.content(decisions), ...head, isSaved }),
  };
}

/** Undefined unless the whole file is laid out as the editor saves it. */
async function readInParts(file: InputFile, options: ReaderOptions): Promise<ReadContent | undefined> {
  const saved = savedParts(file);
  if (!saved) return undefined;
  const { add, finish } = await startReading(saved.top, true, options);
  for (const [features, fraction] of saved.parts) {
    if (!features) return undefined;
    await options.onProgress?.(fraction);
    features.forEach(add);
  }
  return finish();
}

async function readWhole({ text }: InputFile, options: ReaderOptions): Promise<ReadContent> {
  const isSaved = isSavedFile(text);
  const top = collectionOf(migrateSavedFile(parseJson(text, isSaved)));
  if (!isSaved) checkLimit('too-many-features', top.features.length);
  const { add, finish } = await startReading(top, isSaved, options);
  await forEachWithProgress(top.features, options, add);
  return finish();
}

export async function read(file: InputFile, options: ReaderOptions): Promise<ReadContent> {
  return (await readInParts(file, options)) ?? readWhole(file, options);
}
