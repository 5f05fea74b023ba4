import {
  PDFDocument,
  PrintScaling,
  StandardFonts,
  type PDFFont,
  type PDFPage,
  type PDFRef,
} from '@cantoo/pdf-lib';
import svgpath from 'svgpath';
import type { Extent } from '../../geometry/extent.js';
import { createCanvas, scratchContext } from '../../map/paint/canvas.js';
import { encodeCanvas } from '../canvas-strips.js';
import type { DisplayItem, Matrix, PageInTurn, PathItem, TextItem } from '../display-list.js';
import { PIXELS_PER_INCH } from '../layout.js';
import { ClipStack } from './clip-stack.js';
import { fontOfItem, paintItem } from './paint-item.js';
import { embedPixels } from './pdf-image.js';

const POINTS_PER_PIXEL = 72 / PIXELS_PER_INCH;
/** Text with characters that the standard PDF fonts lack is embedded as an image at this resolution. */
const TEXT_IMAGE_DPI = 1200;
const MAX_TEXT_IMAGE_WIDTH = 16_000;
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

/** The content stream of one PDF page, and the fonts, images and opacities that it refers to. */
class PdfContent {
  readonly operators: string[] = [];
  readonly #fonts = new Map<StandardFonts, { font: PDFFont; name: string; characters: Set<number> }>();
  readonly #opacities = new Map<number, string>();
  readonly #textImages = new Map<string, { name: string; box: Extent }>();
  readonly clips = new ClipStack({
    open: ({ d, matrix }) => this.operators.push(`q ${pathOperators(d, matrix)} W n`),
    close: () => this.operators.push('Q'),
  });

  constructor(
    private readonly document: PDFDocument,
    private readonly page: PDFPage,
  ) {}

  registerImage(image: PDFRef): string {
    return this.page.node.newXObject('Image', image).toString();
  }

  placeImage(name: string, [left, top, right, bottom]: Extent): void {
    this.operators.push(`q ${numbers(right - left, 0, 0, top - bottom, left, bottom)} cm ${name} Do Q`);
  }

  async paint(item: DisplayItem): Promise<void> {
    const { color, stroke } = item;
    this.clips.set(item.clips);
    const rgb = numbers(...color.rgb.map((value) => value / 255));
    const style = stroke
      ? `${rgb} RG ${numbers(stroke.width)} w ${['butt', 'round', 'square'].indexOf(stroke.cap)} J ${['miter', 'round', 'bevel'].indexOf(stroke.join)} j [${numbers(...stroke.dash)}] 0 d`
      : `${rgb} rg`;
    this.operators.push(
      `q ${numbers(...item.matrix)} cm ${style}${color.alpha < 1 ? ` ${this.#opacity(color.alpha)} gs` : ''}`,
    );
    if (item.type === 'path') this.#paintPath(item);
    else if (!this.#paintText(item)) await this.#paintTextAsImage(item);
    this.operators.push('Q');
  }

  #opacity(alpha: number): string {
    const name =
      this.#opacities.get(alpha) ??
      this.page.node.newExtGState('Opacity', this.document.context.obj({ ca: alpha, CA: alpha })).toString();
    this.#opacities.set(alpha, name);
    return name;
  }

  #paintPath({ d, stroke, evenOdd }: PathItem): void {
    this.operators.push(`${pathOperators(d)} ${stroke ? 'S' : evenOdd ? 'f*' : 'f'}`);
  }

  /** Uses Helvetica, which has Arial's widths and is in every PDF viewer. Returns false if it lacks a character. */
  #paintText({ text, x, y, anchor, size, bold, italic, stroke }: TextItem): boolean {
    const face = StandardFonts[`Helvetica${bold ? 'Bold' : ''}${italic ? 'Oblique' : ''}`];
    if (!this.#fonts.has(face)) {
      const font = this.document.embedStandardFont(face);
      const name = this.page.node.newFontDictionary('Font', font.ref).toString();
      this.#fonts.set(face, { font, name, characters: new Set(font.getCharacterSet()) });
    }
    const { font, name, characters } = this.#fonts.get(face)!;
    const letters = [...text.normalize()];
    if (!letters.every((letter) => characters.has(letter.codePointAt(0)!))) return false;
    // Widths are summed per letter, because the width of a whole string includes kerning, which is not applied here.
    const left =
      x - anchor * letters.reduce((width, letter) => width + font.widthOfTextAtSize(letter, size), 0);
    const shown = font.encodeText(letters.join('')).toString();
    this.operators.push(
      `BT ${name} ${numbers(size)} Tf ${stroke ? 1 : 0} Tr ${numbers(1, 0, 0, -1, left, y)} Tm ${shown} Tj ET`,
    );
    return true;
  }

  async #paintTextAsImage(item: TextItem): Promise<void> {
    const { text, x, y, size, anchor, stroke, color, matrix } = item;
    const scale = Math.hypot(matrix[0], matrix[1]);
    const key = JSON.stringify([text, fontOfItem(item), stroke?.width, color.rgb, scale.toFixed(3)]);
    if (!this.#textImages.has(key)) {
      const { width } = Object.assign(scratchContext(), { font: fontOfItem(item) }).measureText(text);
      const margin = size / 3 + (stroke?.width ?? 0);
      const [boxWidth, boxHeight] = [width + 2 * margin, 1.2 * size + 2 * margin];
      const ratio = Math.min((scale * TEXT_IMAGE_DPI) / PIXELS_PER_INCH, MAX_TEXT_IMAGE_WIDTH / boxWidth);
      const context = createCanvas(Math.ceil(boxWidth * ratio), Math.ceil(boxHeight * ratio));
      const box: Extent = [
        -margin,
        -margin - size,
        context.canvas.width / ratio - margin,
        context.canvas.height / ratio - margin - size,
      ];
      context.setTransform(ratio, 0, 0, ratio, -box[0] * ratio, -box[1] * ratio);
      paintItem(context, {
        ...item,
        x: 0,
        y: 0,
        anchor: 0,
        matrix: IDENTITY,
        clips: [],
        color: { ...color, alpha: 1 },
      });
      const image = await embedPixels(
        this.document,
        context.getImageData(0, 0, context.canvas.width, context.canvas.height),
      );
      this.#textImages.set(key, { name: this.registerImage(image), box });
    }
    const { name, box } = this.#textImages.get(key)!;
    const left = x - anchor * (box[2] + box[0]);
    this.placeImage(name, [left + box[0], y + box[1], left + box[2], y + box[3]]);
  }
}

async function addPage(document: PDFDocument, { page, progress }: PageInTurn): Promise<void> {
  const pdfPage = document.addPage([page.width * POINTS_PER_PIXEL, page.height * POINTS_PER_PIXEL]);
  const content = new PdfContent(document, pdfPage);
  content.operators.push(`${numbers(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, pdfPage.getHeight())} cm`);
  for (const [index, strip] of page.background.entries()) {
    const jpeg = await encodeCanvas(await strip.paint(), 'image/jpeg');
    const { ref } = await document.embedJpg(await jpeg.arrayBuffer());
    content.placeImage(content.registerImage(ref), strip.box);
    await progress((index + 1) / page.background.length / 2);
  }
  for (const [index, item] of page.items.entries()) {
    await content.paint(item);
    await progress(0.5 + index / page.items.length / 2);
  }
  content.clips.set([]);
  pdfPage.node.addContentStream(
    document.context.register(document.context.flateStream(content.operators.join('\n'))),
  );
}

export async function write(pages: AsyncIterable<PageInTurn>): Promise<Blob> {
  const document = await PDFDocument.create({ updateMetadata: false });
  // A printer that shrinks the page to fit would spoil its scale.
  document.catalog.getOrCreateViewerPreferences().setPrintScaling(PrintScaling.None);
  for await (const next of pages) {
    document.setTitle(next.page.title);
    await addPage(document, next);
  }
  return new Blob([await document.save({ useObjectStreams: false })], {
    type: 'application/pdf',
  });
}
