import type { Graphic } from '../../model/graphic.js';
import { ProblemError } from '../../problems/problem.js';
import type { Editor } from '../editor.js';
import { presentGraphic } from '../named-units.js';
import type { GraphicFilter } from './filter.js';

/** Some of one editor's graphics, in the order in which they were added to the set. */
export interface SelectionSet extends Iterable<Graphic> {
  readonly editor: Editor;
  readonly size: number;
  /** Give these to the `select` command to show the set on the map. */
  readonly ids: string[];
  has(id: string): boolean;
  /** Throws, and adds none, if an id is unknown. */
  add(ids: string | Iterable<string>): void;
  remove(ids: string | Iterable<string>): void;
  /** This and the next three give a new set, live or a snapshot as this one is. Sets of two editors throw. */
  union(other: SelectionSet): SelectionSet;
  intersection(other: SelectionSet): SelectionSet;
  difference(other: SelectionSet): SelectionSet;
  symmetricDifference(other: SelectionSet): SelectionSet;
  /** The members that pass the filter. */
  search(filter?: GraphicFilter): Promise<Graphic[]>;
  /** The same, as a new set. */
  select(filter?: GraphicFilter): Promise<SelectionSet>;
  /** Brings a snapshot up to date, and forgets the members that have been deleted. */
  refresh(): void;
}

export interface SelectionSetOptions {
  /** Every graphic of the overlay, unless given. */
  readonly ids?: Iterable<string>;
  /** Keeps each graphic as it was when it joined. A live set, the default, gives it as it is now. */
  readonly snapshot?: boolean;
}

const asList = (ids: string | Iterable<string>): string[] => (typeof ids === 'string' ? [ids] : [...ids]);

function graphicsNamed({ state }: Editor, ids: string | Iterable<string>): Graphic[] {
  return asList(ids).map((id) => presentGraphic(state, id));
}

function setOf(editor: Editor, snapshot: boolean, graphics: Iterable<Graphic>): SelectionSet {
  const members = new Map(Array.from(graphics, (graphic) => [graphic.id, graphic]));
  // A live set remembers a deleted member, which therefore comes back with an undo.
  const get = (id: string) => (snapshot ? members : editor.state.present.graphics).get(id);
  const setOperation =
    (keeps: (inThis: boolean, inOther: boolean) => boolean) =>
    (other: SelectionSet): SelectionSet => {
      if (other?.editor !== editor) {
        throw new ProblemError('different-overlays', 'Only selection sets of one overlay can be combined.');
      }
      const both = [...set, ...[...other].filter(({ id }) => !set.has(id))];
      const kept = both.filter(({ id }) => keeps(set.has(id), other.has(id)));
      return setOf(editor, snapshot, kept);
    };
  const set: SelectionSet = {
    editor,
    get size() {
      return set.ids.length;
    },
    get ids() {
      return [...members.keys()].filter(get);
    },
    [Symbol.iterator]: () => set.ids.flatMap((id) => get(id) ?? []).values(),
    has: (id) => members.has(id) && get(id) !== undefined,
    add(ids) {
      for (const graphic of graphicsNamed(editor, ids))
        if (!members.has(graphic.id)) members.set(graphic.id, graphic);
    },
    remove: (ids) => asList(ids).forEach((id) => members.delete(id)),
    union: setOperation(() => true),
    intersection: setOperation((inThis, inOther) => inThis && inOther),
    difference: setOperation((_, inOther) => !inOther),
    symmetricDifference: setOperation((inThis, inOther) => inThis !== inOther),
    async search(filter = {}) {
      const candidates = [...set];
      const { testOf } = await import('./filter.js');
      return candidates.filter(await testOf(filter));
    },
    select: async (filter) => setOf(editor, snapshot, await set.search(filter)),
    refresh() {
      for (const id of members.keys()) {
        const graphic = editor.state.present.graphics.get(id);
        if (graphic) members.set(id, graphic);
        else members.delete(id);
      }
    },
  };
  return set;
}

/** A set to search and combine. It is apart from `state.selection`, which is what the user has picked. */
export function createSelectionSet(
  editor: Editor,
  { ids, snapshot = false }: SelectionSetOptions = {},
): SelectionSet {
  return setOf(
    editor,
    snapshot,
    ids === undefined ? editor.state.present.graphics : graphicsNamed(editor, ids),
  );
}
