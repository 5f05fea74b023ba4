// What several elements need of the current tool, besides the map that passes it the pointer.
import type { Editor } from '../../editor/editor.js';
import { toolInputOf } from '../../editor/internals.js';
import type { MapView } from '../../editor/map-view.js';
import type { ToolState } from '../../editor/tool.js';

export const toolStateOf = (editor: Editor): ToolState => toolInputOf(editor).toolState;

/** Returns whether the tool took the key. */
export const offerKeyToTool = (editor: Editor, key: string): boolean => toolInputOf(editor).key(key);

/** Makes a map the one that was used last, which is the one that commands act on. */
export const markMapUsed = (editor: Editor, map: MapView): void => toolInputOf(editor).prefer(map);
