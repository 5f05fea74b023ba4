import type { SketchTask } from '../../editor/sketch/sketch-task.js';
import type { NewChange } from '../../model/change.js';
import { piecesOfArea, piecesOfLine } from '../../model/cut.js';
import type { SimpleGeometry } from '../../model/geometry.js';
import { reshaped } from '../../model/reshape.js';
import { hasRings } from '../../model/vertex-edits.js';
import { chainsOf, lineOf, polygonOf, withChains, type Chain } from '../../model/vertices.js';
import { problem, ProblemError, type Problem } from '../../problems/problem.js';
import { cuttableGraphics } from './cutting-tools.js';

/** Gives what is left of a geometry and then any new pieces, or nothing if the sketch does not affect it. */
type Cut = (geometry: SimpleGeometry, sketch: Chain, tolerance: number) => SimpleGeometry[];

/** Lines or areas, each as its chains. */
function partsOf(geometry: SimpleGeometry): Chain[][] {
  const chains = chainsOf(geometry);
  if (geometry.type === 'MultiPolygon')
    return geometry.coordinates.map(({ length }) => chains.splice(0, length));
  return geometry.type === 'Polygon' ? [chains] : chains.map((chain) => [chain]);
}

const split: Cut = (geometry, sketch, tolerance) => {
  const isArea = hasRings(geometry);
  const pieces = partsOf(geometry).map(
    (part) =>
      (isArea
        ? piecesOfArea(part, sketch, tolerance)
        : piecesOfLine(part[0]!, sketch, tolerance)?.map((line) => [line])) ?? [part],
  );
  const others = pieces
    .flatMap((all) => all.slice(1))
    .map((piece) => (isArea ? polygonOf(...piece) : lineOf(piece[0]!)));
  const kept = pieces.map(([first]) => first!);
  const frame =
    geometry.type === 'MultiPolygon'
      ? { ...geometry, coordinates: kept.map((rings) => rings.map(() => [])) }
      : geometry;
  return others.length > 0 ? [withChains(frame, kept.flat()), ...others] : [];
};

const reshape: Cut = (geometry, sketch, tolerance) =>
  [reshaped(geometry, sketch, tolerance)].filter((result) => result !== undefined);

const reshapedLater = problem(
  'split-reshaped-later',
  'What you split has a later shape, which is still whole. Split that too, or delete its state.',
);

function cuttingTask(id: string, hint: Problem, failure: Problem, cut: Cut): SketchTask {
  return {
    type: 'task',
    id,
    sketch: 'line',
    hint: (placed) => (placed < 2 ? hint : undefined),
    finish({ geometry, view }, editor) {
      const changes = cuttableGraphics(editor).flatMap((graphic): NewChange[] => {
        const { id, order, foreign: { id: foreignId, ...foreign } = {}, importedFrom, ...own } = graphic;
        // Another program's data, such as a security label, holds for each piece. Its id names only the first.
        const common = { ...own, ...(Object.keys(foreign).length > 0 && { foreign }) };
        return cut(graphic.geometry, chainsOf(geometry)[0]!, view.metresPerPixel() / 4).map((piece, index) =>
          index === 0
            ? { type: 'update', id, fields: { geometry: piece } }
            : { type: 'add', graphic: { ...common, geometry: piece } },
        );
      });
      if (changes.length === 0) throw new ProblemError(failure.code, failure.message);
      const { tracks, moment } = editor.state.present;
      const isReshapedLater = changes.some(
        (change) =>
          change.type === 'update' &&
          tracks.get(change.id)?.states.some((listed) => listed.moment > moment && listed.state.geometry),
      );
      if (!editor.commit(changes)) return;
      editor.set({ tool: 'edit' });
      if (isReshapedLater && changes.some(({ type }) => type === 'add'))
        editor.set({ notice: { severity: 'warning', summary: reshapedLater, details: [], until: 'undone' } });
    },
  };
}

export const cuttingTasks = {
  reshape: cuttingTask(
    'reshape',
    problem('hint-reshape', 'Sketch the new course, crossing the selected graphic where it starts and ends.'),
    problem(
      'sketch-misses',
      'The sketch must cross the selected line, or cross the outline of the selected area twice.',
    ),
    reshape,
  ),
  split: cuttingTask(
    'split',
    problem('hint-split', 'Sketch a line right across the selected area or line.'),
    problem(
      'sketch-does-not-divide',
      'The sketch must run right across the selected graphic, without crossing itself inside it.',
    ),
    split,
  ),
};
