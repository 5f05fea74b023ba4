import { graphicIdOf, patchesMembers, type Change } from '../model/change.js';
import { isEmpty, setMember } from '../model/json.js';
import { isLinkField } from '../model/link.js';
import { holdsGraphics } from '../model/overlay.js';
import type { ViewOptions } from '../shown/view-options.js';
import type { EditorState } from './state.js';

export interface HistoryStep {
  /** The changes that take the step, in this direction. */
  readonly changes: readonly Change[];
  /** The selection to restore when the step is taken. */
  readonly selection: ReadonlySet<string>;
  /** Those with which the edit was made. */
  readonly viewOptions: ViewOptions;
}

type Direction = 'undo' | 'redo';
type Update = Extract<Change, { fields: object }>;

/** A step in a stack: one part for each transaction of its group, with the time of that on the history's clock. */
interface Entry extends Omit<HistoryStep, 'changes'> {
  readonly parts: readonly { readonly changes: readonly Change[]; readonly time: number }[];
}

const MOST_STEPS = 500;
/** The record of external changes is pruned when it has this many entries, or twice as many as the last pruning left. */
const FIRST_PRUNING = 20_000;

const targetOf = (update: Update): string => ('id' in update ? `${update.type} ${update.id}` : update.type);

/** An update with only those fields, and members of labels and the like, whose path passes the test. A unit's link has one path. */
function withFieldsPassing(update: Update, keeps: (path: string) => boolean): Update {
  const fields: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(update.fields) as [string, unknown][]) {
    if (patchesMembers(name, value)) {
      const members = Object.entries(value).filter(([member]) => keeps(`${name} ${member}`));
      if (members.length > 0) fields[name] = Object.fromEntries(members);
    } else if (keeps(isLinkField(name) ? 'parent' : name)) setMember(fields, name, value);
  }
  return { ...update, fields };
}

/**
 * Adapts a step to what other people have changed since. Changes to records that are gone are left out, a layer is
 * not removed while graphics are on it, and a graphic whose layer is gone is restored to the active layer.
 */
function applicableChanges(
  changes: readonly Change[],
  { graphics, layers, activeLayer }: EditorState,
): Change[] {
  const layersNow = new Map(layers.map((layer) => [layer.id, layer]));
  const moved = new Map<string, string | undefined>();
  const layerOf = (id: string): string | undefined =>
    moved.has(id) ? moved.get(id) : graphics.get(id)?.layer;
  const layerIds = new Set(layersNow.keys());
  for (const change of changes) if (change.type === 'add-layer') layerIds.add(change.layer.id);

  const possible = changes.flatMap((change): Change[] => {
    if (change.type === 'update-settings') return [change];
    const id = graphicIdOf(change);
    if (change.type === 'add-layer') {
      if (layersNow.has(change.layer.id)) return [];
      layersNow.set(change.layer.id, change.layer);
    } else if (change.type === 'add') {
      const { graphic } = change;
      if (layerOf(graphic.id) !== undefined) return [];
      const layer = layerIds.has(graphic.layer) ? graphic.layer : activeLayer;
      moved.set(graphic.id, layer);
      if (layer !== graphic.layer) return [{ type: 'add', graphic: { ...graphic, layer } }];
    } else if (id === undefined) {
      if (!layersNow.has(change.id)) return [];
      if (change.type === 'remove-layer') layersNow.delete(change.id);
    } else if (layerOf(id) === undefined) {
      return [];
    } else if (change.type === 'remove') {
      moved.set(id, undefined);
    } else if (change.type === 'update' && change.fields.layer) {
      if (!layerIds.has(change.fields.layer))
        return [{ ...change, fields: { ...change.fields, layer: undefined } }];
      moved.set(id, change.fields.layer);
    }
    return [change];
  });

  const lost = layers.filter((layer) => holdsGraphics(layer) && !layersNow.has(layer.id));
  if (lost.length === 0) return possible;
  const needed = new Set([...moved.values(), ...Array.from(graphics, ({ id }) => layerOf(id))]);
  if (![...layersNow.values()].some(holdsGraphics)) needed.add(lost[0]?.id);
  return possible.filter(
    (change) => change.type !== 'remove-layer' || layersNow.has(change.id) || !needed.has(change.id),
  );
}

/** One person's steps. Taking one never overwrites what has been changed outside the history since. */
export class History {
  readonly #stacks: Record<Direction, Entry[]> = { undo: [], redo: [] };
  /** When each field of each record was last changed outside the history. */
  #overwritten = new Map<string, Map<string, number>>();
  #nextPruning = FIRST_PRUNING;
  #clock = 0;
  #openGroup: string | undefined;
  /** The step that was recorded last, and what could be redone before it. */
  #last: { readonly entry: Entry; readonly group: string | undefined; readonly redo: Entry[] } | undefined;

  get canUndo(): boolean {
    return this.#stacks.undo.length > 0;
  }

  get undoCount(): number {
    return this.#stacks.undo.length;
  }

  get canRedo(): boolean {
    return this.#stacks.redo.length > 0;
  }

  record(step: HistoryStep, group: string | undefined): void {
    const { undo, redo } = this.#stacks;
    const earlier = group !== undefined && group === this.#openGroup ? undo.pop() : undefined;
    const entry = this.#entryOf(step, earlier);
    undo.push(entry);
    if (undo.length > MOST_STEPS) undo.shift();
    this.#last = { entry, group, redo: earlier && this.#last ? this.#last.redo : redo };
    this.#stacks.redo = [];
    this.#openGroup = group;
  }

  /** The group of the step that undo would take, if that is the one recorded last. */
  get lastGroup(): string | undefined {
    return this.#last?.entry === this.#stacks.undo.at(-1) ? this.#last?.group : undefined;
  }

  /** Drops the step that was recorded last, and brings back what could be redone before it. */
  forgetLast(): void {
    this.#stacks.undo.pop();
    this.#stacks.redo = this.#last?.redo ?? [];
    this.#last = this.#openGroup = undefined;
  }

  /** Notes changes that are not this person's to undo. */
  noteExternalChanges(changes: readonly Change[]): void {
    if (!this.canUndo && !this.canRedo) return;
    this.#clock += 1;
    for (const change of changes) {
      if (!('fields' in change)) continue;
      const target = targetOf(change);
      const times = this.#overwritten.get(target) ?? new Map<string, number>();
      this.#overwritten.set(target, times);
      withFieldsPassing(change, (path) => !times.set(path, this.#clock));
    }
    if (this.#overwritten.size > this.#nextPruning) this.#prune();
  }

  /** A live feed may bring new ids without end, so only the records that some step would update are kept. */
  #prune(): void {
    const kept = new Map<string, Map<string, number>>();
    for (const { changes } of [...this.#stacks.undo, ...this.#stacks.redo].flatMap(({ parts }) => parts)) {
      for (const target of changes.filter((change) => 'fields' in change).map(targetOf)) {
        const times = this.#overwritten.get(target);
        if (times) kept.set(target, times);
      }
    }
    this.#overwritten = kept;
    this.#nextPruning = Math.max(FIRST_PRUNING, 2 * kept.size);
  }

  /** The next transaction starts a step of its own, whatever its group. */
  closeGroup(): void {
    this.#openGroup = undefined;
  }

  /** The next step to take. Steps that other people's changes have wholly overwritten are dropped. With `topOnly`, no earlier step takes the place of such a one. */
  next(direction: Direction, state: EditorState, topOnly = false): HistoryStep | undefined {
    const stack = this.#stacks[direction];
    for (let entry = stack.at(-1); entry; stack.pop(), entry = stack.at(-1)) {
      const own = entry.parts.flatMap(({ changes, time }) => this.#untouchedSince(changes, time));
      const changes = applicableChanges(own, state);
      if (changes.length > 0 || topOnly)
        return { changes, selection: entry.selection, viewOptions: entry.viewOptions };
    }
    return undefined;
  }

  #untouchedSince(changes: readonly Change[], time: number): readonly Change[] {
    if (time === this.#clock) return changes;
    return changes.flatMap((change): Change | Change[] => {
      const times = 'fields' in change && this.#overwritten.get(targetOf(change));
      if (!times) return change;
      const rest = withFieldsPassing(change, (path) => (times.get(path) ?? 0) <= time);
      return isEmpty(rest.fields) ? [] : rest;
    });
  }

  /** Notes that the top step was taken, and how to take it back. */
  markTaken(direction: Direction, back: HistoryStep): void {
    this.#stacks[direction].pop();
    if (back.changes.length > 0)
      this.#stacks[direction === 'undo' ? 'redo' : 'undo'].push(this.#entryOf(back));
    this.closeGroup();
  }

  clear(): void {
    this.#stacks.undo.length = this.#stacks.redo.length = 0;
    this.#last = undefined;
    this.#overwritten.clear();
    this.closeGroup();
  }

  #entryOf({ changes, selection, viewOptions }: HistoryStep, earlier?: Entry): Entry {
    return {
      parts: [{ changes, time: this.#clock }, ...(earlier?.parts ?? [])],
      selection: earlier?.selection ?? selection,
      viewOptions,
    };
  }
}
