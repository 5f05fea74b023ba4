import { MAX_NESTING } from '../../model/json.js';
import { ProblemError, type ProblemParams } from '../../problems/problem.js';

const MEGABYTE = 1_000_000;

/** The longest string that Chromium and Node can hold is a little longer. */
export const LARGEST_SAVED_FILE = 500 * MEGABYTE;

const limits = {
  'file-too-large': [250 * MEGABYTE, 'It is larger than the limit of 250 MB.'],
  'unzipped-too-large': [500 * MEGABYTE, 'Unzipped, it is larger than the limit of 500 MB.'],
  'too-deep': [MAX_NESTING, `It is nested deeper than the limit of ${MAX_NESTING} levels.`],
  'too-many-features': [1_000_000, 'It has more than the limit of 1,000,000 rows or features.'],
  'too-many-layers': [1000, 'It has more than the limit of 1,000 layers.'],
  'too-many-columns': [1000, 'It has more than the limit of 1,000 columns.'],
  'label-too-long': [10_000, 'A label is longer than the limit of 10,000 characters.'],
} as const;

/** Whether a file of this size is refused unless the editor saved it. */
export const isLargeFile = (bytes: number): boolean => bytes > limits['file-too-large'][0];

export function checkSavedFileSize(found: number): void {
  if (found <= LARGEST_SAVED_FILE) return;
  const message = 'It is larger than the limit of 500 MB for a saved overlay.';
  throw new ProblemError('file-too-large', message, { limit: LARGEST_SAVED_FILE, found, isSaved: 1 });
}

export interface Place {
  readonly text: string;
  readonly params: ProblemParams;
}

/** Throws if `found` is past the limit, which refuses the whole file. `place` names the row or feature concerned. */
export function checkLimit(code: keyof typeof limits, found: number, place?: () => Place): void {
  const [limit, message] = limits[code];
  if (!(found > limit)) return;
  const { text, params } = place?.() ?? {};
  throw new ProblemError(code, text ? `${text}: ${message}` : message, { ...params, limit, found });
}
