import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { isGeometryType } from '../../model/geometry.js';
import { isEmpty, isList, isRecord } from '../../model/json.js';
import { defaultSettings, type Layer, type OverlaySettings } from '../../model/overlay.js';
import { layerFault, settingsFault } from '../../model/validation.js';
import { problem, ProblemError } from '../../problems/problem.js';
import { paced } from '../pace.js';
import { Collector } from '../reading/collector.js';
import { chosenGround } from '../reading/ground.js';
import { checkLimit } from '../reading/limits.js';
import { parseJson } from '../syntax/parse-json.js';
import { readFeature } from './read-feature.js';
import { FORMAT_VERSION, OWN_KEY, ownData, upToDate } from './saved-format.js';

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

/** The system that a file from before RFC 7946 names. A link is only ever read as a name. */
function namedSystem(crs: unknown): string | undefined {
  const { name, code, href } = isRecord(crs) && isRecord(crs.properties) ? crs.properties : { name: crs };
  const named = name ?? code ?? href;
  if (typeof named !== 'string' && typeof named !== 'number') return undefined;
  return String(named).replace(/^https?:.*?\/(epsg|esri)\/(\d{4,6})\/.*/i, '$1:$2');
}

function readHead(top: Members, found: Collector): { layers: Layer[]; settings: OverlaySettings } {
  const { type, features, bbox, crs, name, [OWN_KEY]: given, ...others } = top;
  const own = ownData(given) ?? {};
  if (typeof own.version === 'number' && own.version > FORMAT_VERSION) {
    const params = { version: own.version, known: FORMAT_VERSION };
    const message = `It was saved in format ${params.version} by a newer editor; this one reads up to format ${FORMAT_VERSION}.`;
    throw new ProblemError('newer-format', message, params);
  }
  const unknown = Object.keys(own).filter((key) => !['version', 'settings', 'layers'].includes(key));
  if (unknown.length > 0) {
    const names = unknown.join(', ').slice(0, 200);
    found.note(
      problem('unknown-data', `Saved data that this editor does not know is left out: ${names}.`, { names }),
    );
  }
  const usable = <Value>(value: Value, fault: string | undefined): Value | undefined => {
    if (fault)
      found.note(
        problem('damaged-settings', `A saved setting is damaged and was reset: ${fault}.`, { fault }),
      );
    return fault ? undefined : value;
  };
  const saved = { ...defaultSettings, ...(isRecord(own.settings) && own.settings) };
  const foreign = typeof name === 'string' || name === undefined ? others : { ...others, name };
  const layers = (isList(own.layers) ? own.layers : []).flatMap(
    (layer) => usable(layer as Layer, layerFault(layer)) ?? [],
  );
  return {
    layers,
    settings: {
      ...(usable(saved, settingsFault(saved)) ?? defaultSettings),
      ...(typeof name === 'string' && { name }),
      ...(!isEmpty(foreign) && { foreign: foreign as OverlaySettings['foreign'] }),
    },
  };
}

export async function read({ text }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const top = collectionOf(upToDate(parseJson(text)));
  checkLimit('too-many-features', top.features.length);
  const found = new Collector(options);
  const head = readHead(top, found);
  const { ground, decisions } = await chosenGround(namedSystem(top.crs), options);
  found.note(...ground.problems);
  await paced(top.features, options, (item) => {
    found.next();
    if (isRecord(item)) readFeature(item, ground, found);
    else
      found.complain(
        'not-a-feature',
        `${JSON.stringify(item).slice(0, 40)} is not a feature, and is left out.`,
      );
  });
  return { ...found.content(decisions), ...head };
}
