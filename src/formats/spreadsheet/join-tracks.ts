// Joins the graphics that the rows of one unit gave into one graphic with states.
import type { Graphic, NewGraphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { isEmpty } from '../../model/json.js';
import { nameKey } from '../../model/name-key.js';
import type { OverlaySettings } from '../../model/overlay.js';
import type { GraphicState } from '../../model/time/state.js';
import { Track } from '../../model/time/track.js';
import { because } from '../../problems/because.js';
import { problem, type Problem } from '../../problems/problem.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { stateBetween } from '../../model/time/state-between.js';
import { withoutProperty } from '../reading/unit-links.js';
import type { Columns } from './columns.js';
import type { CurrentOf } from './row-reader.js';
import type { TreeRow } from './sheet-tree.js';
import type { TimedRow, TrackRows } from './track-rows.js';

type Version = TimedRow & { readonly graphic: NewGraphic };

interface JoinedTracks {
  /** By the number of each one's earliest row, in the order of those. */
  readonly graphics: ReadonlyMap<number, NewGraphic>;
  /** The rows whose graphics have become states. */
  readonly laterRows: ReadonlySet<unknown>;
  readonly problems: readonly Problem[];
  /** Whether a problem of a single row is none in a track, or has been said of its first row. */
  isSettled(found: Problem): boolean;
  /** Adds the first row of its unit to the problem of a later row, so that the unit is counted once. */
  withFirstRow(found: Problem): Problem;
  readonly settings: Partial<OverlaySettings>;
}

const nameOf = ({ labels }: NewGraphic): string | undefined => labels?.uniqueDesignation;
const sideOf = ({ sidc = '' }: NewGraphic): string | undefined => affiliationOf(sidc);

function ofRow(row: number, graphic: NewGraphic, { code, message, params }: Problem): Problem {
  const itemName = nameOf(graphic)?.slice(0, 40);
  const place = `Row ${row}${itemName ? ` (${itemName})` : ''}`;
  return problem(code, `${place}: ${message}`, { ...params, row, ...(itemName && { itemName }) });
}

/** Of the rows of one time, the last counts. */
function onePerTime(versions: readonly Version[], problems: Problem[]): Version[] {
  return versions.filter(({ row, graphic, moment }, index) => {
    const next = versions[index + 1];
    if (next?.moment !== moment) return true;
    const other = next.row.number;
    const found = isEmpty(stateBetween(graphic, next.graphic))
      ? problem('repeated-row', `Row ${other} says the same, so it is read once.`, { other })
      : problem(
          'overruled-row',
          `Row ${other} has the same name and time, and is used in its place. If they are two units, give them ids, or fill in a column that tells them apart, such as Side.`,
          { other },
        );
    problems.push(ofRow(row.number, graphic, found));
    return false;
  });
}

/** The side may be among the words of a type, and so is certain only now. Only an id holds a unit together across sides. */
const bySide = (versions: readonly Version[]): (readonly Version[])[] =>
  versions.length > 1 &&
  versions[0]!.graphic.id !== undefined &&
  versions[0]!.graphic.id === versions[1]!.graphic.id
    ? [versions]
    : [...groupBy(versions, ({ graphic }) => sideOf(graphic) ?? '').values()];

/** The graphic that the rows update, as it is just before them, if it has a track that began earlier. */
function continuing(current: Graphic | undefined, moment: number): NewGraphic | undefined {
  const track = current && new Track(current, 0, undefined);
  const [first] = track?.states ?? [];
  return first && first.moment < moment ? (track!.at(moment - 1) ?? undefined) : undefined;
}

/**
 * The graphic from which each row of a unit takes what it leaves empty in an update, by the row's number. It lacks the
 * labels and properties that an earlier row gave, since an empty cell ends those, as it does when the sheet is first read.
 */
export function updatedByRows(
  graphic: Graphic,
  rows: readonly TimedRow[],
  { table, roles }: Columns,
): [number, Graphic][] {
  const [headers, fields] = [new Set<string>(), new Set<string>()];
  const without = <Value>(all: Readonly<Record<string, Value>>, keys: ReadonlySet<string>) =>
    Object.fromEntries(Object.entries(all).filter(([key]) => !keys.has(key)));
  const { labels, properties } = graphic;
  return rows.map(({ row }) => {
    const rest = {
      ...graphic,
      ...(labels && { labels: without(labels, fields) }),
      ...(properties && { properties: without(properties, headers) }),
    };
    roles.forEach((role, column) => {
      if (!row.cells[column]) return;
      if (role === 'property') headers.add(table.headers[column]!);
      else fields.add(role);
    });
    return [row.number, rest];
  });
}

/** A unit is there from its first row on, unless that is at the `start`. */
function withStates(
  versions: readonly Version[],
  start: number,
  current: Graphic | undefined,
  linkAt: (index: number) => GraphicState,
): NewGraphic {
  const [first] = versions as [Version];
  const earlier = continuing(current, first.moment);
  const states = versions.flatMap(({ graphic, time, hasPosition }, index) => {
    if (time === undefined) return [];
    const before = versions[index - 1]?.graphic ?? earlier ?? graphic;
    const { geometry, parent, memberOrder, ...changes } = stateBetween(before, graphic);
    const appears = index === 0 && !earlier && first.moment > start;
    const move = hasPosition && { geometry: graphic.geometry };
    const link = index > 0 && linkAt(index);
    return [[time, { time, ...(appears && { present: true }), ...move, ...changes, ...link }] as const];
  });
  const { sidc, labels, properties, geometry } = earlier ? current! : first.graphic;
  return {
    ...first.graphic,
    ...(earlier && { sidc, labels, properties }),
    geometry: earlier || first.hasPosition ? geometry : null,
    ...(states.length > 0 && { states: Object.fromEntries(states) }),
  };
}

/** `read` are the graphics of all rows, by their numbers. */
export function joinTracks(
  { units, headers, faults, timeZone }: TrackRows,
  read: ReadonlyMap<number, NewGraphic>,
  treeRows: readonly TreeRow[],
  currentOf?: CurrentOf,
): JoinedTracks {
  const [graphics, problems, laterRows] = [new Map(read), [] as Problem[], new Set<number>()];
  for (const [number, fault] of faults) {
    const found = problem(
      'bad-row-time',
      `It is kept by itself, and is always shown. ${fault.message}`,
      because(fault),
    );
    if (read.has(number)) problems.push(ofRow(number, read.get(number)!, found));
  }
  const firstRows = new Map<unknown, number>();
  const tracks = units.flatMap((rows) => {
    const versions = rows.flatMap((timed) => {
      const graphic = read.get(timed.row.number);
      return graphic ? { ...timed, graphic: headers.reduce(withoutProperty, graphic) } : [];
    });
    for (const { row } of versions) laterRows.add(row.number);
    return bySide(versions).map((own) => {
      const kept = onePerTime(own, problems);
      for (const { row } of own) if (row !== kept[0]!.row) firstRows.set(row.number, kept[0]!.row.number);
      return kept;
    });
  });
  const earliest = units
    .flatMap((rows) => rows.find(({ time }) => time) ?? [])
    .reduce<TimedRow | undefined>((a, b) => (a && a.moment <= b.moment ? a : b), undefined);

  const parents = new Map(
    treeRows.map(({ number, written, path }) => [number, written ?? path?.at(-2)?.text]),
  );
  const firsts = tracks.map(([first]) => first!);
  const [byId, byName] = [
    groupBy(firsts, ({ graphic }) => graphic.id),
    groupBy(firsts, ({ graphic }) => nameKey(nameOf(graphic))),
  ];
  // A state names its parent by id. One that is made of the name is the same when the sheet is read again.
  const ids = new Map<Version, string>();
  const linkAt = (versions: readonly Version[], index: number): GraphicState => {
    const { row, graphic } = versions[index]!;
    const written = parents.get(row.number);
    if (nameKey(written) === nameKey(parents.get(versions[index - 1]!.row.number))) return {};
    if (written === undefined) return { parent: null };
    const named = byId.get(written) ?? byName.get(nameKey(written)) ?? [];
    const [parent, other] =
      named.length > 1 ? named.filter((one) => sideOf(one.graphic) === sideOf(graphic)) : named;
    if (parent && !other) {
      ids.set(parent, parent.graphic.id ?? `${sideOf(parent.graphic)} ${nameKey(nameOf(parent.graphic))}`);
      return { parent: ids.get(parent) };
    }
    const message = `Its new parent “${written.slice(0, 40)}” is not one unit with a row of its own, so it goes to the top.`;
    problems.push(
      ofRow(row.number, graphic, problem('unclear-later-parent', message, { parent: written.slice(0, 40) })),
    );
    return { parent: null };
  };
  const joined = tracks.map((versions) =>
    withStates(
      versions,
      earliest?.moment ?? 0,
      currentOf?.(versions[0]!.row.number, versions[0]!.graphic.id),
      (index) => linkAt(versions, index),
    ),
  );
  firsts.forEach((first, index) => {
    graphics.set(
      first.row.number,
      ids.has(first) ? { ...joined[index]!, id: ids.get(first) } : joined[index]!,
    );
    laterRows.delete(first.row.number);
  });
  for (const number of laterRows) graphics.delete(number);
  const joinedRows = new Set<unknown>(tracks.flat().map(({ row }) => row.number));
  const isSettled = ({ code, params: { row } }: Problem): boolean =>
    code === 'duplicate-id'
      ? joinedRows.has(row) || laterRows.has(Number(row))
      : /^no-(side|sidc)$/.test(code) && laterRows.has(Number(row));
  const withFirstRow = (found: Problem): Problem => {
    const firstRow = firstRows.get(found.params.row);
    return firstRow === undefined ? found : { ...found, params: { ...found.params, firstRow } };
  };
  return {
    graphics,
    laterRows,
    problems,
    isSettled,
    withFirstRow,
    settings: { startTime: earliest?.time, timeZone },
  };
}
