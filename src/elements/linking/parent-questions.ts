import { css, html, nothing, type LitElement } from 'lit';
import { inferLinks } from '../../features/formations/inference/certain-links.js';
import type { NamedUnit } from '../../features/formations/inference/named-unit.js';
import { questionsAbout, type Question } from '../../features/formations/inference/questions.js';
import { parentsByTitle } from '../../features/formations/inference/title-paths.js';
import { titleOf } from '../../model/unit-name.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { checkbox, select, type BasicView, type Choice, type View } from '../shared/controls.js';
import { ask, isAsking, type Asking } from '../shared/question.js';
import { symbolInWords } from '../shared/unit-description.js';

const MOST_NAMED = 3;
/** The value of the choice that leaves units where they are. No id starts with a space. */
const LEAVE = ' leave';

const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 280px), 1fr));
    gap: calc(var(--_space) * 2) calc(var(--_space) * 4);
    align-items: center;
    padding-block: calc(var(--_space) * 2.5);
    border-top: 1px solid var(--_border);
    overflow-wrap: anywhere;
  }

  li b {
    font-weight: 600;
  }

  select {
    width: 100%;
    text-overflow: ellipsis;
  }
`;

/** By the id of a unit, that of its parent. */
type Parents = Record<string, string>;

/** Returns the function that renders the dialog. */
function startQuestions(view: View, vocabulary: Vocabulary, asking: Asking<Parents>): () => unknown {
  const { dialog } = asking;
  const { editor, phrases } = view;
  const words = phrases.linking;
  const inference = inferLinks(editor.state);
  const byTitle = parentsByTitle(editor.state, inference);
  let followsTitles = true;
  let answers = new Map<Question, string>();
  const startAgain = (): void => {
    const questions = questionsAbout(editor.state, inference, followsTitles ? byTitle : undefined);
    answers = new Map(questions.map((question) => [question, question.suggestion?.unit.id ?? LEAVE]));
  };
  startAgain();
  const parents = (): [string, string][] =>
    [...answers]
      .flatMap(([{ units }, parent]) => units.map(({ unit }): [string, string] => [unit.id, parent]))
      // Someone else may have linked or deleted a unit while the questions were open.
      .filter(([id]) => !editor.state.present.hierarchy.parentOf(id))
      .concat(followsTitles ? [...byTitle] : [])
      .filter((ids) => ids.every((id) => editor.state.present.graphics.get(id)));

  const [example] = Array.from(byTitle.keys(), (id) => titleOf(editor.state.present.graphics.get(id)!));
  const renderTitles = (title: string): unknown =>
    checkbox(words.byTitle(byTitle.size, title), followsTitles, (on) => {
      followsTitles = on;
      startAgain();
      asking.requestUpdate();
    });

  const describe = ({ unit }: NamedUnit): string => {
    const { uniqueDesignation, higherFormation } = unit.labels ?? {};
    const type = symbolInWords(unit, view, vocabulary);
    if (!uniqueDesignation) return higherFormation ? words.nameless(type, higherFormation) : type;
    return `${[uniqueDesignation, higherFormation].filter(Boolean).join('/')} (${type})`;
  };

  const renderQuestion = (question: Question): unknown => {
    const { unlinked, units, choices, suggestion } = question;
    const heading = unlinked ? words.labelled(unlinked.label, units.length) : words.unlabelled(units.length);
    const names = units.slice(0, MOST_NAMED).map(describe).join('; ');
    const options = choices.map((one): Choice<string> => [
      one.unit.id,
      one === suggestion ? words.suggested(describe(one)) : describe(one),
    ]);
    const answer = (id: string): void => {
      answers.set(question, id);
      dialog.hasChoices = true;
      asking.requestUpdate();
    };
    const label = words.parentOf(unlinked?.label ?? describe(units[0]!));
    return html`<li>
      <div>
        <p><b>${heading}</b> ${unlinked && words.doubts[unlinked.doubt]}</p>
        <p class="note">${names}${units.length > MOST_NAMED ? '; …' : ''}</p>
      </div>
      ${options.length > 0 ? select(label, [[LEAVE, words.leave], ...options], answers.get(question), answer) : nothing}
    </li>`;
  };
  const link = (): void => asking.answer(Object.fromEntries(parents()));
  return () => {
    const count = new Map([...inference.parents, ...parents()]).size;
    return dialog.render(phrases, {
      kind: 'questions',
      title: words.title,
      body: html`<section>
        <p>${answers.size + byTitle.size > 0 ? words.intro : words.nothing}</p>
        ${inference.parents.size > 0 ? html`<p>${words.certain(inference.parents.size)}</p>` : nothing}
        ${example && renderTitles(example)}
        <ul>
          ${Array.from(answers.keys(), renderQuestion)}
        </ul>
      </section>`,
      footer: dialog.renderActions(phrases, words.link(count), count > 0 ? link : undefined),
    });
  };
}

/** Asks which formations the units belong to that `infer-hierarchy` is not certain of. */
export async function askAboutParents(provider: LitElement, view: BasicView): Promise<void> {
  const vocabulary = await loadVocabulary();
  if (isAsking(provider)) return;
  void ask<Parents>(provider, styles, (asking) =>
    startQuestions(withAllPhrases(view), vocabulary, asking),
  ).then((parents) => parents && view.request('infer-hierarchy', { parents }));
}
