import { loadedOverlay, markLoaded, markSaved } from '../editor/baselines.js';
import type { Editor } from '../editor/editor.js';
import { documentControlOf } from '../editor/internals.js';
import { overlayOf } from '../model/record-sets.js';
import { recordsOf } from '../model/records.js';
import type { Autosave } from './autosave.js';
import { compareWithSource } from './compare-with-source.js';
import { currentDocument, type Source } from './identity.js';
import { keepBothSides, showRecords, tellOfMerge } from './take-source.js';

/** Merges a new reading of the source into the open document: through its draft, if it has one. */
export function takeReloaded(
  editor: Editor,
  { overlay, time }: Source,
  autosave: Autosave | undefined,
): void {
  const [document, loaded, { contents }] = [
    editor.readSlot(currentDocument),
    loadedOverlay(editor),
    editor.state,
  ];
  const { upload } = document;
  // Layers that the page has added, such as terrain, are in no file.
  const ofPage = loaded.layers.filter(
    ({ id }) => contents.get(id)?.live && !overlay.layers.some((layer) => layer.id === id),
  );
  const source = { records: recordsOf({ ...overlay, layers: [...overlay.layers, ...ofPage] }), time };
  if (document.source?.hasFailed) editor.set({ notice: undefined });
  document.source = { hasFailed: false, time };
  if (upload && upload.time <= time) document.upload = undefined;
  // Undoing a replacement would bring back whole graphics, as they were before the source changed them.
  if (document.hasUndoableReplacement) documentControlOf(editor).clearHistory();
  document.hasUndoableReplacement = false;
  if (autosave?.isOpen) return autosave.takeReloaded(source);

  const base = {
    records: recordsOf(upload?.overlay ?? loaded),
    time: upload?.time ?? 0,
    isUpload: upload !== undefined,
  };
  const work = { records: recordsOf(editor.state), base };
  const comparison = compareWithSource(work, source);
  keepBothSides(editor, work, comparison);
  showRecords(editor, comparison.records, comparison.source);
  markLoaded(editor, overlayOf(comparison.source));
  markSaved(editor, overlayOf(comparison.source));
  tellOfMerge(editor, comparison);
}
