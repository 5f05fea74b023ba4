// Turns indented text into a tree of units, and says of each line how it was read.
import type { Progress } from '../../editor/format.js';
import { MAX_DEPTH, type Relationship } from '../../model/hierarchy.js';
import { echelons } from '../../symbols/amplifiers.js';
import { withTraits, type EchelonNames, type Side } from '../../vocabulary/traits.js';
import { forEachWithProgress, stage } from '../progress.js';
import type { Heading } from './headings.js';
import { lineTooDeep, MOST_LINES, tooManyLines } from './limits.js';
import { copiesOf, type LineReader, type LineUnit } from './line-reader.js';
import { nestingOf } from './nesting.js';
import { outlineOf } from './outline.js';
import { PLAIN_UNIT, type Title } from './plain-title.js';
import { isAtSea } from './unit-symbol.js';

export interface TextOptions {
  /** The code of the unit that the text goes under, and how many units its chain of command has. */
  readonly parent?: { readonly sidc: string | undefined; readonly depth: number };
  /** The side of lines at the top that name none. By default the parent's, or else friendly. */
  readonly side?: Side;
  /** A code in the edition that units at the top get. By default they get letter codes. */
  readonly codeLike?: string;
  /** By default `british` if the text has signs of that, and else `american`. A heading that states it wins. */
  readonly echelonNames?: EchelonNames;
}

export interface TextUnit extends LineUnit {
  readonly isUneven: boolean;
}

/** It has either a heading or a unit. */
export interface TextLine {
  readonly number: number;
  readonly text: string;
  /** The line of the unit that it is under, and how many units are above it in the text. */
  readonly parent?: TextLine;
  readonly depth: number;
  readonly heading?: Heading;
  readonly unit?: TextUnit;
}

export interface TextReading {
  readonly lines: readonly TextLine[];
  readonly unitCount: number;
  /** Whether nothing says which side some unit is on, so that it is friendly. */
  readonly assumesSide: boolean;
  /** The rule that was applied, if any line depends on it and the text does not state it. */
  readonly echelonNames?: EchelonNames;
}

/** What a line passes on to those under it. */
interface Scope {
  readonly parent?: TextLine;
  readonly side?: Side;
  readonly relationship?: Relationship;
  readonly copies: number;
}

/** Only the Commonwealth letters its squadrons and numbers its troops. */
const BRITISH =
  /(?<![\w/-])(?:[A-Z]|HQ(?: (?:&|and) \w+)?) (?:Sqn|Squadron)\b|\b\d+ (?:\w+ ){0,3}(?:Tp|Troop|Sqn)\b|\b\d+ (?:[A-Z]\w+ ){1,3}Squadron,? (?:RE|RLC|Royal)\b/;

export const looksBritish = (line: string): boolean => BRITISH.test(line);

/** A headquarters has the echelon of its unit, and yet stands under it. */
const rankOf = ({ traits: { echelon, headquarters } }: Title): number | undefined =>
  echelon && echelons.indexOf(echelon) - (headquarters ? 0.5 : 0);

/** Rejects if the text is past a limit. */
export async function readText(
  reader: LineReader,
  text: string,
  options: TextOptions = {},
  progress: Progress = {},
): Promise<TextReading> {
  const outline = outlineOf(text, reader.needsNumber);
  const headings: (Heading | undefined)[] = [];
  await forEachWithProgress(
    outline,
    stage(progress, 0, 0.1),
    (line) => void headings.push(reader.headingOf(line.text, line.column === 0)),
  );
  const stated = headings.find((heading) => heading?.echelonNames)?.echelonNames;
  const echelonNames =
    stated ??
    options.echelonNames ??
    (outline.some((line) => looksBritish(line.text)) ? 'british' : 'american');
  const titles: Title[] = [];
  await forEachWithProgress(
    outline,
    stage(progress, 0.1, 0.8),
    (line) => void titles.push(reader.titleOf(line.text, echelonNames)),
  );
  const nesting = nestingOf(
    outline,
    titles.map((title, at) => (headings[at] ? undefined : rankOf(title))),
  );
  const overShips = new Set(nesting.flatMap(({ under }, at) => (isAtSea(titles[at]!.type) ? under : [])));
  const top = withTraits(options.codeLike ?? PLAIN_UNIT, { side: 'friend' });

  const lines: TextLine[] = [];
  /** By the index of a line, what holds for the next line under it. A heading changes that for those level with it. */
  const scopes = new Map<number | undefined, Scope>([[undefined, { side: options.side, copies: 1 }]]);
  let [unitCount, assumesSide] = [0, false];
  await forEachWithProgress(outline, stage(progress, 0.8, 1), ({ number, text: typed }, at) => {
    const { under, isUneven } = nesting[at]!;
    const [scope, heading] = [scopes.get(under)!, headings[at]];
    const { parent } = scope;
    const depth = parent ? parent.depth + 1 : 0;
    if (heading) {
      const { side = scope.side, relationship } = heading;
      scopes.set(at, { ...scope, side, relationship });
      // A heading with lines indented under it ends with those.
      if (nesting[at + 1]?.under !== at) scopes.set(under, scopes.get(at)!);
      return void lines.push({ number, text: typed, parent, depth, heading });
    }
    if (depth + (options.parent?.depth ?? 0) >= MAX_DEPTH) throw lineTooDeep(number);
    const unit = reader.unitOf(typed, {
      parent: parent?.unit?.sidc ?? options.parent?.sidc,
      top,
      side: scope.side,
      leadsShips: overShips.has(at),
      echelonNames,
      isFrench: parent?.unit?.isFrench,
    });
    const copies = scope.copies * copiesOf(unit);
    if ((unitCount += copies) > MOST_LINES) throw tooManyLines();
    assumesSide ||= !(parent ?? options.parent ?? scope.side ?? unit.namesSide);
    const relationship = unit.relationship ?? scope.relationship;
    lines.push({ number, text: typed, parent, depth, unit: { ...unit, relationship, isUneven } });
    scopes.set(at, { parent: lines.at(-1), copies });
  });
  const dependsOnArmy = !stated && lines.some(({ unit }) => unit?.dependsOnArmy);
  return { lines, unitCount, assumesSide, ...(dependsOnArmy && { echelonNames }) };
}
