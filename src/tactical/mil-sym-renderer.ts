// The only module that imports mil-sym-ts. It asks the library for shapes and not for GeoJSON, because that output
// garbles labels that hold quotes, ignores colours when there are no labels, and breaks at the antimeridian.
import {
  clsRenderer,
  Color,
  ErrorLogger,
  LogLevel,
  MilStdSymbol,
  Modifiers,
  Point2D,
  Rectangle2D,
  type ShapeInfo,
} from '@armyc2.c5isr.renderer/mil-sym-ts-web';
import { RADIANS } from '../geometry/numbers.js';
import type { Vector } from '../geometry/vector.js';
import { drawableText, type LabelField } from '../symbols/label-fields.js';
import { trimmedTo } from './boxes.js';
import { withLeastRange } from './fit-sizes.js';
import { anUnitsPerDegree, BOUNDARY } from './kinds.js';
import {
  LABEL_SIZE,
  type AnchoredLabel,
  type Icon,
  type ColorRole,
  type PixelLine,
  type RenderRequest,
  type Rendering,
  type RenderedShape,
} from './renderer.js';
import { iconFromSvg } from './svg-icon.js';

const SPHERE_RADIUS = 6378137;
const ICON_SIZE = 44;

/**
 * What the library's colours stand for. The first two are placeholders that we pass in, to recognise the line and
 * the fill in its output. Its pure green, yellow and red are replaced because they are too bright on paper.
 */
const COLOR_ROLES: Readonly<Record<string, ColorRole>> = {
  '#010203': 'line',
  '#030201': 'fill',
  '#000000': 'line',
  '#00ff00': 'obstacle',
  '#ffff00': '#d9b300',
  '#ff0000': '#e0281e',
};
const roleOfHex = (hex: string): ColorRole => COLOR_ROLES[hex.toLowerCase()] ?? (hex as ColorRole);
const roleOfColor = (color: Color): ColorRole => roleOfHex(`#${color.toHexString(false).slice(-6)}`);

const FIELDS: Partial<Record<LabelField, string>> = {
  uniqueDesignation: Modifiers.T_UNIQUE_DESIGNATION_1,
  uniqueDesignation1: Modifiers.T1_UNIQUE_DESIGNATION_2,
  additionalInformation: Modifiers.H_ADDITIONAL_INFO_1,
  additionalInformation1: Modifiers.H1_ADDITIONAL_INFO_2,
  dtg: Modifiers.W_DTG_1,
  dtg1: Modifiers.W1_DTG_2,
  type: Modifiers.V_EQUIP_TYPE,
  country: Modifiers.AS_COUNTRY,
  targetNumber: Modifiers.AP_TARGET_NUMBER,
  location: Modifiers.Y_LOCATION,
  hostile: Modifiers.N_HOSTILE,
};

/** Entities that the library can draw only as another entity with the feint mark. */
const FEINTS: Readonly<Record<string, string>> = {
  140605: '140603',
  151406: '151404',
  270706: '270707',
  270900: '270800',
  270901: '270801',
};

type Converter = Parameters<typeof clsRenderer.createTGLightFromMilStdSymbol>[1];

/**
 * Converts between pixels and the library's sphere, around longitude and latitude 0, far from any pole or
 * antimeridian.
 */
function converterAt(metresPerPixel: number): Converter {
  const radius = SPHERE_RADIUS / metresPerPixel;
  return {
    PixelsToGeo({ x, y }: Point2D) {
      const arc = Math.hypot(x, y) / radius;
      const shrink = (arc === 0 ? 1 : Math.sin(arc) / arc) / radius;
      return new Point2D(Math.atan2(x * shrink, Math.cos(arc)) / RADIANS, Math.asin(-y * shrink) / RADIANS);
    },
    GeoToPixels({ x, y }: Point2D) {
      const [east, north] = [Math.cos(y * RADIANS) * Math.sin(x * RADIANS), Math.sin(y * RADIANS)];
      const sine = Math.hypot(east, north);
      const arc = Math.atan2(sine, Math.cos(y * RADIANS) * Math.cos(x * RADIANS));
      const stretch = radius * (sine === 0 ? 1 : arc / sine);
      // The library loses parts of a line that is horizontal or vertical except for rounding error.
      const rounded = (pixels: number): number => Math.round(pixels * 256) / 256;
      return new Point2D(rounded(east * stretch), rounded(-north * stretch));
    },
  };
}

/** The library prints sizes unrounded, and dragging gives them many decimals. */
const tidy = (value: number): number => Number(value.toFixed(value < 100 ? 1 : 0));

function symbolOf(request: RenderRequest, converter: Converter): MilStdSymbol {
  const { kind, points, azimuths, labels } = request;
  const distances = kind.form.type === 'sectors' ? withLeastRange(request.distances) : request.distances;
  const feint = FEINTS[kind.entity];
  const code = feint
    ? `${kind.code.slice(0, 7)}1${kind.code.slice(8, 10)}${feint}${kind.code.slice(16)}`
    : kind.code;
  const texts = Object.entries(FIELDS).flatMap(([field, modifier]) => {
    const text = labels[field as LabelField];
    return text ? [[modifier, drawableText(text)] as const] : [];
  });
  const places = points.map(([x, y]) => converter.PixelsToGeo(new Point2D(x, y)));
  const symbol = new MilStdSymbol(code, '', places, new Map(texts));
  const perDegree = anUnitsPerDegree(kind.entity);
  symbol.setModifiers_AM_AN_X(Modifiers.AM_DISTANCE, distances.map(tidy));
  symbol.setModifiers_AM_AN_X(
    Modifiers.AN_AZIMUTH,
    (azimuths.length > 0 ? azimuths : [0]).map((degrees) => tidy(degrees * perDegree)),
  );
  symbol.setLineColor(new Color(1, 2, 3));
  if (request.isFilled) symbol.setFillColor(new Color(3, 2, 1));
  symbol.setLineWidth(request.lineWidth);
  symbol.setUnitSize(ICON_SIZE);
  symbol.setUseDashArray(true);
  symbol.setUseFillPattern(true);
  return symbol;
}

const vectorOf = ({ x, y }: Point2D): Vector => [x, y];

function shapeOf(info: ShapeInfo): RenderedShape {
  const [line, fill, stroke] = [info.getLineColor(), info.getFillColor(), info.getStroke()];
  const pattern = info.getPatternFillImageInfo()?.getSVG();
  const [, spacing, hatchColor] = /width="([\d.]+)".*?stroke="(#\w+)"/s.exec(pattern ?? '') ?? [];
  return {
    lines: (info.getPolylines() ?? [])
      .map((points) => points.map(vectorOf).filter(([x, y]) => Number.isFinite(x + y)))
      .filter((points) => points.length > 1),
    stroke:
      line && line.getAlpha() > 0 && stroke?.getLineWidth() > 0
        ? { color: roleOfColor(line), width: stroke.getLineWidth(), dash: stroke.getDashArray() ?? undefined }
        : undefined,
    fill:
      fill && fill.getAlpha() > 0 ? { color: roleOfColor(fill), opacity: fill.getAlpha() / 255 } : undefined,
    hatch: hatchColor ? { color: roleOfHex(hatchColor), spacing: Number(spacing) } : undefined,
  };
}

function labelOf(info: ShapeInfo): AnchoredLabel {
  const [anchor, offset] = [info.getModifierAnchor(), info.getModifierAnchorOffset()];
  return {
    text: info.getModifierString().trim(),
    anchor: vectorOf(anchor),
    at: [anchor.x + offset.x, anchor.y + offset.y],
    align: (['left', 'center', 'right'] as const)[info.getTextJustify()] ?? 'left',
    rotation: info.getModifierAngle(),
    size: LABEL_SIZE,
    color: 'line',
  };
}

/**
 * Takes over clipping where the library's fails: it loses one of two zones, and leaves a boundary's echelon out of
 * view.
 */
function preClipped(request: RenderRequest): RenderRequest {
  const { window: box, kind, points } = request;
  if (!box || (kind.entity !== BOUNDARY && kind.form.type !== 'zones')) return request;
  const [left, top, right, bottom] = box;
  const corners: PixelLine = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return {
    ...request,
    window: undefined,
    points: kind.entity === BOUNDARY ? trimmedTo(points, corners) : points,
  };
}

function renderWithLibrary(given: RenderRequest): Rendering {
  const request = preClipped(given);
  if (request.points.length === 0) return { shapes: [], labels: [], icons: [] };
  const { window: box, labels } = request;
  const converter = converterAt(request.metresPerPixel);
  const graphic = clsRenderer.createTGLightFromMilStdSymbol(symbolOf(request, converter), converter);
  // Of the radii that are given as a modifier, it takes only three.
  if (request.kind.form.type === 'rings') graphic.set_AM(request.distances.map(tidy).join());
  // Given as a modifier, an altitude would have to be metres, and would be printed in feet.
  const altitudes = drawableText(labels.altitudeDepth ?? '').split(/\s*;\s*/);
  const isFan = request.kind.form.type === 'rings' || request.kind.form.type === 'sectors';
  graphic.set_X(
    isFan ? altitudes.map((text) => text.replaceAll(',', '\u201a')).join() : (altitudes[0] ?? ''),
  );
  graphic.set_X1(altitudes.slice(1).join('; '));
  const shapes: ShapeInfo[] = [];
  const modifiers: ShapeInfo[] = [];
  const clip = box && new Rectangle2D(box[0], box[1], box[2] - box[0], box[3] - box[1]);
  clsRenderer.render_GE(graphic, shapes, modifiers, converter, (clip ?? null) as Rectangle2D);
  const placed = modifiers.filter((info) =>
    Number.isFinite(info.getModifierAnchor()?.x + info.getModifierAnchorOffset()?.y),
  );
  return {
    shapes: shapes.map(shapeOf).filter(({ lines }) => lines.length > 0),
    labels: placed.filter((info) => info.getModifierString()?.trim()).map(labelOf),
    icons: placed.flatMap((info): Icon[] => {
      const svg = info.getModifierImageInfo()?.getSVG();
      const [anchor, offset] = [info.getModifierAnchor(), info.getModifierAnchorOffset()];
      return svg
        ? [iconFromSvg(svg, [anchor.x + offset.x, anchor.y + offset.y], info.getModifierAngle(), roleOfHex)]
        : [];
    }),
  };
}

/**
 * The library logs a stack trace for every half-drawn sketch, which an empty rendering already reports. Its log
 * level is global, so it is put back afterwards, for a host that uses the same copy of the library.
 */
export function render(request: RenderRequest): Rendering {
  const level = ErrorLogger.getLevel();
  ErrorLogger.setLevel(LogLevel.OFF);
  try {
    return renderWithLibrary(request);
  } finally {
    ErrorLogger.setLevel(level);
  }
}
