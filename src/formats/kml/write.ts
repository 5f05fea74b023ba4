import { zipSync } from 'fflate';
import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { pointAt, type Geometry, type Path } from '../../model/geometry.js';
import { isUnit, type Graphic, type GraphicStyle } from '../../model/graphic.js';
import { hasText, textOf } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Drawing, DrawnPath } from '../../tactical/drawing.js';
import { ILLEGAL_XML_CHARACTERS } from '../../text/xml-text.js';
import { pack } from '../embedded-data.js';
import { joinGeometries } from '../reading/build-geometry.js';
import { decimal } from '../syntax/numbers.js';
import { lines, tag, textTag, xmlBytes } from '../syntax/write-xml.js';
import { createRenderer, geometriesOf } from '../writing/drawings.js';
import { Losses } from '../writing/losses.js';
import { byLayer, letteredLabels, partsOf, propertyText, type Part } from '../writing/plain-parts.js';
import { formNotesIn } from '../nvg/kept.js';
import { losesHeights, losesRelativeMode, writePlacement } from './altitude-mode.js';
import { balloonOf } from './html.js';
import { Styles } from './styles.js';

const NAMESPACES = {
  xmlns: 'http://www.opengis.net/kml/2.2',
  'xmlns:gx': 'http://www.google.com/kml/ext/2.2',
  'xmlns:fe': 'urn:force-elements',
};

const coordinatesOf = (path: Path): string =>
  textTag('coordinates', path.map((place) => place.map((value) => decimal(value)).join()).join(' '));

const ON_GROUND = { extrude: '', mode: '' };

function partTag({ type, coordinates }: Part, { extrude, mode }: typeof ON_GROUND): string {
  if (type === 'Point') return tag(type, {}, extrude, mode, coordinatesOf([coordinates]));
  const placement = [extrude, textTag('tessellate', 1), mode];
  if (type === 'LineString') return tag(type, {}, placement, coordinatesOf(coordinates));
  const rings = coordinates.map((ring, index) =>
    tag(index === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs', {}, tag('LinearRing', {}, coordinatesOf(ring))),
  );
  return tag(type, {}, placement, rings);
}

function geometryTag(parts: readonly Part[], placement = ON_GROUND): string {
  const tags = parts.map((part) => partTag(part, placement));
  return tags.length > 1 ? tag('MultiGeometry', {}, tags) : tags.join('');
}

/** Data in a namespace of its own is kept by Google Earth, and not shown. */
const embeddedTag = (embedded: object): string => textTag('fe:graphic', JSON.stringify(embedded));

const strokeParts = (path: DrawnPath): Part[] =>
  geometriesOf(path).flatMap((geometry) => partsOf(geometry, 2));
const strokeStyle = ({ stroke, fill }: DrawnPath): GraphicStyle => ({
  stroke: stroke?.color,
  strokeWidth: stroke?.width ?? 0,
  fill: fill?.color,
  fillOpacity: fill?.opacity,
});

/** A placemark for each stroke and text of a drawing, for other programs to show. Our reader skips them. */
function drawingPlacemarks({ id }: Graphic, drawing: Drawing, styles: Styles): string[] {
  return drawing.map((part) => {
    const isText = part.type === 'text';
    return tag(
      'Placemark',
      {},
      isText ? textTag('name', part.text) : '',
      textTag('styleUrl', isText ? styles.ofText(part.color) : styles.ofShape(strokeStyle(part))),
      tag('ExtendedData', {}, embeddedTag({ partOf: id })),
      geometryTag(isText ? partsOf(pointAt(part.position), 2) : strokeParts(part)),
    );
  });
}

function dataOf(graphic: Graphic): { data: [string, string][]; clashing: [string, unknown][] } {
  const properties = Object.entries(graphic.properties ?? {}).filter(
    ([, value]) => propertyText(value) !== '',
  );
  const clashes = ([key]: [string, unknown]): boolean => key === 'sidc' || isLabelField(key);
  // The name is label T, so that renaming the placemark renames the unit.
  const labels = letteredLabels(graphic).filter(({ letter }) => letter !== 'T' || hasText(graphic));
  const data = [
    ...(graphic.sidc === undefined ? [] : [['sidc', graphic.sidc]]),
    ...labels.map(({ field, text }) => [field, text]),
    ...properties.filter((entry) => !clashes(entry)).map(([key, value]) => [key, propertyText(value)]),
  ];
  return {
    data: data.map(
      (pair) => pair.map((text) => text.replace(ILLEGAL_XML_CHARACTERS, '\ufffd')) as [string, string],
    ),
    clashing: properties.filter(clashes),
  };
}

function checkLosses(graphic: Graphic, isDrawn: boolean, hasIcons: boolean, losses: Losses): void {
  const { kind, geometry } = graphic;
  losses.check(graphic, [
    'curves',
    'm-values',
    'leaders',
    'groups',
    'labels',
    'property-types',
    'characters',
  ]);
  const { kml, ...foreign } = graphic.foreign ?? {};
  losses.checkForeign(graphic, foreign);
  if (losesRelativeMode(graphic)) losses.add('altitude-mode', graphic);
  if (isDrawn && kind === 'control-measure') losses.check(graphic, ['heights']);
  else if (losesHeights(geometry)) losses.add('heights', graphic);
  losses.checkFields(graphic, 'embedded-fields');
  losses.checkKind(graphic, {
    unit: hasIcons ? null : 'icons',
    'control-measure': isDrawn ? 'control-points' : 'kinds',
    shape: null,
    circle: 'curves',
    ellipse: 'curves',
    text: geometry?.type === 'Point' ? null : 'kinds',
    callout: 'kinds',
    dimension: 'kinds',
  });
  const isPin = geometry?.type === 'Point' && (kind === 'unit' || kind === 'shape');
  losses.checkStyle(
    graphic,
    hasText(graphic) ? ['textColor'] : isPin ? [] : ['stroke', 'strokeWidth', 'fill', 'fillOpacity'],
  );
}

async function placemarkOf(
  graphic: Graphic,
  drawing: Drawing | undefined,
  styles: Styles,
  { renderIcon }: WriterOptions,
): Promise<string> {
  // A control measure's placemark is its first stroke; its control points are embedded.
  const stroke =
    graphic.kind === 'control-measure'
      ? drawing?.find((part): part is DrawnPath => part.type === 'path' && strokeParts(part).length > 0)
      : undefined;
  const parts = stroke ? strokeParts(stroke) : partsOf(plainGeometryOf(graphic), 3);
  const geometry = (joinGeometries(parts) ?? null) as Geometry | null;
  const { data, clashing } = dataOf(graphic);
  const embedded = {
    id: graphic.id,
    ...pack(graphic, { geometry }, { properties: clashing, foreign: formNotesIn(graphic.foreign) }),
    kind: graphic.kind,
    // A KML style is always complete, so this lists the members that the graphic really has.
    ...(graphic.kind !== 'unit' && { styled: Object.keys(graphic.style ?? {}) }),
  };
  const isText = hasText(graphic);
  const style = isUnit(graphic)
    ? await styles.ofUnit(graphic, renderIcon)
    : isText
      ? styles.ofText(graphic.style?.textColor)
      : styles.ofShape(stroke ? strokeStyle(stroke) : (graphic.style ?? {}));
  const name = textTag('name', isText ? textOf(graphic) : graphic.labels?.uniqueDesignation);
  const placemark = tag(
    'Placemark',
    {},
    name,
    textTag('description', balloonOf(data) || undefined),
    textTag('styleUrl', style),
    tag(
      'ExtendedData',
      {},
      data.map(([key, value]) => tag('Data', { name: key }, textTag('value', value))),
      embeddedTag(embedded),
    ),
    geometryTag(parts, writePlacement(graphic, geometry)),
  );
  return [
    placemark,
    ...drawingPlacemarks(graphic, drawing?.filter((part) => part !== stroke) ?? [], styles),
  ].join('\n');
}

/** A folder for each layer. With icons, or when asked, a KMZ. */
export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const [losses, styles, draw] = [new Losses(), new Styles(), createRenderer(overlay, options)];
  losses.checkOverlay(overlay, { hidden: true, name: true });
  const layers = await byLayer(overlay, options, async (graphic) => {
    const drawing = await draw(graphic);
    checkLosses(graphic, drawing !== undefined, options.renderIcon !== undefined, losses);
    return placemarkOf(graphic, drawing, styles, options);
  });
  const folders = layers.map(({ layer, items }) =>
    tag(
      'Folder',
      {},
      textTag('name', layer.name),
      layer.hidden ? textTag('visibility', 0) : '',
      lines(items),
    ),
  );
  const xml = xmlBytes(
    tag(
      'kml',
      NAMESPACES,
      tag('Document', {}, textTag('name', overlay.settings.name), lines([...styles.elements, ...folders])),
    ),
    overlay.settings.symbolStandard,
  );
  const isZipped = options.zipped === true || options.renderIcon !== undefined;
  return {
    bytes: isZipped ? zipSync({ 'doc.kml': xml, ...styles.pictures }) : xml,
    problems: losses.problems,
  };
}
