import { geodesicBetween, planeAt } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { positionFault } from '../../model/geometry.js';
import type { GraphicStyle } from '../../model/graphic.js';
import { isList, type JsonObject } from '../../model/json.js';
import { echelons, withAmplifiers } from '../../symbols/amplifiers.js';
import { isLabelField } from '../../symbols/label-fields.js';
import { asControlMeasure } from '../../tactical/file-conventions.js';
import { graphicStroke } from '../../tactical/stroke.js';
import { geometryFromPositions } from '../reading/build-geometry.js';
import type { Collector } from '../reading/collector.js';
import { classifyLetteredFields } from '../reading/lettered-fields.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { clampedNumber } from '../reading/styles.js';
import { hexColor, opacityOf } from '../syntax/colors.js';
import type { NamedMeasure } from './measure-kinds.js';
import { amplifierTextsOf, textOf } from './read-unit.js';
import { recordOf, type Members } from './timeline.js';

interface PlainShape {
  /** Unchecked. */
  readonly geometry: unknown;
  readonly kind?: string;
  readonly parameters?: JsonObject;
}

/** A plain shape has no code to give it the colour of its side, so it gets that of a control measure. */
const colorOfSide = (identity: string): string | undefined =>
  graphicStroke('', { sidc: `100${identity}2500001403000000` }).color || undefined;

/** The first two corners make one side, and the third sets how far away the opposite side is. */
function rectangleOf(first: Position, second: Position, third: Position): Position[] {
  const { toPlane, toGround } = planeAt(first);
  const [[x, y], [farX, farY]] = [toPlane(second), toPlane(third)];
  const reach = (x * farY - y * farX) / (x * x + y * y);
  return [first, second, toGround([x - y * reach, y + x * reach]), toGround([-y * reach, x * reach])];
}

/** The kinds that are drawing shapes, and not symbols of the standard. */
function genericShapeOf(kind: string, points: readonly Position[], text: string): PlainShape | undefined {
  if (points.some(positionFault)) return undefined;
  const [first, second, third] = points;
  const center = { type: 'Point', coordinates: first };
  if (kind === 'line') return { geometry: { type: 'LineString', coordinates: points } };
  if (kind === 'polygon') return { geometry: { type: 'Polygon', coordinates: [points] } };
  if (kind === 'text' && first) return { geometry: center, kind, parameters: { text } };
  if (kind === 'circle' && first && second)
    return { geometry: center, kind, parameters: { radius: geodesicBetween(first, second).metres } };
  if (kind === 'rectangle' && first && second && third)
    return { geometry: { type: 'Polygon', coordinates: [rectangleOf(first, second, third)] } };
  return undefined;
}

function codeOf({ sidc }: NamedMeasure, item: Members, identity: string): string {
  const wanted = textOf(recordOf(item.options).echelon)
    ?.toLowerCase()
    .replace(/[^a-z]/g, '');
  return withAmplifiers(sidc.slice(0, 3) + identity + sidc.slice(4), {
    status: item.status === '1' || item.status === 'planned' ? 'planned' : 'present',
    echelon: echelons.find((echelon) => echelon.toLowerCase() === wanted),
  });
}

/** The word that the standard draws before the designation, by entity. */
const DRAWN_WORDS: Readonly<Record<string, string>> = {
  120100: 'AO',
  120200: 'NAI',
  120300: 'TAI',
  140300: 'PL',
  150200: 'AA',
  150600: 'DZ',
  150700: 'EZ',
  150800: 'LZ',
  150900: 'PZ',
  151300: 'EA',
  151700: 'OBJ',
};

/** A phase line named "PL RED" is designated RED, or it would read "PL PL RED". A name that only repeats the kind is none. */
function designationOf(name: string | undefined, kind: string, sidc = ''): string | undefined {
  if (name?.toLowerCase().replaceAll(' ', '-') === kind) return undefined;
  const word = DRAWN_WORDS[sidc.slice(10, 16)];
  return word ? name?.replace(new RegExp(`^${word} +`, 'i'), '') : name;
}

function styleOf(item: Members, identity: string, drawnAs: 'measure' | 'text' | 'shape'): GraphicStyle {
  const [style, options] = [recordOf(item.style), recordOf(item.options)];
  const ofSide = drawnAs === 'measure' ? undefined : colorOfSide(identity);
  const color = hexColor(style.color) ?? (item.colorMode === 'monochrome' ? '#000000' : ofSide);
  if (drawnAs === 'text') return { textColor: color, textSize: clampedNumber(options.sizePixels, 4, 400) };
  const line = {
    stroke: hexColor(style.strokeColor) ?? color,
    strokeWidth: clampedNumber(style.strokeWidth, 0, 100),
  };
  if (drawnAs === 'measure') return line;
  const isDashed = isList(style.strokeDash) ? style.strokeDash.length > 0 : item.status === 'planned';
  return {
    ...line,
    dash: isDashed ? 'dashed' : undefined,
    ...(options.filled === false
      ? { fillOpacity: 0 }
      : { fill: hexColor(style.fillColor), fillOpacity: opacityOf(style.fillColor) }),
  };
}

/** The options that change what is drawn, and that we do not follow. Sizes of teeth and marks are ours to choose. */
function unfollowedOptions(
  { options, style, amplifierPlacements }: Members,
  sidc: string | undefined,
): string[] {
  const { smooth, rotation, echelon = 'none', mineType } = recordOf(options);
  const { fillPattern = 'solid' } = recordOf(style);
  const found = {
    smooth,
    rotation,
    mineType,
    echelon: echelon !== 'none' && (sidc?.slice(8, 10) ?? '00') === '00',
    fillPattern: fillPattern !== 'solid',
    amplifierPlacements: Object.keys(recordOf(amplifierPlacements)).length > 0,
  };
  return Object.entries(found).flatMap(([option, isSet]) => (isSet ? option : []));
}

/** Reads an item of the kind `tacticalGraphic`, as a control measure only if its kind names one for certain. */
export function readMeasure(
  item: Members,
  layer: string,
  measureNamed: (kind: string) => NamedMeasure | undefined,
  collector: Collector,
): void {
  const [kind, name] = [textOf(item.graphicKind)?.trim().toLowerCase() ?? '', textOf(item.name)];
  const points = (isList(item.controlPoints)
    ? item.controlPoints.filter(isList)
    : []) as unknown as Position[];
  const amplifiers = amplifierTextsOf(item);
  const { labels, rest, sizeFields } = classifyLetteredFields(
    amplifiers.filter(([field]) => !isLabelField(field)),
  );
  const text = textOf(recordOf(item.options).text) ?? labels.uniqueDesignation ?? name ?? '';
  const generic = genericShapeOf(kind, points, text);
  const { geometry, ...shape } = generic ?? { geometry: geometryFromPositions(points) };
  const read = normalizeGeometry(geometry);
  // The points are in the standard's order, from the tip of an arrow to its tail.
  const conventions = { sizeFields, tipLast: false };
  const named = generic ? undefined : measureNamed(kind.slice(0, 99));
  const fits = named && !asControlMeasure({ sidc: named.sidc, geometry: read.geometry }, conventions).problem;
  const measure = fits ? named : undefined;
  const identity = /^[0-6]$/.exec(textOf(item.standardIdentity) ?? '')?.[0] ?? '3';
  const sidc = measure && codeOf(measure, item, identity);
  if (!generic) {
    const reading = measure
      ? `is read as ${measure.name}. Check it, and the way that it points`
      : `${named ? `does not have the points of ${named.name}` : 'is not known'}, so its control points are drawn as a plain shape`;
    collector.reportItem('control-measure-by-name', `It has no code, and its kind “${kind}” ${reading}.`, {
      text: kind,
      ...(measure ? { readAs: measure.name } : named ? { unlike: named.name } : { isUnknown: 1 }),
    });
  }
  const names = unfollowedOptions(item, sidc).join(', ');
  if (names)
    collector.reportItem('options-not-drawn', `It is drawn without these options: ${names}.`, { names });
  const stated = { ...labels, ...Object.fromEntries(amplifiers.filter(([field]) => isLabelField(field))) };
  const uniqueDesignation =
    stated.uniqueDesignation ?? (generic?.kind === 'text' ? undefined : designationOf(name, kind, sidc));
  collector.add(
    {
      ...shape,
      id: textOf(item.id),
      layer,
      sidc,
      labels: { ...stated, uniqueDesignation },
      style: styleOf(item, identity, measure ? 'measure' : generic?.kind === 'text' ? 'text' : 'shape'),
      properties: {
        graphicKind: kind,
        name: uniqueDesignation && !stated.uniqueDesignation ? undefined : name,
        description: textOf(item.description),
        externalUrl: textOf(item.externalUrl),
        options: item.options,
        ...rest,
        ...recordOf(item.userData),
      } as JsonObject,
    },
    read,
    { conventions },
  );
}
