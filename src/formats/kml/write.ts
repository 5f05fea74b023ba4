import { zipSync } from 'fflate';
import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { hasTimeOrCourses, withoutTimeSettings } from '../../handover/moment.js';
import { pointAt, type Geometry, type Path } from '../../model/geometry.js';
import { isUnit, type Graphic, type GraphicStyle } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { hasText, textOf } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { isLabelField } from '../../symbols/label-fields.js';
import type { Drawing, DrawnPath } from '../../tactical/drawing.js';
import { ringsOf } from '../../tactical/unit-parameters.js';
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
import type { Piece } from './pieces.js';
import { Styles } from './styles.js';
import { TimeWriter } from './write-time.js';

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
function drawingPlacemarks({ id }: Graphic, drawing: Drawing, styles: Styles, span: string): string[] {
  return drawing.map((part) => {
    const isText = part.type === 'text';
    return tag(
      'Placemark',
      {},
      isText ? textTag('name', part.text) : '',
      span,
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

/** How a placemark differs if it is one of several that show a graphic in time. */
interface InTime {
  readonly span?: string;
  readonly track?: string;
  /** The graphic is read back from one placemark, and our reader skips the others. */
  readonly isSkipped?: boolean;
  /** For that one, if the graphic is never seen as it is stored. It then has no geometry. */
  readonly isUnseen?: boolean;
}

async function placemarkOf(
  graphic: Graphic,
  drawing: Drawing | undefined,
  styles: Styles,
  { renderIcon }: WriterOptions,
  { span = '', track, isSkipped, isUnseen }: InTime = {},
): Promise<string> {
  // A control measure's placemark is its first stroke; its control points are embedded.
  const stroke =
    graphic.kind === 'control-measure'
      ? drawing?.find((part): part is DrawnPath => part.type === 'path' && strokeParts(part).length > 0)
      : undefined;
  const parts = isUnseen ? [] : stroke ? strokeParts(stroke) : partsOf(plainGeometryOf(graphic), 3);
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
    span,
    textTag('styleUrl', style),
    tag(
      'ExtendedData',
      {},
      data.map(([key, value]) => tag('Data', { name: key }, textTag('value', value))),
      embeddedTag(isSkipped ? { partOf: graphic.id } : embedded),
    ),
    track ?? geometryTag(parts, writePlacement(graphic, geometry)),
  );
  return [
    placemark,
    ...drawingPlacemarks(graphic, drawing?.filter((part) => part !== stroke) ?? [], styles, span),
  ].join('\n');
}

/** A viewer lists a folder with this style as one thing, and our reader makes no layer of it. */
const AS_ONE = tag('Style', {}, tag('ListStyle', {}, textTag('listItemType', 'checkHideChildren')));

const withoutTime = ({ states, course, ...graphic }: Graphic): Graphic => graphic;

/** A folder for each layer. With icons, or when asked, a KMZ. */
export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const [losses, styles, draw] = [new Losses(), new Styles(), createRenderer(overlay, options)];
  const time = hasTimeOrCourses(overlay) ? new TimeWriter(overlay, options.course ?? undefined) : undefined;
  losses.checkOverlay(time ? withoutTimeSettings(overlay) : overlay, { hidden: true, name: true });

  async function inTime(stored: Graphic, pieces: readonly Piece[], writer: TimeWriter): Promise<string> {
    const [first] = pieces;
    const isSeen = first !== undefined && !first.fixes && sameJson(first.graphic, withoutTime(stored));
    const placemarks = isSeen
      ? []
      : [await placemarkOf(stored, undefined, styles, options, { isUnseen: true })];
    for (const piece of pieces) {
      const [{ graphic, fixes }, isStored] = [piece, isSeen && piece === first];
      placemarks.push(
        await placemarkOf(
          isStored ? stored : graphic,
          fixes ? undefined : await draw(graphic),
          styles,
          options,
          {
            span: writer.spanTag(piece),
            track: fixes && writer.trackTag(fixes, writePlacement(graphic, graphic.geometry).mode),
            isSkipped: !isStored,
          },
        ),
      );
    }
    const name = textTag('name', hasText(stored) ? textOf(stored) : stored.labels?.uniqueDesignation);
    return placemarks.length > 1 ? tag('Folder', {}, name, AS_ONE, lines(placemarks)) : placemarks.join('');
  }

  const layers = await byLayer(overlay, options, async (graphic) => {
    const [drawing, pieces] = [await draw(graphic), time?.piecesOf(graphic)];
    const checked = pieces ? withoutTime(graphic) : graphic;
    checkLosses(checked, drawing !== undefined, options.renderIcon !== undefined, losses);
    if (pieces?.some((piece) => piece.fixes && ringsOf(piece.graphic).length > 0))
      losses.add('moving-rings', checked);
    return pieces ? inTime(graphic, pieces, time!) : placemarkOf(graphic, drawing, styles, options);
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
      tag(
        'Document',
        {},
        textTag('name', overlay.settings.name),
        lines([...styles.elements, ...(time ? [time.embeddedTag] : []), ...folders]),
      ),
    ),
    overlay.settings.symbolStandard,
  );
  const isZipped = options.zipped === true || options.renderIcon !== undefined;
  return {
    bytes: isZipped ? zipSync({ 'doc.kml': xml, ...styles.pictures }) : xml,
    problems: [...(time?.problems ?? []), ...losses.problems],
  };
}
