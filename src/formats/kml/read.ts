import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { positionsOf } from '../../model/geometry.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { isList, type JsonObject } from '../../model/json.js';
import { hasText } from '../../model/kinds.js';
import { problem } from '../../problems/problem.js';
import { parseEmbeddedData } from '../geojson/saved-format.js';
import { forEachWithProgress } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { classifyForeignProperties, classifyOwnProperties } from '../reading/classify-properties.js';
import { clampedNumber } from '../reading/styles.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { swapRedAndBlue } from '../syntax/colors.js';
import { numberIn, positionsIn } from '../syntax/numbers.js';
import {
  childOf,
  childrenOf,
  descendantsOf,
  localName,
  parseXml,
  textAt,
  type Element,
} from '../syntax/parse-xml.js';
import { asText, balloonOf } from './html.js';

interface Folder {
  readonly path: readonly string[];
  readonly key?: Element;
  readonly hidden?: boolean;
}

const unsupportedElements = new Map(
  Object.entries({
    NetworkLink: 'A link to another file is never followed.',
    GroundOverlay: 'A picture laid on the ground is not a graphic.',
    ScreenOverlay: 'A picture fixed to the screen is not a graphic.',
    PhotoOverlay: 'A photograph is not a graphic.',
    Tour: 'A tour is not a graphic.',
  }),
);

function geometryOf(element: Element): unknown {
  const places = (from = element): number[][] => positionsIn(textAt(from, 'coordinates'));
  const rings = (side: string): number[][][] =>
    childrenOf(element, side).flatMap((boundary) => childrenOf(boundary, 'LinearRing').map(places));
  switch (localName(element)) {
    case 'Point':
      return { type: 'Point', coordinates: places()[0] };
    case 'LineString':
      return { type: 'LineString', coordinates: places() };
    case 'LinearRing':
      return { type: 'Polygon', coordinates: [places()] };
    case 'Polygon':
      return {
        type: 'Polygon',
        coordinates: [rings('outerBoundaryIs')[0] ?? [], ...rings('innerBoundaryIs')],
      };
    case 'Model':
      return {
        type: 'Point',
        coordinates: ['longitude', 'latitude'].map((axis) => numberIn(textAt(element, 'Location', axis))),
      };
    case 'Track': {
      const track = childrenOf(element, 'coord').map(({ text }) => text.trim().split(/\s+/).map(numberIn));
      return track.length === 1
        ? { type: 'Point', coordinates: track[0] }
        : { type: 'LineString', coordinates: track };
    }
    case 'Placemark':
    case 'MultiGeometry':
    case 'MultiTrack':
      return joinGeometries(childrenOf(element).map(geometryOf).filter(Boolean));
    default:
      return undefined;
  }
}

/** The placemark's own style, then the shared one that it names. */
function stylesOf(placemark: Element, shared: ReadonlyMap<string, Element>): Element[] {
  const named = (holder: Element | undefined) =>
    shared.get(textAt(holder, 'styleUrl')?.replace(/^#/, '') ?? '');
  const style = named(placemark);
  const pair = childrenOf(style, 'Pair').find((candidate) => textAt(candidate, 'key') === 'normal');
  return [childOf(placemark, 'Style'), pair ? (childOf(pair, 'Style') ?? named(pair)) : style].filter(
    (found) => found !== undefined,
  );
}

function styleOf(styles: readonly Element[], isText: boolean): GraphicStyle {
  const value = (...path: string[]): string | undefined =>
    styles.map((style) => textAt(style, ...path)).find(Boolean);
  const color = (part: string): [string?, number?] => {
    const [, alpha, digits] = /^#?([\da-f]{2})([\da-f]{6})$/i.exec(value(part, 'color') ?? '') ?? [];
    return alpha && digits
      ? [`#${swapRedAndBlue(digits).toLowerCase()}`, Math.round(parseInt(alpha, 16) / 2.55) / 100]
      : [];
  };
  if (isText) return { textColor: color('LabelStyle')[0] };
  const [fill, fillOpacity] = value('PolyStyle', 'fill') === '0' ? [] : color('PolyStyle');
  return {
    stroke: color('LineStyle')[0],
    strokeWidth: clampedNumber(value('LineStyle', 'width'), 0, 100),
    fill,
    fillOpacity,
  };
}

function dataOf(placemark: Element): [string, string][] {
  const extended = childOf(placemark, 'ExtendedData');
  return [
    ...childrenOf(extended, 'Data').map((data) => [data, childOf(data, 'value')] as const),
    ...(extended ? descendantsOf(extended, 'SimpleData') : []).map((data) => [data, data] as const),
  ].map(([{ attributes }, value]) => [attributes.name ?? '', value?.text ?? '']);
}

/** Returns true for a point that has an icon but no symbol code, and so loses its look. */
function readPlacemark(
  placemark: Element,
  layer: () => string,
  shared: ReadonlyMap<string, Element>,
  collector: Collector,
): boolean {
  const embedded = parseEmbeddedData(textAt(placemark, 'ExtendedData', 'graphic'));
  if (embedded?.partOf !== undefined) return false;
  const name = (embedded ? childOf(placemark, 'name')?.text : textAt(placemark, 'name')) || undefined;
  collector.startItem(name);
  const read = normalizeGeometry(geometryOf(placemark));
  const isPoint = read.geometry?.type === 'Point';
  const data = dataOf(placemark);
  const given = Object.fromEntries(data);
  const { sidc, labels, rest } = embedded
    ? classifyOwnProperties(given)
    : classifyForeignProperties(given, positionsOf(read.geometry)[0]);
  const isText = typeof embedded?.kind === 'string' && hasText({ kind: embedded.kind });
  if (!isText && name) labels.uniqueDesignation ??= name;
  const html = textAt(placemark, 'description');
  const isGenerated = embedded && html === balloonOf(data).trim();
  const extras = {
    name: isText || name === labels.uniqueDesignation ? undefined : name,
    description: html && !isGenerated ? asText(html) : undefined,
    address: textAt(placemark, 'address'),
    time: textAt(placemark, 'TimeStamp', 'when'),
    begin: textAt(placemark, 'TimeSpan', 'begin'),
    end: textAt(placemark, 'TimeSpan', 'end'),
  };
  const styles = stylesOf(placemark, shared);
  const [style, styled] = [Object.entries(styleOf(styles, isText)), embedded?.styled];
  const id = embedded?.id ?? placemark.attributes.id;
  collector.add(
    {
      id: typeof id === 'string' && id ? id : undefined,
      layer: layer(),
      sidc,
      labels,
      style:
        isPoint && !isText
          ? undefined
          : Object.fromEntries(style.filter(([member]) => !isList(styled) || styled.includes(member))),
      properties: { ...(extras as JsonObject), ...rest },
    },
    read,
    { embedded, keep: embedded?.geometry === null || undefined },
  );
  return (
    isPoint &&
    !embedded &&
    sidc === undefined &&
    styles.some((style) => textAt(style, 'IconStyle', 'Icon', 'href'))
  );
}

/** Folders become layers, and a placemark's name its label T. */
export async function read({ text }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const root = parseXml(text);
  const shared = new Map<string, Element>();
  const items: [Element, Folder][] = [];
  const gather = (element: Element, folder: Folder): void => {
    const [type, name] = [localName(element), textAt(element, 'name')];
    if (/^Style(Map)?$/.test(type)) shared.set(element.attributes.id ?? '', element);
    if (type === 'Placemark' || unsupportedElements.has(type)) items.push([element, folder]);
    if (!/^(kml|Document|Folder)$/.test(type)) return;
    // A folder that hides its list is how some programs group the parts of one graphic.
    const isOneGraphic = stylesOf(element, shared).some(
      (style) => textAt(style, 'ListStyle', 'listItemType') === 'checkHideChildren',
    );
    const isLayer =
      name && !isOneGraphic && (type === 'Folder' || element.parent !== root) && element !== root;
    const inner = isLayer
      ? {
          path: [...folder.path, name],
          key: element,
          hidden: folder.hidden || textAt(element, 'visibility') === '0',
        }
      : folder;
    for (const child of childrenOf(element)) gather(child, inner);
  };
  gather(root, { path: [] });

  const collector = new Collector(options);
  let count = 0;
  await forEachWithProgress(items, options, ([element, { path, key, hidden }]) => {
    const reason = unsupportedElements.get(localName(element));
    const layer = (): string => collector.layer(path.join(' / ') || undefined, { key, hidden });
    if (!reason) return void (count += +readPlacemark(element, layer, shared, collector));
    collector.startItem(textAt(element, 'name'));
    collector.reportItem('unsupported-element', `${reason} It is left out.`, { element: localName(element) });
  });
  if (count > 0)
    collector.reportFile(
      problem(
        'icons-without-codes',
        `Placemarks that have an icon but no symbol code are drawn as plain points: ${count}.`,
        { count },
      ),
    );
  return { ...collector.content(), settings: { name: textAt(root, 'Document', 'name') } };
}
