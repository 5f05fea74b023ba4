import type { Notice } from '../../editor/state.js';
import { because } from '../../problems/because.js';
import { problem, type Problem } from '../../problems/problem.js';
import type { Comparison } from './compare.js';
import type { Row } from './rows.js';
import { outcomeOf, type UpdateChoices } from './update.js';

const doubts = {
  'duplicate-key': 'Its key is not unique, so it cannot be matched.',
  'no-key': 'It has no key, and is not the same as any graphic.',
  elsewhere: 'An equal graphic is on the overlay already.',
};

function rowProblem(
  code: string,
  { number, name, id }: Row,
  reason: string,
  params: Problem['params'],
): Problem {
  const called = (name ?? id)?.slice(0, 40);
  const place = `${number === undefined ? 'A feature' : `Row ${number}`}${called ? ` (${called})` : ''}`;
  return problem(code, `${place}: ${reason}`, {
    ...params,
    ...(number !== undefined && { row: number }),
    ...(called && { itemName: called }),
  });
}

/** What an update did, with each row or graphic that it passed over. */
export function updateNotice(comparison: Comparison, choices: UpdateChoices): Notice {
  const { reading, unchanged, unclear, refused } = comparison;
  const { added, changed, missing, removed } = outcomeOf(comparison, choices);
  const skipped = choices.unclear === 'add' ? [] : unclear;
  const notRemoved = choices.missing === 'remove' ? missing.flatMap(({ refusal }) => refusal ?? []) : [];
  const details = [
    ...reading.problems,
    ...skipped.map(({ row, reason }) =>
      rowProblem('unclear-row', row, `${doubts[reason]} It is left out.`, { reason }),
    ),
    ...refused.map(({ row, refusal }) =>
      rowProblem('refused-row', row, `It is left out. ${refusal.message}`, {
        reason: refusal.code,
        ...because(refusal),
      }),
    ),
    ...new Map(notRemoved.map((refusal) => [refusal.message, refusal])).values(),
  ];
  const counts = {
    added: added.length,
    changed: changed.length,
    unchanged: unchanged.length,
    missing: missing.length - removed.length,
    removed: removed.length,
    skipped:
      skipped.length +
      refused.length +
      (choices.deleted === 'skip' ? comparison.deleted.length : 0) +
      (choices.edited === 'keep' ? comparison.edited.length : 0),
  };
  const said = Object.entries(counts)
    .filter(([, count], index) => count > 0 || index < 2)
    .map(([what, count]) => `${count.toLocaleString('en')} ${what}`);
  const summary = problem('updated', `${reading.name}: ${said.join(', ')}.`, {
    name: reading.name,
    ...counts,
  });
  return { severity: details.length > 0 ? 'warning' : 'info', summary, details, until: 'undone' };
}
