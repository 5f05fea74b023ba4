// The editor saves one feature to a line, so its files can be parsed some lines at a time. The largest would not fit
// in memory as text, as JSON and as graphics at once.
import type { InputFile } from '../../editor/format.js';
import { isList, isRecord } from '../../model/json.js';
import { parseJson } from '../syntax/parse-json.js';
import { FORMAT_VERSION, EMBEDDED_KEY, parseEmbeddedData } from './saved-format.js';

type Pieces = NonNullable<InputFile['pieces']>;

/** Some features, or undefined if the text there is not as the editor wrote it, and the fraction that came before. */
export type Part = readonly [features: readonly unknown[] | undefined, fraction: number];

const FIRST_LINE = /^\{"type":"FeatureCollection",[^\n]*"features":\[\n/;
const BETWEEN_FEATURES = ',\n';

function membersIn(text: string): Readonly<Record<string, unknown>> {
  try {
    const json = parseJson(text, true);
    return isRecord(json) ? json : {};
  } catch {
    // The file is then parsed whole, which names the line of the fault.
    return {};
  }
}

function featuresIn(lines: string): Part[0] {
  const { features, ...others } = membersIn(`{"features":[${lines}`);
  return isList(features) && Object.keys(others).length === 0 ? features : undefined;
}

function* partsOf(pieces: Pieces, headLength: number): Generator<Part> {
  let rest = '';
  for (const [whole, fraction] of pieces()) {
    const piece = fraction === 0 ? whole.slice(headLength) : whole;
    const cut = piece.lastIndexOf(BETWEEN_FEATURES);
    if (cut >= 0) yield [featuresIn(`${rest}${piece.slice(0, cut)}]}`), fraction];
    rest = cut < 0 ? rest + piece : piece.slice(cut + BETWEEN_FEATURES.length);
  }
  yield [featuresIn(rest), 1];
}

/** The collection without its features, and those in parts. Undefined unless the file starts as this version saves it. */
export function savedParts({
  pieces,
}: InputFile): { top: Readonly<Record<string, unknown>>; parts: Iterable<Part> } | undefined {
  const [[start] = ['']] = pieces?.() ?? [];
  const firstLine = FIRST_LINE.exec(start)?.[0];
  if (!pieces || !firstLine) return undefined;
  const top = membersIn(`${firstLine}]}`);
  const isCurrent = parseEmbeddedData(top[EMBEDDED_KEY])?.version === FORMAT_VERSION;
  return isCurrent ? { top, parts: partsOf(pieces, firstLine.length) } : undefined;
}
