import type { LayerContent } from '../../editor/state.js';
import { readOverlay } from '../../formats/index.js';
import type { Graphic } from '../../model/graphic.js';
import type { Problem } from '../../problems/problem.js';
import { liveReferenceData, type LiveContent } from './live-source.js';

/** What a reference layer holds, in WGS 84. */
export interface ReferenceData {
  /** The same list for as long as nothing changes, and the same objects for whatever has not. */
  readonly graphics: readonly Graphic[];
  readonly problems: readonly Problem[];
  /** Only a live source has this, since files never change. Returns the function that stops watching. */
  watch?(changed: () => void): () => void;
}

async function read({ files, live }: LayerContent): Promise<ReferenceData> {
  if (live) return liveReferenceData(live as LiveContent);
  const results = await Promise.all(
    files.map(async (file) => readOverlay(await file.arrayBuffer(), { name: file.name })),
  );
  return {
    graphics: results.flatMap(({ overlay }) => [...overlay.graphics].filter(({ geometry }) => geometry)),
    problems: results.flatMap(({ problems }) => problems),
  };
}

const readByContent = new WeakMap<LayerContent, Promise<ReferenceData>>();

/** Each content is read once, and the result is shared by snapping and every map. */
export function referenceDataOf(content: LayerContent): Promise<ReferenceData> {
  if (!readByContent.has(content)) readByContent.set(content, read(content));
  return readByContent.get(content)!;
}
