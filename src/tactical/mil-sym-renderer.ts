// The only module that knows mil-sym-ts. It asks for shapes and not for GeoJSON, because that output garbles
// labels that hold quotes, ignores colours when there are no labels, and breaks at the antimeridian.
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
import {
  LABEL_SIZE,
  type AnchoredLabel,
  type Emblem,
  type Ink,
  type Line,
  type Order,
  type Plate,
  type Shape,
} from './renderer.js';
import { emblemOf } from './svg-emblem.js';

// It prints a stack trace for every half-drawn sketch, and an empty plate tells us as much.
ErrorLogger.setLevel(LogLevel.OFF);

const SPHERE_RADIUS = 6378137;
const EMBLEM_SIZE = 44;
const MILS_PER_DEGREE = 6400 / 360;
const BOUNDARY = '110100';
const RECTANGULAR_TARGET = '240802';

/** The first two are colours that we give it, so as to know them again. Its green and yellow glare on paper. */
const INKS: Readonly<Record<string, Ink>> = {
  '#010203': 'line',
  '#030201': 'fill',
  '#000000': 'line',
  '#00ff00': 'obstacle',
  '#ffff00': '#d9b300',
  '#ff0000': '#e0281e',
};
const inkOf = (hex: string): Ink => INKS[hex.toLowerCase()] ?? (hex as Ink);
const inkOfColor = (color: Color): Ink => inkOf(`#${color.toHexString(false).slice(-6)}`);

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

/** Codes that it draws only as another entity with the feint mark. */
const FEINTS: Readonly<Record<string, string>> = {
  140605: '140603',
  151406: '151404',
  270706: '270707',
  270900: '270800',
  270901: '270801',
};

type Converter = Parameters<typeof clsRenderer.createTGLightFromMilStdSymbol>[1];

/** Lays the plate on its sphere at longitude and latitude 0, far from any pole or antimeridian. */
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
      // It loses parts of a line that is level or plumb but for rounding.
      const rounded = (pixels: number): number => Math.round(pixels * 256) / 256;
      return new Point2D(rounded(east * stretch), rounded(-north * stretch));
    },
  };
}

function symbolOf(order: Order, converter: Converter): MilStdSymbol {
  const { kind, points, distances, azimuths, labels } = order;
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
  const perDegree = kind.entity === RECTANGULAR_TARGET ? MILS_PER_DEGREE : 1;
  // It prints these as they are, and drags give them many decimals.
  const tidy = (value: number): number => Number(value.toFixed(value < 100 ? 1 : 0));
  symbol.setModifiers_AM_AN_X(Modifiers.AM_DISTANCE, distances.map(tidy));
  symbol.setModifiers_AM_AN_X(
    Modifiers.AN_AZIMUTH,
    (azimuths.length > 0 ? azimuths : [0]).map((degrees) => tidy(degrees * perDegree)),
  );
  symbol.setLineColor(new Color(1, 2, 3));
  if (order.isFilled) symbol.setFillColor(new Color(3, 2, 1));
  symbol.setLineWidth(order.lineWidth);
  symbol.setUnitSize(EMBLEM_SIZE);
  symbol.setUseDashArray(true);
  symbol.setUseFillPattern(true);
  return symbol;
}

const vectorOf = ({ x, y }: Point2D): Vector => [x, y];

function shapeOf(info: ShapeInfo): Shape {
  const [line, fill, stroke] = [info.getLineColor(), info.getFillColor(), info.getStroke()];
  const pattern = info.getPatternFillImageInfo()?.getSVG();
  const [, spacing, hatchColor] = /width="([\d.]+)".*?stroke="(#\w+)"/s.exec(pattern ?? '') ?? [];
  return {
    lines: (info.getPolylines() ?? [])
      .map((points) => points.map(vectorOf).filter(([x, y]) => Number.isFinite(x + y)))
      .filter((points) => points.length > 1),
    stroke:
      line && line.getAlpha() > 0 && stroke?.getLineWidth() > 0
        ? { ink: inkOfColor(line), width: stroke.getLineWidth(), dash: stroke.getDashArray() ?? undefined }
        : undefined,
    fill: fill && fill.getAlpha() > 0 ? { ink: inkOfColor(fill), opacity: fill.getAlpha() / 255 } : undefined,
    hatch: hatchColor ? { ink: inkOf(hatchColor), spacing: Number(spacing) } : undefined,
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
    ink: 'line',
  };
}

/** Its own clipping loses one of two zones, and leaves a boundary's echelon far out of view. */
function clippedByUs(order: Order): Order {
  const { window: box, kind, points } = order;
  if (!box || (kind.entity !== BOUNDARY && kind.form.type !== 'zones')) return order;
  const [left, top, right, bottom] = box;
  const corners: Line = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return {
    ...order,
    window: undefined,
    points: kind.entity === BOUNDARY ? trimmedTo(points, corners) : points,
  };
}

export function render(given: Order): Plate {
  const order = clippedByUs(given);
  if (order.points.length === 0) return { shapes: [], labels: [], emblems: [] };
  const { window: box, labels } = order;
  const converter = converterAt(order.metresPerPixel);
  const graphic = clsRenderer.createTGLightFromMilStdSymbol(symbolOf(order, converter), converter);
  // Given as a modifier, an altitude would have to be metres, and would be printed in feet.
  const altitudes = drawableText(labels.altitudeDepth ?? '').split(/\s*;\s*/);
  const isFan = order.kind.form.type === 'rings' || order.kind.form.type === 'sectors';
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
    emblems: placed.flatMap((info): Emblem[] => {
      const svg = info.getModifierImageInfo()?.getSVG();
      const [anchor, offset] = [info.getModifierAnchor(), info.getModifierAnchorOffset()];
      return svg
        ? [emblemOf(svg, [anchor.x + offset.x, anchor.y + offset.y], info.getModifierAngle(), inkOf)]
        : [];
    }),
  };
}
