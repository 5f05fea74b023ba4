import { createCanvas, pathDataOf, type PaintContext } from '../map/paint/canvas.js';
import type { Clip, Color, DisplayItem, Matrix, Stroke } from './display-list.js';

const ANCHORS = { left: 0, start: 0, center: 0.5, right: 1, end: 1 };

const round = (value: number): number => Math.round(value * 1000) / 1000;

const initialState = {
  fillStyle: 'black' as PaintContext['fillStyle'],
  strokeStyle: 'black' as PaintContext['strokeStyle'],
  globalAlpha: 1,
  lineWidth: 1,
  lineCap: 'butt' as CanvasLineCap,
  lineJoin: 'miter' as CanvasLineJoin,
  font: '10px Arial',
  textAlign: 'start' as CanvasTextAlign,
  textBaseline: 'alphabetic' as CanvasTextBaseline,
  dash: [] as readonly number[],
  matrix: [1, 0, 0, 1, 0, 0] as Matrix,
  clips: [] as readonly Clip[],
};

/** Uses a canvas to parse CSS colours and measure text baselines exactly as the browser does. */
class CanvasProbe {
  readonly #context = createCanvas(1, 1, { willReadFrequently: true });
  readonly #colors = new Map<unknown, Color>();

  color(style: PaintContext['fillStyle'], opacity: number): Color {
    let color = this.#colors.get(style);
    if (!color) {
      const context = this.#context;
      context.globalCompositeOperation = 'copy';
      context.fillStyle = 'black';
      context.fillStyle = style;
      context.fillRect(0, 0, 1, 1);
      const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
      this.#colors.set(style, (color = { rgb: [red, green, blue], alpha: alpha / 255 }));
    }
    return { ...color, alpha: round(color.alpha * opacity) };
  }

  /** In ems, from the given baseline down to the alphabetic one. */
  baselineOffset(baseline: CanvasTextBaseline): number {
    if (baseline === 'alphabetic') return 0;
    const ascents = (['alphabetic', baseline] as const).map((textBaseline) => {
      Object.assign(this.#context, { font: '1000px Arial, sans-serif', textBaseline });
      return this.#context.measureText('H').actualBoundingBoxAscent;
    });
    return (ascents[0]! - ascents[1]!) / 1000;
  }
}

/** A paint context that records what the map's own painters draw, so that the page matches the screen. */
export function createRecorder(): { context: PaintContext; items: readonly DisplayItem[] } {
  const items: DisplayItem[] = [];
  const probe = new CanvasProbe();
  const state = { ...initialState };
  const saved: (typeof state)[] = [];
  let path = '';

  const transform = (a: number, b: number, c: number, d: number, e: number, f: number): void => {
    const [A, B, C, D, E, F] = state.matrix;
    state.matrix = [
      A * a + C * b,
      B * a + D * b,
      A * c + C * d,
      B * c + D * d,
      A * e + C * f + E,
      B * e + D * f + F,
    ];
  };
  const dataOf = (given: unknown): string => (given instanceof Path2D ? pathDataOf(given) : path);
  const currentStyle = (strokes: boolean) => {
    const { matrix, clips, lineWidth: width, lineCap: cap, lineJoin: join, dash } = state;
    const stroke: Stroke | undefined = strokes ? { width, cap, join, dash } : undefined;
    return {
      matrix,
      clips,
      stroke,
      color: probe.color(strokes ? state.strokeStyle : state.fillStyle, state.globalAlpha),
    };
  };
  const record = (item: DisplayItem): void => {
    if (item.color.alpha > 0 && (item.type === 'path' ? item.d : item.text.trim()) !== '') items.push(item);
  };
  const textRecorder = (strokes: boolean) => (text: string, x: number, y: number) => {
    const size = Number(/([\d.e-]+)px/.exec(state.font)?.[1]);
    const [bold, italic] = [state.font.includes('bold'), state.font.includes('italic')];
    const baseline = y + size * probe.baselineOffset(state.textBaseline);
    // A canvas draws every kind of white space as a space.
    const line = String(text).replace(/[\t\n\f\r]/g, ' ');
    record({
      type: 'text',
      text: line,
      x,
      y: baseline,
      anchor: ANCHORS[state.textAlign],
      size,
      bold,
      italic,
      ...currentStyle(strokes),
    });
  };

  const methods = {
    save: () => void saved.push({ ...state }),
    restore: () => void Object.assign(state, saved.pop()),
    translate: (x: number, y: number) => transform(1, 0, 0, 1, x, y),
    scale: (x: number, y: number) => transform(x, 0, 0, y, 0, 0),
    rotate: (angle: number) =>
      transform(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0),
    setLineDash: (dash: Iterable<number>) => void (state.dash = [...dash]),
    beginPath: () => void (path = ''),
    moveTo: (x: number, y: number) => void (path += `M${round(x)} ${round(y)}`),
    lineTo: (x: number, y: number) => void (path += `L${round(x)} ${round(y)}`),
    closePath: () => void (path &&= `${path}Z`),
    clip: (given?: unknown) =>
      void (state.clips = [...state.clips, { d: dataOf(given), matrix: state.matrix }]),
    fill: (given?: unknown, rule = given) =>
      record({ type: 'path', d: dataOf(given), evenOdd: rule === 'evenodd', ...currentStyle(false) }),
    stroke: (given?: unknown) => record({ type: 'path', d: dataOf(given), ...currentStyle(true) }),
    fillText: textRecorder(false),
    strokeText: textRecorder(true),
  };
  return { context: Object.assign(state, methods), items };
}
