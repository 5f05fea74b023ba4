import { html, nothing } from 'lit';
import type { Question } from '../../editor/format.js';
import { isAboutWord } from '../../formats/spreadsheet/questions.js';
import { isAffiliation } from '../../symbols/affiliation.js';
import { echelons } from '../../symbols/amplifiers.js';
import type { Phrases } from '../phrases/phrases.js';
import { select } from '../shared/controls.js';
import type { ChoiceContext } from './choices.js';

function nameOf(value: string, { panel, picker, words }: Phrases): string {
  const echelon = echelons.find((one) => one === value);
  return isAffiliation(value)
    ? panel.affiliations[value]
    : echelon
      ? picker.echelons[echelon]
      : words.noEchelon;
}

/** A box for each side or size that is not known, such as Union, in which the user says once what it is. */
export function renderWordQuestions({ phrases, request, decisions, change }: ChoiceContext): unknown {
  const questions = decisions.questions?.filter(isAboutWord) ?? [];
  if (questions.length === 0) return nothing;
  const renderQuestion = ({ id, column, sample, choices, answer, isAssumed }: Question) => {
    const given = request.answers?.[id] ?? (isAssumed ? undefined : answer);
    const named = choices.map(({ value }) => [value, nameOf(value, phrases)] as const);
    const choose = (value: string): void => change({ answers: { ...request.answers, [id]: value } });
    return html`<div class="column ${given ? '' : 'is-open'}">
      <div><b>${sample.slice(0, 60)}</b><small>${column}</small></div>
      ${select(`${column}: ${sample.slice(0, 60)}`, named, given, choose)}
    </div>`;
  };
  return html`<div class="stack">
    <h3>${phrases.words.sidesAndSizes}</h3>
    <p class="note">${phrases.words.unknownWords}</p>
    ${questions.toSorted((a, b) => b.kind.localeCompare(a.kind)).map(renderQuestion)}
  </div>`;
}
