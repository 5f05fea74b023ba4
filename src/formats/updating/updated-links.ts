// What an update does to the order of battle. A file's ids for its units need not be those of the overlay.
import type { EditorState } from '../../editor/state.js';
import { brokenLinks } from '../../model/broken-links.js';
import { difference, type GraphicPatch, type NewChange } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { groupBy } from '../../model/group-by.js';
import { isInOrbat, memberOrderOf, parentIdOf, type Orbat } from '../../model/hierarchy.js';
import { isEmpty } from '../../model/json.js';
import { linkChange } from '../../model/link-changes.js';
import { unitName } from '../../model/unit-name.js';
import { problem, type Problem } from '../../problems/problem.js';
import type { Reading } from '../read-for-editor.js';
import { UNLINKED, withoutProperty } from '../reading/unit-links.js';
import type { Candidate } from './candidates.js';
import { plainKey, rowsOf, type Row } from './rows.js';

/** Stands in a comparison for a parent that the update has yet to add. No id has this in it. */
const TO_BE_ADDED = '\0added';

export class UpdatedLinks {
  /** Whether the file says of each unit where it belongs, so that one without a parent is at the top. */
  readonly isTree: boolean;
  readonly #matchedIds: ReadonlySet<string>;
  readonly #unlinkedProperty: string;
  readonly #isLabelToo: boolean;
  #byKey: Map<string, { key: string; id: string }[]> | undefined;

  constructor(
    private readonly state: EditorState,
    private readonly reading: Reading,
    private readonly candidate: Candidate | undefined,
    private readonly asSource: boolean,
  ) {
    const column = reading.decisions.columns?.find(({ treeRole }) => treeRole === 'parent');
    this.#isLabelToo = column?.role === 'higherFormation';
    this.#unlinkedProperty = (!reading.sheet?.isOwnExport && column?.header) || UNLINKED;
    // An empty cell leaves its value as it is.
    this.isTree = !reading.sheet && rowsOf(reading).some(({ parent }) => parent);
    this.#matchedIds = new Set(
      Array.from(candidate?.matching.pairs.values() ?? [], ({ content }) => content.id),
    );
  }

  /** The one unit among those being updated that has this id or name, for a file that lists only what has changed. */
  #unitCalled(written: string): string | undefined {
    const { candidate, state, asSource } = this;
    if (!asSource && isInOrbat(state.graphics.get(written))) return written;
    this.#byKey ??= groupBy(
      (candidate?.graphics ?? []).flatMap(({ id, name, content }) =>
        (isInOrbat(content) ? [...new Set([plainKey(id), plainKey(name)])] : []).map((key) => ({
          key,
          id: content.id,
        })),
      ),
      ({ key }) => key,
    );
    const [only, other] = this.#byKey.get(plainKey(written)) ?? [];
    return other ? undefined : only?.id;
  }

  /** Undefined if the row names no parent that is on the overlay or in the file. */
  #parentOf({ parent, link }: Row): string | undefined {
    if (parent) return this.candidate?.matching.pairs.get(parent)?.content.id ?? TO_BE_ADDED;
    return link && this.#unitCalled(link.written);
  }

  /** A link that the user has made stays, unless the file is an export, which describes its units in full. */
  #isPutAtTop(row: Row, unit: Graphic): boolean {
    const { sheet, links } = this.reading;
    if (sheet)
      return sheet.topRows.has(row.number) && (!this.asSource || Boolean(unit.importedFrom?.hadParent));
    if (row.link || !this.#matchedIds.has(unit.parent ?? '')) return false;
    return this.asSource
      ? Boolean(unit.importedFrom?.hadParent) && (this.isTree || Boolean(links))
      : this.isTree;
  }

  /** Whether a new version of a sheet has nothing where the last one named the unit's parent. */
  isEmptied({ number }: Row, { importedFrom, parent }: Graphic): boolean {
    if (!this.asSource || !this.reading.sheet?.parentlessRows.has(number)) return false;
    // A sheet of one formation does not list what is above that.
    return parent === undefined || (Boolean(importedFrom?.hadParent) && this.#matchedIds.has(parent));
  }

  /** Without the link, and without the label or property that repeated the cell. */
  #emptied(unit: Graphic): Graphic {
    const { higherFormation, ...others } = unit.labels ?? {};
    const isFromCell = this.#isLabelToo && higherFormation === unit.importedFrom?.formation;
    return {
      ...withoutProperty(unit, this.#unlinkedProperty),
      ...(isFromCell && { labels: isEmpty(others) ? undefined : others }),
      ...(unit.parent !== undefined && { parent: undefined, relationship: undefined }),
    };
  }

  /**
   * What a row changes although it is as it was, because other rows have made its link possible: its parent has been
   * added, or a cycle has been mended.
   */
  newLinkOf(row: Row, unit: Graphic): GraphicPatch | undefined {
    const isNew = row.parent && unit.parent === undefined && !unit.importedFrom?.hadParent;
    return isNew ? difference(unit, this.applied(row, unit)) : undefined;
  }

  /** The graphic with the place in the tree that its row gives it. */
  applied(row: Row, unit: Graphic): Graphic {
    if (!isInOrbat(unit)) return unit;
    if (this.isEmptied(row, unit)) return this.#emptied(unit);
    if (!row.parent && parentIdOf(unit) !== undefined && this.#isPutAtTop(row, unit))
      return { ...unit, parent: undefined, relationship: undefined };
    const parent = this.#parentOf(row) ?? unit.parent;
    const { relationship: given, memberOrder, order } = row.content;
    // A relationship belongs to its link, and a file that an editor wrote leaves out only the organic one.
    const isRestated = parent !== unit.parent || (row.parent && this.isTree && !this.asSource);
    const relationship = given ?? (isRestated ? undefined : unit.relationship);
    const place =
      memberOrder ?? (this.reading.isSavedFile && unit.memberOrder && row.parent ? order : undefined);
    const after = {
      ...unit,
      parent,
      ...((relationship ?? 'organic') !== (unit.relationship ?? 'organic') && { relationship }),
      ...(!this.asSource && place && place !== memberOrderOf(unit) && { memberOrder: place }),
    };
    return this.#parentOf(row) === undefined ? after : this.#withoutUnlinked(row, after);
  }

  /** What was kept of a parent that could not be found goes once there is one. */
  #withoutUnlinked({ parent, content }: Row, unit: Graphic): Graphic {
    const name = this.#unlinkedProperty;
    return parent && content.properties?.[name] ? unit : withoutProperty(unit, name);
  }

  /** Without the reports of parents that the file lacks and the overlay has. */
  withoutSettled(problems: readonly Problem[]): readonly Problem[] {
    return problems.filter(
      ({ code, params }) =>
        code !== 'missing-parent' || this.#unitCalled(String(params.parent)) === undefined,
    );
  }

  /** `ids` are those of the rows that are added. A parent that the user has chosen to leave out is none. */
  parentOfAdded(row: Row, ids: ReadonlyMap<string, string>): string | undefined {
    const parent = this.#parentOf(row);
    return parent === TO_BE_ADDED ? ids.get(row.parent!.graphic!.id) : parent;
  }

  withAddedParent(row: Row, patch: GraphicPatch, ids: ReadonlyMap<string, string>): GraphicPatch {
    if (patch.parent !== TO_BE_ADDED) return patch;
    const { parent, relationship, ...others } = patch;
    const added = this.parentOfAdded(row, ids);
    return added === undefined ? others : { ...patch, parent: added };
  }

  /** Of a changed row, for the review. Each has its own parent's after it if the two are alike. */
  parentNames(row: Row, before: Graphic, after: Graphic): [from?: string, to?: string] {
    const { graphics, hierarchy } = this.state.present;
    const nameOf = (unit: Graphic | undefined) => unit && (unitName(unit) ?? unit.sidc);
    const names = (id = ''): (string | undefined)[] =>
      id === TO_BE_ADDED
        ? [nameOf(row.parent?.graphic), nameOf(row.parent?.parent?.graphic)]
        : [nameOf(graphics.get(id)), nameOf(hierarchy.parentOf(id))];
    const [from, to] = [names(before.parent), names(after.parent)];
    const text = (path: (string | undefined)[]): string =>
      path
        .slice(0, from[0] === to[0] ? 2 : 1)
        .filter(Boolean)
        .join(' / ');
    return [text(from), text(to)];
  }
}

/**
 * The links that must go for these changes to leave a tree, since a file's links and those made on the map may form a
 * cycle together. The file's are kept.
 */
export function linksInTheWay(
  { graphics }: Orbat,
  changes: readonly NewChange[],
): { changes: NewChange[]; problems: Problem[] } {
  const given = new Map<string, string | undefined>();
  for (const change of changes) {
    if (change.type === 'add' && change.graphic.parent) given.set(change.graphic.id!, change.graphic.parent);
    if (change.type === 'update' && 'parent' in change.fields)
      given.set(change.id, change.fields.parent ?? undefined);
  }
  if (given.size === 0) return { changes: [], problems: [] };
  // A cycle is cut at its lowest key.
  const keyOf = (id: string): string => `${+given.has(id)}${id}`;
  const ids = [...given.keys(), ...Array.from(graphics, ({ id }) => id)];
  const broken = brokenLinks(ids.map(keyOf), (key) => {
    const id = key.slice(1);
    const parent = given.has(id) ? given.get(id) : parentIdOf(graphics.get(id));
    return parent && keyOf(parent);
  });
  const cut = Array.from(broken.keys(), (key) => key.slice(1));
  return {
    changes: cut.map((id) => linkChange(id, undefined)),
    problems: cut.map((id) => {
      const unit = graphics.get(id);
      const name = (unit && unitName(unit)) ?? id;
      const message = `“${name}” is at the top now, because its link does not fit with those of the file.`;
      return problem('unlinked-unit', message, { name, id });
    }),
  };
}
