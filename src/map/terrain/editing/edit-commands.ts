import { flag, oneOf, optional, readArguments, text } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { command } from '../../../editor/extension.js';
import { isEditing, selectedGraphics } from '../../../editor/state.js';
import { patched, type NewChange } from '../../../model/change.js';
import { isRecord } from '../../../model/json.js';
import type { Layer } from '../../../model/overlay.js';
import { problem, ProblemError } from '../../../problems/problem.js';
import { breaklineTypes, settingNames, settingsOf, settingTypes, type TerrainSettings } from '../source.js';
import { lineOfGraphic } from '../study/study.js';
import { terrainsOf } from '../terrains.js';
import { breaklinesOf, draped } from './drape.js';

/** The terrain layer that the arguments name, or else the topmost. */
export function findLayer(editor: Editor, args: unknown): Layer | undefined {
  const id = isRecord(args) ? args.layer : undefined;
  return terrainsOf(editor).layers.find((layer) => id === undefined || layer.id === id);
}

export const hasGround = (editor: Editor): boolean => terrainsOf(editor).shown.length > 0;

const canChange = (editor: Editor, args: unknown): boolean =>
  !editor.state.readonly && findLayer(editor, args) !== undefined;

/** The settings among some arguments, checked. */
export function settingsIn(args: unknown): Partial<TerrainSettings> {
  if (!isRecord(args)) return {};
  const given = settingNames.filter((name) => args[name] !== undefined);
  // A WKID is saved as text, like any other definition.
  const stated = Number.isInteger(args.crs) ? { ...args, crs: String(args.crs) } : args;
  const types = Object.fromEntries(given.map((name) => [name, settingTypes[name]])) as typeof settingTypes;
  const values = readArguments(stated, types);
  return Object.fromEntries(given.map((name) => [name, values[name]]));
}

function change(
  editor: Editor,
  { id, source }: Layer,
  settings: Partial<TerrainSettings>,
  group?: string,
): boolean {
  return editor.commit([{ type: 'update-layer', id, fields: { source: patched(source!, settings) } }], group);
}

export const editCommands = [
  command('set-terrain', {
    enabled: canChange,
    run(editor, args) {
      const { group } = readArguments(args, { group: optional(text) });
      change(editor, findLayer(editor, args)!, settingsIn(args), group);
    },
  }),
  command('reload-terrain', {
    enabled: (editor, args) => findLayer(editor, args) !== undefined,
    run(editor, args) {
      const terrains = terrainsOf(editor);
      terrains.modelOf(findLayer(editor, args)!)?.rebuild();
      terrains.changed();
    },
  }),
  command('set-terrain-capture', {
    run(editor, args) {
      const terrains = terrainsOf(editor);
      const { heights = terrains.capture.heights, contours = terrains.capture.contours } = readArguments(
        args,
        {
          heights: optional(flag),
          contours: optional(flag),
        },
      );
      terrains.capture = { heights, contours };
      terrains.changed();
    },
  }),
  command('add-breaklines', {
    enabled: (editor, args) =>
      canChange(editor, args) && hasGround(editor) && selectedGraphics(editor.state).some(lineOfGraphic),
    run(editor, args) {
      const { type = 'hard' } = readArguments(args, { type: optional(oneOf(breaklineTypes)) });
      const [terrains, layer] = [terrainsOf(editor), findLayer(editor, args)!];
      const lines = selectedGraphics(editor.state).flatMap((graphic) =>
        breaklinesOf(graphic, type, terrains),
      );
      const added = lines.filter(({ positions }) => terrains.study.sectionAlong(positions));
      if (added.length === 0)
        throw new ProblemError('terrain-missed', 'The selected lines do not touch the terrain.');
      // A line that is added again takes the place of its earlier self.
      const places = ({ positions }: (typeof lines)[number]): string =>
        String(positions.map(([x, y]) => [x, y]));
      const fresh = new Set(added.map(places));
      const kept = settingsOf(layer).breaklines.filter((line) => !fresh.has(places(line)));
      if (!change(editor, layer, { breaklines: [...kept, ...added] })) return;
      const params = { added: added.length, missed: lines.length - added.length };
      const rest =
        params.missed > 0 ? ` Lines left out because they miss the terrain: ${params.missed}.` : '';
      const summary = problem(
        'terrain-breaklines-added',
        `Breaklines added: ${params.added}.${rest}`,
        params,
      );
      editor.set({ notice: { severity: rest ? 'warning' : 'info', summary, details: [] } });
    },
  }),
  command('drape', {
    menus: ['graphic'],
    enabled: (editor) => isEditing(editor.state) && editor.state.selection.size > 0 && hasGround(editor),
    run(editor, args) {
      const { densify = false } = readArguments(args, { densify: optional(flag) });
      const results = selectedGraphics(editor.state).map((graphic) => ({
        id: graphic.id,
        ...draped(graphic, terrainsOf(editor), densify),
      }));
      const changes = results.map(({ id, geometry }): NewChange => ({
        type: 'update',
        id,
        fields: { geometry },
      }));
      if (!editor.commit(changes)) return;
      const params = {
        graphics: results.length,
        missed: results.reduce((sum, { missed }) => sum + missed, 0),
      };
      const rest =
        params.missed > 0 ? ` Vertices left as they were, with no ground under them: ${params.missed}.` : '';
      const summary = problem(
        'terrain-draped',
        `Graphics draped on the terrain: ${params.graphics}.${rest}`,
        params,
      );
      editor.set({ notice: { severity: rest ? 'warning' : 'info', summary, details: [] } });
    },
  }),
];
