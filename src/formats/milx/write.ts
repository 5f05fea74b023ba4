import { zipSync } from 'fflate';
import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { pointAt, type Path } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { parentIdOf } from '../../model/hierarchy.js';
import { isEmpty } from '../../model/json.js';
import { isKind, textOf } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import type { Overlay } from '../../model/overlay.js';
import { layoutOf } from '../../tactical/layout.js';
import { letteredSizesOf } from '../../tactical/size-fields.js';
import { leaderOf } from '../../tactical/unit-parameters.js';
import { packShape, shapeChecksumOf, type PackedShape } from '../embedded-data.js';
import { EMBEDDED_KEY } from '../geojson/saved-format.js';
import { formNotesIn } from '../nvg/kept.js';
import { geometryFromPositions } from '../reading/build-geometry.js';
import { decimal } from '../syntax/numbers.js';
import { lines, tag, textTag, xmlBytes } from '../syntax/write-xml.js';
import { Losses } from '../writing/losses.js';
import { byLayer, letteredLabels, partsOf } from '../writing/plain-parts.js';
import { letterCodeOf, type LetterCode } from './letter-codes.js';
import { writeRtf } from './rtf.js';
import { locationAttributesOf, ringPointsOf, type LocationAttributes } from './sizes.js';
import { CIRCLE, colorText, POLYLINE, reinforcements, TEXT } from './vocabulary.js';

const NAMESPACE = 'http://gs-soft.com/MilX/V3.1';
/** An old version, since a reader refuses a version newer than its own. */
const LIBRARY_VERSION = '2021.04.20';

const lineStyles = new Map<unknown, string>(Object.entries({ dashed: 'psDash', dotted: 'psDot' }));

const attribute = (ID: string, text: string | undefined): string =>
  textTag('Attribute', text || undefined, { ID });
const optionalTag = (name: string, attributes: Record<string, string | number | undefined>): string =>
  Object.values(attributes).some((value) => value !== undefined) ? tag(name, attributes) : '';

function styleAttributes(graphic: Graphic, code: string): string {
  const { stroke, strokeWidth, dash, fill, fillOpacity, textColor, ...lettering } = graphic.style ?? {};
  if (graphic.kind === 'unit') return attribute('XO', colorText(fill));
  if (code === TEXT) {
    const look = [
      tag('Line', { Style: 'psClear' }),
      tag('Fill', { Transparency: 100 }),
      optionalTag('Text', { Color: colorText(textColor) }),
    ];
    const text = textOf(graphic) || (graphic.labels?.uniqueDesignation ?? '+');
    return tag('Attribute', { ID: 'XM' }, ...look) + attribute('XN', writeRtf({ text, ...lettering }));
  }
  const look =
    optionalTag('Line', {
      Color: colorText(stroke),
      Width: strokeWidth,
      Style: lineStyles.get(dash),
    }) +
    optionalTag('Fill', {
      Color: colorText(fill),
      Transparency: fillOpacity === undefined ? undefined : Math.round(100 - 100 * fillOpacity),
    });
  return look && tag('Attribute', { ID: 'XM' }, look);
}

function symbolOf(graphic: Graphic, code: string, sizes: LocationAttributes): string {
  const lettersFor = (signs: string): string =>
    [...reinforcements].find(([, known]) => known === signs || known === `(${signs})`)?.[0] ?? signs;
  return tag(
    'Symbol',
    { ID: code },
    ...letteredLabels(graphic).map(({ letter, text }) =>
      attribute(letter, letter === 'F' ? lettersFor(text) : text),
    ),
    sizes.length > 0 || ringPointsOf(graphic)
      ? []
      : letteredSizesOf(graphic).map(([letter, text]) => attribute(letter, text)),
    styleAttributes(graphic, code),
  );
}

function elementOf(graphic: Graphic, code: string, path: Path, sizes: LocationAttributes): string {
  const leader = graphic.kind === 'unit' ? leaderOf(graphic) : undefined;
  const sizeTags = sizes.map(([type, value]) =>
    tag('LocationAttribute', {}, textTag('AttrType', type), textTag('Value', value)),
  );
  return tag(
    'MilXGraphic',
    {},
    textTag('MssStringXML', symbolOf(graphic, code, sizes)),
    tag(
      'PointList',
      {},
      path.map(([x, y]) => tag('Point', {}, textTag('X', decimal(x)), textTag('Y', decimal(y)))),
    ),
    sizes.length > 0 ? tag('LocationAttributeList', {}, sizeTags) : '',
    leader && tag('Offset', {}, textTag('FactorX', leader[0]), textTag('FactorY', 0 - leader[1])),
  );
}

/** MilX has only lists of points: an area is its corners if its code says so, and otherwise a closed line. */
function pathsOf(graphic: Graphic): Path[] {
  const rings = ringPointsOf(graphic);
  if (rings) return [rings];
  const isWhole = graphic.kind === 'circle' || graphic.kind === 'control-measure';
  const parts = partsOf(graphic.kind === 'circle' ? graphic.geometry : plainGeometryOf(graphic), 2);
  return parts.flatMap(({ type, coordinates }): readonly Path[] => {
    if (type === 'Polygon') return isWhole ? coordinates.map((ring) => ring.slice(0, -1)) : coordinates;
    return [type === 'Point' ? [coordinates] : coordinates];
  });
}

class GraphicWriter {
  readonly losses = new Losses();
  /** Keyed by the index of each graphic's first element in the document. */
  readonly packedShapes: Record<
    number,
    PackedShape & Pick<Graphic, 'foreign'> & { parts?: number; sidc?: string }
  > = {};
  readonly #codes = new Map<string, LetterCode>();
  #count = 0;

  write(given: Graphic): string {
    if (!given.geometry) {
      this.losses.add('unplaced', given);
      if (parentIdOf(given) !== undefined) this.losses.add('hierarchy', given);
      return '';
    }
    const graphic = this.#withLetterCode(given);
    const { kind, sidc, parameters } = graphic;
    const paths = pathsOf(graphic);
    const sizes = locationAttributesOf(graphic);
    const codeOf = (path: Path): string =>
      sidc ?? (kind === 'circle' ? CIRCLE : path.length === 1 ? TEXT : POLYLINE);
    this.#checkLosses(graphic, paths, sizes);

    const places = paths.flat();
    const geometry =
      places.length === 1
        ? pointAt(places[0]!)
        : (geometryFromPositions(places, false) as Graphic['geometry']);
    const written = { geometry, sizes: sizes.map(([, value]) => value) };
    // An uncoded point is written as text, and would otherwise come back as that.
    const embedded: PackedShape | undefined =
      packShape(graphic, written) ?? (sidc === undefined && places.length === 1 ? { kind } : undefined);
    const isNative =
      kind === 'unit' &&
      !embedded?.geometry &&
      !graphic.group &&
      Object.keys(parameters ?? {}).every((key) => key === 'leader');
    const isPadded = given.sidc !== sidc && given.sidc?.padEnd(15, '-') === sidc;
    if ((embedded && !isNative) || isPadded)
      this.packedShapes[this.#count] = {
        ...embedded,
        ...(isPadded && { sidc: given.sidc }),
        checksum: shapeChecksumOf(written),
        ...(paths.length > 1 && { parts: paths.length }),
      };
    const foreign = formNotesIn(graphic.foreign);
    if (foreign) this.packedShapes[this.#count] = { ...this.packedShapes[this.#count], foreign };
    this.#count += paths.length;
    return paths.map((path) => elementOf(graphic, codeOf(path), path, sizes)).join('\n');
  }

  #withLetterCode(graphic: Graphic): Graphic {
    if (graphic.sidc === undefined) return graphic;
    const isPoint = graphic.geometry?.type === 'Point';
    const key = `${isPoint} ${graphic.sidc}`;
    if (!this.#codes.has(key)) this.#codes.set(key, letterCodeOf(graphic.sidc, isPoint));
    const { sidc, loss } = this.#codes.get(key)!;
    if (loss) this.losses.add(loss, graphic, graphic.sidc);
    const needsCode = isKind(graphic, 'unit') || isKind(graphic, 'control-measure');
    return { ...graphic, sidc, kind: needsCode && sidc === undefined ? 'shape' : graphic.kind };
  }

  #checkLosses(graphic: Graphic, paths: readonly Path[], sizes: LocationAttributes): void {
    const { losses } = this;
    const { kind, sidc, geometry } = graphic;
    losses.check(graphic, [
      'curves',
      'heights',
      'm-values',
      'rings',
      'groups',
      'labels',
      'properties',
      'characters',
    ]);
    losses.checkForeign(graphic);
    const isText = sidc === undefined && kind !== 'circle' && paths[0]?.length === 1;
    if (paths.length > 1) losses.add('parts', graphic);
    // They are not embedded, because a field may refer to another graphic, and MilX keeps no ids.
    losses.checkFields(graphic, 'fields');
    losses.checkKind(graphic, {
      unit: null,
      'control-measure': null,
      shape: isText || geometry?.type.endsWith('Polygon') ? 'kinds' : null,
      circle: null,
      ellipse: 'curves',
      text: isText ? null : 'kinds',
      callout: 'kinds',
      dimension: 'kinds',
    });
    if (sizes.length === 0 && layoutOf(graphic).distances.length > 0) losses.add('sizes', graphic);
    losses.checkStyle(
      graphic,
      kind === 'unit'
        ? ['fill']
        : isText
          ? ['textColor', 'textSize', 'bold', 'italic']
          : ['stroke', 'strokeWidth', 'dash', 'fill', 'fillOpacity'],
    );
  }
}

export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const writer = new GraphicWriter();
  writer.losses.checkOverlay(overlay);
  const layers = (await byLayer(overlay, options, (graphic) => writer.write(graphic))).map(
    ({ layer, items }) =>
      tag(
        'MilXLayer',
        {},
        textTag('Name', layer.name),
        textTag('LayerType', 'Normal'),
        tag('GraphicList', {}, lines(items)),
        textTag('CoordSystemType', 'WGS84'),
        textTag('ViewScale', 0.1),
        textTag('SymbolSize', 12),
      ),
  );
  const root = tag(
    'MilXDocument_Layer',
    { xmlns: NAMESPACE },
    lines([textTag('MssLibraryVersionTag', LIBRARY_VERSION), ...layers]),
  );
  // The format has no place for other programs' data, but every XML reader skips a processing instruction.
  const json = JSON.stringify(writer.packedShapes).replace(
    /[>\ufffe\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const xml = xmlBytes(
    isEmpty(writer.packedShapes) ? root : `${root}\n<?${EMBEDDED_KEY} ${json}?>`,
    overlay.settings.symbolStandard,
  );
  return { bytes: options.zipped ? zipSync({ 'Layer.milxly': xml }) : xml, problems: writer.losses.problems };
}
