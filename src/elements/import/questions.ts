import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Question } from '../../editor/format.js';
import { isAboutWord } from '../../formats/spreadsheet/questions.js';
import type { Problem } from '../../problems/problem.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import { select } from '../shared/controls.js';
import type { ChoiceContext } from './choices.js';

export const questionStyles = css`
  .question {
    gap: var(--_space);
    padding: calc(var(--_space) * 2.5) calc(var(--_space) * 3);
    border-inline-start: 3px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_sunken);
    overflow-wrap: anywhere;
  }

  .question.is-assumed {
    border-color: var(--_warning);
  }

  .question > b {
    font-weight: 600;
  }

  .question small {
    color: var(--_warning);
    font-size: inherit;
    white-space: nowrap;
  }

  .question .result {
    margin-inline-start: auto;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
`;

/** A host's format may ask kinds of its own, which have no phrase. */
const entryIn = <Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** There are too many zones for a radio button each. The computer's own is offered first. */
function renderZone(
  { column, sample, answer, isAssumed }: Question,
  { sheets }: Phrases,
  choose: (value: string) => void,
): unknown {
  const title = sheets.questions['time-zone'](column);
  const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const offsets = Array.from({ length: 25 }, (_, index) => `UTC${index < 12 ? '' : '+'}${index - 12}`);
  const zones = [
    ...new Set([
      'UTC',
      answer,
      own,
      ...offsets.filter((zone) => zone !== 'UTC+0'),
      ...Intl.supportedValuesOf('timeZone'),
    ]),
  ];
  const choices = zones.map((zone) => [zone, zone.replaceAll('_', ' ')] as const);
  const assumed = isAssumed ? [['assumed', `${answer} ${sheets.assumed}`] as const] : [];
  return html`<div class="stack question ${isAssumed ? 'is-assumed' : ''}">
    <b>${title}</b>
    <p class="note">${sheets.example(sample)}</p>
    ${select(title, [...assumed, ...choices], isAssumed ? 'assumed' : answer, (zone) => choose(zone === 'assumed' ? answer : zone))}
  </div>`;
}

function renderQuestion(question: Question, { sheets }: Phrases, choose: (value: string) => void): unknown {
  const { id, kind, column, sample, choices, answer, isAssumed } = question;
  const title = entryIn<(column: string) => string>(sheets.questions, kind)?.(column) ?? column;
  const introOf =
    entryIn(
      {
        'hidden-rows': sheets.hiddenRows,
        strength: sheets.strengthOf,
        tracks: sheets.timeIn,
        namesakes: sheets.example,
      },
      kind,
    ) ?? sheets.sample;
  // An assumed answer is not ticked, so that ticking it confirms it.
  return html`<div
    class="stack question ${isAssumed ? 'is-assumed' : ''}"
    role="radiogroup"
    aria-label=${title}
  >
    <b>${title}</b>
    ${sample ? html`<p class="note">${introOf(sample)}</p>` : nothing}
    ${choices.map(
      ({ value, result }) =>
        html`<label class="check">
          <input
            type="radio"
            name=${id}
            value=${value}
            .checked=${live(!isAssumed && value === answer)}
            @change=${() => choose(value)}
          />
          <span
            >${entryIn(sheets.answers, value) ?? value}
            ${isAssumed && value === answer ? html`<small>${sheets.assumed}</small>` : nothing}</span
          >
          <span class="result">${sheets.result(result)}</span>
        </label>`,
    )}
  </div>`;
}

/** The problems as the dialog lists them. Open questions and unsure types get a line each, since they stand beside it. */
export function withQuestionsCounted(problems: readonly Problem[], phrases: Phrases): Problem[] {
  const open = problems.filter(({ params }) => 'question' in params);
  const count = open[0]
    ? [{ ...open[0], message: phrases.sheets.open(new Set(open.map(({ params }) => params.question)).size) }]
    : [];
  const isUnsure = ({ code, params }: Problem): boolean => code === 'unknown-symbol' && 'row' in params;
  const unsure = problems.filter(isUnsure);
  const others = problems.filter((one) => !('question' in one.params) && !isUnsure(one));
  return [
    ...count,
    ...(unsure[0] ? [{ ...unsure[0], message: phrases.words.unsureRows }] : []),
    ...others.map((one) => ({ ...one, message: localizedMessage(phrases, one) })),
  ];
}

/** One question for each thing that a sheet leaves open, with what each answer would make of a sample cell. */
export function renderQuestions({
  phrases,
  request,
  decisions: { questions = [] },
  change,
}: ChoiceContext): unknown {
  return questions
    .filter((question) => !isAboutWord(question))
    .map((question) => {
      // The reading may still be under way.
      const given = question.choices.find(({ value }) => value === request.answers?.[question.id]);
      const shown = given ? { ...question, answer: given.value, isAssumed: false } : question;
      return (question.kind === 'time-zone' ? renderZone : renderQuestion)(shown, phrases, (value) =>
        change({ answers: { ...request.answers, [question.id]: value } }),
      );
    });
}
