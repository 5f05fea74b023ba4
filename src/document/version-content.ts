// Turns an overlay into what is stored of a version, and back. A large one is done in slices, so that editing goes on.
import { TimeSlicer } from '../async/time-slicer.js';
import type { EditorState } from '../editor/state.js';
import type { Graphic } from '../model/graphic.js';
import type { Overlay } from '../model/overlay.js';
import { overlayOf } from '../model/record-sets.js';
import { graphicKey, recordsOf, type AllRecords } from '../model/records.js';
import { ProblemError } from '../problems/problem.js';
import { DraftLog } from '../storage/draft-log.js';
import { entryText, readEntry } from '../storage/entries.js';
import { fingerprintOf } from '../storage/fingerprint.js';
import type { VersionContent } from '../storage/version-store.js';

/** An overlay at one moment, with the files of its layers. */
export interface Snapshot {
  readonly overlay: Overlay<Graphic[]>;
  readonly contents: EditorState['contents'];
}

const GRAPHICS_IN_A_PART = 500;

async function forEachPart(overlay: Overlay<Graphic[]>, visit: (part: AllRecords) => void): Promise<void> {
  const slicer = new TimeSlicer();
  visit(recordsOf({ ...overlay, graphics: [] }));
  for (let start = 0; start < overlay.graphics.length; start += GRAPHICS_IN_A_PART) {
    if (slicer.isSliceOver) await slicer.nextSlice();
    const graphics = overlay.graphics.slice(start, start + GRAPHICS_IN_A_PART);
    visit(new Map(graphics.map((graphic) => [graphicKey(graphic.id), graphic])));
  }
}

export async function fingerprintInSlices(overlay: Overlay<Graphic[]>): Promise<string> {
  // Each record's hash is remembered, which leaves only their sum for the last step.
  await forEachPart(overlay, (part) => fingerprintOf(part.values()));
  return fingerprintOf([overlay.settings, ...overlay.layers, ...overlay.graphics]);
}

export async function encodeVersion({ overlay, contents }: Snapshot): Promise<VersionContent<string>> {
  const entries: string[] = [];
  await forEachPart(overlay, (part) =>
    entries.push(entryText({ edits: Array.from(part, ([key, record]) => ({ key, record })) })),
  );
  const files = overlay.layers.map(({ id }) => [id, contents.get(id)?.files ?? []] as const);
  return { entries, files: new Map(files.filter(([, own]) => own.length > 0)) };
}

export async function decodeVersion(
  { entries, files }: VersionContent,
  progress?: (fraction: number) => Promise<void>,
): Promise<Snapshot> {
  const log = new DraftLog();
  for (const [index, text] of entries.entries()) {
    await progress?.(index / entries.length);
    log.apply(readEntry(text));
  }
  if (entries.length === 0 || log.damage.length > 0)
    throw new ProblemError('version-unreadable', 'This version is damaged, or no longer in this browser.');
  return {
    overlay: overlayOf(log.records),
    contents: new Map(Array.from(files, ([layer, own]) => [layer, { files: own }])),
  };
}
