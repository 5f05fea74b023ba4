import type { Editor } from '../../../editor/editor.js';
import { pageService } from '../../../editor/page.js';
import { problem } from '../../../problems/problem.js';
import { requireTerrains } from '../activate.js';
import { runInBackground } from '../jobs/background.js';
import { noTerrain } from '../state.js';
import { findLayer } from '../terrain-layer.js';
import { problemFromFailure } from '../terrain-model.js';

/** LandXML knows only EPSG's codes, so a system with an Esri code is written out as text. */
const FIRST_ESRI_WKID = 32_768;

export async function exportLandXml(editor: Editor, args: unknown): Promise<void> {
  const terrains = requireTerrains(editor);
  const layer = findLayer(editor.state, args);
  const model = layer && terrains.modelOf(layer);
  if (!model?.surface) throw noTerrain();
  const { plane, heightField, breaklines } = model.surface;
  const name = model.name.replace(/(\.gz|\.zip)?$/i, '').replace(/(.)\.\w+$/, '$1');
  const { wkid = Infinity, toPrj } = plane;
  const crs = wkid < FIRST_ESRI_WKID ? wkid : toPrj();
  const request = { heightField: heightField.data, breaklines, name, crs };
  const controller = new AbortController();
  try {
    const { bytes, problems } = await runInBackground(
      terrains,
      problem('terrain-writing', 'Writing LandXML…'),
      controller,
      (queue, onProgress) => queue.run('landXml', request, onProgress),
    );
    pageService(editor, 'download')(bytes as Uint8Array<ArrayBuffer>, `${name}.xml`, 'application/xml');
    if (problems[0]) editor.set({ notice: { severity: 'warning', summary: problems[0], details: [] } });
  } catch (error) {
    if (!controller.signal.aborted) editor.report(problemFromFailure(error, model.name));
  }
}
