import { messageOf, problem, type Problem } from '../problems/problem.js';
import { NewerDraftError } from './entries.js';

export const draftRestored = problem(
  'draft-restored',
  'Your earlier changes were restored from this browser.',
);

export const sourceChanged = problem(
  'draft-source-changed',
  'The original has changed since you began to edit it. This is your version, restored from this browser; “Start over” opens the new original.',
);

export const draftDamaged = problem(
  'draft-damaged',
  'Some of what this browser had stored is damaged. What could be read is on the map, and the rest is kept aside.',
);

export function storeFailure(error: unknown): Problem {
  const advice = 'Save a file to keep your work.';
  if (error instanceof NewerDraftError) {
    const message = `This browser holds work from a newer editor, which is left as it is, so your changes are not being stored. ${advice}`;
    return problem('draft-newer', message);
  }
  if (error instanceof Error && error.name === 'QuotaExceededError') {
    return problem(
      'store-full',
      `This browser’s storage is full, so not everything is being stored. ${advice}`,
    );
  }
  const cause = messageOf(error).replace(/\.$/, '');
  return problem(
    'store-unavailable',
    `Your changes are not being stored in this browser (${cause}). ${advice}`,
    {
      cause,
    },
  );
}
