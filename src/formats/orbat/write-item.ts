import { positionsOf, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { entryForKind, textOf as wordsOf, type KindTable } from '../../model/kinds.js';
import { plainGeometryOf } from '../../model/outline.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { convertedCode } from '../../tactical/convert-code.js';
import type { Drawing } from '../../tactical/drawing.js';
import { asControlMeasure } from '../../tactical/file-conventions.js';
import { geometryFromPositions } from '../reading/build-geometry.js';
import { hexColor, withOpacity } from '../syntax/colors.js';
import type { Loss } from '../writing/losses.js';
import { letteredLabels } from '../writing/plain-parts.js';
import { keptIn, without } from './kept.js';
import type { NamedMeasure } from './measure-kinds.js';
import { textOf } from './read-unit.js';
import { recordOf, type Members } from './timeline.js';
import { checkRest, type WriteContext } from './write-context.js';

export interface ItemContext extends WriteContext {
  readonly measureNamed: (kind: string) => NamedMeasure | undefined;
  readonly draw: (graphic: Graphic) => Promise<Drawing | undefined>;
}

/** ORBAT Mapper draws nothing for a kind that it lacks, so any other control measure is written as its strokes. */
const KNOWN_KINDS = [
  ...'phase-line boundary flot feba handover-line light-line main-attack supporting-attack'.split(' '),
  ...'assembly-area battle-position strong-point'.split(' '),
];

const kindLosses: KindTable<Loss | null> = {
  unit: null,
  shape: null,
  circle: null,
  text: null,
  'control-measure': null,
  ellipse: 'curves',
  callout: 'kinds',
  dimension: 'kinds',
};

/** An area's ring is not closed there. */
const controlPointsOf = (geometry: Geometry | null) =>
  positionsOf(geometry).slice(0, geometry?.type === 'Polygon' ? -1 : undefined);

function tactical(graphic: Graphic, graphicKind: string, options?: Members): Members {
  const { stroke, strokeWidth, fill, fillOpacity = 1, textColor, dash = 'solid' } = graphic.style ?? {};
  const { colorMode, amplifierPlacements, standardIdentity, style } = keptIn(graphic);
  const labels = graphic.kind === 'text' ? [] : letteredLabels(graphic);
  return {
    kind: 'tacticalGraphic',
    graphicKind,
    controlPoints: controlPointsOf(graphic.geometry),
    standardIdentity,
    colorMode,
    amplifierPlacements,
    options: without({ ...recordOf(graphic.properties?.options), ...options }, []),
    textAmplifiers: Object.fromEntries(labels.map(({ letter, text }) => [letter, text])),
    style: without(
      {
        ...recordOf(style),
        color: hexColor(graphic.kind === 'text' ? textColor : stroke),
        strokeWidth,
        strokeDash: dash === 'solid' ? undefined : [8, 6],
        fillColor: hexColor(fill) && withOpacity(hexColor(fill)!, fillOpacity),
      },
      [],
    ),
  };
}

/** Undefined unless a kind of ORBAT Mapper's has its code, and its points alone would be read as this same graphic. */
function measure(graphic: Graphic, { measureNamed, standard }: ItemContext): Members | undefined {
  const { sidc: own = '', geometry, parameters } = graphic;
  const sidc = isNumberCode(own) ? own : convertedCode(own, standard)?.sidc;
  const kind = [textOf(graphic.properties?.graphicKind) ?? '', ...KNOWN_KINDS].find(
    (name) => sidc && measureNamed(name)?.sidc.slice(10, 16) === sidc.slice(10, 16),
  );
  if (!sidc || !kind) return undefined;
  const plain = geometryFromPositions(controlPointsOf(geometry)) as Geometry;
  const read = asControlMeasure<Graphic>(
    { ...graphic, sidc: measureNamed(kind)!.sidc, geometry: plain, parameters: undefined },
    { tipLast: false },
  );
  if (read.problem || !sameJson(read.graphic.geometry, geometry)) return undefined;
  if (!sameJson(read.graphic.parameters ?? {}, parameters ?? {})) return undefined;
  const { status, echelon } = amplifiersOf(sidc);
  return {
    ...tactical(graphic, kind, echelon && { echelon }),
    standardIdentity: sidc.charAt(3),
    status: status === 'planned' ? 'planned' : 'present',
  };
}

function feature(graphic: Graphic, geometry: Geometry | null, drawnIn?: string): Members {
  const { stroke = drawnIn, strokeWidth, dash, fill, fillOpacity } = graphic.style ?? {};
  const { style, shape } = keptIn(graphic);
  const [kept, isPoint] = [recordOf(style), geometry?.type === 'Point' && graphic.kind !== 'circle'];
  return {
    kind: 'geometry',
    geometry,
    geometryMeta:
      graphic.kind === 'circle'
        ? { geometryKind: 'Circle', radius: graphic.parameters?.radius }
        : { geometryKind: geometry?.type, shape },
    style: without(
      {
        ...kept,
        [isPoint ? 'marker-color' : 'stroke']: hexColor(stroke),
        'stroke-width': strokeWidth,
        'stroke-style': dash,
        fill: hexColor(fill),
        'fill-opacity': fillOpacity,
      },
      [],
    ),
  };
}

function text(graphic: Graphic): Members {
  const [{ annotationType, style }, { textColor, textSize }] = [keptIn(graphic), graphic.style ?? {}];
  if (!annotationType) return tactical(graphic, 'text', { text: wordsOf(graphic), sizePixels: textSize });
  return {
    kind: 'annotation',
    annotationType,
    anchor: { type: 'point', position: positionsOf(graphic.geometry)[0] },
    content: { text: wordsOf(graphic) },
    style: without({ ...recordOf(style), textColor: hexColor(textColor), textSize }, []),
  };
}

async function shapeOf(graphic: Graphic, context: ItemContext): Promise<Members> {
  const { kind, geometry, sidc } = graphic;
  const graphicKind = textOf(graphic.properties?.graphicKind);
  if (kind === 'text') return text(graphic);
  if (kind === 'circle') return feature(graphic, geometry);
  // It was read as a plain shape through its control points.
  if (
    kind === 'shape' &&
    graphicKind &&
    graphicKind !== 'rectangle' &&
    !/Multi|Collection/.test(geometry!.type)
  )
    return tactical(graphic, graphicKind);
  const named = kind === 'control-measure' && measure(graphic, context);
  if (named) return named;
  const paths = (await context.draw(graphic))?.filter((part) => part.type === 'path') ?? [];
  const coordinates = paths.flatMap(({ paths, closed }) =>
    paths.filter(({ length }) => length > 1).map((path) => (closed ? [...path, path[0]!] : path)),
  );
  if (sidc !== undefined) context.losses.add('control-points', graphic);
  return coordinates.length > 0
    ? feature(graphic, { type: 'MultiLineString', coordinates }, paths[0]!.stroke?.color)
    : feature(graphic, plainGeometryOf(graphic));
}

/** A graphic that is no unit, as it is at one moment. */
export async function itemOf(graphic: Graphic, context: ItemContext): Promise<Members> {
  const { losses } = context;
  const shape = await shapeOf(graphic, context);
  const kindLoss = entryForKind(kindLosses, graphic.kind);
  if (kindLoss !== null) losses.add(kindLoss ?? 'unknown-kinds', graphic);
  checkRest(graphic, ['radius', 'text', 'distances', 'azimuths'], losses);
  losses.check(graphic, ['curves']);
  losses.checkStyle(graphic, [
    'stroke',
    'strokeWidth',
    'dash',
    'fill',
    'fillOpacity',
    'textColor',
    'textSize',
  ]);
  const { uniqueDesignation, ...labels } = graphic.labels ?? {};
  const { description, externalUrl, ...properties } = graphic.properties ?? {};
  const { name, graphicKind, options, ...ofTactical } = properties;
  const isTactical = shape.kind === 'tacticalGraphic';
  const { media, locked } = keptIn(graphic);
  const about = {
    name:
      (isTactical ? textOf(name) : undefined) ??
      uniqueDesignation ??
      (shape.geometry ? wordsOf(graphic) : ''),
    description: textOf(description),
    externalUrl: textOf(externalUrl),
    userData: isTactical ? ofTactical : { ...labels, ...properties },
  };
  return {
    ...without({ media, locked, ...about, ...shape }, []),
    ...(shape.geometry ? { style: shape.style } : {}),
  };
}
