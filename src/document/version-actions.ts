// What the commands for earlier versions do.
import { optional, readArguments, text } from '../editor/arguments.js';
import { zoomToOverlay } from '../editor/commands/view-commands.js';
import type { Editor } from '../editor/editor.js';
import { setLayerContent } from '../editor/layer-contents.js';
import { runOperation } from '../editor/operation.js';
import { pageService, replaceWork } from '../editor/page.js';
import { goToOpeningTime } from '../editor/time/opening-time.js';
import { writeOverlay } from '../formats/index.js';
import type { Overlay } from '../model/overlay.js';
import { replacementChanges } from '../model/replacement.js';
import { problem, ProblemError } from '../problems/problem.js';
import { versionsOf, type ListedVersion } from './versions.js';

export { versionsOf };

function versionIn(editor: Editor, args: unknown): ListedVersion {
  const { id } = readArguments(args, { id: optional(text) });
  const versions = versionsOf(editor);
  const version = id === undefined ? versions.suggested : versions.list.find((listed) => listed.id === id);
  if (version) return version;
  throw new ProblemError('no-such-version', 'There is no such earlier version.');
}

const reading = () => problem('reading', 'Reading…');

export async function restoreVersion(editor: Editor, args: unknown): Promise<void> {
  const [version, versions] = [versionIn(editor, args), versionsOf(editor)];
  if (version.otherDocument !== undefined)
    throw new ProblemError(
      'version-of-other-overlay',
      'This version is of another overlay. Download it instead.',
    );
  const snapshot = await runOperation(editor, reading(), (operation) =>
    versions.read(version, (fraction) => operation.progress(fraction)),
  );
  if (!snapshot) return;
  const { overlay, contents } = snapshot;
  await replaceWork(editor, { cause: 'restore' }, () => {
    if (!editor.apply(replacementChanges(editor.state, overlay), { origin: 'restore-version' })) return;
    for (const { id } of overlay.layers) {
      const content = contents.get(id);
      if (content && !editor.state.contents.has(id)) setLayerContent(editor, id, content);
    }
    versions.markUsed(version.id);
    const summary = problem('version-restored', 'The earlier version is back.');
    editor.set({
      selection: new Set(),
      notice: { severity: 'info', summary, details: [], until: 'undone' },
    });
    goToOpeningTime(editor);
    for (const camera of editor.cameras) zoomToOverlay(camera, editor.state);
  });
}

/** Such as “2026-03-01 1405”, by the user's clock. */
function timeInFileName(time: number): string {
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString();
  return `${local.slice(0, 10)} ${local.slice(11, 16).replace(':', '')}`;
}

export async function downloadVersion(
  editor: Editor,
  args: unknown,
  fileNameOf: (overlay: Overlay, extension: string) => string,
): Promise<void> {
  const [version, versions] = [versionIn(editor, args), versionsOf(editor)];
  const file = await runOperation(editor, reading(), async (operation) => {
    const { overlay } = await versions.read(version, (fraction) => operation.progress(fraction / 2));
    const onProgress = (fraction: number) => operation.progress((1 + fraction) / 2);
    const { bytes } = await writeOverlay(overlay, 'geojson', { onProgress });
    return {
      bytes,
      name: fileNameOf(overlay, 'geojson').replace(/(?=\.geojson$)/, ` ${timeInFileName(version.time)}`),
    };
  });
  if (!file) return;
  pageService(editor, 'download')(file.bytes, file.name, 'application/geo+json');
  versions.markUsed(version.id);
}
