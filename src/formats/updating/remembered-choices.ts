// A file is read with the column roles, answers, coordinate system, axis order, encoding and rule for echelons
// that someone gave an earlier one like it.
import { geodesicBetween } from '../../crs/geodesy.js';
import type { Editor } from '../../editor/editor.js';
import type { Decisions, Progress, ReadChoices } from '../../editor/format.js';
import { sameJson } from '../../model/json.js';
import { echelonNamings } from '../../vocabulary/traits.js';
import { sourcesOf, type ImportSource } from '../import-sources.js';
import { stage } from '../progress.js';
import { readFor, type Reading, type ReadRequest } from '../read-for-editor.js';
import { UndecidedError } from '../reading/undecided.js';
import { columnRoles } from '../spreadsheet/column-roles.js';
import { isSharedRole, treeRoles } from '../spreadsheet/tree-roles.js';
import { whereaboutsOf } from '../whereabouts.js';
import { findCandidates } from './candidates.js';
import { chooseSource } from './choose-source.js';
import { nameLikeness } from './file-names.js';

type Request = ReadRequest & { readonly source?: string | null };

export interface RememberedReading {
  readonly reading: Reading;
  /** With these, the file is read in the same way again. */
  readonly choices: Pick<
    ReadChoices,
    'columns' | 'answers' | 'crs' | 'swapAxes' | 'encoding' | 'echelonNames'
  >;
  /** The name of the source whose answers, system or axis order were used. */
  readonly rememberedFrom?: string;
}

/** A file that lands further than this from a source's graphics may well be written in another way. */
const NEAR_METRES = 300_000;

/** The last source that has all its headers in the file, preferring one of the file's name, or else one of that name. */
function sourceLike({ state }: Editor, { file, source: asked }: Request, decisions: Decisions) {
  const headers = new Set(decisions.columns?.map(({ header }) => header));
  const sources = [...sourcesOf(state.settings)]
    .filter(([, source]) =>
      decisions.columns ? source.columns : !source.columns && (source.crs ?? source.swapAxes),
    )
    .map(([id, source]) => {
      const isNamesake = source.name === file.name && source.part === decisions.part;
      const isAsked = asked === id || asked === source.name;
      return {
        id,
        source,
        isNamesake,
        isAsked,
        isLike: isNamesake || isAsked || nameLikeness({ name: file.name, decisions }, source) > 0,
      };
    });
  const namesakes = sources.filter(({ isNamesake }) => isNamesake);
  const preferred = [
    ...sources,
    ...sources.filter(({ isLike }) => isLike),
    ...namesakes,
    ...sources.filter(({ isAsked }) => isAsked),
  ];
  return (
    preferred.findLast(({ source: { columns }, isLike }) =>
      columns ? Object.keys(columns).every((header) => headers.has(header)) : isLike && decisions.crs === '',
    ) ??
    (decisions.columns && namesakes.at(-1))
  );
}

/** The request's own roles together with the remembered ones. */
function rememberedColumns(
  { columns: remembered = {} }: ImportSource,
  { columns: given }: ReadRequest,
  { columns = [] }: Decisions,
): ReadChoices['columns'] {
  const taken = Object.values(given ?? {}).filter((role) => !isSharedRole(role));
  const roles = columns.flatMap(({ header }, index) => {
    const role = [...columnRoles, ...treeRoles].find((known) => known === remembered[header]);
    const isGiven = given && (Object.hasOwn(given, header) || Object.hasOwn(given, index));
    return role && !isGiven && !taken.some((other) => other === role) ? [[header, role] as const] : [];
  });
  return roles.length > 0 ? { ...Object.fromEntries(roles), ...given } : given;
}

/** The encoding that was chosen for the source that is asked for, or for one of a like name, in place of a guess. */
function rememberedEncoding(
  { state }: Editor,
  request: Request,
  outcome: Reading | UndecidedError,
): string | undefined {
  const { file, source: asked, encoding } = request;
  const { decisions } = outcome;
  const isGuess =
    outcome instanceof UndecidedError
      ? decisions.encoding && !/^utf/i.test(decisions.encoding)
      : outcome.problems.some(({ code }) => code === 'assumed-encoding');
  if (encoding !== undefined || !isGuess) return undefined;
  const sources = [...sourcesOf(state.settings)].filter(([, source]) => source.encoding);
  const found =
    sources.find(([id, { name }]) => asked === id || asked === name) ??
    sources.findLast(([, { name }]) => name === file.name) ??
    sources.findLast(([, source]) => nameLikeness({ name: file.name, decisions }, source) > 0);
  return found?.[1].encoding;
}

/** Gives the function for how far a reading lands from a source's graphics. That is endless if it places nothing. */
function distanceFrom({ state }: Editor, id: string): (outcome: Reading | UndecidedError) => number {
  const there = whereaboutsOf([...state.graphics].filter(({ importedFrom }) => importedFrom?.source === id));
  return (outcome) => {
    if (outcome instanceof UndecidedError) return Infinity;
    const here = whereaboutsOf(outcome.overlay.graphics);
    if (!here || !there) return here ? 0 : Infinity;
    return geodesicBetween(here.center, there.center).metres - there.metres;
  };
}

/** Whether the file is to update the source although its name is another, because its rows are the source's. */
async function updatesSource(
  { state }: Editor,
  request: Request,
  outcome: Reading | UndecidedError,
  id: string,
): Promise<boolean> {
  if (request.mode !== 'update' || request.source !== undefined || outcome instanceof UndecidedError)
    return false;
  const { all } = await findCandidates(state, outcome, request, {});
  const chosen = chooseSource(all, undefined, request.file.name);
  return chosen.length === 1 && chosen[0]!.source === id;
}

/** A wrong answer to one of these puts a file far away, where it is noticed. A wrong unit does not. */
const PLACING_QUESTION = /^(axis-order|hemisphere|positive|letter-o|notation):/;

/**
 * What a source passes on. A system that the file declares stands. Someone else's file with the same headers gets no
 * unit, and no system unless nothing can be placed without one.
 */
function passedOn(
  { answers, crs, swapAxes }: ImportSource,
  isVersion: boolean,
  outcome: Reading | UndecidedError,
): Pick<ReadChoices, 'answers' | 'crs' | 'swapAxes'> {
  const isPlaced =
    !(outcome instanceof UndecidedError) && outcome.overlay.graphics.some(({ geometry }) => geometry);
  const kept = Object.entries(answers ?? {}).filter(([id]) => isVersion || PLACING_QUESTION.test(id));
  return {
    answers: kept.length > 0 ? Object.fromEntries(kept) : undefined,
    crs: outcome.decisions.crs || (isPlaced && !isVersion) ? undefined : crs,
    swapAxes,
  };
}

export async function readWithRememberedChoices(
  editor: Editor,
  request: Request,
  progress: Progress,
): Promise<RememberedReading> {
  const attempt = (
    choices: RememberedReading['choices'],
    from: number,
    to: number,
  ): Promise<Reading | UndecidedError> =>
    readFor(editor, { ...request, ...choices }, stage(progress, from, to)).catch((error: unknown) => {
      if (error instanceof UndecidedError) return error;
      throw error;
    });
  const { columns, answers, crs, swapAxes } = request;
  let choices: RememberedReading['choices'] = { columns, answers, crs, swapAxes };
  let outcome = await attempt(choices, 0, 0.6);
  // It comes first, because a sheet's headers depend on it.
  const encoding = rememberedEncoding(editor, request, outcome);
  if (encoding) outcome = await attempt((choices = { ...choices, encoding }), 0.6, 0.7);
  const like = sourceLike(editor, request, outcome.decisions);
  if (like) {
    const { id, source, isLike } = like;
    choices = { ...choices, columns: rememberedColumns(source, request, outcome.decisions) };
    // Another army's sheet may have the same headers, so only a new version of the file takes over the rule.
    const rule = isLike ? echelonNamings.find((known) => known === source.echelonNames) : undefined;
    const isOtherRule = rule && !request.echelonNames && rule !== outcome.decisions.echelonNames;
    if (isOtherRule) choices = { ...choices, echelonNames: rule };
    if (choices.columns !== columns || isOtherRule) outcome = await attempt(choices, 0.7, 0.8);
    const isVersion =
      isLike ||
      ((source.crs ?? source.answers) !== undefined && (await updatesSource(editor, request, outcome, id)));
    const passed = passedOn(source, isVersion, outcome);
    const all = {
      ...choices,
      answers: passed.answers ? { ...passed.answers, ...answers } : answers,
      crs: crs ?? passed.crs,
      swapAxes: swapAxes ?? passed.swapAxes,
    };
    const isNew = all.crs !== crs || all.swapAxes !== swapAxes || !sameJson(all.answers, answers);
    const other = isNew ? await attempt(all, 0.8, 1) : undefined;
    if (other && !(other instanceof UndecidedError)) {
      const distanceOf = distanceFrom(editor, id);
      const [without, withThem] = [distanceOf(outcome), distanceOf(other)];
      // The file may have been put right since, or be someone else's with the same headers.
      const fits = withThem < NEAR_METRES || ((isLike || withThem === Infinity) && withThem <= without);
      if (fits) return { reading: other, choices: all, rememberedFrom: source.name };
    }
  }
  if (outcome instanceof UndecidedError) throw outcome;
  return { reading: outcome, choices };
}
