import type { FileContent, InputFile, ReaderOptions, TypeWord } from '../../editor/format.js';
import type { NewGraphic } from '../../model/graphic.js';
import { problem } from '../../problems/problem.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import type { FileLinks } from '../reading/unit-links.js';
import { checkWords } from '../spreadsheet/word-problems.js';
import { LineReader } from './line-reader.js';
import { readText, type TextReading } from './read-text.js';
import { graphicsOf, noUnits, problemsOf, typeWordOf } from './units.js';

/** Each distinct phrase for a type, which the import dialog lets the user correct. */
function wordsOf({ lines }: TextReading): TypeWord[] {
  const words = new Map<string, TypeWord>();
  for (const { unit } of lines) {
    if (!unit?.phrase) continue;
    const earlier = words.get(unit.phrase);
    const word = earlier && !unit.doubt ? earlier : typeWordOf(unit);
    words.set(unit.phrase, { ...word, count: (earlier?.count ?? 0) + 1 });
  }
  return [...words.values()];
}

/** A text has no ids. Made-up ones would pass for the file's own, and no unit would be recognised at the next reading. */
function withoutIds(units: readonly NewGraphic[]): Pick<FileContent, 'graphics'> & FileLinks {
  const indexes = new Map(units.map(({ id }, index) => [id, index]));
  const links = units.flatMap(({ parent }, index) =>
    parent === undefined ? [] : [[index, { matches: [indexes.get(parent)!] }] as const],
  );
  return { graphics: units.map(({ id, parent, ...unit }) => unit), links: new Map(links) };
}

export async function read(file: InputFile, options: ReaderOptions): Promise<FileContent & FileLinks> {
  const ofWords = checkWords(options);
  const reader = new LineReader(await loadVocabulary(), { words: options.words });
  const reading = await readText(reader, file.text, { echelonNames: options.echelonNames }, options);
  if (reading.unitCount === 0) throw noUnits();
  const message =
    'It names no side, so its units are friendly. A line such as “Enemy” above them gives them another.';
  const { echelonNames, assumesSide } = reading;
  return {
    ...withoutIds(graphicsOf(reading)),
    problems: [
      ...ofWords,
      ...(assumesSide ? [problem('assumed-side', message)] : []),
      ...problemsOf(reading),
    ],
    decisions: { needReview: true, words: wordsOf(reading), ...(echelonNames && { echelonNames }) },
  };
}
