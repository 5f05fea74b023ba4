import { planeAt } from '../../crs/geodesy.js';
import { flag, readArguments } from '../../editor/arguments.js';
import { editsSelection } from '../../editor/commands/graphic-commands.js';
import { command } from '../../editor/extension.js';
import { needsMapOrPage } from '../../editor/page.js';
import { selectedGraphics } from '../../editor/state.js';
import { RADIANS } from '../../geometry/numbers.js';
import type { Position } from '../../geometry/position.js';
import type { Change } from '../../model/change.js';
import { pointAt, type SimpleGeometry } from '../../model/geometry.js';
import { isKind } from '../../model/kinds.js';
import { lastStation, positionAt } from '../../model/linear-referencing.js';
import { chainsOf, lineOf } from '../../model/vertices.js';
import { screenBoxOf } from '../edit/symbol-tracker.js';

/** A gentle arch through a place, `reach` metres to either side of it, for the user to shape further. */
function archThrough(middle: Position, reach: number, degrees: number): SimpleGeometry {
  const [sin, cos] = [Math.sin(degrees * RADIANS), Math.cos(degrees * RADIANS)];
  const at = (right: number, up: number): Position =>
    planeAt(middle).toGround([reach * (right * cos + up * sin), reach * (up * cos - right * sin)]);
  return lineOf([
    { position: at(-1, -0.3) },
    { position: at(1, -0.3), bend: { type: 'bezier', via: [at(-0.4, 0.1), at(0.4, 0.1)] } },
  ]);
}

export const textCurveCommand = command('set-text-curve', {
  unavailable: needsMapOrPage,
  enabled: (editor) =>
    editsSelection(editor) &&
    editor.cameras.length > 0 &&
    selectedGraphics(editor.state).every((graphic) => isKind(graphic, 'text')),
  run(editor, args) {
    const { on } = readArguments(args, { on: flag });
    const view = editor.cameras[0]!;
    const changes = selectedGraphics(editor.state).flatMap((graphic): Change[] => {
      const { id, geometry } = graphic;
      if (on && geometry?.type === 'Point') {
        const { extent, degrees } = screenBoxOf(editor, graphic, view);
        const arch = archThrough(geometry.coordinates, (extent[2] + 30) * view.metresPerPixel(), degrees);
        return [{ type: 'update', id, fields: { geometry: arch, style: { rotation: null } } }];
      }
      const [chain] = !on && geometry?.type === 'LineString' ? chainsOf(geometry) : [];
      return chain
        ? [{ type: 'update', id, fields: { geometry: pointAt(positionAt(chain, lastStation(chain) / 2)) } }]
        : [];
    });
    editor.commit(changes);
  },
});
