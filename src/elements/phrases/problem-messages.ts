import { carriedParams } from '../../problems/because.js';
import type { ProblemParams } from '../../problems/problem.js';
import type { Message } from './phrases.js';
import { say, type Sentence, type Sentences, type Wording } from './sentences.js';

/** A language's words for what readers add to a problem of any code. Each is said if the problem has its params. */
export interface Language extends Wording {
  /** That the file could not be opened. */
  readonly unopened: Sentence;
  /** The file that is meant, among several. */
  readonly file: Sentence;
  /** The file that is meant within a zip. */
  readonly inZip: Sentence;
  /** The row or feature that is meant. */
  readonly item: Sentence;
  /** What came of the problem, by its `outcome`. */
  readonly outcomes: Readonly<Record<string, string>>;
}

/** Elsewhere, `file` names the terrain file that a problem is about. */
const USE_FILE_OTHERWISE = ['other-standard', 'loses-source-data'];

/** Each sentence with the place of its problem before it, and its cause and outcome after it. */
export function problemMessages(language: Language, sentences: Sentences): Record<string, Message> {
  const message = (code: string, params: ProblemParams): string | undefined => {
    const own = Object.hasOwn(sentences, code) ? say(language, sentences[code]!, params) : undefined;
    const cause = params.because ? message(String(params.because), carriedParams(params)) : '';
    if (own === undefined || cause === undefined) return undefined;
    const file = USE_FILE_OTHERWISE.includes(code) ? [] : language.file;
    const place = [language.unopened, file, language.inZip, language.item].map((part) =>
      say(language, part, params),
    );
    return [...place, own, cause, language.outcomes[params.outcome ?? '']].filter(Boolean).join(' ');
  };
  return Object.fromEntries(
    Object.keys(sentences).map((code) => [code, (params: ProblemParams) => message(code, params)]),
  );
}
