import type { Doc } from 'yjs';
import { graphicKey, type RecordKey } from '../model/records.js';
import { ProblemError } from '../problems/problem.js';
import { isLayerKey } from './document-reader.js';
import { recordPath, removalPath, type Path } from './path.js';
import { checkDocument } from './share.js';
import { SHARED_VERSION, SharedEntries } from './shared-entries.js';
import { namedParents, removalValue, removedLink } from './shared-links.js';
import {
  highest,
  isDeleted,
  isPresent,
  readEvenIfRemoved,
  UNDONE_ADDITION,
  winningEdits,
} from './shared-records.js';
import { EARLIEST_TIME, type Stamp } from './stamp.js';

const BEFORE_ANY_ADDITION: Stamp = { time: UNDONE_ADDITION.time - 1, tick: 0 };

/**
 * Each value keeps its stamp, so that an old copy which is merged in later takes nothing back. What had no time gets
 * the earliest, which is enough to outrank a page that loads the original file.
 */
function copyRecord(key: RecordKey, from: SharedEntries, into: SharedEntries, isParent: boolean): void {
  const entries = from.of(key);
  const copy = (path: Path, stamp: Stamp | undefined, value: unknown): void =>
    into.put(path, stamp && stamp.time >= EARLIEST_TIME ? stamp : { time: EARLIEST_TIME, tick: 0 }, value);
  const { record, fault } = readEvenIfRemoved(key, entries);
  const removed = removedLink(key, entries);
  if (removed && isDeleted(entries))
    copy(removalPath(key), highest(entries, 'removal'), removalValue(removed));
  // Others may still be under a unit whose addition was undone.
  else if (removed && isParent) into.put(removalPath(key), BEFORE_ANY_ADDITION, removalValue(removed));
  if (record && isPresent(key, entries)) {
    copy(recordPath(key), highest(entries, 'record'), JSON.stringify(record));
    if (!fault) for (const edit of winningEdits(entries)) copy(edit.path, edit, edit.value);
  } else if (record && isLayerKey(key)) {
    // Graphics may still be on it.
    into.put(recordPath(key), UNDONE_ADDITION, JSON.stringify(record));
  }
}

/**
 * Writes the overlay of one document into a new one, without its history: overwritten values, undone edits and
 * invalid records are left behind. Anything else that the document holds is for the caller to copy.
 */
export function compact(doc: Doc, into: Doc): void {
  for (const given of [doc, into]) checkDocument(given, 'compact');
  const [source, target] = [new SharedEntries(doc), new SharedEntries(into)];
  const { version } = source;
  if (version > SHARED_VERSION) {
    const message = 'The document was written by a newer editor, and cannot be compacted by this one.';
    throw new ProblemError('newer-shared-overlay', message, { version, known: SHARED_VERSION });
  }
  if (!target.isBlank) throw new ProblemError('invalid-document', '“compact” writes into a new Y.Doc.');
  const keys = [...new Set(source.keys())];
  const parents = new Set(keys.flatMap((key) => namedParents(key, source.of(key))).map(graphicKey));
  target.transact(() => keys.forEach((key) => copyRecord(key, source, target, parents.has(key))));
}
