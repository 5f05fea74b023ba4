import type { Patch } from '../../model/change.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { symbolStandards } from '../../symbols/standard.js';
import { between, flag, number, oneOf, optional, readArguments, text } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { needsMapOrPage } from '../page.js';
import { isEditing } from '../state.js';

const enabled = ({ state }: Editor): boolean => isEditing(state);

/** With `preview` the settings are only shown, as they are while a slider is held. */
function changeSettings(editor: Editor, args: unknown, fields: Patch<OverlaySettings>): void {
  const { preview, group } = readArguments(args, { preview: optional(flag), group: optional(text) });
  const changes = [{ type: 'update-settings', fields } as const];
  editor.showPreview(preview ? changes : []);
  if (!preview) editor.commit(changes, group);
}

function metresInView({ cameras: [camera] }: Editor, pixels: number): number | undefined {
  return camera && pixels * camera.metresPerPixel();
}

export const appearanceCommands = [
  command('set-symbol-size', {
    enabled,
    run(editor, args) {
      const { size } = readArguments(args, { size: between(1, 1000) });
      const scalesWithMap = editor.state.settings.symbolMetres !== undefined;
      changeSettings(editor, args, {
        symbolSize: size,
        symbolMetres: scalesWithMap ? metresInView(editor, size) : null,
      });
    },
  }),
  command('set-symbol-rotation', {
    enabled,
    run: (editor, args) =>
      changeSettings(editor, args, { symbolRotation: readArguments(args, { degrees: number }).degrees }),
  }),
  command('set-symbol-standard', {
    enabled: ({ state }) => !state.readonly,
    run(editor, args) {
      const { standard } = readArguments(args, { standard: oneOf(symbolStandards) });
      editor.commit([{ type: 'update-settings', fields: { symbolStandard: standard } }]);
    },
  }),
  command('inherit-higher-formation', {
    enabled: ({ state }) => !state.readonly,
    run(editor, args) {
      const { on } = readArguments(args, { on: flag });
      editor.commit([{ type: 'update-settings', fields: { inheritsHigherFormation: on || null } }]);
    },
  }),
  command('set-scale-with-map', {
    unavailable: needsMapOrPage,
    enabled: (editor) => enabled(editor) && editor.cameras.length > 0,
    run(editor, args) {
      const { on } = readArguments(args, { on: flag });
      changeSettings(editor, args, {
        symbolMetres: on ? metresInView(editor, editor.state.settings.symbolSize) : null,
      });
    },
  }),
  command('cancel-preview', { run: (editor) => editor.showPreview([]) }),
];
