import type { Position } from '../../geometry/position.js';
import type { Change } from '../../model/change.js';
import type { Geometry } from '../../model/geometry.js';
import { lengthOf, roundToMillionth } from '../../model/measure.js';
import { withZM } from '../../model/vertex-edits.js';
import { chainsOf, withChains, type Chain } from '../../model/vertices.js';
import { flag, nullable, number, optional, readArguments } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { selectedGraphics } from '../state.js';
import { editsSelection } from './graphic-commands.js';

function editChains(editor: Editor, edit: (chain: Chain) => Chain): void {
  const edited = (geometry: Geometry): Geometry =>
    geometry.type === 'GeometryCollection'
      ? { ...geometry, geometries: geometry.geometries.map(edited) }
      : withChains(geometry, chainsOf(geometry).map(edit));
  editor.commit(
    selectedGraphics(editor.state).flatMap(({ id, geometry }): Change[] =>
      geometry ? [{ type: 'update', id, fields: { geometry: edited(geometry) } }] : [],
    ),
  );
}

const eachVertex =
  (edit: (position: Position, index: number) => Position) =>
  (chain: Chain): Chain =>
    chain.map((vertex, index) => ({ ...vertex, position: edit(vertex.position, index) }));

/** Missing heights are interpolated by distance on the ground. Beyond the first or last known height, that one is repeated. */
function withInterpolatedHeights(chain: Chain): Chain {
  let metres = 0;
  const along = chain.map((_, index) => (metres += lengthOf(chain.slice(Math.max(0, index - 1), index + 1))));
  const known = chain.flatMap(({ position: [, , z] }, index) =>
    z === undefined ? [] : [{ z, index, metres: along[index]! }],
  );
  let next = 0;
  return eachVertex((position, index) => {
    while ((known[next]?.index ?? Infinity) < index) next += 1;
    const [before = known[next], after = before] = [known[next - 1], known[next]];
    if (!before || !after || position.length > 2) return position;
    const fraction = (along[index]! - before.metres) / (after.metres - before.metres || Infinity);
    return withZM(position, { z: roundToMillionth(before.z + fraction * (after.z - before.z)) });
  })(chain);
}

/** These act on every vertex of the selection. */
export const heightCommands = [
  command('set-vertices', {
    enabled: editsSelection,
    run(editor, args) {
      const values = readArguments(args, { z: optional(nullable(number)), m: optional(nullable(number)) });
      editChains(
        editor,
        eachVertex((position) => withZM(position, values)),
      );
    },
  }),
  command('adjust-heights', {
    enabled: editsSelection,
    run(editor, args) {
      const {
        add = 0,
        multiply = 1,
        fill,
      } = readArguments(args, { add: optional(number), multiply: optional(number), fill: optional(flag) });
      const adjusted = eachVertex((position) =>
        withZM(position, { z: position[2] === undefined ? undefined : position[2] * multiply + add }),
      );
      editChains(editor, (chain) => adjusted(fill ? withInterpolatedHeights(chain) : chain));
    },
  }),
];
