// Turns mil-sym's icons of the newest entities, which milsymbol lacks, into milsymbol's drawing instructions.
import { SVGLookup } from '@armyc2.c5isr.renderer/mil-sym-ts-web';

/** mil-sym's frames are centred on this point, and are 244 units high where milsymbol's are 100. */
const CENTER = [305, 395];
const FACTOR = 0.41;
/** About the width of milsymbol's own strokes, once scaled. */
const THINNEST_STROKE = 7;

const shapes = {
  path: ({ d }) => ({ type: 'path', d }),
  polygon: ({ points }) => ({ type: 'path', d: `M${points.trim()}z` }),
  line: ({ x1, y1, x2, y2 }) => ({ type: 'path', d: `M${x1} ${y1}L${x2} ${y2}` }),
  circle: ({ cx, cy, r }) => ({ type: 'circle', cx: +cx, cy: +cy, r: +r }),
  text: ({ x, y, 'font-size': size }, text) => ({
    type: 'text',
    text,
    x: +x,
    y: +y,
    textanchor: 'middle',
    fontsize: parseFloat(size),
    fontfamily: 'Arial',
    fontweight: 'bold',
  }),
};

function instructionOf([, name, markup, text]) {
  const attributes = Object.fromEntries(
    Array.from(markup.matchAll(/([\w-]+)="([^"]*)"/g), (match) => match.slice(1)),
  );
  const { fill, stroke, 'stroke-width': width } = attributes;
  return {
    ...shapes[name](attributes, text),
    fill: fill !== 'none' && 'black',
    stroke: stroke !== undefined && 'black',
    strokewidth: width && Math.max(+width, THINNEST_STROKE),
    icon: true,
  };
}

/** Undefined if mil-sym has no icon either, or the symbol is a control measure, which has no frame to put it in. */
export function laterIconOf(id) {
  const lookup = SVGLookup.getInstance();
  const svg = (lookup.getSVGLInfo(id, 16) ?? lookup.getSVGLInfo(id, 15))?.getSVG().replace(/\s+/g, ' ');
  if (!svg || id.startsWith('25')) return undefined;
  if (svg.includes('transform'))
    throw new Error(`The icon of ${id} has a transform, which is not converted.`);
  const draw = [...svg.matchAll(/<(?!g )(\w+)([^>]*)>([^<]*)/g)].map(instructionOf);
  const [x, y] = CENTER.map((middle) => Math.round(100 - middle * FACTOR));
  return { type: 'translate', x, y, draw: [{ type: 'scale', factor: FACTOR, draw }] };
}
