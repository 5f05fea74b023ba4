import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { mapPositions, type Geometry, type Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { ellipseOf, textOf } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { directionOf } from '../../symbols/label-fields.js';
import { withoutPrefix } from '../../symbols/parse-sidc.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { centerLineOf, measureKindOf } from '../../tactical/file-conventions.js';
import { layoutOf } from '../../tactical/layout.js';
import { letteredSizesOf } from '../../tactical/size-fields.js';
import { pack, type WrittenShape } from '../embedded-data.js';
import { EMBEDDED_KEY } from '../geojson/saved-format.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { decimal } from '../syntax/numbers.js';
import { tag, textTag, xmlBytes, type Attributes } from '../syntax/write-xml.js';
import { Losses } from '../writing/losses.js';
import { byLayer, letteredLabels, partsOf, propertyText, type Part } from '../writing/plain-parts.js';
import { altitudeAttributes, altitudeLabelOf } from './altitudes.js';
import { keptIn, keptText, type Kept } from './kept.js';
import { originalOf } from './original-shape.js';
import { describingChildren, hasPlace, type DescribingContext } from './properties.js';
import { schemeOf } from './scheme.js';
import { writeStyle } from './style.js';
import { idOf, uriOf } from './vocabulary.js';
import { HolderWriter } from './write-groups.js';
import { keptAttributes } from './write-kept.js';

interface Shape extends WrittenShape {
  readonly name: string;
  readonly attributes?: Attributes;
  /** The element's own children, which come after those that describe it. */
  readonly content?: string;
  /** Whether it is the element that the graphic was read from, which then needs no shape embedded. */
  readonly isOriginal?: boolean;
}

const HAS_ALTITUDES = /^(polygon|circle|ellipse|rect|arcband|corridor|orbit)$/;

const pointsOf = (path: Path): string => path.map(([x, y]) => `${decimal(x)},${decimal(y)}`).join(' ');
const degrees = (angle: number): number => ((angle % 360) + 360) % 360;
const flat = (geometry: Geometry): Geometry => mapPositions(geometry, ([x, y]) => [x, y]);

function partShape(part: Part): Shape {
  if (part.type === 'Point') {
    const [x, y, z] = part.coordinates;
    return { name: 'point', attributes: { x: decimal(x), y: decimal(y), z }, geometry: part };
  }
  if (part.type === 'LineString')
    return { name: 'polyline', attributes: { points: pointsOf(part.coordinates) }, geometry: flat(part) };
  // NVG closes rings itself, so the last position is left out, unless the one before it is the first again.
  const [outer, ...holes] = part.coordinates.map((ring) =>
    pointsOf(String(ring.at(-2)) === String(ring[0]) ? ring : ring.slice(0, -1)),
  );
  const content =
    holes.length > 0
      ? tag(
          'exclude',
          {},
          holes.map((points) => tag('linear-ring', { points })),
        )
      : undefined;
  return { name: 'polygon', attributes: { points: outer }, content, geometry: flat(part) };
}

function wideLine(name: string, path: Path, width: number): Shape {
  return {
    name,
    attributes: { points: pointsOf(path), width },
    geometry: flat({ type: 'LineString', coordinates: path }),
    sizes: [width],
  };
}

function shapeOf(graphic: Graphic, kept: Kept): Shape {
  const original = originalOf(graphic, kept);
  if (original) return { ...original, geometry: graphic.geometry, isOriginal: true };
  const { geometry, kind, sidc } = graphic;
  const ellipse = ellipseOf(graphic);
  const [radius] =
    measureKindOf(sidc)?.form.type === 'circle' ? layoutOf(graphic).distances : [ellipse?.semiMajor];
  if (geometry?.type === 'Point' && radius) {
    const center = { cx: decimal(geometry.coordinates[0]), cy: decimal(geometry.coordinates[1]) };
    if (!ellipse || kind === 'circle')
      return {
        name: 'circle',
        attributes: { ...center, r: radius },
        geometry: flat(geometry),
        sizes: [radius],
      };
    const attributes = {
      ...center,
      rx: radius,
      ry: ellipse.semiMinor,
      rotation: degrees(90 - ellipse.azimuth),
    };
    return { name: 'ellipse', attributes, geometry: flat(geometry), sizes: [radius, ellipse.semiMinor] };
  }
  const centerLine = centerLineOf(graphic);
  if (centerLine?.width !== undefined)
    return wideLine(centerLine.type === 'axis' ? 'arrow' : 'corridor', centerLine.path, centerLine.width);
  const parts = partsOf(plainGeometryOf(graphic), 3);
  const [first] = parts;
  if (!first) return { name: 'content-item', geometry: null };
  if (geometry?.type === 'MultiPoint')
    return {
      name: 'multipoint',
      attributes: { points: pointsOf(geometry.coordinates) },
      geometry: flat(geometry),
    };
  if (parts.length > 1) {
    const shapes = parts.map(partShape);
    const content = shapes
      .map(({ name, attributes, content: inner }, index) =>
        tag(name, { uri: `${keptUri(graphic.id, kept)}:${index + 1}`, ...attributes }, inner),
      )
      .join('');
    return {
      name: 'composite',
      content,
      geometry: joinGeometries(shapes.map((shape) => shape.geometry)) as Geometry,
    };
  }
  if (kind === 'text' && first.type === 'Point' && sidc === undefined) {
    const [x, y] = first.coordinates;
    return {
      name: 'text',
      attributes: { x: decimal(x), y: decimal(y) },
      content: textTag('content', textOf(graphic)),
      geometry: flat(first),
    };
  }
  const [was = '', width] = [keptText(kept, '#shape'), keptText(kept, 'width')];
  if (first.type === 'LineString' && /^(arrow|corridor|orbit)$/.test(was) && Number(width) > 0)
    return wideLine(was, first.coordinates, Number(width));
  return partShape(first);
}

function checkLosses(graphic: Graphic, { name, isOriginal }: Shape, losses: Losses): void {
  if (!isOriginal) losses.check(graphic, ['curves']);
  losses.check(graphic, ['m-values', 'rings', 'leaders', 'labels', 'property-types', 'characters']);
  losses.checkFields(graphic, 'embedded-fields');
  if (graphic.geometry)
    losses.checkKind(graphic, {
      unit: null,
      'control-measure': null,
      shape: null,
      circle: name === 'circle' ? null : 'kinds',
      ellipse: name === 'ellipse' ? null : 'kinds',
      text: name === 'text' ? null : 'kinds',
      callout: 'kinds',
      dimension: 'kinds',
    });
  if (name !== 'point') losses.check(graphic, ['heights']);
  if (!isOriginal && layoutOf(graphic).distances.length > 0 && name !== 'circle' && name !== 'corridor')
    losses.add('sizes', graphic);
  const turns = name === 'point' ? (['rotation'] as const) : [];
  losses.checkStyle(
    graphic,
    name === 'text'
      ? ['textColor', 'textSize', 'bold', 'italic', 'rotation']
      : ['stroke', 'strokeWidth', 'dash', 'fill', 'fillOpacity', ...turns],
  );
}

/** The speed in km/h, if the label gives it in that unit or in knots. */
function speedOf({ labels }: Graphic): number | undefined {
  const [, number, unit] = /^(\d+(?:\.\d+)?) ?(km\/h|kn)$/.exec(labels?.speed ?? '') ?? [];
  return number === undefined ? undefined : Number((Number(number) * (unit === 'kn' ? 1.852 : 1)).toFixed(6));
}

/** The URI that it came with, unless it is a copy that has another id. */
function keptUri(id: string, kept: Kept): string {
  const uri = keptText(kept, '#uri');
  return uri !== undefined && idOf(uri) === id ? uri : uriOf(id);
}

interface Context extends DescribingContext {
  readonly scheme: string | undefined;
  readonly standard: SymbolStandard | undefined;
  readonly losses: Losses;
}

function elementOf(
  graphic: Graphic,
  shape: Shape,
  kept: Kept,
  { scheme, standard, losses, ...context }: Context,
): string {
  const { name } = shape;
  checkLosses(graphic, shape, losses);
  const properties = new Map(
    Object.entries(graphic.properties ?? {}).filter(([, value]) => propertyText(value) !== ''),
  );
  /** Takes out a property that the file had in another place, where it goes again. */
  const restore = (note: string, key: string): string | undefined => {
    const value = properties.get(key);
    if (typeof value !== 'string' || /[;\n]/.test(value) || !keptText(kept, note)?.split(' ').includes(key))
      return undefined;
    properties.delete(key);
    return value;
  };
  const keptAndAltitudes = {
    ...keptAttributes(kept),
    ...altitudeAttributes(graphic.labels?.altitudeDepth, kept, HAS_ALTITUDES.test(name)),
  };
  const labels = letteredLabels(graphic).filter(
    ({ field, text }) => field !== 'altitudeDepth' || text !== altitudeLabelOf(keptAndAltitudes as Kept),
  );
  const modifiers = [
    ...labels.map(({ letter, text }) => [letter, text.replaceAll(';', ',')]),
    ...letteredSizesOf(graphic),
    ...(name === 'text' ? [] : [...properties.keys()].map((key) => [key, restore('#modifiers', key)])),
  ];
  const code = withoutPrefix(graphic.sidc ?? '').replace(/[\r\n]/g, ' ');
  const icon = code || name === 'text' ? undefined : restore('#attributes', 'icon');
  // Modifiers have no way to escape a semicolon, and text has no modifiers, so those labels are embedded.
  const exactLabels = labels
    .filter(({ text }) => name === 'text' || /;|^\s|\s$/.test(text))
    .map(({ field, text }) => [field, text] as const);
  const unplaced = [...properties].filter(([key]) => !hasPlace(key, kept));
  const packed = pack(graphic, shape, { labels: exactLabels, properties: unplaced });
  const embedded = JSON.stringify(
    shape.isOriginal
      ? { ...packed, kind: undefined, parameters: undefined, geometry: undefined, checksum: undefined }
      : packed,
  );
  // Beside embedded data our reader takes the label for the designation alone, so another one stays a property.
  const designation = graphic.labels?.uniqueDesignation || undefined;
  const label = (embedded === '{}' && designation && restore('#attributes', 'label')) || designation;

  const [direction, turn] = [directionOf(graphic.labels), graphic.style?.rotation];
  const attributes = {
    uri: keptUri(graphic.id, kept),
    label,
    symbol: code ? `${scheme ?? schemeOf(code, kept, standard)}:${code}` : icon && `icon:${icon}`,
    modifiers:
      name === 'text'
        ? undefined
        : modifiers.flatMap(([letter, text]) => (text ? `${letter}:${text}` : [])).join(';') || undefined,
    ...shape.attributes,
    course: name === 'point' && direction !== undefined ? degrees(direction) : undefined,
    speed: name === 'point' ? speedOf(graphic) : undefined,
    ...((name === 'point' || name === 'text') && turn && { rotation: degrees(-turn) }),
    style: writeStyle(graphic, name === 'text', kept),
    ...keptAndAltitudes,
  };
  const data = [...properties].filter(([key]) => hasPlace(key, kept));
  if (embedded !== '{}') data.push([EMBEDDED_KEY, embedded]);
  const onDamage = (): void => losses.add('foreign', graphic);
  return tag(name, attributes, describingChildren(data, kept, { ...context, onDamage }), shape.content);
}

/** The parts of a composite that was read, which are written where the first of them is. */
interface Composite {
  readonly uri: string;
  readonly kept: Kept;
  readonly parts: string[];
}

/** NVG 2.0, with a group for each layer. */
export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const { scheme } = options;
  if (scheme !== undefined && !/^[a-z\d]+$/i.test(scheme))
    throw new ProblemError('invalid-scheme', `A scheme has only letters and digits, unlike “${scheme}”.`, {
      scheme,
    });
  let isDamaged = false;
  const losses = new Losses();
  const standard = overlay.settings.symbolStandard;
  const context: Context = {
    scheme,
    standard,
    losses,
    ownKeys: new Set(),
    onDamage: () => (isDamaged = true),
  };
  const composites = new Map<string, Composite>();
  const layers = await byLayer(overlay, options, (graphic) => {
    const {
      own,
      enclosing: [kept],
      others,
    } = keptIn(graphic.foreign);
    const shape = shapeOf(graphic, own);
    // Composites cannot nest, so a part that has been given several parts stands beside the others.
    const isPart = kept !== undefined && shape.name !== 'composite';
    if (others.length > 0 || (kept && !isPart)) losses.add('foreign', graphic);
    if (!isPart) {
      losses.check(graphic, ['groups']);
      return elementOf(graphic, shape, own, context);
    }
    const { group = `${graphic.id} composite`, ...ungrouped } = graphic;
    const part = elementOf(ungrouped, shape, own, context);
    const key = JSON.stringify([group, graphic.layer, kept]);
    if (composites.get(key)?.parts.push(part)) return '';
    composites.set(key, { uri: keptUri(group, kept), kept, parts: [part] });
    return key;
  });
  const holders = new HolderWriter(context);
  const whole = (item: string): string => {
    const composite = item.startsWith('<') ? undefined : composites.get(item);
    return composite ? holders.composite(composite.uri, composite.kept, composite.parts) : item;
  };
  const groups = holders.groups(layers.map(({ layer, items }) => ({ layer, items: items.map(whole) })));
  const { classification, ...foreign } = overlay.settings.foreign ?? {};
  const root = holders.document(propertyText(classification ?? '') || undefined, keptIn(foreign).own, groups);
  losses.checkOverlay(overlay, {
    foreign: ({ classification: marking, ...members }) => !isDamaged && keptIn(members).others.length === 0,
  });
  return { bytes: xmlBytes(root, standard), problems: losses.problems };
}
