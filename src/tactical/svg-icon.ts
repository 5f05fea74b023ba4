// The renderer gives mines and hazard signs as SVG. A strict content security policy would block those as
// images, and no export could use them, so they become paths.
import svgpath from 'svgpath';
import { RADIANS } from '../geometry/numbers.js';
import { densifySegment } from '../geometry/segments.js';
import { planarDistance, unitVectorAt, plus, type Vector } from '../geometry/vector.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import { childrenOf, type Element } from '../xml/element.js';
import { parseXml } from '../xml/parse.js';
import type { Icon, ColorRole, RenderedLabel, PixelLine, RenderedShape } from './renderer.js';

type Attributes = Readonly<Record<string, string | undefined>>;
type RoleOfHex = (color: string) => ColorRole;

const CURVE_TOLERANCE_PIXELS = 0.1;

function pathData(name: string, attributes: Attributes): string | undefined {
  const {
    d,
    points,
    x1,
    y1,
    x2,
    y2,
    x = '0',
    y = '0',
    width,
    height,
    cx,
    cy = '0',
    r,
    rx = r,
    ry = r,
  } = attributes;
  if (name === 'path') return d;
  if (name === 'polygon' || name === 'polyline') return `M${points}${name === 'polygon' ? 'z' : ''}`;
  if (name === 'line') return `M${x1} ${y1} ${x2} ${y2}`;
  if (name === 'rect') return `M${x} ${y}h${width}v${height}H${x}z`;
  if (name !== 'circle' && name !== 'ellipse') return undefined;
  const half = (end: number): string => `A${rx} ${ry} 0 0 0 ${end} ${cy}`;
  const [left, right] = [Number(cx) - Number(rx), Number(cx) + Number(rx)];
  return `M${left} ${cy}${half(right)}${half(left)}z`;
}

function linesOf(data: string, transform: string): PixelLine[] {
  const lines: Vector[][] = [];
  const trace = svgpath(data).transform(transform).abs().unshort().unarc();
  trace.iterate(([command, ...values], _, x, y) => {
    const [a = 0, b = 0, c = 0, d = 0] = values;
    const to = values.slice(-2) as [number, number];
    const line = lines.at(-1) ?? [];
    if (command === 'M') lines.push([to]);
    else if (command === 'H') line.push([a, y]);
    else if (command === 'V') line.push([x, a]);
    else if (command === 'Z' || command === 'z') line.push(line[0] ?? [x, y]);
    else if (command !== 'C') line.push(to);
    else {
      const curve = densifySegment(
        {
          type: 'CubicBezier',
          from: [x, y],
          controls: [
            [a, b],
            [c, d],
          ],
          to,
        },
        CURVE_TOLERANCE_PIXELS,
      );
      line.push(...curve.slice(1).map(([east, south]): Vector => [east, south]));
    }
  });
  return lines;
}

/** Converts an SVG to shapes and labels that are centred on the origin. */
function parseIcon(svg: string, roleOfHex: RoleOfHex): Icon {
  const root = parseXml(svg);
  const [right, down] = [Number(root.attributes.width) / 2, Number(root.attributes.height) / 2];
  const shapes: RenderedShape[] = [];
  const labels: RenderedLabel[] = [];
  const visit = (element: Element, inherited: Attributes): void => {
    const transform = `${inherited.transform} ${element.attributes.transform ?? ''}`;
    const attributes: Attributes = { ...inherited, ...element.attributes, transform };
    const { stroke = 'none', fill = '#000000', x = '0', y = '0' } = attributes;
    const [at, beside] = linesOf(`M${x} ${y}h1`, transform)[0] as [Vector, Vector];
    const scale = planarDistance(at, beside);
    const data = pathData(element.name, element.attributes);
    if (data) {
      const width = Math.max(1, scale * Number(attributes['stroke-width'] ?? 1));
      shapes.push({
        lines: linesOf(data, transform),
        stroke: stroke === 'none' ? undefined : { color: roleOfHex(stroke), width },
        fill: fill === 'none' || element.name === 'line' ? undefined : { color: roleOfHex(fill), opacity: 1 },
      });
    } else if (element.name === 'text' && element.text.trim()) {
      const size = scale * parseFloat(attributes['font-size'] ?? '12');
      const align = attributes['text-anchor'] === 'middle' ? 'center' : 'left';
      labels.push({
        text: element.text.trim(),
        at: [at[0], at[1] - 0.35 * size],
        align,
        rotation: 0,
        size,
        color: roleOfHex(fill),
      });
    }
    // The renderer draws a halo as a thicker copy just before the picture. It is skipped.
    const isHalo = ({ attributes: own }: Element): boolean =>
      own['stroke-linecap'] === 'square' && 'id' in own;
    for (const child of childrenOf(element)) if (!isHalo(child)) visit(child, attributes);
  };
  visit(root, { transform: `translate(${-right} ${-down})` });
  return {
    shapes,
    labels,
    corners: [
      [-right, -down],
      [right, -down],
      [right, down],
      [-right, down],
    ],
  };
}

const iconsBySvg = boundedCache<Icon>(200);

/** An SVG as an icon that is centred on a point and rotated clockwise. */
export function iconFromSvg(svg: string, middle: Vector, degrees: number, roleOfHex: RoleOfHex): Icon {
  const { shapes, labels, corners } = iconsBySvg(svg, () => parseIcon(svg, roleOfHex));
  const [cos, sin] = unitVectorAt(degrees * RADIANS);
  const place = ([x, y]: Vector): Vector => plus(middle, [x * cos - y * sin, x * sin + y * cos]);
  return {
    corners: corners.map(place),
    shapes: shapes.map((shape) => ({ ...shape, lines: shape.lines.map((line) => line.map(place)) })),
    labels: labels.map((label) => ({ ...label, at: place(label.at), rotation: degrees })),
  };
}
