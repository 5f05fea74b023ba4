// What the user is told of their draft, of a changed source and of work that was replaced.
import type { Editor } from '../editor/editor.js';
import type { Notice } from '../editor/state.js';
import type { Graphic } from '../model/graphic.js';
import type { Layer } from '../model/overlay.js';
import { parseRecordKey } from '../model/records.js';
import { fullNameOf } from '../model/unit-name.js';
import { messageOf, problem, type Problem } from '../problems/problem.js';
import { NewerDraftError } from '../storage/entries.js';
import { isStorageFull, type VersionCause } from '../storage/version.js';
import type { Conflict } from './merge-records.js';

export const draftRestored = problem(
  'draft-restored',
  'Your earlier changes were restored from this browser.',
);

export const draftWithoutSource = problem(
  'draft-restored',
  'The overlay could not be loaded. This is your version from this browser, without any later changes by others.',
  { lacksSource: 1 },
);

export const storedCopyShown = problem(
  'stored-copy-shown',
  'The overlay could not be loaded. This is the copy that this browser kept, and it may be out of date.',
);

export function sourceMerged(count: number): Problem {
  const start = 'The original has changed since you began to edit it. The map now has its changes and yours';
  const things = count === 1 ? 'One thing was' : `${count.toLocaleString('en')} things were`;
  const end = count === 0 ? '.' : `. ${things} changed on both sides: please check the details.`;
  return problem('draft-source-changed', start + end, { conflicts: count });
}

export const sourceNotMerged = problem(
  'draft-not-merged',
  'The original has changed since you began to edit it, and the two could not be merged. This is your version; “Start over” opens the new original.',
);

/** Why a version is offered. `otherDocument` is the name of its source, if it is not of the present document. */
export function offerOf(cause: VersionCause, otherDocument: string | undefined): Problem {
  if (cause === 'other-address')
    return problem(
      'other-draft-found',
      'This browser holds unsaved changes to an overlay from another address. They are not on this map.',
    );
  if (otherDocument !== undefined) {
    const what = otherDocument ? `“${otherDocument}”` : 'the previous overlay';
    const message = `Unsaved changes to ${what} were set aside. Download them before you close this page.`;
    return problem('other-work-set-aside', message, { name: otherDocument });
  }
  if (cause === 'other-person')
    return problem(
      'replaced-by-someone',
      'Someone else has replaced or deleted most of this overlay. What you had is kept as an earlier version.',
    );
  if (cause === 'upload-not-found')
    return problem(
      'upload-not-found',
      'The overlay that was loaded lacks changes that you saved. What you saved is kept as an earlier version.',
    );
  return cause === 'other-tab'
    ? problem(
        'replaced-in-other-tab',
        'Work on this overlay was replaced or deleted in another tab. It is kept as an earlier version.',
      )
    : problem(
        'work-set-aside',
        'Your unsaved changes were set aside when the page loaded an overlay. They are kept as an earlier version.',
      );
}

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
  if (isStorageFull(error))
    return problem(
      'store-full',
      `This browser’s storage is full, so not everything is being stored. ${advice}`,
    );
  const cause = messageOf(error).replace(/\.$/, '');
  const message = `Your changes are not being stored in this browser (${cause}). ${advice}`;
  return problem('store-unavailable', message, { cause });
}

/** `unnamed` repeats a name that is ours and not the user's, and so is to be translated. */
function namesOf({ key, record }: Conflict): { name: string; unnamed?: string } {
  const ours = (name: string) => ({ name, unnamed: name });
  const { type, id } = parseRecordKey(key);
  if (type === 'layer') return { name: (record as Layer).name };
  if (type !== 'graphic') return ours('Settings');
  const { labels, parameters, properties, kind } = record as Graphic;
  const names = [
    kind === 'unit' && fullNameOf({ properties }),
    labels?.uniqueDesignation,
    parameters?.text,
    properties?.name,
  ];
  const name = names.find((each) => typeof each === 'string');
  return name === undefined ? ours(`${kind} ${id}`) : { name };
}

const FIELD_NAMES = new Map([
  ['geometry', 'position'],
  ['sidc', 'symbol'],
]);

/** “labels.higherFormation” is “higher formation”. A user's own property keeps its spelling. */
function fieldName(path: string): string {
  if (path.startsWith('properties.')) return path.slice(path.indexOf('.') + 1);
  const name = path.slice(path.indexOf('.') + 1);
  return FIELD_NAMES.get(name) ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

export function conflictProblem(conflict: Conflict): Problem {
  const params = { ...namesOf(conflict), key: conflict.key };
  const [name, fields] = [params.name, conflict.fields.map(fieldName).join(', ')];
  if (conflict.mend === 'removed-parent')
    return problem(
      'conflict-parent-removed',
      `${name}: its new parent was deleted. It has moved up.`,
      params,
    );
  if (conflict.mend)
    return problem(
      'conflict-in-hierarchy',
      `${name}: both rearranged its formation. Check where it is now.`,
      params,
    );
  if (conflict.removedBy === 'mine')
    return problem(
      'conflict-removed-here',
      `${name}: you deleted it, but it was changed in the original. It is back.`,
      params,
    );
  if (conflict.removedBy === 'theirs')
    return problem(
      'conflict-removed-there',
      `${name}: deleted from the original, but you changed it. It is kept.`,
      params,
    );
  return problem('conflict-in-fields', `${name}: both changed the ${fields}. Yours is kept.`, {
    ...params,
    fields,
    paths: conflict.fields.join('\n'),
  });
}

const shownHere = new WeakSet<Notice>();

/** Shows a notice without hiding another's warning or error, such as why `src` failed, which goes into its details. */
export function showNotice(editor: Editor, notice: Notice): void {
  const earlier = editor.state.notice;
  const stays =
    earlier && earlier.until !== 'next-action' && earlier.severity !== 'info' && !shownHere.has(earlier);
  const shown: Notice = stays
    ? {
        ...notice,
        severity: 'warning',
        details: [...notice.details, earlier.summary, ...earlier.details],
        actions: [...new Set([...(notice.actions ?? []), ...(earlier.actions ?? [])])],
      }
    : notice;
  if (!stays) shownHere.add(shown);
  editor.set({ notice: shown });
}
