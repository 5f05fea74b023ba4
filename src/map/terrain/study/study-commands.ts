import { argumentType, between, flag, listOf, optional, readArguments } from '../../../editor/arguments.js';
import type { Editor } from '../../../editor/editor.js';
import { command } from '../../../editor/extension.js';
import type { SketchTask } from '../../../editor/sketch/sketch-task.js';
import { selectedGraphics } from '../../../editor/state.js';
import type { Position } from '../../../geometry/position.js';
import { patched } from '../../../model/change.js';
import { positionFault } from '../../../model/geometry.js';
import { isRecord } from '../../../model/json.js';
import { straightened } from '../../../model/edges.js';
import { chainsOf } from '../../../model/vertices.js';
import { problem, ProblemError } from '../../../problems/problem.js';
import { hasGround } from '../editing/edit-commands.js';
import { terrainsOf } from '../terrains.js';
import { lineOfGraphic, type Study } from './study.js';

const position = argumentType<Position>('a longitude and a latitude', (value) => !positionFault(value));

const studyOf = (editor: Editor): Study => terrainsOf(editor).study;

function checkOnGround(editor: Editor, place: Position, role: 'observer' | 'target'): void {
  if (terrainsOf(editor).groundAt(place)) return;
  throw new ProblemError(`terrain-${role}-outside`, `There is no terrain under the ${role}.`, {
    x: place[0],
    y: place[1],
  });
}

export const sightLimits = {
  observerHeight: [0, 100_000],
  targetHeight: [0, 100_000],
  refraction: [-1, 1],
  range: [1, 1_000_000],
} as const;

export const studyCommands = [
  command('show-profile', {
    menus: ['graphic'],
    enabled: (editor, args) =>
      hasGround(editor) &&
      ((isRecord(args) && 'positions' in args) || selectedGraphics(editor.state).some(lineOfGraphic)),
    run(editor, args) {
      const { positions } = readArguments(args, { positions: optional(listOf(position)) });
      const graphic = selectedGraphics(editor.state).find(lineOfGraphic);
      const path = positions ?? lineOfGraphic(graphic) ?? [];
      if (!studyOf(editor).sectionAlong(path))
        throw new ProblemError('terrain-missed', 'The line does not touch the terrain.');
      studyOf(editor).set({
        line: positions ? { type: 'profile', path } : { type: 'graphic', id: graphic!.id },
      });
    },
  }),
  command('show-line-of-sight', {
    enabled: hasGround,
    run(editor, args) {
      const { observer, target } = readArguments(args, { observer: position, target: position });
      checkOnGround(editor, observer, 'observer');
      checkOnGround(editor, target, 'target');
      if (!studyOf(editor).sightAlong([observer, target]))
        throw new ProblemError(
          'terrain-no-sight-line',
          'The observer and the target must be apart, and on one terrain layer.',
        );
      studyOf(editor).set({ line: { type: 'sight', path: [observer, target] } });
    },
  }),
  command('show-viewshed', {
    menus: ['map', 'graphic'],
    enabled: hasGround,
    run(editor, args) {
      const { position: viewpoint } = readArguments(args, { position });
      checkOnGround(editor, viewpoint, 'observer');
      studyOf(editor).set({ viewpoint });
      return studyOf(editor).settled();
    },
  }),
  command('set-sight', {
    run(editor, args) {
      const { observerHeight, targetHeight, curvature, refraction, range } = readArguments(args, {
        observerHeight: optional(between(...sightLimits.observerHeight)),
        targetHeight: optional(between(...sightLimits.targetHeight)),
        curvature: optional(flag),
        refraction: optional(between(...sightLimits.refraction)),
        range: optional(between(...sightLimits.range)),
      });
      const study = studyOf(editor);
      study.set({
        settings: patched(study.settings, { observerHeight, targetHeight, curvature, refraction, range }),
      });
      return study.settled();
    },
  }),
  command('clear-profile', {
    enabled: (editor) => studyOf(editor).line !== undefined,
    run: (editor) => studyOf(editor).set({ line: undefined }),
  }),
  command('clear-viewshed', {
    menus: ['map'],
    enabled: (editor) => studyOf(editor).viewpoint !== undefined,
    run: (editor) => studyOf(editor).set({ viewpoint: undefined }),
  }),
];

const onGround = {
  type: 'task',
  looksOnly: true,
  enabled: (editor: Editor) => hasGround(editor),
} as const;

const hints = {
  profile: problem('hint-profile', 'Click along the line to profile, and double-click its end.'),
  observer: problem('hint-observer', 'Click where the observer stands.'),
  target: problem('hint-target', 'Click the target.'),
};

/** They `request` their commands, so that a page hears of them. `verdict` words the answer that is shown beside the pointer while a target is being chosen. */
export const studyTasks = (
  request: (command: string, args: unknown) => void,
  verdict: (isVisible: boolean) => string,
): SketchTask[] => [
  {
    ...onGround,
    id: 'profile',
    sketch: 'line',
    hint: () => hints.profile,
    finish: ({ geometry }) => request('show-profile', { positions: straightened(chainsOf(geometry)[0]!) }),
  },
  {
    ...onGround,
    id: 'line-of-sight',
    sketch: 'line',
    straight: true,
    limits: () => ({ most: 2 }),
    hint: (placed) => (placed === 0 ? hints.observer : hints.target),
    feedback({ positions }, editor) {
      const { sight } = studyOf(editor).sightAlong(positions) ?? {};
      return sight ? [{ type: 'tip', position: positions.at(-1)!, text: verdict(sight.isVisible) }] : [];
    },
    finish: ({ positions: [observer, target] }) => request('show-line-of-sight', { observer, target }),
  },
  {
    ...onGround,
    id: 'viewshed',
    sketch: 'points',
    limits: () => ({ most: 1 }),
    hint: () => hints.observer,
    finish: ({ positions: [place] }) => request('show-viewshed', { position: place }),
  },
];
