import library from 'pptxgenjs';
import type { Extent } from '../../geometry/extent.js';
import type { PageInTurn } from '../display-list.js';
import { PIXELS_PER_INCH } from '../layout.js';
import { write as writePng } from '../writers/png.js';
import {
  ACCENT,
  factsOf,
  layOutSlides,
  lineSizeFor,
  linesIn,
  linesOf,
  MUTED,
  sizeFor,
  splitFacts,
  titleSizeFor,
  wideScreen,
  type SlideLayout,
  type SlideText,
} from './slide-layout.js';

/** A slide's words, and its map as a page of the size of the layout's box for it. */
export interface SlideInTurn extends PageInTurn {
  readonly layout: SlideLayout;
  readonly text: SlideText;
  readonly description: string;
}

interface Deck {
  readonly title: string;
  readonly marking: string;
  readonly language: string;
  /** Follows notes of which the slide shows only the beginning. */
  readonly continued: string;
}

// The package declares its types as those of CommonJS, but what is imported is a module whose default is the class.
const PptxGenJS = library as unknown as typeof library.default;

const TYPE = 'application/vnd.openxmlformats-officedocument.presentationml.presentation';
const NOTES_SIZES = [24, 21, 19, 17, 16];

const points = (pixels: number): number => Math.max(1, Math.floor((pixels * 72) / PIXELS_PER_INCH));
const inches = (pixels: number): number => pixels / PIXELS_PER_INCH;
const placed = ([left, top, right, bottom]: Extent) => ({
  x: inches(left),
  y: inches(top),
  w: inches(right - left),
  h: inches(bottom - top),
});

const dataUrlOf = (file: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error!);
    reader.readAsDataURL(file);
  });

/** As much of the notes as their box holds, with their own line breaks, since PowerPoint breaks the lines itself. */
function beginningOf(notes: string, box: Extent, size: number): string {
  const [lines, rows] = [linesOf(notes, box, size), linesIn(box, size)];
  if (lines.length <= rows) return notes;
  return notes.slice(
    0,
    lines.slice(0, rows - 2).reduce((end, line) => notes.indexOf(line, end) + line.length, 0),
  );
}

function addWords(
  slide: library.default.Slide,
  { text, layout }: SlideInTurn,
  { language: lang, continued }: Deck,
): void {
  const [[facts, number], line] = [splitFacts(layout), factsOf(text)];
  const plain = { lang, margin: 0, valign: 'top', isTextBox: true } as const;
  // The library lets the placeholder's size win over a shape's, but not over a run's.
  const fontSize = points(titleSizeFor(text.title, layout));
  slide.addText([{ text: text.title, options: { lang, fontSize } }], { placeholder: 'title' });
  if (line)
    slide.addText(line, {
      ...plain,
      ...placed(facts),
      bold: true,
      color: ACCENT,
      fontSize: points(lineSizeFor(line, facts, 19)),
    });
  slide.addText(text.number, { ...plain, ...placed(number), align: 'right', color: MUTED, fontSize: 12 });
  if (!layout.notes || !text.notes) return;
  const size = sizeFor(text.notes, layout.notes, NOTES_SIZES);
  const shown = beginningOf(text.notes, layout.notes, size);
  const paragraphs: library.default.TextProps[] = shown
    .split('\n')
    .map((text) => ({ text, options: { lang, breakLine: true } }));
  if (shown !== text.notes)
    paragraphs.push({ text: continued, options: { lang, bold: true, color: ACCENT } });
  slide.addText(paragraphs, { ...plain, ...placed(layout.notes), fontSize: points(size) });
  slide.addNotes(text.notes);
}

/** The texts must hold no character that XML forbids. The library escapes the rest. */
export async function write(slides: AsyncIterable<SlideInTurn>, deck: Deck): Promise<Blob> {
  const { title, marking } = deck;
  const master = layOutSlides(wideScreen, { hasMarking: marking !== '', hasNotes: false });
  const file = new PptxGenJS();
  // The library would name itself in each of these.
  Object.assign(file, { title, subject: '', author: '', company: '', layout: 'LAYOUT_WIDE' });
  file.theme = { headFontFace: 'Arial', bodyFontFace: 'Arial' };
  const heading = {
    ...placed(master.title),
    margin: 0,
    bold: true,
    align: 'left',
    valign: 'bottom',
    fontSize: 22,
  } as const;
  file.defineSlideMaster({
    title: 'Briefing',
    objects: [{ placeholder: { options: { ...heading, name: 'title', type: 'title' }, text: '' } }],
  });
  for await (const next of slides) {
    const { page, progress, layout, description } = next;
    const slide = file.addSlide({ masterName: 'Briefing' });
    addWords(slide, next, deck);
    slide.addImage({
      ...placed(layout.map),
      data: await dataUrlOf(await writePng(page, progress)),
      altText: description,
    });
    // On each slide and not on the master, so that a slide that is copied elsewhere keeps its marking.
    for (const box of layout.markings)
      slide.addText(marking, {
        ...placed(box),
        margin: 0,
        bold: true,
        align: 'center',
        fontSize: points(lineSizeFor(marking, box, 14)),
      });
  }
  return new Blob([(await file.write({ outputType: 'arraybuffer' })) as ArrayBuffer], { type: TYPE });
}
