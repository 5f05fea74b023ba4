import { Backlog } from '../../async/backlog.js';
import { sideOfCode } from '../../handover/sides.js';
import { byOrder } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, memberOrderOf, type Orbat } from '../../model/hierarchy.js';
import { affiliations, type Affiliation } from '../../symbols/affiliation.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import { WeightedList } from './weighted-list.js';

/** A unit's id, or the index of a side among the `affiliations`. */
export type RowKey = string | number;

export interface Row {
  readonly key: RowKey;
  readonly index: number;
  /** 0 for a side, and 1 for a unit at the top. */
  readonly depth: number;
  /** From 0, among its `siblings`, of which it is one. */
  readonly position: number;
  readonly siblings: number;
  /** Undefined where there is nothing to unfold. */
  readonly isUnfolded: boolean | undefined;
}

class Node {
  order = '';
  parent: Node | undefined;
  members: WeightedList<Node> | undefined;
  isUnfolded = false;
  /** The rows that its members take while it is unfolded. */
  memberRows = 0;
  /** The units under it, at any depth. */
  units = 0;
  /** Of a unit at the top. */
  layer: string | undefined;
  /** Of a side: how many of the units at its top are on each layer. */
  layers: Map<string, number> | undefined;
  readonly id: string;

  constructor(readonly key: RowKey) {
    this.id = String(key);
  }

  get rows(): number {
    return 1 + (this.isUnfolded ? this.memberRows : 0);
  }
}

/**
 * The rows of the tree: each side, and its units under their superiors. An edit moves one branch and leaves the others
 * alone, however many there are. With `matches`, it lists only those units and their superiors.
 */
export class TreeRows {
  readonly #root = Object.assign(new Node(-1), { isUnfolded: true });
  readonly #nodes = new Map<RowKey, Node>();
  /** What the user has folded or unfolded. It outlasts a unit, so that undo brings a formation back as it was. */
  readonly #choices = new Map<RowKey, boolean>();
  /** Without a choice, the sides and the units at the top are unfolded, or else all as this says. */
  #areAllUnfolded: boolean | undefined;
  /** The ids that units name as their parent, and that no unit has. */
  readonly #missingParents = new Set<string>();
  readonly #sides = boundedCache<Affiliation>(20_000);
  readonly #backlog: Backlog;

  constructor(
    private readonly orbat: Orbat,
    onCaughtUp?: () => void,
    private readonly matches?: (unit: Graphic) => boolean,
  ) {
    if (matches) this.#areAllUnfolded = true;
    this.#backlog = new Backlog((ids) => ids.forEach((id) => this.#update(id)), onCaughtUp);
    this.update(Array.from(orbat.graphics, ({ id }) => id));
  }

  get size(): number {
    return this.#root.memberRows;
  }

  get isBusy(): boolean {
    return this.#backlog.isBehind;
  }

  /** Updates the rows of graphics that were added, changed or removed. Very many are done in slices. */
  update(ids: readonly string[]): void {
    this.#backlog.add(ids);
  }

  stop(): void {
    this.#backlog.cancel();
  }

  /** The key of the side under which a unit is listed when it is at the top. */
  sideOf({ sidc = '' }: Graphic): number {
    const side = this.#sides(sidc, () => {
      const own = sideOfCode(sidc);
      return own === 'none' ? 'unknown' : own;
    });
    return affiliations.indexOf(side);
  }

  /** How many units are under a unit or on a side, at any depth. */
  unitsUnder(key: RowKey): number {
    return this.#nodes.get(key)?.units ?? 0;
  }

  /** Whether the units at the top of a side are on several layers, as those of a scenario's allied nations are. */
  hasSeveralLayers(key: RowKey | undefined): boolean {
    return key !== undefined && (this.#nodes.get(key)?.layers?.size ?? 0) > 1;
  }

  /** The unit or the side that a unit is listed under. */
  parentOf(key: RowKey): RowKey | undefined {
    const parent = this.#nodes.get(key)?.parent;
    return parent === this.#root ? undefined : parent?.key;
  }

  /** The id of the unit that is so many places after this one among its siblings. */
  siblingOf(id: string, step: number): string | undefined {
    const node = this.#nodes.get(id);
    const siblings = node?.parent?.members;
    const index = siblings ? siblings.indexOf(node) + step : -1;
    return index < 0 ? undefined : siblings?.slice(index, index + 1)[0]?.id;
  }

  firstMemberOf(id: string): string | undefined {
    return this.#nodes.get(id)?.members?.slice(0, 1)[0]?.id;
  }

  /** -1 for what is not listed, or is folded away. */
  indexOf(key: RowKey | undefined): number {
    let node = key === undefined ? undefined : this.#nodes.get(key);
    let index = -1;
    for (; node?.parent; node = node.parent) {
      if (!node.parent.isUnfolded) return -1;
      index += 1 + node.parent.members!.rowsBefore(node);
    }
    return index;
  }

  slice(start: number, end: number): Row[] {
    const rows: Row[] = [];
    const visit = ({ members }: Node, first: number, depth: number): void => {
      for (const [node, position, before] of members?.from(start - first) ?? []) {
        const index = first + before;
        if (index >= end) return;
        const isUnfolded = node.units > 0 ? node.isUnfolded : undefined;
        if (index >= start)
          rows.push({ key: node.key, index, depth, position, siblings: members!.size, isUnfolded });
        if (isUnfolded) visit(node, index + 1, depth + 1);
      }
    };
    visit(this.#root, 0, 0);
    return rows;
  }

  at(index: number): Row | undefined {
    return this.slice(index, index + 1)[0];
  }

  setUnfolded(key: RowKey, isUnfolded: boolean): void {
    this.#choices.set(key, isUnfolded);
    const node = this.#nodes.get(key);
    if (!node || node.isUnfolded === isUnfolded) return;
    node.isUnfolded = isUnfolded;
    this.#grow(node.parent!, node, isUnfolded ? node.memberRows : -node.memberRows, 0);
  }

  /** The sides stay unfolded. */
  setAllUnfolded(areUnfolded: boolean): void {
    this.#choices.clear();
    this.#areAllUnfolded = areUnfolded;
    const recount = (node: Node): void => {
      node.memberRows = 0;
      for (const member of node.members?.slice(0, Infinity) ?? []) {
        member.isUnfolded = this.#startsUnfolded(member);
        recount(member);
        node.members!.resized(member);
        node.memberRows += member.rows;
      }
    };
    recount(this.#root);
  }

  /** Unfolds all that is above a unit, and returns whether it is listed. */
  reveal(id: string): boolean {
    this.#update(id);
    for (let key = this.parentOf(id); key !== undefined; key = this.parentOf(key))
      this.setUnfolded(key, true);
    return this.#nodes.has(id);
  }

  #startsUnfolded({ key, parent }: Node): boolean {
    const isSide = typeof key === 'number';
    return this.#choices.get(key) ?? (isSide || (this.#areAllUnfolded ?? typeof parent?.key === 'number'));
  }

  #update(id: string): void {
    const [unit, node] = [this.orbat.graphics.get(id), this.#nodes.get(id)];
    if (!isInOrbat(unit)) {
      for (const member of node?.members?.slice(0, Infinity) ?? []) this.#update(member.id);
      if (node) this.#remove(node);
      return;
    }
    if (node?.units || (this.matches?.(unit) ?? true)) this.#prune(this.#place(unit));
    else if (node) this.#remove(node);
    // Its members were at the top for as long as it was missing.
    if (this.#missingParents.delete(id))
      for (const member of this.orbat.hierarchy.memberIdsOf(id))
        if (this.#nodes.has(member)) this.#place(this.orbat.graphics.get(member)!);
  }

  /** Its superiors are placed first, so that the nodes hold no cycle in whatever order the changes are worked off. */
  #place(unit: Graphic): Node {
    const superior = this.orbat.hierarchy.parentOf(unit.id);
    if (!superior && unit.parent) this.#missingParents.add(unit.parent);
    const parent = superior ? this.#place(superior) : this.#sideNode(this.sideOf(unit));
    const node = this.#put(unit.id, parent, memberOrderOf(unit));
    this.#setLayer(node, superior ? undefined : unit.layer);
    return node;
  }

  #setLayer(node: Node, layer: string | undefined): void {
    if (layer === node.layer) return;
    const counts = (node.parent!.layers ??= new Map<string, number>());
    if (layer !== undefined) counts.set(layer, (counts.get(layer) ?? 0) + 1);
    if (node.layer !== undefined) {
      const left = counts.get(node.layer)! - 1;
      if (left > 0) counts.set(node.layer, left);
      else counts.delete(node.layer);
    }
    node.layer = layer;
  }

  #sideNode(side: number): Node {
    return this.#put(side, this.#root, '');
  }

  #put(key: RowKey, parent: Node, order: string): Node {
    let node = this.#nodes.get(key);
    if (!node) this.#nodes.set(key, (node = new Node(key)));
    const before = node.parent;
    if (before === parent && node.order === order) return node;
    this.#detach(node);
    [node.parent, node.order] = [parent, order];
    node.isUnfolded = this.#startsUnfolded(node);
    (parent.members ??= new WeightedList<Node>(byOrder)).add(node);
    this.#grow(parent, undefined, node.rows, 1 + node.units);
    if (before) this.#prune(before);
    return node;
  }

  #detach(node: Node): void {
    const { parent } = node;
    if (!parent) return;
    this.#setLayer(node, undefined);
    parent.members!.delete(node);
    this.#grow(parent, undefined, -node.rows, -1 - node.units);
    node.parent = undefined;
  }

  #remove(node: Node): void {
    const { parent } = node;
    if (!parent) return;
    this.#detach(node);
    this.#nodes.delete(node.key);
    this.#prune(parent);
  }

  /** Removes a node that was there only for members that it no longer has. */
  #prune(node: Node): void {
    if (node.units > 0) return;
    const unit = typeof node.key === 'string' ? this.orbat.graphics.get(node.key) : undefined;
    if (!isInOrbat(unit) || this.matches?.(unit) === false) this.#remove(node);
  }

  /** Adds to the counts of a node and of all above it. `resized` is the member whose rows have changed. */
  #grow(node: Node, resized: Node | undefined, rows: number, units: number): void {
    if (resized && rows !== 0) node.members!.resized(resized);
    node.memberRows += rows;
    node.units += units;
    if (node.parent) this.#grow(node.parent, node, node.isUnfolded ? rows : 0, units);
  }
}
