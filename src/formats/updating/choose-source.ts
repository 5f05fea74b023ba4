import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { UNNAMED } from '../../problems/unnamed-file.js';
import { ANY_SOURCE, scoreOf, type Candidate, type Candidates } from './candidates.js';
import { hasOtherFormationOrSide } from './match-rows.js';

/** A rival that scores this share of the best is too close to pass over. */
const CLOSE_SHARE = 0.9;

/** The best of the candidates that fit, and any that are about as good. If there are several, someone has to choose. */
export function bestCandidates(all: readonly Candidate[]): Candidate[] {
  const [best] = all;
  if (!best || best.fit === 'none') return [];
  if (best.source === ANY_SOURCE) return [best];
  const isClose = (other: Candidate): boolean =>
    other.fit === best.fit &&
    other.nameLikeness === best.nameLikeness &&
    scoreOf(other) >= scoreOf(best) * CLOSE_SHARE;
  return all.filter((other) => other === best || isClose(other));
}

const hasSameIds = ({ matching }: Candidate): boolean => matching.by === 'id' && matching.pairs.size > 0;

/** Several rows that change their formation or side are taken for those of another sheet under the same name. */
const keepsItsForces = ({ matching: { pairs } }: Candidate): boolean =>
  pairs.size === 1 || ![...pairs].some(([row, graphic]) => hasOtherFormationOrSide(row, graphic));

/**
 * Rows may differ in all but their ids and still be meant as an update. That is believed only where nothing speaks of
 * a second source: the graphics have none, or the file has no name.
 */
function byIdsAlone(all: readonly Candidate[], fileName: string): Candidate[] {
  const found = all.filter(hasSameIds);
  if (fileName !== UNNAMED) return found.filter(({ source }) => source === null);
  const any = found.filter(({ source }) => source === ANY_SOURCE);
  return any.length > 0 ? any : found;
}

/** Neighbouring formations have an A Coy and a B Coy each, so under another file name such rows prove nothing. */
const sharesOnlyNames = ({ record, matching, nameLikeness, isCertain }: Candidate): boolean =>
  record !== undefined && matching.by === 'name' && nameLikeness === 0 && !isCertain;

/** A source with the file's name and ids goes before any that merely may fit, however much its rows have changed. */
function inferSource(all: readonly Candidate[], fileName: string): Candidate[] {
  const best = bestCandidates(all.filter((one) => !sharesOnlyNames(one)));
  const namesakes = all.filter((one) => one.record && one.nameLikeness === 2 && hasSameIds(one));
  const isSettled = best.some(
    (one) => one.fit === 'likely' || one.source === ANY_SOURCE || namesakes.includes(one),
  );
  if (!isSettled && namesakes.length > 0) return namesakes.filter(keepsItsForces);
  return best.length > 0 ? best : byIdsAlone(all, fileName);
}

/**
 * The candidates that an update may be meant for, given the `source` that it names, if any: none if the file is a new
 * source, and several if it is not clear.
 */
export function chooseSource(
  all: readonly Candidate[],
  source: string | null | undefined,
  fileName: string,
): Candidate[] {
  if (source === undefined) return inferSource(all, fileName);
  const byId = all.filter((candidate) => candidate.source === source);
  const named = byId.length > 0 ? byId : all.filter(({ record }) => record?.name === source);
  const best = bestCandidates(named);
  return best.length > 0 ? best : named;
}

/**
 * Whether the file counts as the source of the graphics, and not as an export of them. Those without a source that are
 * updated by their own ids change only in what the file says, unless they were chosen on purpose.
 */
export function isSourceOf(
  candidate: Candidate | undefined,
  { isExport }: Candidates,
  isChosen: boolean,
): boolean {
  if (candidate?.source !== null) return candidate?.source !== ANY_SOURCE;
  return candidate.matching.by !== 'id' || (isChosen && !isExport);
}

/** Says why a file is added as a new source although one has its name or its ids. */
export function passedOver(all: readonly Candidate[]): Problem[] {
  const name = all.find(
    ({ record, nameLikeness, matching }) => record && (nameLikeness > 0 || matching.pairs.size > 0),
  )?.record?.name;
  if (name === undefined) return [];
  const message = `Its rows do not look like those that came from ${name}, so they are added and nothing is changed.`;
  return [problem('new-source', message, { source: name })];
}

export function uncertainSource(fileName: string, rivals: readonly Candidate[]): ProblemError {
  const sources = rivals
    .map(({ source, record }) =>
      record ? `${record.name} (${source})` : 'the graphics without a source (null)',
    )
    .join(', ');
  const message = `${fileName} fits more than one earlier import: ${sources}. Say which to update with “source”.`;
  return new ProblemError('uncertain-source', message, { name: fileName, sources });
}
