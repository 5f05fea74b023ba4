// What a sheet leaves open is asked once for the column. Until it is answered, the likeliest reading is used and flagged.
import type { Question, ReadChoices } from '../../editor/format.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { affiliations } from '../../symbols/affiliation.js';
import { echelons } from '../../symbols/amplifiers.js';

const answersByKind = {
  'decimal-mark': ['point', 'comma'],
  'axis-order': ['latitude-first', 'longitude-first'],
  hemisphere: ['north', 'south', 'east', 'west'],
  positive: ['north', 'south', 'east', 'west'],
  'letter-o': ['east', 'west'],
  notation: ['degrees', 'ddmmss', 'ddmm', 'dd.mmss', 'e7', 'e6', 'e5', 'radians', 'gon'],
  'length-unit': ['m', 'km', 'cm', 'ft', 'us-ft', 'yd', 'fathoms', 'fl'],
  'angle-unit': ['degrees', 'mils', 'mils-6000', 'gon', 'mrad', 'radians'],
  'hidden-rows': ['read', 'skip'],
  'parent-column': ['property', 'parent'],
  strength: ['totals', 'own'],
  'missing-side': ['friend', 'hostile', 'neutral', 'unknown'],
  tracks: ['separate', 'tracks'],
  namesakes: ['same-unit', 'other-units'],
  'day-order': ['day-first', 'month-first'],
  midnight: ['same-day', 'next-day'],
  century: ['1800', '1900', '2000'],
} as const;

/** For one word of a column, such as Union or pułk. The first is used until there is an answer. */
const answersByWordKind = {
  side: ['unknown', ...affiliations.filter((side) => side !== 'unknown')],
  echelon: ['none', ...echelons],
} as const;
/** A column with more is of something else. */
const MOST_WORDS = 30;

export type WordKind = keyof typeof answersByWordKind;

export const isAboutWord = ({ kind }: Question): boolean => Object.hasOwn(answersByWordKind, kind);

export type QuestionKind = keyof typeof answersByKind;
export type Answer<Kind extends QuestionKind = QuestionKind> = (typeof answersByKind)[Kind][number];

export interface Asked<Kind extends QuestionKind> {
  readonly kind: Kind;
  /** Its header. */
  readonly column: string;
  /** A cell in which the answers differ. */
  readonly sample: string;
  /** The likeliest first. */
  readonly answers: readonly Answer<Kind>[];
  readonly resultOf: (answer: Answer<Kind>) => string;
  /** Whether the sheet makes the first answer certain. An answer that is given still overrules it. */
  readonly isSure?: boolean;
  /** Whether it is among the questions even if it is sure, so that the dialog offers to overrule it. */
  readonly isAlwaysListed?: boolean;
  /** What to report in place of `assumed-reading`. */
  readonly problem?: Problem;
}

export const idOf = (kind: QuestionKind | WordKind, column: string): string =>
  column ? `${kind}:${column}` : kind;

export class Questions {
  readonly #asked = new Map<string, Question>();

  constructor(
    private readonly given: ReadChoices['answers'],
    private readonly report: (problem: Problem) => void,
  ) {}

  get all(): Question[] {
    return [...this.#asked.values()];
  }

  isAssumed(kind: QuestionKind, column: string): boolean {
    return this.#asked.get(idOf(kind, column))?.isAssumed ?? false;
  }

  #givenFor<Known extends string>(id: string, known: readonly Known[]): Known | undefined {
    const given = this.given?.[id];
    const answer = known.find((one) => one === given);
    if (given === undefined || answer) return answer;
    const message = `“${given}” is no answer to “${id}”. Use one of: ${known.join(', ')}.`;
    throw new ProblemError('unknown-answer', message, { question: id, answer: given });
  }

  /** What a word that is not known means, if someone has said. Its rows are flagged by the caller. */
  askAboutWord<Kind extends WordKind>(
    kind: Kind,
    column: string,
    sample: string,
  ): (typeof answersByWordKind)[Kind][number] | undefined {
    const [id, answers] = [idOf(kind, sample), answersByWordKind[kind]];
    const given = this.#givenFor<(typeof answersByWordKind)[Kind][number]>(id, answers);
    if (this.all.filter((other) => other.kind === kind).length < MOST_WORDS) {
      const choices = answers.map((value) => ({ value, result: value }));
      this.#asked.set(id, {
        id,
        kind,
        column,
        sample,
        answer: given ?? answers[0],
        isAssumed: !given,
        choices,
      });
    }
    return given;
  }

  /** The side of all the rows that give none, if someone has said. With `isFlagged`, the caller flags such rows. */
  askAboutMissingSide(sample: string, isFlagged: boolean): Answer<'missing-side'> | undefined {
    const [kind, answers] = ['missing-side', answersByKind['missing-side']];
    const given = this.#givenFor(kind, answers);
    const choices = answers.map((value) => ({ value, result: '' }));
    const [answer, isAssumed] = [given ?? 'unknown', !given && isFlagged];
    this.#asked.set(kind, { id: kind, kind, column: '', sample, answer, isAssumed, choices });
    return given;
  }

  isGiven<Kind extends QuestionKind>(kind: Kind, answer: Answer<Kind>): boolean {
    return this.#givenFor(kind, answersByKind[kind]) === answer;
  }

  /** A question whose answers are not known beforehand. Unless it `isClosed`, any text is one. With a `doubt`, the first is only assumed. */
  askOpenly(
    asked: {
      kind: 'time-zone' | 'time-column';
      column: string;
      sample: string;
      values: string[];
      isClosed?: boolean;
    },
    doubt?: Problem,
  ): string {
    const { kind, column, sample, values, isClosed } = asked;
    const given = isClosed ? this.#givenFor(kind, values) : this.given?.[kind];
    const answer = given ?? values[0]!;
    const choices = [...new Set([...values, answer])].map((value) => ({ value, result: '' }));
    const isAssumed = given === undefined && doubt !== undefined;
    this.#asked.set(kind, { id: kind, kind, column, sample, answer, isAssumed, choices });
    if (isAssumed) this.report({ ...doubt, params: { ...doubt.params, question: kind } });
    return answer;
  }

  /** The answer that was given if it still fits the column, and otherwise the likeliest. */
  ask<Kind extends QuestionKind>(asked: Asked<Kind>): Answer<Kind> {
    const { kind, column, sample, answers, resultOf, isSure, isAlwaysListed } = asked;
    const id = idOf(kind, column);
    const given = this.#givenFor(id, answersByKind[kind]);
    const chosen = answers.find((answer) => answer === given);
    const answer = chosen ?? answers[0]!;
    if ((isSure && !chosen && !isAlwaysListed) || this.#asked.has(id)) return answer;
    const choices = answers.map((value) => ({ value, result: resultOf(value) }));
    const isAssumed = !chosen && !isSure;
    this.#asked.set(id, { id, kind, column, sample, answer, isAssumed, choices });
    if (!isAssumed) return answer;
    const [result = '', ...others] = choices.map((choice) => choice.result);
    const message = `Column “${column}”: It can be read in more than one way. “${sample}” is taken as ${result}, but may be ${others.join(' or ')}.`;
    const doubt =
      asked.problem ??
      problem('assumed-reading', message, {
        column,
        text: sample,
        answer,
        result,
        others: others.join(' / '),
      });
    this.report({ ...doubt, params: { ...doubt.params, question: id } });
    return answer;
  }
}
