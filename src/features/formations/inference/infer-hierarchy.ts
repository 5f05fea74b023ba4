import { argumentType, optional, readArguments } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { presentUnit } from '../../../editor/named-units.js';
import { documentControlOf } from '../../../editor/internals.js';
import { isRecord } from '../../../model/json.js';
import { linkChange } from '../../../model/link-changes.js';
import { problem, type Problem } from '../../../problems/problem.js';
import { inferLinks, type Unlinked } from './certain-links.js';
import { questionsAbout } from './questions.js';
import { parentsByTitle } from './title-paths.js';

const MOST_NAMED = 12;

const parentsById = argumentType<Readonly<Record<string, string>>>(
  'an object such as {“unit id”: “parent id”}',
  (value) => isRecord(value) && Object.values(value).every((id) => typeof id === 'string'),
);

function unlinkedProblem({ label, doubt, units, candidates }: Unlinked): Problem {
  const named = units.flatMap(({ unit }) => unit.labels?.uniqueDesignation || []).slice(0, MOST_NAMED);
  const names = named.join(', ') + (named.length > 0 && named.length < units.length ? ', …' : '');
  const params = { label, count: units.length, names, found: candidates.length };
  const left = `Not linked: ${units.length}${names && ` (${names})`}.`;
  switch (doubt) {
    case 'missing':
      return problem(
        'formation-not-found',
        `“${label}”: no unit of that side has this name. ${left}`,
        params,
      );
    case 'ambiguous':
      return problem(
        'formation-ambiguous',
        `“${label}”: ${params.found} units have this name. ${left}`,
        params,
      );
    case 'not-above':
      return problem(
        'formation-not-above',
        `“${label}”: no unit of a higher echelon has this name. ${left}`,
        params,
      );
    case 'circular':
      return problem(
        'formation-circular',
        `“${label}”: the labels go round in a circle, or through too many levels. ${left}`,
        params,
      );
    case 'locked':
      return problem('formation-locked', `“${label}”: its members are hidden or locked. ${left}`, params);
  }
}

function summaryOf(linked: number, left: number): Problem {
  if (linked + left === 0)
    return problem('nothing-to-link', 'No unit without a parent names a higher formation in its labels.');
  const units = (count: number): string => `${count.toLocaleString('en')} unit${count === 1 ? '' : 's'}`;
  const message = `Linked ${units(linked)}.${left > 0 ? ` The labels of ${units(left)} leave a doubt.` : ''}`;
  return problem('units-linked', message, { linked, left });
}

export function inferHierarchy(editor: Editor, args: unknown): void {
  const { parents: answers = {} } = readArguments(args, { parents: optional(parentsById) });
  const { state } = editor;
  for (const id of Object.entries(answers).flat()) presentUnit(state, id);
  const parents = new Map([...inferLinks(state).parents, ...Object.entries(answers)]);
  if (!editor.commit(Array.from(parents, ([id, parent]) => linkChange(id, parent)))) return;
  documentControlOf(editor).rollUpAnew();

  const rest = inferLinks(state);
  const left = rest.unlinked.reduce((sum, { units }) => sum + units.length, 0);
  const hasQuestions =
    left > 0 ||
    parentsByTitle(state, rest).size > 0 ||
    questionsAbout(state, rest).some(({ suggestion }) => suggestion);
  editor.set({
    notice: {
      severity: hasQuestions ? 'warning' : 'info',
      summary: summaryOf(parents.size, left),
      details: rest.unlinked.map(unlinkedProblem),
      actions: hasQuestions ? ['review-hierarchy'] : undefined,
      until: parents.size > 0 ? 'undone' : 'next-action',
    },
  });
}
