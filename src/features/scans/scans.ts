// Only this file of the feature is in the first load. The rest is fetched on first use.
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command, type Extension } from '../../editor/extension.js';
import { needsMapOrPage, needsPage } from '../../editor/page.js';
import { feature } from '../feature.js';

interface ScanState {
  /** Each file is decoded once, however many maps show it. */
  readonly images: WeakMap<File, Promise<ImageBitmap>>;
}

/** Scanned maps. Their control points are in the layers' records, so the state is only their decoded pictures. */
export const scans = feature<ScanState>('scans', () => ({ images: new WeakMap() }));

export const scanCommandBodies = lazy(() => import('./command-bodies.js'));

const { whenStopped } = scans;
const isWritable = ({ state }: Editor): boolean => !state.readonly;

export const scanExtensions: Extension[] = [
  scans,
  command('add-scan', {
    unavailable: (editor) => whenStopped(editor) ?? needsPage('decodeImage', 'fe-georeference')(editor),
    enabled: isWritable,
    run: (editor, args) => scanCommandBodies.use(({ addScan }) => addScan(editor, args)),
  }),
  command('set-scan', {
    unavailable: whenStopped,
    enabled: isWritable,
    run: (editor, args) => scanCommandBodies.use(({ setScan }) => setScan(editor, args)),
  }),
  command('open-world-file', {
    unavailable: whenStopped,
    enabled: isWritable,
    run: (editor, args) => scanCommandBodies.use(({ openWorldFile }) => openWorldFile(editor, args)),
  }),
  command('export-world-file', {
    unavailable: (editor) => whenStopped(editor) ?? needsPage('download')(editor),
    run: (editor, args) => scanCommandBodies.use(({ exportWorldFile }) => exportWorldFile(editor, args)),
  }),
  command('zoom-to-scan', {
    unavailable: (editor) => whenStopped(editor) ?? needsMapOrPage(editor),
    enabled: ({ cameras }) => cameras.length > 0,
    run: (editor, args) => scanCommandBodies.use(({ zoomToScan }) => zoomToScan(editor, args)),
  }),
];
