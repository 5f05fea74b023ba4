import { groupBy } from '../../model/group-by.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import type { KeyOf } from './key-columns.js';
import {
  cellText,
  checksumOf,
  nameOf,
  placeChecksumOf,
  plainId,
  plainKey,
  type Keyed,
  type KnownGraphic,
  type Row,
} from './rows.js';

/** Why a row can be neither matched nor called new. */
export type Doubt = 'duplicate-key' | 'no-key';

export interface Matching {
  /** What most of the rows were matched by. */
  readonly by: 'id' | 'name' | 'columns';
  readonly pairs: ReadonlyMap<Row, KnownGraphic>;
  readonly doubts: ReadonlyMap<Row, Doubt>;
  /** The graphics that one of the doubtful rows may be. */
  readonly doubted: ReadonlySet<KnownGraphic>;
}

const byName: KeyOf = ({ name }) => plainKey(name);
const byPresentName: KeyOf = ({ content }) => plainKey(nameOf(content));
const byPresentNameAndFormation: KeyOf = ({ content }) =>
  byNameAndFormation({
    content,
    name: nameOf(content),
    formation: cellText(content.labels?.higherFormation),
  });
const byNameAndFormation: KeyOf = (row) =>
  row.name === undefined ? '' : `${plainKey(row.name)}\n${plainKey(row.formation)}`;
const byIdElse =
  (other: KeyOf): KeyOf =>
  (row) =>
    row.id === undefined ? other(row) : `\0${plainId(row.id)}`;
const [byIdOrName, byIdOrNameAndFormation] = [byIdElse(byName), byIdElse(byNameAndFormation)];
const byContent: KeyOf = (row) => `${plainKey(row.name)}\n${checksumOf(row)}`;
const byTexts: KeyOf = ({ content }) => JSON.stringify([content.labels, content.properties]);

export const isSamePlace = (row: Keyed, graphic: Keyed): boolean =>
  row.content.geometry !== null &&
  ((row.checksum !== undefined && row.checksum === graphic.checksum) ||
    placeChecksumOf(row.content) === placeChecksumOf(graphic.content));

const sideOf: KeyOf = ({ content }) => affiliationOf(content.sidc ?? '') ?? '';

const knownSideOf: KeyOf = (row) => (sideOf(row) === 'unknown' ? '' : sideOf(row));

/** The name that the graphic's row had counts, and so does one that the user has given it since. */
export const hasSameName = (row: Keyed, graphic: Keyed): boolean =>
  row.name !== undefined && (byName(row) === byName(graphic) || byName(row) === byPresentName(graphic));

const formationOf: KeyOf = ({ formation }) => plainKey(formation);

/** A value that either of the two lacks makes no difference. */
const differ = (row: Keyed, graphic: Keyed, of: KeyOf): boolean =>
  of(row) !== of(graphic) && of(row) !== '' && of(graphic) !== '';

export const hasOtherFormationOrSide = (row: Keyed, graphic: Keyed): boolean =>
  differ(row, graphic, formationOf) || differ(row, graphic, knownSideOf);

/** Whether a row looks like something else than the graphic: it is elsewhere, and has another name, formation or side. */
export function isContradicted(row: Keyed, graphic: Keyed): boolean {
  const isRenamed = differ(row, graphic, byName) && !hasSameName(row, graphic);
  const isOther = isRenamed || hasOtherFormationOrSide(row, graphic);
  return isOther && row.content.geometry !== null && !isSamePlace(row, graphic);
}

/** Matches the rows of one file with any number of sets of graphics. */
export class RowMatcher {
  readonly #groups = new Map<KeyOf, Map<string, Row[]>>();
  readonly hasIds: boolean;
  readonly #hasFormations: boolean;

  constructor(readonly rows: readonly Row[]) {
    this.hasIds = rows.some(({ id }) => id !== undefined);
    this.#hasFormations = rows.some(({ formation }) => formation !== undefined);
  }

  #rowsBy(keyOf: KeyOf): ReadonlyMap<string, Row[]> {
    if (!this.#groups.has(keyOf)) this.#groups.set(keyOf, groupBy(this.rows, keyOf));
    return this.#groups.get(keyOf)!;
  }

  /**
   * Matches by `columns` if they are given. Otherwise it matches by id, or else by name and higher formation, as far as
   * both sides have them. A key that is empty or not unique matches only where the row is still as it was, or
   * its side tells it from the others.
   */
  match(
    graphics: readonly KnownGraphic[],
    { columns, ignoreIds }: { columns?: KeyOf; ignoreIds?: boolean },
  ): Matching {
    const useIds = !ignoreIds && this.hasIds && graphics.some(({ id }) => id !== undefined);
    const useFormations = this.#hasFormations && graphics.some(({ formation }) => formation !== undefined);
    const [withIds, withoutIds] = useFormations
      ? [byIdOrNameAndFormation, byNameAndFormation]
      : [byIdOrName, byName];
    const keyOf = columns ?? (useIds ? withIds : withoutIds);
    const rowsByKey = this.#rowsBy(keyOf);
    const found = new Pairs();
    const others: KnownGraphic[] = [];
    for (const [key, group] of groupBy(graphics, keyOf)) {
      const rows = (key && rowsByKey.get(key)) || undefined;
      if (!rows) for (const graphic of group) others.push(graphic);
      else if (rows.length === 1 && group.length === 1) found.add(rows[0]!, group[0]!);
      else {
        found.addIdentical(rows, group);
        found.addBySide(rows, group);
        found.doubt(rows, group, 'duplicate-key');
      }
    }
    if (others.length > 0) this.#matchOthers(found, others, rowsByKey.get('') ?? [], { columns, useIds });
    if (others.length > 0 && !columns) this.#matchByPresentName(found, graphics, useIds);
    if (!columns) found.addMembers(this.rows, graphics, useIds);
    const { pairs, doubts, doubted } = found;
    return { by: columns ? 'columns' : useIds ? 'id' : 'name', pairs, doubts, doubted };
  }

  /** Matches the graphics whose key no row has, because a row's key is empty or its id or formation was filled in. */
  #matchOthers(
    found: Pairs,
    graphics: readonly KnownGraphic[],
    keyless: readonly Row[],
    { columns, useIds }: { columns?: KeyOf; useIds: boolean },
  ): void {
    const hasId = ({ id }: Keyed): boolean => useIds && id !== undefined;
    const hasFormation = ({ formation }: Keyed): boolean => formation !== undefined;
    for (const keyOf of columns ? [] : [byNameAndFormation, byName]) {
      for (const [key, group] of groupBy(found.free(graphics), keyOf)) {
        const rows = found.free((key && this.#rowsBy(keyOf).get(key)) || []);
        const all = [...rows, ...group];
        if (rows.length === 0 || all.every(hasId) || (keyOf === byName && all.every(hasFormation))) continue;
        if (all.length === 2) {
          if (!isContradicted(rows[0]!, group[0]!)) found.add(rows[0]!, group[0]!);
          continue;
        }
        found.addIdentical(rows, group);
        found.addBySide(rows, group);
        if (found.free(group).length > 0) found.doubt(rows, group, 'duplicate-key');
      }
    }
    if (keyless.length === 0) return;
    found.addIdentical(keyless, graphics);
    const isKeyless = (graphic: Keyed): boolean => (columns ? !columns(graphic) : graphic.name === undefined);
    const rivals = found.free(graphics).filter(isKeyless);
    if (rivals.length > 0) found.doubt(keyless, rivals, 'no-key');
  }

  /**
   * Matches a graphic that was renamed both on the map and in the file, and one that has another higher formation now.
   * Only one row and one graphic may have the name.
   */
  #matchByPresentName(found: Pairs, graphics: readonly KnownGraphic[], useIds: boolean): void {
    const keys = [
      [byNameAndFormation, byPresentNameAndFormation],
      [byName, byPresentName],
      [byName, byName],
    ] as const;
    for (const [rowKey, graphicKey] of keys) {
      if (found.free(graphics).length === 0 || found.free(this.rows).length === 0) return;
      for (const [key, group] of groupBy(graphics, graphicKey)) {
        const rows = (key && this.#rowsBy(rowKey).get(key)) || [];
        if (rows.length !== 1 || group.length !== 1) continue;
        const [[row], [graphic]] = [found.free(rows), found.free(group)];
        if (!row || !graphic || differ(row, graphic, knownSideOf)) continue;
        if (!useIds || row.id === undefined || graphic.id === undefined) found.add(row, graphic);
      }
    }
  }
}

class Pairs {
  readonly pairs = new Map<Row, KnownGraphic>();
  readonly doubts = new Map<Row, Doubt>();
  readonly doubted = new Set<KnownGraphic>();
  readonly #settled = new Set<Keyed>();

  add(row: Row, graphic: KnownGraphic): void {
    this.pairs.set(row, graphic);
    this.#settled.add(graphic);
  }

  /** Those that are neither matched nor in doubt. */
  free<Item extends Keyed>(items: readonly Item[]): Item[] {
    return items.filter((item) => !this.#settled.has(item) && !this.pairs.has(item));
  }

  /** Rows and graphics with the same name, code and place are interchangeable, once those with equal texts are paired. */
  addIdentical(rows: readonly Row[], graphics: readonly KnownGraphic[]): void {
    const pair = (some: Row[], others: KnownGraphic[], keyOf: KeyOf, ties?: KeyOf): void => {
      const groups = groupBy(others, keyOf);
      for (const [key, alike] of groupBy(some, keyOf)) {
        const group = groups.get(key) ?? [];
        if (ties && alike.length + group.length > 2) pair(alike, group, ties);
        const free = this.free(group);
        this.free(alike).forEach((row, index) => free[index] && this.add(row, free[index]));
      }
    };
    pair(this.free(rows), this.free(graphics), byContent, byTexts);
  }

  /** Of rows and graphics with one key, pairs those that are the only ones of their side. */
  addBySide(rows: readonly Row[], graphics: readonly KnownGraphic[]): void {
    const groups = groupBy(graphics, sideOf);
    for (const [side, alike] of groupBy(rows, sideOf)) {
      const group = groups.get(side) ?? [];
      const [[row], [graphic]] = [this.free(alike), this.free(group)];
      if (side && row && graphic && alike.length + group.length === 2) this.add(row, graphic);
    }
  }

  /** Pairs the members of paired parents by name, as when a company has moved with its “1 Pl” and “2 Pl”. */
  addMembers(rows: readonly Row[], graphics: readonly KnownGraphic[], useIds: boolean): void {
    const isOpen = (row: Row): boolean => !this.pairs.has(row) && !(useIds && row.id !== undefined);
    const members = groupBy(rows.filter(isOpen), ({ parent }) => parent);
    if (members.size === 0) return;
    const paired = new Set(this.pairs.values());
    const unpaired = groupBy(
      graphics.filter((graphic) => !paired.has(graphic)),
      (graphic) => `${graphic.content.parent}\n${byName(graphic)}`,
    );
    // The loop also reaches the pairs that it adds.
    for (const [parent, { content }] of this.pairs) {
      for (const [name, [row, ...namesakes]] of groupBy(members.get(parent) ?? [], byName)) {
        const [graphic, ...rivals] = unpaired.get(`${content.id}\n${name}`) ?? [];
        if (!name || !graphic || namesakes.length + rivals.length > 0) continue;
        this.add(row!, graphic);
        this.doubts.delete(row!);
        this.doubted.delete(graphic);
      }
    }
  }

  doubt(rows: readonly Row[], graphics: readonly KnownGraphic[], reason: Doubt): void {
    const [left, rivals] = [this.free(rows), this.free(graphics)];
    for (const row of left) this.doubts.set(row, reason);
    for (const graphic of left.length > 0 ? rivals : []) this.doubted.add(graphic);
    for (const item of [...left, ...rivals]) this.#settled.add(item);
  }
}
