import { decorate } from '../../editor/decorations.js';
import type { Editor } from '../../editor/editor.js';
import { command } from '../../editor/extension.js';
import { snapperOf } from '../../editor/internals.js';
import { inBackground } from '../../map/terrain/background.js';
import { offerContours } from '../../map/terrain/editing/contour-snapping.js';
import { roundedHeight } from '../../map/terrain/editing/drape.js';
import { editCommands, findLayer } from '../../map/terrain/editing/edit-commands.js';
import { studyCommands, studyTasks } from '../../map/terrain/study/study-commands.js';
import { studyMarks } from '../../map/terrain/study/study-marks.js';
import { failureOf } from '../../map/terrain/terrain-model.js';
import { terrainsOf } from '../../map/terrain/terrains.js';
import { problem } from '../../problems/problem.js';
import { emit } from '../binding/events.js';
import { spokesmanOf } from '../binding/providers.js';
import { addReading } from '../coordinates/readings.js';
import { phrasesOf } from '../phrases/language-controller.js';
import { download } from '../shared/files.js';

export { addTerrain } from '../../map/terrain/editing/add-terrain.js';

/** LandXML knows only EPSG's codes. */
const FIRST_ESRI_WKID = 32_768;

function modelIn(editor: Editor, args: unknown) {
  const layer = findLayer(editor, args);
  return layer && terrainsOf(editor).modelOf(layer);
}

const exportLandXml = command('export-landxml', {
  enabled: (editor, args) => modelIn(editor, args)?.status === 'ready',
  async run(editor, args) {
    const { ground, name: file } = modelIn(editor, args)!;
    const name = file.replace(/(\.gz|\.zip)?$/i, '').replace(/(.)\.\w+$/, '$1');
    const { wkid = Infinity, toPrj } = ground!.plane;
    const crs = wkid < FIRST_ESRI_WKID ? wkid : toPrj();
    const request = { relief: ground!.relief.data, breaklines: ground!.breaklines, name, crs };
    const controller = new AbortController();
    try {
      const { bytes, problems } = await inBackground(
        editor,
        problem('terrain-writing', 'Writing LandXML…'),
        controller,
        (workshop, onProgress) => workshop.run('landXml', request, onProgress),
      );
      download(bytes as Uint8Array<ArrayBuffer>, `${name}.xml`, 'application/xml');
      if (problems[0]) editor.set({ notice: { severity: 'warning', summary: problems[0], details: [] } });
    } catch (error) {
      if (!controller.signal.aborted) editor.report(failureOf(error, file));
    }
  },
});

const equipped = new WeakSet<Editor>();

/** Gives an editor the commands, tools, readout and snapping of terrain, except where its host has its own. */
export function equipTerrain(editor: Editor): void {
  if (equipped.has(editor)) return;
  equipped.add(editor);
  const terrains = terrainsOf(editor);
  const phrases = () => phrasesOf(editor).terrain;
  const taken = new Set([...editor.extensions('command'), ...editor.extensions('tool')].map(({ id }) => id));
  const request = (id: string, args: unknown): void => {
    const provider = spokesmanOf(editor);
    if (provider) emit(provider, 'fe-request', { command: id, args });
    else void editor.run(id, args);
  };
  const tasks = studyTasks(request, (isVisible) => (isVisible ? phrases().visible : phrases().notVisible));
  editor.extend(
    [...editCommands, ...studyCommands, exportLandXml, ...tasks].filter(({ id }) => !taken.has(id)),
  );
  editor.subscribe(({ type }) => {
    const isStranded =
      type === 'change' && terrains.shown.length === 0 && tasks.some(({ id }) => id === editor.state.tool);
    if (isStranded) editor.set({ tool: 'navigate' });
  });
  decorate(editor, () => studyMarks(terrains.study));
  snapperOf(editor).addSurface((position) =>
    terrains.capture.heights ? roundedHeight(terrains.heightAt(position)) : NaN,
  );
  offerContours(editor, terrains, () => phrases().contour);
  addReading(editor, (position) => {
    const ground = terrains.groundAt(position);
    return ground && { label: phrases().height, text: ground.heightText(ground.heightAt(position)) };
  });
}
