import { XmlProcessingInstruction } from '@rgrove/parse-xml';
import { courseBetween } from '../../crs/geodesy.js';
import type { FileContent, InputFile, ReaderOptions } from '../../editor/format.js';
import { pointAt, positionsOf, type Geometry } from '../../model/geometry.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { messageOf, problem, ProblemError } from '../../problems/problem.js';
import { measureKindOf, type Conventions } from '../../tactical/foreign.js';
import { shapeChecksumOf, type EmbeddedData } from '../embedded-data.js';
import { OWN_KEY, ownData } from '../geojson/saved-format.js';
import { paced, stage } from '../pace.js';
import { Collector } from '../reading/collector.js';
import { chosenGround, type Ground } from '../reading/ground.js';
import { sortFields } from '../reading/lettered-fields.js';
import { throughPlaces } from '../reading/shapes.js';
import { within } from '../reading/styles.js';
import { tidyGeometry, type TidyGeometry } from '../reading/tidy-geometry.js';
import { UndecidedError } from '../reading/undecided.js';
import { numberIn, optionalNumber } from '../syntax/numbers.js';
import { childOf, childrenOf, descendantsOf, parseXml, textAt, type Element } from '../syntax/parse-xml.js';
import { readRtf } from './rtf.js';
import { colorIn, reinforcements } from './vocabulary.js';

function systemOf(layer: Element): number {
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

/** By lower-case name: radius, width, length, attitude. */
function sizesOf(graphic: Element): Map<string, number> {
  const valueOf = (element: Element, name: string): string | undefined =>
    textAt(element, name) ?? element.attributes[name];
  const sizes = descendantsOf(graphic, 'LocationAttribute').map(
    (size) => [valueOf(size, 'AttrType')?.toLowerCase() ?? '', numberIn(valueOf(size, 'Value'))] as const,
  );
  return new Map(sizes.filter(([, value]) => !Number.isNaN(value)));
}

function styleOf(look: Element | undefined, isText: boolean): GraphicStyle {
  const [line, fill, text] = ['Line', 'Fill', 'Text'].map((name) => childOf(look, name)?.attributes ?? {});
  if (isText) return { textColor: colorIn(text?.Color) };
  const transparency = within(fill?.Transparency, 0, 100);
  return {
    stroke: colorIn(line?.Color),
    strokeWidth: line?.Style === 'psClear' ? 0 : within(line?.Width, 0, 100),
    dash: /^psDash/.test(line?.Style ?? '') ? 'dashed' : line?.Style === 'psDot' ? 'dotted' : undefined,
    fill: colorIn(fill?.Color),
    fillOpacity: transparency === undefined ? undefined : (100 - transparency) / 100,
  };
}

/** The symbol is a second XML document, stored as text. */
function symbolOf(graphic: Element, found: Collector): Element | undefined {
  const xml = textAt(graphic, 'MssStringXML');
  try {
    return parseXml(xml ?? '');
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const cause = xml ? messageOf(error) : 'It is empty.';
    found.next(textAt(graphic, 'Name'));
    found.complain('damaged-symbol', `Its symbol cannot be read, so it is drawn as a plain shape. ${cause}`, {
      cause,
    });
    return undefined;
  }
}

/** Rings are a centre and a point on each, where the standard has radii. */
function measured(
  read: TidyGeometry,
  sidc: string | undefined,
  given: Conventions,
): { read: TidyGeometry; conventions: Conventions } {
  const [center, ...others] = positionsOf(read.geometry);
  const form = measureKindOf(sidc)?.form.type;
  if (!center || others.length === 0 || (form !== 'rings' && form !== 'circle'))
    return { read, conventions: given };
  return {
    read: { geometry: pointAt(center) },
    conventions: { distances: others.map((place) => courseBetween(center, place).metres) },
  };
}

function readGraphic(
  parts: readonly Element[],
  layer: string,
  ground: Ground,
  own: EmbeddedData | undefined,
  found: Collector,
): void {
  const graphic = parts[0]!;
  const symbol = symbolOf(graphic, found);
  const attributes = new Map(
    childrenOf(symbol, 'Attribute').map((attribute) => [attribute.attributes.ID ?? '', attribute]),
  );
  const plain = [...attributes]
    .filter(([id]) => !/^X[MNO]$/.test(id))
    .map(([id, { text }]) => [id, text] as const);
  const { labels, rest, distances, azimuths } = sortFields(plain);
  const name = textAt(graphic, 'Name');
  if (symbol) found.next(labels.uniqueDesignation ?? name);
  labels.reinforcedReduced &&= reinforcements.get(labels.reinforcedReduced) ?? labels.reinforcedReduced;
  const code = symbol?.attributes.ID?.trim() || undefined;
  const vendorShape = code?.[2] === '9' ? code.slice(4, 6) : undefined;
  // A short code had to be filled up with dashes.
  const short = typeof own?.sidc === 'string' && own.sidc.padEnd(15, '-') === code ? own.sidc : undefined;
  const sidc = vendorShape ? undefined : (short ?? code);
  const places = parts.flatMap(placesOf);
  const sizes = sizesOf(graphic);
  const [radius, width, length] = ['radius', 'width', 'length'].map((size) => sizes.get(size));
  const { text, ...lettering } = readRtf(attributes.get('XN')?.text ?? '');
  const isText = vendorShape?.startsWith('T') ?? false;
  const isCircle = !sidc && radius !== undefined && places.length === 1;
  const isArea = vendorShape?.startsWith('A') && places.length > 2;
  if (!sidc) labels.uniqueDesignation ??= name;

  const form = measureKindOf(sidc)?.form.type;
  const attitude = sizes.get('attitude') ?? sizes.get('angle') ?? 0;
  const given: Conventions = {
    distances:
      distances.length > 0 ? distances : [radius, length, width].filter((size) => size !== undefined),
    azimuths: azimuths.length > 0 || length === undefined ? azimuths : [attitude],
  };
  const tidy = tidyGeometry(
    isArea ? { type: 'Polygon', coordinates: [places] } : throughPlaces(places, form === 'area'),
    ground,
  );
  const { read, conventions } = own ? { read: tidy, conventions: given } : measured(tidy, sidc, given);
  if (textAt(graphic, 'IsMIPCorridorPointList') === '1' && !own)
    found.complain(
      'assumed-direction',
      'Its points follow the MIP convention, and are read by their shape. Check its direction and width.',
    );
  if (vendorShape && !isText && !isCircle && !own && places.length === 1)
    found.complain('unknown-shape', `The drawing shape “${code}” is drawn as a point.`, { sidc: code ?? '' });

  const offset = childOf(graphic, 'Offset');
  const [right = 0, up = 0] = ['FactorX', 'FactorY'].map((factor) =>
    optionalNumber(textAt(offset, factor) ?? offset?.attributes[factor]),
  );
  const style = styleOf(attributes.get('XM'), isText);
  const unusedSizes = sidc && form ? [] : [...sizes].filter(([size]) => !(isCircle && size === 'radius'));
  found.add(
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
    { conventions, embedded: own, sizes: [...sizes.values()] },
  );
}

/** What we wrote after the document, by the place of each graphic in it. */
function ownShapes(root: Element): EmbeddedData {
  const note = root.document?.children.find(
    (node) => node instanceof XmlProcessingInstruction && node.name === OWN_KEY,
  );
  return (note instanceof XmlProcessingInstruction && ownData(note.content)) || {};
}

/** The outlines that we made of one shape, if they are still as we wrote them. */
function partsAt(graphics: readonly Element[], index: number, own: EmbeddedData | undefined): Element[] {
  const parts = graphics.slice(index, index + (typeof own?.parts === 'number' ? Math.max(1, own.parts) : 1));
  const geometry =
    parts.length > 1
      ? ({ type: 'MultiPoint', coordinates: parts.flatMap(placesOf) } as unknown as Geometry)
      : undefined;
  return geometry && shapeChecksumOf({ geometry }) === own?.checksum ? parts : [graphics[index]!];
}

export async function read({ text }: InputFile, options: ReaderOptions): Promise<FileContent> {
  const root = parseXml(text);
  const saved = ownShapes(root);
  const layers = descendantsOf(root, 'MilXLayer');
  const found = new Collector(options);
  let passed = 0;
  for (const [rank, layer] of layers.entries()) {
    const { ground } = await chosenGround(options.crs ?? systemOf(layer), options);
    found.note(...ground.problems);
    const id = found.layer(textAt(layer, 'Name') ?? `Layer ${rank + 1}`, { key: layer });
    const graphics = childrenOf(childOf(layer, 'GraphicList'));
    let next = 0;
    await paced(graphics, stage(options, rank / layers.length, (rank + 1) / layers.length), (_, index) => {
      if (index < next) return;
      const own = ownData(saved[passed + index]);
      const parts = partsAt(graphics, index, own);
      next = index + parts.length;
      readGraphic(parts, id, ground, own, found);
    });
    passed += graphics.length;
  }
  return found.content(options.crs === undefined ? {} : { crs: String(options.crs) });
}
