import type { Extent } from '../../geometry/extent.js';
import type { PaintContext } from '../../map/paint/canvas.js';
import { figureExtent, paintFigure } from '../../map/paint/figure.js';
import { standaloneSymbol } from '../../map/paint/standalone-symbol.js';
import { textWidth } from '../../map/paint/text.js';
import { paperPalette } from '../../map/palette.js';
import type { Graphic } from '../../model/graphic.js';
import { isKind } from '../../model/kinds.js';
import {
  affiliationOf,
  affiliations,
  isNumberCode,
  withAffiliation,
  type Affiliation,
} from '../../symbols/affiliation.js';
import { amplifiersOf, echelons, withAmplifiers, type Amplifiers } from '../../symbols/amplifiers.js';
import { editionOf, functionIdOf, sidcOfFunction } from '../../symbols/function-id.js';
import type { SymbolStandard } from '../../symbols/standard.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { LEGEND_CELL, LEGEND_HEADING, MILLIMETRE, sizeOf } from '../layout.js';
import type { PagePhrases } from '../page-phrases.js';
import { paintText } from './primitives.js';

type Mark = keyof PagePhrases['marks'];

/** A kind of symbol with one affiliation, or an empty frame with one of the marks that units have around theirs. */
export interface LegendSymbol {
  readonly sidc: string;
  readonly affiliation: Affiliation;
  readonly isMeasure: boolean;
  readonly mark?: Mark;
  readonly rolledUp?: number;
}

const EMPTY_FRAME = 'SFGPU----------';
const STAFF_MARKS = ['headquarters', 'taskForce', 'dummy'] as const;

function markSymbols(units: readonly Amplifiers[]): LegendSymbol[] {
  const symbolOf = (mark: Mark, amplifiers: Partial<Amplifiers>): LegendSymbol => ({
    sidc: withAmplifiers(EMPTY_FRAME, amplifiers),
    affiliation: 'friend',
    isMeasure: false,
    mark,
  });
  return [
    ...echelons
      .filter((echelon) => units.some((unit) => unit.echelon === echelon))
      .map((echelon) => symbolOf(echelon, { echelon })),
    ...STAFF_MARKS.filter((mark) => units.some((unit) => unit[mark])).map((mark) =>
      symbolOf(mark, { [mark]: true }),
    ),
  ];
}

/** The digits of a number code that add to its icon: the sector modifiers, with the two that 2525E puts after them. */
const modifiersOf = (code: string): string => (isNumberCode(code) ? code.slice(16, 22).padEnd(6, '0') : '');

export function legendSymbols(graphics: readonly Graphic[]): LegendSymbol[] {
  const symbols = new Map<string, LegendSymbol>();
  const units: Amplifiers[] = [];
  const seen = new Set<string>();
  for (const graphic of graphics) {
    const { sidc: given } = graphic;
    const isMeasure = isKind(graphic, 'control-measure');
    if (given === undefined || seen.has(given) || !(isMeasure || isKind(graphic, 'unit'))) continue;
    seen.add(given);
    const { code, flagged } = symbolDrawing(given);
    const affiliation = affiliationOf(code) ?? 'unknown';
    const plain = withAffiliation(sidcOfFunction(functionIdOf(code), editionOf(code)), affiliation);
    const sidc =
      flagged || isMeasure ? code : isNumberCode(code) ? plain.slice(0, 16) + code.slice(16) : plain;
    symbols.set(`${affiliation} ${functionIdOf(code)} ${modifiersOf(code)}`, {
      sidc,
      affiliation,
      isMeasure,
    });
    if (!isMeasure) units.push(amplifiersOf(code));
  }
  const { rolledUp } = graphics.find((graphic) => graphic.rolledUp) ?? {};
  const stack: LegendSymbol = {
    sidc: EMPTY_FRAME,
    affiliation: 'friend',
    isMeasure: false,
    mark: 'rolledUp',
    rolledUp,
  };
  return [...symbols.values(), ...markSymbols(units), ...(rolledUp ? [stack] : [])];
}

const PICTURE_SIZE = [10 * MILLIMETRE, 5.2 * MILLIMETRE] as const;

/** Transforms the context so that a drawing of this extent is centred in an entry's picture, and fits it. */
function fit(context: PaintContext, extent: Extent, maxScale: number): void {
  const [width, height] = sizeOf(extent);
  const scale = Math.min(maxScale, PICTURE_SIZE[0] / width, PICTURE_SIZE[1] / height);
  context.translate(PICTURE_SIZE[0] / 2, LEGEND_CELL[1] / 2);
  context.scale(scale, scale);
  context.translate(-extent[0] - width / 2, -extent[1] - height / 2);
}

async function paintPicture(
  context: PaintContext,
  { sidc, isMeasure, mark, rolledUp }: LegendSymbol,
  fill: string | undefined,
  standard: SymbolStandard | undefined,
): Promise<void> {
  const figure =
    isMeasure &&
    (await (await import('../../map/tactical/measure-sample.js')).sampleFigure({ sidc }, 90, standard));
  context.save();
  if (figure && figure.length > 0) {
    fit(context, figureExtent(figure), 0.6);
    paintFigure(context, figure, paperPalette, false);
  } else if (!isMeasure) {
    const symbol = standaloneSymbol({ sidc, rolledUp, style: { fill: mark ? 'white' : fill } }, standard);
    fit(context, symbol.extent, (3.8 * MILLIMETRE) / 100);
    symbol.paint(context, 'black');
  }
  context.restore();
}

const TEXT_SIZE = 8.5;
const TEXT_LEFT = PICTURE_SIZE[0] + 1.5 * MILLIMETRE;
const TEXT_WIDTH = LEGEND_CELL[0] - TEXT_LEFT - MILLIMETRE;

/** A name that is too long for one line takes the two that are most nearly equal, before its type is made smaller. */
function linesOf(name: string): string[] {
  if (textWidth(name) * TEXT_SIZE <= TEXT_WIDTH) return [name];
  const widest = (lines: readonly string[]): number => Math.max(...lines.map((line) => textWidth(line)));
  const splits = Array.from(name.matchAll(/[ /-]/g), ({ index }) => [
    name.slice(0, index + 1).trim(),
    name.slice(index + 1),
  ]);
  return splits.sort((a, b) => widest(a) - widest(b))[0] ?? [name];
}

function paintName(context: PaintContext, name: string): void {
  const lines = linesOf(name);
  const top = LEGEND_CELL[1] / 2 + 3 - ((lines.length - 1) * TEXT_SIZE) / 2;
  lines.forEach((line, index) =>
    paintText(context, line, [TEXT_LEFT, top + index * TEXT_SIZE], { size: TEXT_SIZE, width: TEXT_WIDTH }),
  );
}

/** Returns the number of entries that did not fit. */
export async function paintLegend(
  context: PaintContext,
  box: Extent,
  symbols: readonly LegendSymbol[],
  phrases: PagePhrases,
  fill: string | undefined,
  standard?: SymbolStandard,
): Promise<number> {
  const vocabulary = await loadVocabulary();
  const kinds = symbols
    .filter(({ mark }) => !mark)
    .map((symbol) => ({
      ...symbol,
      name: vocabulary.nameOf(symbol.sidc, phrases.symbolLanguage, standard) ?? symbol.sidc,
    }))
    .sort(
      (a, b) =>
        +a.isMeasure - +b.isMeasure ||
        affiliations.indexOf(a.affiliation) - affiliations.indexOf(b.affiliation) ||
        a.name.localeCompare(b.name),
    );
  const marks = symbols.flatMap((symbol) =>
    symbol.mark ? { ...symbol, name: phrases.marks[symbol.mark] } : [],
  );
  // A reader may know every other entry from the standard, so this one is never among those that find no room.
  const entries = [...kinds, ...marks].sort((a, b) => +(b.mark === 'rolledUp') - +(a.mark === 'rolledUp'));
  const [width, height] = sizeOf(box);
  const [columns, rows] = [
    Math.floor(width / LEGEND_CELL[0] + 1e-6),
    Math.floor((height - LEGEND_HEADING) / LEGEND_CELL[1] + 1e-6),
  ];
  const shown = entries.length > columns * rows ? entries.slice(0, columns * rows - 1) : entries;
  const omitted = entries.length - shown.length;
  paintText(context, phrases.legend, [box[0], box[1] + 10], { size: 11, bold: true });
  for (let index = 0; index < shown.length + Math.sign(omitted); index += 1) {
    const entry = shown[index];
    context.save();
    context.translate(
      box[0] + Math.floor(index / rows) * LEGEND_CELL[0],
      box[1] + LEGEND_HEADING + (index % rows) * LEGEND_CELL[1],
    );
    if (entry) await paintPicture(context, entry, fill, standard);
    paintName(context, entry ? phrases.entry(entry.name, entry.affiliation) : phrases.more(omitted));
    context.restore();
  }
  return omitted;
}
