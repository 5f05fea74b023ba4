import { difference, fieldsOf, ownField, patched, patchesMembers } from '../model/change.js';
import { sameJson } from '../model/json.js';
import { hasLinkField, isLinkField, linkOf, type Link } from '../model/link.js';
import type { Mend } from '../model/mend-links.js';
import { parseRecordKey, type OverlayRecord, type RecordKey } from '../model/records.js';
import { fieldPath, linkPath, recordPath, removalPath, type Path } from './path.js';
import type { Entry, SharedEntries } from './shared-entries.js';
import { linkValue, mayNameParent, removalValue, storedLink } from './shared-links.js';
import {
  DEFAULT_RECORDS,
  highest,
  isDeleted,
  isField,
  isUndoneAddition,
  readAsAdded,
  readRecord,
  UNDONE_ADDITION,
} from './shared-records.js';
import { EARLIEST_TIME, stampAfter, type Stamp } from './stamp.js';

/** What it takes to undo one edit. Only an addition or a removal erases anything. */
interface UndoStep {
  /** This author's entry as it was. */
  readonly former: (Stamp & { readonly value: unknown }) | undefined;
  /** The value of the edit that had won until then, whoever made it. */
  readonly replaced?: unknown;
  /** For an edit of a unit's link, that link as the editor had it. */
  readonly link?: Link;
  readonly erased?: readonly Entry[];
  /** Whether the removal was also marked in the way of version 1. */
  readonly isMarked?: boolean;
}

const FIRST_EDIT: UndoStep = { former: undefined };
/** As many as the editor's history has. Without a limit, edits that cannot be undone would pile up. */
const MOST_STEPS = 500;
const REMOVED = 'null';

/** Visits what a patch sets, except for a unit's link. */
function forEachPath(key: RecordKey, patch: object, visit: (path: Path, value: string) => void): void {
  for (const [field, value] of Object.entries(patch) as [string, unknown][]) {
    if (isLinkField(field)) continue;
    if (!patchesMembers(field, value)) visit(fieldPath(key, field), JSON.stringify(value));
    else
      for (const member of Object.keys(value))
        visit(fieldPath(key, field, member), JSON.stringify(value[member]));
  }
}

/**
 * Writes one editor's edits into the document, and takes them out again when they are undone. An undo is not a new
 * edit: it puts back this author's entry as it was, so the document reads as if the edit had never been made.
 */
export class OwnEdits {
  /** A stack for each path. */
  readonly #undoSteps = new Map<string, UndoStep[]>();

  constructor(
    private readonly entries: SharedEntries,
    private readonly mended: Map<RecordKey, Mend>,
  ) {}

  update(key: RecordKey, patch: object, now: number): void {
    forEachPath(key, patch, (path, value) => {
      const winner = this.#winner(path);
      const own = winner?.author === this.entries.author ? winner : winner && this.#own(path);
      const former = own && { time: own.time, tick: own.tick, value: own.value };
      this.#remember(path, winner ? { former, replaced: winner.value } : FIRST_EDIT);
      this.entries.put(path, stampAfter(winner, now), value);
    });
    if (!hasLinkField(patch)) return;
    const path = linkPath(key);
    this.#remember(path, { former: this.#own(path), link: this.#shownLink(key) });
    // A new place among the members is written with the parent, and must not take back somebody else's move.
    const isOnlyReordered = !('parent' in patch || 'relationship' in patch);
    this.#putLink(key, patch, isOnlyReordered ? EARLIEST_TIME : now);
  }

  undoUpdate(key: RecordKey, patch: object): void {
    forEachPath(key, patch, (path, value) => this.#undoField(path, value));
    if (hasLinkField(patch)) this.#undoLink(key, patch);
  }

  /** Writes a mended link into the document, so that it stays when its cause goes. */
  keepMend(key: RecordKey): void {
    this.adjust(linkPath(key), JSON.stringify(this.#shownLink(key)));
  }

  /** A record that the document already has is updated, so that only what differs is sent. */
  add(key: RecordKey, record: OverlayRecord, now: number): void {
    const entries = this.entries.of(key);
    // This is by far the commonest case, and `undoAdd` needs no step for it.
    if (entries.length === 0 && !DEFAULT_RECORDS.has(key))
      return this.entries.put(recordPath(key), stampAfter(undefined, now), JSON.stringify(record));
    const present = readRecord(key, entries).record;
    this.mended.delete(key);
    if (present) return this.update(key, difference(present, record), now);
    const path = recordPath(key);
    const former = this.#own(path);
    const erased = this.addForGood(key, record, now);
    this.#remember(path, { former, erased });
  }

  /** Adds a record that is not in the editor's history. Returns the edits of an earlier record that it erases. */
  addForGood(key: RecordKey, record: OverlayRecord, now: number): readonly Entry[] {
    const entries = this.entries.of(key);
    const seen = entries.findLast((entry) => !isField(entry));
    const erased = this.entries.erase(key, isField);
    this.entries.put(recordPath(key), stampAfter(seen, now), JSON.stringify(record));
    return erased;
  }

  undoAdd(key: RecordKey): void {
    const { entries } = this;
    const path = recordPath(key);
    const step = this.#undoSteps.get(path.text)?.pop() ?? (this.#own(path) && FIRST_EDIT);
    // It was added before the editor joined, so there is no entry to take back.
    if (!step) return void this.#remove(removalPath(key), EARLIEST_TIME);
    const { record } = readRecord(key, entries.of(key));
    this.#putBack(path, step.former);
    entries.restore(step.erased ?? []);
    const rest = entries.of(key);
    const added = highest(rest, 'record');
    if (!record || isDeleted(rest) || (added && !isUndoneAddition(added))) return;
    // The edits that this person has seen go with the record. Any that arrive later will bring it back.
    entries.erase(key, isField);
    entries.put(path, UNDONE_ADDITION, JSON.stringify(record));
  }

  remove(key: RecordKey, now: number): void {
    const path = removalPath(key);
    this.#remember(path, this.#remove(path, now));
  }

  /** Returns whether the record is certain to be as it was, because nobody else has touched it. */
  undoRemove(key: RecordKey, record: OverlayRecord): boolean {
    const { entries } = this;
    const path = removalPath(key);
    const step = this.#undoSteps.get(path.text)?.pop();
    if (!step) {
      // Undoing the opening of a file also comes here, for a record of both files that someone has deleted since.
      if (!this.#isDeletedByAnother(key)) this.addForGood(key, record, EARLIEST_TIME);
      return false;
    }
    const isOwn = ({ author }: Entry): boolean =>
      author ? author === entries.author : step.isMarked === true;
    entries.erase(key, (entry) => entry.path.type === 'removal' && isOwn(entry));
    if (step.former) this.#putBack(path, step.former);
    const isUntouched = !entries.has(key);
    entries.restore(step.erased ?? []);
    return isUntouched && Boolean(step.erased?.length);
  }

  /** Undoes the replacement of a whole record, as by opening a file. What others have changed since is left. */
  undoReplace(key: RecordKey, record: OverlayRecord): void {
    const present = readRecord(key, this.entries.of(key)).record;
    if (!present) return;
    const patch = difference(present, record);
    const isOwn = (path: Path): boolean =>
      (this.#winner(path) ?? this.entries).author === this.entries.author;
    forEachPath(key, patch, (path, value) => isOwn(path) && this.#undoField(path, value));
    if (hasLinkField(patch) && isOwn(linkPath(key))) this.#undoLink(key, patch);
  }

  /** Sets a field to what an undo needs it to be. It outranks what this person has seen, and no later edit. */
  adjust(path: Path, value: string): void {
    this.entries.put(path, stampAfter(this.#winner(path), EARLIEST_TIME), value);
  }

  /** A graphic leaves only its key behind. A layer is kept whole, as someone may still be drawing on it. */
  #remove(path: Path, now: number): UndoStep {
    const { key } = path;
    const entries = this.entries.of(key);
    const former = highest(entries, 'removal') && this.#own(path);
    const seen = entries.findLast((entry) => !isField(entry));
    // The mark of version 1 is left to editors of that version if they can know the graphic, since undoing our
    // mark could erase theirs.
    const isGraphic = parseRecordKey(key).type === 'graphic';
    const isMarked = isGraphic && entries.every(({ author }) => author);
    const value = mayNameParent(entries) ? removalValue(this.#shownLink(key)) : REMOVED;
    this.entries.put(path, stampAfter(seen, now), value);
    if (!isGraphic) return { former };
    if (isMarked) this.entries.putUntimed(path, REMOVED);
    return { former, isMarked, erased: this.entries.erase(key, (entry) => entry.path.type !== 'removal') };
  }

  #isDeletedByAnother(key: RecordKey): boolean {
    const entries = this.entries.of(key);
    const author = highest(entries, 'removal')?.author;
    return isDeleted(entries) && Boolean(author) && author !== this.entries.author;
  }

  #undoField(path: Path, value: string): void {
    const step = this.#takeStep(path, ({ replaced }) => (replaced ?? this.#valueAsAdded(path)) === value);
    if (step) this.#putBack(path, step.former);
    // The edit was made before the editor joined, or so long ago that its step is forgotten.
    else this.adjust(path, value);
  }

  #undoLink(key: RecordKey, patch: object): void {
    const path = linkPath(key);
    const step = this.#takeStep(path, ({ link = {} }) => sameJson(link, patched(link, linkOf(patch))));
    if (step) this.#putBack(path, step.former);
    else this.#putLink(key, patch, EARLIEST_TIME);
  }

  /** It is the last step, unless the editor dropped some while the record was deleted. Those are undone with it. */
  #takeStep({ text }: Path, isUndone: (step: UndoStep) => boolean): UndoStep | undefined {
    const steps = this.#undoSteps.get(text) ?? [];
    return steps.splice(steps.length > 1 ? steps.findLastIndex(isUndone) : -1)[0];
  }

  #shownLink(key: RecordKey): Link {
    return this.mended.get(key)?.link ?? storedLink(key, this.entries.of(key));
  }

  #putLink(key: RecordKey, patch: object, now: number): void {
    const [path, from] = [linkPath(key), this.#shownLink(key)];
    const stamp = stampAfter(this.#winner(path), now);
    this.entries.put(path, stamp, linkValue(this.entries.of(key), from, patched(from, linkOf(patch)), stamp));
    this.mended.delete(key);
  }

  #valueAsAdded({ key, field, member }: Path): string {
    const value = ownField(fieldsOf(readAsAdded(key, this.entries.of(key)).record), field!);
    return JSON.stringify((member === undefined ? value : ownField(fieldsOf(value), member)) ?? null);
  }

  #putBack(path: Path, former: UndoStep['former']): void {
    if (former) this.entries.put(path, former, former.value);
    else this.entries.withdraw(path);
  }

  #remember({ text }: Path, step: UndoStep): void {
    const steps = this.#undoSteps.get(text);
    if (!steps) this.#undoSteps.set(text, [step]);
    else if (steps.push(step) > MOST_STEPS) steps.shift();
  }

  #winner({ key, text }: Path): Entry | undefined {
    return this.entries.of(key).findLast(({ path }) => path.text === text);
  }

  #own({ key, text }: Path): Entry | undefined {
    const { author } = this.entries;
    return this.entries.of(key).findLast((entry) => entry.author === author && entry.path.text === text);
  }
}
