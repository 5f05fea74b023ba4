import {
  PDFDocument,
  PrintScaling,
  StandardFonts,
  type PDFFont,
  type PDFImage,
  type PDFPage,
} from '@cantoo/pdf-lib';
import svgpath from 'svgpath';
import type { Extent } from '../../geometry/extent.js';
import { createCanvas, scratchContext } from '../../map/paint/canvas.js';
import { encoded } from '../bands.js';
import type { Ink, Matrix, Page, PathInk, TextInk } from '../ink.js';
import { PIXELS_PER_INCH } from '../layout.js';
import { ClipStack } from './clip-stack.js';
import { fontOfInk, replay } from './replay.js';

const POINTS_PER_PIXEL = 72 / PIXELS_PER_INCH;
/** Text that the standard fonts lack is set by the browser, with the fonts that it has, at this resolution. */
const LETTERING_DPI = 1200;
const WIDEST_LETTERING = 16_000;
const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

const numbers = (...values: readonly number[]): string =>
  values.map((value) => Number(value.toFixed(5))).join(' ');

/** PDF has only moves, lines and cubic curves. */
function pathOperators(d: string, matrix = IDENTITY): string {
  const operators: string[] = [];
  const path = svgpath(d)
    .abs()
    .unarc()
    .unshort()
    .matrix([...matrix]);
  path.iterate(([name, ...given], _index, x, y) => {
    const values = given as number[];
    const [a = 0, b = 0, c = 0, d = 0] = values;
    if (name === 'M') operators.push(`${numbers(a, b)} m`);
    else if (name === 'C') operators.push(`${numbers(...values)} c`);
    else if (name === 'Q')
      operators.push(
        `${numbers((x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d)} c`,
      );
    else if (name === 'Z' || name === 'z') operators.push('h');
    else operators.push(`${name === 'H' ? numbers(a, y) : name === 'V' ? numbers(x, a) : numbers(a, b)} l`);
  });
  return operators.join(' ');
}

/** The operators of one page, and the fonts, pictures and opacities that they name. */
class Sheet {
  readonly operators: string[] = [];
  readonly #fonts = new Map<StandardFonts, { font: PDFFont; name: string; characters: Set<number> }>();
  readonly #opacities = new Map<number, string>();
  readonly #letterings = new Map<string, { name: string; box: Extent }>();
  readonly clips = new ClipStack({
    open: ({ d, matrix }) => this.operators.push(`q ${pathOperators(d, matrix)} W n`),
    close: () => this.operators.push('Q'),
  });

  constructor(
    private readonly document: PDFDocument,
    private readonly page: PDFPage,
  ) {}

  name(image: PDFImage): string {
    return this.page.node.newXObject('Image', image.ref).toString();
  }

  place(name: string, [left, top, right, bottom]: Extent): void {
    this.operators.push(`q ${numbers(right - left, 0, 0, top - bottom, left, bottom)} cm ${name} Do Q`);
  }

  async paint(ink: Ink): Promise<void> {
    const { color, stroke } = ink;
    this.clips.become(ink.clips);
    const rgb = numbers(...color.rgb.map((value) => value / 255));
    const pen = stroke
      ? `${rgb} RG ${numbers(stroke.width)} w ${['butt', 'round', 'square'].indexOf(stroke.cap)} J ${['miter', 'round', 'bevel'].indexOf(stroke.join)} j [${numbers(...stroke.dash)}] 0 d`
      : `${rgb} rg`;
    this.operators.push(
      `q ${numbers(...ink.matrix)} cm ${pen}${color.alpha < 1 ? ` ${this.#opacity(color.alpha)} gs` : ''}`,
    );
    if (ink.type === 'path') this.#path(ink);
    else if (!this.#text(ink)) await this.#lettering(ink);
    this.operators.push('Q');
  }

  #opacity(alpha: number): string {
    const name =
      this.#opacities.get(alpha) ??
      this.page.node.newExtGState('Opacity', this.document.context.obj({ ca: alpha, CA: alpha })).toString();
    this.#opacities.set(alpha, name);
    return name;
  }

  #path({ d, stroke, evenOdd }: PathInk): void {
    this.operators.push(`${pathOperators(d)} ${stroke ? 'S' : evenOdd ? 'f*' : 'f'}`);
  }

  /** Helvetica has Arial's widths, and every reader has it. Returns false if it lacks one of the letters. */
  #text({ text, x, y, anchor, size, bold, italic, stroke }: TextInk): boolean {
    const face = StandardFonts[`Helvetica${bold ? 'Bold' : ''}${italic ? 'Oblique' : ''}`];
    if (!this.#fonts.has(face)) {
      const font = this.document.embedStandardFont(face);
      const name = this.page.node.newFontDictionary('Font', font.ref).toString();
      this.#fonts.set(face, { font, name, characters: new Set(font.getCharacterSet()) });
    }
    const { font, name, characters } = this.#fonts.get(face)!;
    const letters = [...text.normalize()];
    if (!letters.every((letter) => characters.has(letter.codePointAt(0)!))) return false;
    // Letter by letter, since the width of a whole text counts kerning that is not set.
    const left =
      x - anchor * letters.reduce((width, letter) => width + font.widthOfTextAtSize(letter, size), 0);
    const shown = font.encodeText(letters.join('')).toString();
    this.operators.push(
      `BT ${name} ${numbers(size)} Tf ${stroke ? 1 : 0} Tr ${numbers(1, 0, 0, -1, left, y)} Tm ${shown} Tj ET`,
    );
    return true;
  }

  async #lettering(ink: TextInk): Promise<void> {
    const { text, x, y, size, anchor, stroke, color, matrix } = ink;
    const scale = Math.hypot(matrix[0], matrix[1]);
    const key = JSON.stringify([text, fontOfInk(ink), stroke?.width, color.rgb, scale.toFixed(3)]);
    if (!this.#letterings.has(key)) {
      const { width } = Object.assign(scratchContext(), { font: fontOfInk(ink) }).measureText(text);
      const margin = size / 3 + (stroke?.width ?? 0);
      const [across, down] = [width + 2 * margin, 1.2 * size + 2 * margin];
      const ratio = Math.min((scale * LETTERING_DPI) / PIXELS_PER_INCH, WIDEST_LETTERING / across);
      const context = createCanvas(Math.ceil(across * ratio), Math.ceil(down * ratio));
      const box: Extent = [
        -margin,
        -margin - size,
        context.canvas.width / ratio - margin,
        context.canvas.height / ratio - margin - size,
      ];
      context.setTransform(ratio, 0, 0, ratio, -box[0] * ratio, -box[1] * ratio);
      replay(context, {
        ...ink,
        x: 0,
        y: 0,
        anchor: 0,
        matrix: IDENTITY,
        clips: [],
        color: { ...color, alpha: 1 },
      });
      const image = await this.document.embedPng(
        await (await encoded(context.canvas, 'image/png')).arrayBuffer(),
      );
      this.#letterings.set(key, { name: this.name(image), box });
    }
    const { name, box } = this.#letterings.get(key)!;
    const left = x - anchor * (box[2] + box[0]);
    this.place(name, [left + box[0], y + box[1], left + box[2], y + box[3]]);
  }
}

export async function write(page: Page, progress: (fraction: number) => Promise<void>): Promise<Blob> {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.setTitle(page.title);
  // A printer that shrinks the page to fit would spoil its scale.
  document.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  const leaf = document.addPage([page.width * POINTS_PER_PIXEL, page.height * POINTS_PER_PIXEL]);
  const sheet = new Sheet(document, leaf);
  sheet.operators.push(`${numbers(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, leaf.getHeight())} cm`);
  for (const [index, band] of page.ground.entries()) {
    const jpeg = await encoded(await band.paint(), 'image/jpeg');
    sheet.place(sheet.name(await document.embedJpg(await jpeg.arrayBuffer())), band.box);
    await progress((index + 1) / page.ground.length / 2);
  }
  for (const [index, ink] of page.inks.entries()) {
    await sheet.paint(ink);
    await progress(0.5 + index / page.inks.length / 2);
  }
  sheet.clips.become([]);
  leaf.node.addContentStream(
    document.context.register(document.context.flateStream(sheet.operators.join('\n'))),
  );
  return new Blob([await document.save({ useObjectStreams: false })], {
    type: 'application/pdf',
  });
}
