import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { mapPositions, type Geometry, type Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isEmpty, isRecord } from '../../model/json.js';
import { ellipseOf, textOf } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { directionOf } from '../../symbols/label-fields.js';
import { withoutPrefix } from '../../symbols/parse-sidc.js';
import { centerLineOf, measureKindOf } from '../../tactical/file-conventions.js';
import { layoutOf } from '../../tactical/layout.js';
import { pack, type WrittenShape } from '../embedded-data.js';
import { EMBEDDED_KEY } from '../geojson/saved-format.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { hexColor } from '../syntax/colors.js';
import { decimal } from '../syntax/numbers.js';
import { lines, tag, textTag, xmlBytes, type Attributes } from '../syntax/write-xml.js';
import { Losses } from '../writing/losses.js';
import { byLayer, letteredLabels, partsOf, propertyText, type Part } from '../writing/plain-parts.js';
import { isPlainName, KNOWN_ATTRIBUTES, NAMESPACE, uriOf } from './vocabulary.js';

interface Shape extends WrittenShape {
  readonly name: string;
  readonly attributes?: Attributes;
  /** The element's own children, which come after those that describe it. */
  readonly content?: string;
}

const SCHEMA = 'force-elements';
const dashLengths = new Map<unknown, string>(Object.entries({ dashed: '8', dotted: '2' }));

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

function foreignAttributes({ foreign }: Graphic): Record<string, string> {
  const entries = Object.entries(isRecord(foreign?.nvg) ? foreign.nvg : {});
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'),
  );
}

function shapeOf(graphic: Graphic): Shape {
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
        tag(name, { uri: `${uriOf(graphic.id)}:${index + 1}`, ...attributes }, inner),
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
  const { '#shape': was = '', width } = foreignAttributes(graphic);
  if (first.type === 'LineString' && /^(arrow|corridor|orbit)$/.test(was) && Number(width) > 0)
    return wideLine(was, first.coordinates, Number(width));
  return partShape(first);
}

function styleOf({ style = {} }: Graphic, isText: boolean): string | undefined {
  const css = isText
    ? { 'font-color': hexColor(style.textColor), 'font-size': style.textSize }
    : {
        stroke: hexColor(style.stroke),
        'stroke-width': style.strokeWidth,
        'stroke-dash': dashLengths.get(style.dash),
        fill: hexColor(style.fill),
        'fill-opacity': style.fillOpacity,
      };
  return (
    Object.entries(css)
      .flatMap(([name, value]) => (value === undefined ? [] : `${name}:${value}`))
      .join(';') || undefined
  );
}

function checkLosses(graphic: Graphic, { name }: Shape, losses: Losses): void {
  losses.check(graphic, [
    'curves',
    'm-values',
    'rings',
    'leaders',
    'groups',
    'labels',
    'property-types',
    'characters',
  ]);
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
  if (Object.keys(graphic.foreign ?? {}).some((key) => key !== 'nvg')) losses.add('foreign', graphic);
  if (layoutOf(graphic).distances.length > 0 && name !== 'circle' && name !== 'corridor')
    losses.add('sizes', graphic);
  const turns = name === 'point' ? (['rotation'] as const) : [];
  losses.checkStyle(
    graphic,
    name === 'text'
      ? ['textColor', 'textSize', 'rotation']
      : ['stroke', 'strokeWidth', 'dash', 'fill', 'fillOpacity', ...turns],
  );
}

function elementOf(graphic: Graphic, scheme: string | undefined, keys: Set<string>, losses: Losses): string {
  const shape = shapeOf(graphic);
  const { name } = shape;
  checkLosses(graphic, shape, losses);
  const labels = letteredLabels(graphic);
  const { distances, azimuths } = layoutOf(graphic);
  const modifiers = [
    ...labels.map(({ letter, text }) => [letter, text.replaceAll(';', ',')]),
    ['AM', distances.join()],
    ['AN', azimuths.join()],
  ];
  // Modifiers have no way to escape a semicolon, and text has no modifiers, so those labels are embedded.
  const exactLabels = labels
    .filter(({ text }) => name === 'text' || /;|^\s|\s$/.test(text))
    .map(({ field, text }) => [field, text] as const);
  const { description, ...others } = graphic.properties ?? {};
  const properties = Object.entries(others).filter(([, value]) => propertyText(value) !== '');
  const isKey = ([key]: [string, unknown]): boolean => isPlainName(key) && key !== EMBEDDED_KEY;
  const unnamed = properties.filter((entry) => !isKey(entry));
  const embedded = JSON.stringify(pack(graphic, shape, { labels: exactLabels, properties: unnamed }));
  const data = [
    ...properties.filter(isKey),
    ...(embedded === '{}' ? [] : [[EMBEDDED_KEY, embedded] as const]),
  ];
  for (const [key] of data) keys.add(key);

  const code = withoutPrefix(graphic.sidc ?? '').replace(/[\r\n]/g, ' ');
  const [direction, turn] = [directionOf(graphic.labels), graphic.style?.rotation];
  const attributes = {
    uri: uriOf(graphic.id),
    label: name === 'text' ? undefined : graphic.labels?.uniqueDesignation || undefined,
    symbol: code ? `${scheme ?? (isNumberCode(code) ? 'app06' : '2525c')}:${code}` : undefined,
    modifiers:
      name === 'text'
        ? undefined
        : modifiers.flatMap(([letter, text]) => (text ? `${letter}:${text}` : [])).join(';') || undefined,
    ...shape.attributes,
    course: name === 'point' && direction !== undefined ? degrees(direction) : undefined,
    ...((name === 'point' || name === 'text') && turn && { rotation: degrees(-turn) }),
    style: styleOf(graphic, name === 'text'),
    ...Object.fromEntries(
      Object.entries(foreignAttributes(graphic)).filter(
        ([key]) => isPlainName(key) && !KNOWN_ATTRIBUTES.has(key),
      ),
    ),
  };
  const extended = data.map(([key, value]) => textTag('SimpleData', propertyText(value), { key }));
  return tag(
    name,
    attributes,
    extended.length > 0 ? tag('ExtendedData', { schemaRef: `#${SCHEMA}` }, extended) : '',
    textTag('textInfo', propertyText(description ?? '') || undefined),
    shape.content,
  );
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
  const losses = new Losses();
  const { classification, ...foreign } = overlay.settings.foreign ?? {};
  losses.checkOverlay({
    ...overlay,
    settings: { ...overlay.settings, foreign: isEmpty(foreign) ? undefined : foreign },
  });
  const keys = new Set<string>();
  const layers = await byLayer(overlay, options, (graphic) => elementOf(graphic, scheme, keys, losses));
  const groups = layers.map(({ layer, items }) =>
    tag('g', { uri: uriOf(`layer ${layer.id}`), label: layer.name }, lines(items)),
  );
  const fields = [...keys].map((id) => tag('SimpleField', { id, type: 'string' }));
  const schema = fields.length > 0 ? [tag('Schema', { schemaId: SCHEMA }, fields)] : [];
  const root = {
    xmlns: NAMESPACE,
    version: '2.0.2',
    classification: propertyText(classification ?? '') || undefined,
  };
  return { bytes: xmlBytes(tag('nvg', root, lines([...schema, ...groups]))), problems: losses.problems };
}
