import type { Editor } from '../../editor/editor.js';
import type { SketchTask } from '../../editor/sketch/sketch-task.js';
import { straightened } from '../../model/edges.js';
import { chainsOf } from '../../model/vertices.js';
import { problem } from '../../problems/problem.js';
import { terrainPage } from './page.js';
import { activeTerrains, hasSurface } from './state.js';

const common = { type: 'task', looksOnly: true, enabled: hasSurface } as const;

const hints = {
  profile: problem('hint-profile', 'Click along the line to profile, and double-click its end.'),
  observer: problem('hint-observer', 'Click where the observer stands.'),
  target: problem('hint-target', 'Click the target.'),
};

const request = (editor: Editor, command: string, args: unknown): void =>
  editor.readSlot(terrainPage).request(command, args);

export const terrainTools: readonly SketchTask[] = [
  {
    ...common,
    id: 'profile',
    sketch: 'line',
    hint: () => hints.profile,
    finish: ({ geometry }, editor) =>
      request(editor, 'show-profile', { positions: straightened(chainsOf(geometry)[0]!) }),
  },
  {
    ...common,
    id: 'line-of-sight',
    sketch: 'line',
    straight: true,
    limits: () => ({ most: 2 }),
    hint: (placed) => (placed === 0 ? hints.observer : hints.target),
    feedback({ positions }, editor) {
      const sight = activeTerrains(editor)?.analysis.sightAlong(positions)?.sight;
      if (!sight) return [];
      const { visible, notVisible } = editor.readSlot(terrainPage).words();
      return [{ type: 'tip', position: positions.at(-1)!, text: sight.isVisible ? visible : notVisible }];
    },
    finish: ({ positions: [observer, target] }, editor) =>
      request(editor, 'show-line-of-sight', { observer, target }),
  },
  {
    ...common,
    id: 'viewshed',
    sketch: 'points',
    limits: () => ({ most: 1 }),
    hint: () => hints.observer,
    finish: ({ positions: [position] }, editor) => request(editor, 'show-viewshed', { position }),
  },
];
