import * as pdfjs from 'pdfjs-dist/build/pdf.min.mjs';
import { createEditor } from '../../src/core.js';
import { english } from '../../src/elements/phrases/en/index.js';
import { pagePhrasesOf } from '../../src/elements/print/export-command.js';
import { exportPage } from '../../src/print/export-page.js';
import { readPageSettings } from '../../src/print/settings.js';

pdfjs.GlobalWorkerOptions.workerSrc = '/node_modules/pdfjs-dist/build/pdf.worker.min.mjs';
/** pdf.js would otherwise start a worker for each file. */
const worker = new pdfjs.PDFWorker();

/** Nothing on the page but the overlay and the line around it. */
const bare = Object.fromEntries(
  ['basemap', 'mgrsGrid', 'crosses', 'scaleBar', 'northArrow', 'legend', 'attribution'].map((name) => [
    name,
    false,
  ]),
);

export function editorWith(...graphics) {
  const editor = createEditor();
  editor.apply(graphics.map((graphic) => ({ type: 'add', graphic })));
  return editor;
}

export const unitAt = (coordinates, fields = {}) => ({
  sidc: 'SFGPUCI--------',
  geometry: { type: 'Point', coordinates },
  ...fields,
});

export const exported = (editor, format, settings = {}, progress = async () => {}) =>
  exportPage(editor, readPageSettings({ ...bare, ...settings }), {
    format,
    phrases: pagePhrasesOf(english),
    operation: { signal: new AbortController().signal, progress },
  });

const pdfOf = async (file) =>
  pdfjs.getDocument({ data: await file.arrayBuffer(), verbosity: 0, worker }).promise;

export const pdfPage = async (file) => (await pdfOf(file)).getPage(1);

/** For each page of a PDF its texts, each with where it starts, in millimetres from the top left corner. */
export async function pdfTexts(file) {
  const document = await pdfOf(file);
  const textsOf = async (_, index) => {
    const page = await document.getPage(index + 1);
    return (await page.getTextContent()).items.map(({ str: text, transform }) => ({
      text,
      x: (transform[4] * 25.4) / 72,
      y: ((page.view[3] - transform[5]) * 25.4) / 72,
    }));
  };
  return Promise.all(Array.from({ length: document.numPages }, textsOf));
}

async function drawn(file, dpi) {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (file.type === 'application/pdf') {
    const page = await pdfPage(file);
    const viewport = page.getViewport({ scale: dpi / 72 });
    Object.assign(canvas, { width: viewport.width, height: viewport.height });
    await page.render({ canvasContext: context, viewport }).promise;
    return context;
  }
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode();
  const scale = file.type === 'image/png' ? 1 : dpi / 96;
  Object.assign(canvas, { width: image.width * scale, height: image.height * scale });
  context.scale(scale, scale);
  context.drawImage(image, 0, 0);
  return context;
}

/** A file as another program shows it at a resolution, to be measured in millimetres from the middle of the page. */
export async function pictureOf(file, dpi) {
  const context = await drawn(file, dpi);
  const { data, width, height } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const perMillimetre = dpi / 25.4;
  const dotAt = (column, row) => [
    ...data.subarray(4 * (row * width + column), 4 * (row * width + column + 1)),
  ];
  const darknessOf = ([red, green, blue, alpha]) => (alpha / 255) * (1 - Math.min(red, green, blue) / 255);
  const at = (right, down) =>
    dotAt(Math.floor(width / 2 + right * perMillimetre), Math.floor(height / 2 + down * perMillimetre));
  return {
    data,
    width,
    height,
    at,
    isInked: (right, down) => [-0.2, 0, 0.2].some((step) => darknessOf(at(right + step, down + step)) > 0.5),
    /** Where a level line through the page meets ink, as the middle of each meeting. */
    crossings(down) {
      const row = Math.floor(height / 2 + down * perMillimetre);
      const runs = [];
      for (let column = 0, run; column < width; column += 1) {
        const darkness = darknessOf(dotAt(column, row));
        if (darkness < 0.03) run = undefined;
        else (run ??= runs[runs.push([]) - 1]).push([column + 0.5, darkness]);
      }
      const sum = (values) => values.reduce((a, b) => a + b);
      return runs.map(
        (run) =>
          (sum(run.map(([x, weight]) => x * weight)) / sum(run.map(([, weight]) => weight)) - width / 2) /
          perMillimetre,
      );
    },
  };
}
