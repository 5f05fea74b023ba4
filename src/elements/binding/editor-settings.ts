// The remembered settings that commands change: those of the editor, and of each map that shows it.
import { crs, flag, listOf, readArguments, record, text } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import {
  agentOfLayer,
  firstIndexAgentPlace,
  isSnappable,
  layerOfAgent,
  withAgentsAt,
} from '../../editor/snapping/agent-list.js';
import type { SnapSettings } from '../../editor/snapping.js';
import type { JsonObject } from '../../model/json.js';
import { displays, MAP_SWITCHES, type DisplayController } from '../map/display-controller.js';
import { mergeRecentSymbols } from '../search/remembered-symbols.js';
import { rememberChanges, restoreSettings, type Setting } from '../shared/remembered-setting.js';

/** Unlike `editor.run`, this throws a refusal, which the user then does not see. */
function runQuietly(editor: Editor, id: string, args: unknown): void {
  void editor
    .extensions('command')
    .find((command) => command.id === id)
    ?.run(editor, args);
}

function settingsOfEditor(editor: Editor): Setting[] {
  const { state } = editor;
  const ofCommand = (name: string, id: string, read: () => JsonObject): Setting => ({
    name,
    read,
    prepare(stored) {
      const { values } = readArguments({ values: stored }, { values: record });
      const own = Object.keys(read()).map((member) => [member, values[member] ?? null]);
      return () => runQuietly(editor, id, Object.fromEntries(own));
    },
  });
  const snapping = (...members: Exclude<keyof SnapSettings, 'layers'>[]): Setting =>
    ofCommand(`snap-${members[0]}`, 'set-snapping', () =>
      Object.fromEntries(members.map((member) => [member, state.snapping[member]])),
    );
  // The current Z is left out, since it would go unnoticed into the next overlay's vertices.
  return [
    ofCommand('angle-unit', 'set-angle-unit', () => ({ unit: state.angleUnit })),
    snapping('enabled'),
    snapping('tolerance', 'unit'),
    snapping('gridSpacing'),
    snapping('tips'),
    snapAgents(editor),
  ];
}

/** The next overlay has other layers, so their agents are not stored but listed afresh. */
function snapAgents(editor: Editor): Setting {
  const { state } = editor;
  return {
    name: 'snap-agents',
    read: () => ({ by: state.snapping.by, agents: state.snapping.agents.filter((id) => !layerOfAgent(id)) }),
    prepare: (stored) => () => {
      const { by, agents } = readArguments(stored, { by: text, agents: listOf(text) });
      const ofLayers = by === 'layer' ? state.layers.filter(isSnappable).map(agentOfLayer).reverse() : [];
      runQuietly(editor, 'set-snapping', {
        by,
        agents: withAgentsAt(agents, ofLayers, firstIndexAgentPlace(agents)),
      });
    },
  };
}

function settingsOfMap(display: DisplayController, index: number): Setting[] {
  const { host } = display;
  const map = `map-${host.id || index}`;
  const switches = MAP_SWITCHES.map((name): Setting => ({
    name: `${map}-${name}`,
    read: () => host[name] ?? false,
    prepare: (on) => () => display.setDisplay({ [name]: readArguments({ on }, { on: flag }).on }),
  }));
  const projection: Setting = {
    name: `${map}-projection`,
    isPerOverlay: true,
    read: () => host.projection ?? null,
    async prepare(stored) {
      const { projection } = readArguments({ projection: stored }, { projection: crs });
      await (await import('../../map/systems/system-projection.js')).loadProjection(String(projection));
      return () => display.setDisplay({ projection });
    },
  };
  return [...switches, projection];
}

const settingsByOwner = (editor: Editor): [owner: object, settings: Setting[]][] => [
  [editor, settingsOfEditor(editor)],
  ...editor
    .readSlot(displays)
    .map((display, index): [object, Setting[]] => [display, settingsOfMap(display, index)]),
];

const restoring: Slot<unknown> = {
  initial(editor) {
    const restoreAll = (): void => {
      for (const [owner, settings] of settingsByOwner(editor)) restoreSettings(editor, owner, settings);
      mergeRecentSymbols(editor);
    };
    restoreAll();
    return editor.subscribe(({ type }) => type === 'workspace' && restoreAll());
  },
};

/** Restores the settings now, and those of a map or an `autosave` key that comes later when it does. */
export const keepRestoring = (editor: Editor): void => void editor.readSlot(restoring);

/** Runs a command that an element has asked for. What a page sets through `editor.run` is not the person's choice. */
export function runAndRemember(editor: Editor, command: string, args: unknown): void {
  const settings = settingsByOwner(editor).flatMap(([, ofOwner]) => ofOwner);
  rememberChanges(editor, settings, () => void editor.run(command, args));
}
