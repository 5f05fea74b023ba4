import type { Problem } from '../problems/problem.js';

/** Why a version was kept. */
export type VersionCause =
  | ('editing' | 'by-hand')
  | ('open' | 'start-over' | 'restore' | 'removal' | 'other-tab')
  | ('merge' | 'merged-source' | 'newer-source')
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
  readonly backdrops: readonly string[];
  readonly conflicts?: readonly Problem[];
  /** Set from when it was replaced without the user's doing until they have answered the notice that says so. */
  readonly isOffered?: boolean;
}

export const isStorageFull = (error: unknown): boolean =>
  error instanceof Error && error.name === 'QuotaExceededError';

export const VERSION_LIMITS = { timed: 10, others: 20, characters: 100_000_000 };

/** Of versions listed newest first, those past the limits. The newest of each sort stays, and so does an offered one. */
export function surplusVersions(versions: readonly Version[]): Version[] {
  const counts = { timed: 0, others: 0 };
  let characters = 0;
  return versions.filter((version) => {
    const sort = version.cause === 'editing' ? 'timed' : 'others';
    const place = (counts[sort] += 1);
    characters += version.characters;
    const isTooLarge = characters > VERSION_LIMITS.characters && place > 1 && !version.isOffered;
    return place > VERSION_LIMITS[sort] || isTooLarge;
  });
}

export const newestFirst = (a: Version, b: Version): number => b.time - a.time;
