import type { EditorState } from '../../editor/state.js';
import { linkRefusal } from '../../model/broken-links.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, MAX_DEPTH, superiorsOf } from '../../model/hierarchy.js';
import { problemOf, type Problem } from '../../problems/problem.js';
import { editRefusal, selectableIn } from '../../shown/editability.js';
import type { Row, RowKey, TreeRows } from './tree-rows.js';

/** Where `set-parent` is to put units. */
export interface Destination {
  readonly parent: string | null;
  readonly before?: string;
}

export type Zone = 'before' | 'into' | 'after';

/** Up and down among the siblings, in under the sibling above, and out to stand after the parent. */
export type Step = 'up' | 'down' | 'in' | 'out';

const parentId = (key: RowKey | undefined): string | null => (typeof key === 'string' ? key : null);

/** Some formations, and where in the tree they could go. */
export class Move {
  /** Those of the units that are not under another of them, in the order of their rows. */
  readonly ids: readonly string[];
  readonly #moved: ReadonlySet<string>;
  #levels: number | undefined;

  constructor(
    private readonly state: EditorState,
    private readonly rows: TreeRows,
    ids: readonly string[],
  ) {
    const moved = (this.#moved = new Set(ids));
    this.ids = ids
      .filter((id) => !superiorsOf(state.present, id).some((superior) => moved.has(superior.id)))
      .map((id) => [id, rows.indexOf(id)] as const)
      .sort((a, b) => a[1] - b[1])
      .map(([id]) => id);
  }

  /** Someone else may have deleted some since the move began. */
  get units(): Graphic[] {
    return this.ids.map((id) => this.state.present.graphics.get(id)).filter(isInOrbat);
  }

  get areSiblings(): boolean {
    return new Set(this.ids.map((id) => this.rows.parentOf(id))).size === 1;
  }

  /** A line below an unfolded row is drawn above its first member, so that is where it puts them. */
  destinationAt({ key, isUnfolded }: Pick<Row, 'key' | 'isUnfolded'>, zone: Zone): Destination {
    if (zone === 'into' || typeof key === 'number') return { parent: parentId(key) };
    if (zone === 'after' && isUnfolded) return { parent: key, before: this.rows.firstMemberOf(key) };
    const before = zone === 'before' ? key : this.rows.siblingOf(key, 1);
    return { parent: parentId(this.rows.parentOf(key)), before };
  }

  /** Undefined where there is no such place. */
  destinationOf(step: Step): Destination | undefined {
    const [first = '', last = first] = [this.ids[0], this.ids.at(-1)];
    const { rows } = this;
    const above = rows.siblingOf(first, -1);
    const [key, zone] = (
      {
        up: [above, 'before'],
        down: [rows.siblingOf(last, 1), 'after'],
        in: [above, 'into'],
        out: [rows.parentOf(first), 'after'],
      } as const
    )[step];
    return typeof key === 'string' ? this.destinationAt({ key, isUnfolded: false }, zone) : undefined;
  }

  /** The arguments of `set-parent`, which is quicker when it is told both neighbours. */
  argumentsFor({ parent, before }: Destination) {
    const after = before === undefined ? undefined : this.rows.siblingOf(before, -1);
    const areOthers = ![before, after].some((id) => id === undefined || this.#moved.has(id));
    return { ids: this.units.map(({ id }) => id), parent, before, ...(areOthers && { after }) };
  }

  /** Why they cannot be moved anywhere. */
  get editRefusal(): Problem | undefined {
    const [{ state, units }, canSelect] = [this, selectableIn(this.state)];
    const unit = units.find((other) => !canSelect(other)) ?? units[0];
    return unit && editRefusal(state, unit);
  }

  /** What the write path would say, so that it can be shown before the drop. */
  refusalAt({ parent }: Destination): Problem | undefined {
    const { state, editRefusal } = this;
    const target = parent === null ? undefined : state.present.graphics.get(parent);
    if (editRefusal || !target) return editRefusal;
    const chain = [target, ...superiorsOf(state.present, target.id)];
    const own = chain.findLast(({ id }) => this.#moved.has(id));
    if (own) return problemOf(linkRefusal(own, 'cycle'));
    this.#levels ??= this.#levelsOf(this.ids);
    return chain.length + this.#levels > MAX_DEPTH ? problemOf(linkRefusal(target, 'depth')) : undefined;
  }

  #levelsOf(ids: readonly string[]): number {
    const members = ids.flatMap((id) => [...this.state.present.hierarchy.memberIdsOf(id)]);
    return 1 + (members.length > 0 ? this.#levelsOf(members) : 0);
  }
}
