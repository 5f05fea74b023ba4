import { baselineExtensions } from '../editor/baselines.js';
import { appearanceCommands } from '../editor/commands/appearance-commands.js';
import { arrangeCommands } from '../editor/commands/arrange-commands.js';
import { graphicCommands } from '../editor/commands/graphic-commands.js';
import { heightCommands } from '../editor/commands/height-commands.js';
import { historyCommands } from '../editor/commands/history-commands.js';
import { layerCommands } from '../editor/commands/layer-commands.js';
import { positionCommands } from '../editor/commands/position-commands.js';
import { renameOverlay } from '../editor/commands/rename-overlay-command.js';
import { styleCommands } from '../editor/commands/style-commands.js';
import { toolCommands } from '../editor/commands/tool-commands.js';
import { vertexCommands } from '../editor/commands/vertex-commands.js';
import { viewCommands } from '../editor/commands/view-commands.js';
import { setViewOptions } from '../editor/commands/view-options-command.js';
import { workspaceCommands } from '../editor/commands/workspace-commands.js';
import { EditorCore } from '../editor/editor-core.js';
import type { Editor } from '../editor/editor.js';
import type { Extension } from '../editor/extension.js';
import { snapCommands } from '../editor/snapping/commands.js';
import { formationExtensions } from '../features/formations/formations.js';
import { timeExtensions } from '../features/time/time.js';
import { referenceExtensions } from '../features/reference/reference-layers.js';
import { scanExtensions } from '../features/scans/scans.js';
import { terrainExtensions } from '../features/terrain/terrain-extensions.js';
import { builtInFormats } from '../formats/built-in-formats.js';
import { clipboardCommands } from '../formats/clipboard-commands.js';
import { fileCommands } from '../formats/file-commands.js';
import { builtInTools } from '../tools/built-in-tools.js';
import { symbolCommands } from '../tools/symbol-commands.js';
import { pageCommands } from './commands/page-commands.js';
import { inspectors } from './inspectors.js';

export interface EditorOptions {
  /** Added after the built-in ones. One with the type and id of a built-in one takes its place. */
  readonly extensions?: readonly Extension[];
}

/** Of two commands with one shortcut, the earlier is asked first. */
const builtIns = (core: EditorCore): Extension[] => [
  ...baselineExtensions,
  ...toolCommands(core),
  ...workspaceCommands,
  ...fileCommands,
  ...builtInFormats,
  ...historyCommands(core),
  ...clipboardCommands,
  ...graphicCommands,
  ...arrangeCommands,
  ...layerCommands,
  renameOverlay,
  ...vertexCommands,
  ...heightCommands,
  ...styleCommands,
  ...symbolCommands,
  ...appearanceCommands,
  ...viewCommands,
  setViewOptions,
  ...positionCommands,
  ...snapCommands,
  ...formationExtensions,
  ...timeExtensions,
  ...referenceExtensions,
  ...scanExtensions,
  ...builtInTools,
  ...inspectors,
];

export function createEditor({ extensions = [] }: EditorOptions = {}): Editor {
  const editor = new EditorCore();
  const isService = (extension: Extension): boolean => extension?.type === 'service';
  editor.extend([...builtIns(editor), ...extensions.filter((extension) => !isService(extension))]);
  // These come later, so that a host's buttons and menu items stand before theirs.
  editor.extend([...pageCommands, ...terrainExtensions], { asDefault: true });
  // A service starts as it is added, and may run any command then.
  editor.extend(extensions.filter(isService));
  return editor;
}
