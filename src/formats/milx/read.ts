import { geodesicBetween } from '../../crs/geodesy.js';
import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { pointAt, positionsOf, type Geometry } from '../../model/geometry.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { because } from '../../problems/because.js';
import { messageOf, problem, ProblemError } from '../../problems/problem.js';
import { measureKindOf, type FileConventions } from '../../tactical/file-conventions.js';
import { childOf, childrenOf, descendantsOf, localName, textAt, type Element } from '../../xml/element.js';
import { parseXml } from '../../xml/parse.js';
import { outlineXml } from '../../xml/stream.js';
import { shapeChecksumOf, type EmbeddedData } from '../embedded-data.js';
import { EMBEDDED_KEY, parseEmbeddedData } from '../geojson/saved-format.js';
import { stage } from '../progress.js';
import { Collector } from '../reading/collector.js';
import { chooseFileCrs, type FileCrs } from '../reading/file-crs.js';
import { classifyLetteredFields } from '../reading/lettered-fields.js';
import { geometryFromPositions } from '../reading/build-geometry.js';
import { clampedNumber } from '../reading/styles.js';
import { normalizeGeometry, type GeometryResult } from '../reading/normalize-geometry.js';
import { UndecidedError } from '../reading/undecided.js';
import { numberIn, optionalNumber } from '../syntax/numbers.js';
import { prepareRtf, readRtf } from './rtf.js';
import { conventionsOfSizes } from './sizes.js';
import { colorIn, reinforcements } from './vocabulary.js';

function wkidOf(layer: Element): number {
  const type = textAt(layer, 'CoordSystemType') ?? 'WGS84';
  const [, zone, hemisphere] = /^(\d\d?) ?([NS]?)$/i.exec(textAt(layer, 'CoordSystemUtmZone') ?? '') ?? [];
  // The letter is a hemisphere, never a latitude band.
  if (/^UTM$/i.test(type) && zone) return (/s/i.test(hemisphere ?? '') ? 32700 : 32600) + Number(zone);
  const wkid = new Map([
    ['wgs84', 4326],
    ['swisslv03', 21781],
    ['swisslv95', 2056],
  ]).get(type.toLowerCase());
  if (wkid) return wkid;
  const message = `The coordinate system “${type}” of one of its layers is unknown, or lacks its zone.`;
  throw new UndecidedError(problem('unsupported-crs', message, { crs: type }), { crs: '' });
}

const placesOf = (graphic: Element): number[][] =>
  childrenOf(childOf(graphic, 'PointList'), 'Point').map((point) => [
    numberIn(textAt(point, 'X')),
    numberIn(textAt(point, 'Y')),
  ]);

/** The sizes by their names in lower case: radius, width, length and attitude. */
function sizesOf(graphic: Element): Map<string, number> {
  const valueOf = (element: Element, name: string): string | undefined =>
    textAt(element, name) ?? element.attributes[name];
  const sizes = descendantsOf(graphic, 'LocationAttribute').map(
    (size) => [valueOf(size, 'AttrType')?.toLowerCase() ?? '', numberIn(valueOf(size, 'Value'))] as const,
  );
  return new Map(sizes.filter(([, value]) => !Number.isNaN(value)));
}

function styleOf(styleElement: Element | undefined, isText: boolean): GraphicStyle {
  const [line, fill, text] = ['Line', 'Fill', 'Text'].map(
    (name) => childOf(styleElement, name)?.attributes ?? {},
  );
  if (isText) return { textColor: colorIn(text?.Color) };
  const transparency = clampedNumber(fill?.Transparency, 0, 100);
  return {
    stroke: colorIn(line?.Color),
    strokeWidth: line?.Style === 'psClear' ? 0 : clampedNumber(line?.Width, 0, 100),
    dash: /^psDash/.test(line?.Style ?? '') ? 'dashed' : line?.Style === 'psDot' ? 'dotted' : undefined,
    fill: colorIn(fill?.Color),
    fillOpacity: transparency === undefined ? undefined : (100 - transparency) / 100,
  };
}

/** The symbol is a second XML document, stored as text. */
function symbolOf(graphic: Element, collector: Collector): Element | undefined {
  const xml = textAt(graphic, 'MssStringXML');
  try {
    return parseXml(xml ?? '');
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const cause = xml ? messageOf(error) : 'It is empty.';
    collector.startItem(textAt(graphic, 'Name'));
    collector.reportItem(
      'damaged-symbol',
      `Its symbol cannot be read, so it is drawn as a plain shape. ${cause}`,
      { cause, ...(xml && because(error)) },
    );
    return undefined;
  }
}

/** MilX gives rings as a centre and a point on each ring. This turns them into the standard's radii. */
function withRadii(
  read: GeometryResult,
  sidc: string | undefined,
  given: FileConventions,
): { read: GeometryResult; conventions: FileConventions } {
  const [center, ...others] = positionsOf(read.geometry);
  const form = measureKindOf(sidc)?.form.type;
  if (!center || others.length === 0 || (form !== 'rings' && form !== 'circle'))
    return { read, conventions: given };
  return {
    read: { geometry: pointAt(center) },
    conventions: { distances: others.map((place) => geodesicBetween(center, place).metres) },
  };
}

function readGraphic(
  parts: readonly Element[],
  layer: string,
  fileCrs: FileCrs,
  embedded: EmbeddedData | undefined,
  collector: Collector,
): void {
  const graphic = parts[0]!;
  const symbol = symbolOf(graphic, collector);
  const attributes = new Map(
    childrenOf(symbol, 'Attribute').map((attribute) => [attribute.attributes.ID ?? '', attribute]),
  );
  const plain = [...attributes]
    .filter(([id]) => !/^X[MNO]$/.test(id))
    .map(([id, { text }]) => [id, text] as const);
  const { labels, rest, sizeFields } = classifyLetteredFields(plain);
  const name = textAt(graphic, 'Name');
  if (symbol) collector.startItem(labels.uniqueDesignation ?? name);
  labels.reinforcedReduced &&= reinforcements.get(labels.reinforcedReduced) ?? labels.reinforcedReduced;
  const code = symbol?.attributes.ID?.trim() || undefined;
  const vendorShape = code?.[2] === '9' ? code.slice(4, 6) : undefined;
  // Our writer pads a short code with dashes, and embeds the original.
  const short =
    typeof embedded?.sidc === 'string' && embedded.sidc.padEnd(15, '-') === code ? embedded.sidc : undefined;
  const sidc = vendorShape ? undefined : (short ?? code);
  const places = parts.flatMap(placesOf);
  const sizes = sizesOf(graphic);
  const radius = sizes.get('radius');
  const { text, ...lettering } = readRtf(attributes.get('XN')?.text ?? '');
  const isText = vendorShape?.startsWith('T') ?? false;
  const isCircle = !sidc && radius !== undefined && places.length === 1;
  const isArea = vendorShape?.startsWith('A') && places.length > 2;
  if (!sidc) labels.uniqueDesignation ??= name;

  const form = measureKindOf(sidc)?.form.type;
  const given: FileConventions = { ...conventionsOfSizes(sizes), sizeFields };
  const normalized = normalizeGeometry(
    isArea ? { type: 'Polygon', coordinates: [places] } : geometryFromPositions(places, form === 'area'),
    fileCrs,
  );
  const { read, conventions } = embedded
    ? { read: normalized, conventions: given }
    : withRadii(normalized, sidc, given);
  if (textAt(graphic, 'IsMIPCorridorPointList') === '1' && !embedded)
    collector.reportItem(
      'assumed-direction',
      'Its points follow the MIP convention, and are read by their shape. Check its direction and width.',
    );
  if (vendorShape && !isText && !isCircle && !embedded && places.length === 1)
    collector.reportItem('unknown-shape', `The drawing shape “${code}” is drawn as a point.`, {
      sidc: code ?? '',
    });

  const offset = childOf(graphic, 'Offset');
  const [right = 0, up = 0] = ['FactorX', 'FactorY'].map((factor) =>
    optionalNumber(textAt(offset, factor) ?? offset?.attributes[factor]),
  );
  const style = styleOf(attributes.get('XM'), isText);
  const unusedSizes = sidc && form ? [] : [...sizes].filter(([size]) => !(isCircle && size === 'radius'));
  collector.add(
    {
      layer,
      sidc,
      labels,
      kind: isText ? 'text' : isCircle ? 'circle' : undefined,
      parameters: isText
        ? { text }
        : isCircle
          ? { radius }
          : right || up
            ? { leader: [right, 0 - up] }
            : undefined,
      style: { ...style, ...(isText && lettering), fill: colorIn(attributes.get('XO')?.text) ?? style.fill },
      properties: {
        ...rest,
        ...Object.fromEntries(unusedSizes),
        ...(name && name !== labels.uniqueDesignation && { name }),
        ...(text && !isText && { text }),
      },
    },
    read,
    { conventions, embedded, sizes: [...sizes.values()] },
  );
}

const partCountOf = (embedded: EmbeddedData | undefined): number =>
  typeof embedded?.parts === 'number' ? Math.max(1, embedded.parts) : 1;

/** The elements into which our writer split one shape, or only the first if another program has changed them. */
function partsOf(graphics: readonly Element[], embedded: EmbeddedData | undefined): Element[] {
  const first = graphics[0]!;
  const parts = graphics.slice(0, partCountOf(embedded)).filter(({ parent }) => parent === first.parent);
  const geometry =
    parts.length > 1
      ? ({ type: 'MultiPoint', coordinates: parts.flatMap(placesOf) } as unknown as Geometry)
      : undefined;
  return geometry && shapeChecksumOf({ geometry }) === embedded?.checksum ? parts : [first];
}

const isGraphic = ({ parent: list }: Element): boolean =>
  list?.parent !== undefined && localName(list) === 'GraphicList' && localName(list.parent) === 'MilXLayer';

export async function read(file: InputFile, options: ReaderOptions): Promise<FileContent> {
  // A layer names its coordinate system after its graphics.
  const xml = await outlineXml(file, isGraphic, stage(options, 0, 0.2));
  // Our writer embeds the shapes after the document, by the index of each graphic in it.
  const saved = parseEmbeddedData(xml.instructions.get(EMBEDDED_KEY)) ?? {};
  const collector = new Collector(options);
  collector.noteStandard('2525');
  const layers = new Map<Element | undefined, { id: string; fileCrs: FileCrs }>();
  for (const [rank, layer] of descendantsOf(xml.root, 'MilXLayer').entries()) {
    const { fileCrs } = await chooseFileCrs(options.crs ?? wkidOf(layer), options);
    collector.reportFile(...fileCrs.problems);
    const id = collector.layer(textAt(layer, 'Name') ?? `Layer ${rank + 1}`, { key: layer });
    layers.set(layer, { id, fileCrs });
  }

  const waiting: Element[] = [];
  let index = 0;
  const readWaiting = (isLast: boolean): void => {
    while (waiting.length > 0) {
      const embedded = parseEmbeddedData(saved[index]);
      if (!isLast && waiting.length < partCountOf(embedded)) return;
      const parts = waiting.splice(0, partsOf(waiting, embedded).length);
      const layer = layers.get(parts[0]!.parent?.parent);
      if (layer) readGraphic(parts, layer.id, layer.fileCrs, embedded, collector);
      index += parts.length;
    }
  };
  await xml.forEachItem(stage(options, 0.2, 1), (graphic) => {
    waiting.push(graphic);
    const loading = prepareRtf(textAt(graphic, 'MssStringXML') ?? '');
    return loading ? loading.then(() => readWaiting(false)) : readWaiting(false);
  });
  readWaiting(true);
  return collector.content(options.crs === undefined ? {} : { crs: String(options.crs) });
}
