import type { Problem } from '../problems/problem.js';

/** Why a version was kept. */
export type VersionCause =
  | ('editing' | 'by-hand')
  | ('open' | 'start-over' | 'restore' | 'removal' | 'other-tab' | 'other-person')
  | ('merge' | 'merged-source' | 'newer-source' | 'upload-not-found')
  | ('left' | 'other-address');

/** What is listed of an earlier version. Its records are stored apart, and read only when they are wanted. */
export interface Version {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  readonly cause: VersionCause;
  /** The name of the file that the cause concerns. */
  readonly name?: string;
  readonly graphicCount: number;
  readonly fingerprint: string;
  readonly characters: number;
  /** The ids of its layers that have files. */
  readonly layersWithFiles: readonly string[];
  readonly conflicts?: readonly Problem[];
  /** Set from when it was replaced without the user's doing until they have answered the notice that says so. */
  readonly isOffered?: boolean;
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof Error && error.name === 'QuotaExceededError';

export const VERSION_LIMITS = { timed: 10, days: 7, others: 20, characters: 100_000_000 };

/** Of versions listed newest first, those past the limits. The newest of each sort stays, and so does the one on offer. */
export function surplusVersions(versions: readonly Version[]): Version[] {
  const counts = { timed: 0, others: 0 };
  const offered = versions.find(({ isOffered }) => isOffered);
  const firstOfDays = new Map<string, Version>();
  for (const version of versions.filter(({ cause }) => cause === 'editing')) {
    const day = new Date(version.time).toDateString();
    if (firstOfDays.has(day) || firstOfDays.size < VERSION_LIMITS.days) firstOfDays.set(day, version);
  }
  const daily = new Set(firstOfDays.values());
  let characters = 0;
  return versions.filter((version) => {
    const sort = version.cause === 'editing' ? 'timed' : 'others';
    const place = (counts[sort] += 1);
    if (place > VERSION_LIMITS[sort] && !daily.has(version)) return version !== offered;
    characters += version.characters;
    return characters > VERSION_LIMITS.characters && place > 1 && version !== offered;
  });
}

export const newestFirst = (a: Version, b: Version): number => b.time - a.time;

/** Whether a new version adds nothing to an earlier one with the same content. Otherwise it takes that one's place. */
export const isRedundant = (version: Version, earlier: Version): boolean =>
  version.cause === 'editing' ||
  (earlier.cause === 'by-hand' && version.cause !== 'by-hand' && !version.isOffered);
