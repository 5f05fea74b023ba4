import type { Extent } from '../../geometry/extent.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { figureExtent, paintFigure } from '../../map/paint/figure.js';
import { standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import { paperPalette } from '../../map/palette.js';
import type { Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import { affiliationOf, affiliations, withAffiliation, type Affiliation } from '../../symbols/affiliation.js';
import { entryOf, loadCatalogues } from '../../symbols/catalogue.js';
import { editionOf, functionIdOf, sidcOfFunction } from '../../symbols/function-id.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { LEGEND_CELL, LEGEND_HEADING, MILLIMETRE, sizeOf } from '../layout.js';
import type { PageWords } from '../words.js';
import { letter } from './lettering.js';

/** A kind of symbol on one side, without the echelon and marks that set single units apart. */
export interface LegendSubject {
  readonly sidc: string;
  readonly side: Affiliation;
  readonly isMeasure: boolean;
}

export function legendSubjects(graphics: readonly Graphic[]): LegendSubject[] {
  const subjects = new Map<string, LegendSubject>();
  const seen = new Set<string>();
  for (const graphic of graphics) {
    const { sidc: given } = graphic;
    const isMeasure = isKind(graphic, 'control-measure');
    if (given === undefined || seen.has(given) || !(isMeasure || isKind(graphic, 'unit'))) continue;
    seen.add(given);
    const { code, flagged } = symbolDrawing(given);
    const side = affiliationOf(code) ?? 'unknown';
    const sidc =
      flagged || isMeasure
        ? code
        : withAffiliation(sidcOfFunction(functionIdOf(code), editionOf(code)), side);
    subjects.set(`${side} ${functionIdOf(code)}`, { sidc, side, isMeasure });
  }
  return [...subjects.values()];
}

const PICTURE = [10 * MILLIMETRE, 5.2 * MILLIMETRE] as const;

/** Makes the pen draw something of this extent in the middle of an entry's picture. */
function fit(pen: PaintContext, extent: Extent, largest: number): void {
  const [width, height] = sizeOf(extent);
  const scale = Math.min(largest, PICTURE[0] / width, PICTURE[1] / height);
  pen.translate(PICTURE[0] / 2, LEGEND_CELL[1] / 2);
  pen.scale(scale, scale);
  pen.translate(-extent[0] - width / 2, -extent[1] - height / 2);
}

async function paintPicture(
  pen: PaintContext,
  { sidc, isMeasure }: LegendSubject,
  fill: string | undefined,
): Promise<void> {
  const figure =
    isMeasure && (await (await import('../../map/tactical/measure-sample.js')).sampleFigure({ sidc }, 90));
  pen.save();
  if (figure && figure.length > 0) {
    fit(pen, figureExtent(figure), 0.6);
    paintFigure(pen, figure, paperPalette, false);
  } else if (!isMeasure) {
    const portrait = standaloneSymbol({ sidc, style: { fill } });
    fit(pen, portrait.extent, (3.8 * MILLIMETRE) / 100);
    portrait.paint(pen, 'black');
  }
  pen.restore();
}

/** Returns how many entries found no room. */
export async function paintLegend(
  pen: PaintContext,
  box: Extent,
  subjects: readonly LegendSubject[],
  words: PageWords,
  fill: string | undefined,
): Promise<number> {
  const catalogues = await loadCatalogues();
  const entries = subjects
    .map((subject) => {
      // A name such as “Light” or “Complete” says little without the heading that it stands under.
      const { name = subject.sidc, path = [] } = entryOf(catalogues, subject.sidc) ?? {};
      return { ...subject, name, heading: path.at(-1) ?? '' };
    })
    .sort(
      (a, b) =>
        +a.isMeasure - +b.isMeasure ||
        affiliations.indexOf(a.side) - affiliations.indexOf(b.side) ||
        a.name.localeCompare(b.name),
    );
  const [width, height] = sizeOf(box);
  const [columns, rows] = [
    Math.floor(width / LEGEND_CELL[0] + 1e-6),
    Math.floor((height - LEGEND_HEADING) / LEGEND_CELL[1] + 1e-6),
  ];
  const shown = entries.length > columns * rows ? entries.slice(0, columns * rows - 1) : entries;
  const left = entries.length - shown.length;
  const textLeft = PICTURE[0] + 1.5 * MILLIMETRE;
  const room = LEGEND_CELL[0] - textLeft - MILLIMETRE;
  letter(pen, words.legend, [box[0], box[1] + 10], { size: 11, bold: true });
  for (let index = 0; index < shown.length + Math.sign(left); index += 1) {
    const entry = shown[index];
    pen.save();
    pen.translate(
      box[0] + Math.floor(index / rows) * LEGEND_CELL[0],
      box[1] + LEGEND_HEADING + (index % rows) * LEGEND_CELL[1],
    );
    if (entry) await paintPicture(pen, entry, fill);
    letter(pen, entry ? words.entry(entry.name, entry.side) : words.more(left), [textLeft, 10], {
      size: 8.5,
      width: room,
    });
    letter(pen, entry?.heading ?? '', [textLeft, 17.5], { size: 6.5, width: room, color: '#555555' });
    pen.restore();
  }
  return left;
}
