import { patched, type NewChange } from '../../../model/change.js';
import { randomId, type Graphic } from '../../../model/graphic.js';
import { parentIdOf } from '../../../model/hierarchy.js';
import { isEmpty } from '../../../model/json.js';
import { stateEntries, withRevisedStates } from '../../../model/time/revised-states.js';
import type { GraphicState } from '../../../model/time/state.js';
import { differsIn } from './contents.js';

/** Items at one time follow one another by their ids, so the copies get ids in the same order. */
export function underNewIds<Item>(items: readonly Item[]): Record<string, Item> {
  const ids = items.map(randomId).sort();
  return Object.fromEntries(items.map((item, index) => [ids[index]!, item]));
}

/** The changes that give the course `to` a copy of every graphic and state of the course `from`. */
export function copiedGraphics(graphics: readonly Graphic[], from: string, to: string): NewChange[] {
  const own = graphics.filter(({ course }) => course === from);
  const ids = new Map<string | null | undefined, string>(own.map(({ id }) => [id, randomId()]));
  const groups = new Map(own.map(({ group }) => [group, group && randomId()]));
  // A group that has common members too is the same group in every course.
  for (const { group, course } of graphics) if (course !== from) groups.delete(group);
  const relinked = (state: GraphicState): GraphicState => ({
    ...state,
    parent: ids.get(state.parent) ?? state.parent,
  });

  const copyOf = (graphic: Graphic): Graphic => {
    const { id: foreignId, ...foreign } = graphic.foreign ?? {};
    const moved = withRevisedStates(graphic, (state) =>
      relinked(state.course === from ? { ...state, course: to } : state),
    );
    return patched(moved, {
      id: ids.get(graphic.id),
      course: to,
      parent: ids.get(parentIdOf(graphic)),
      group: groups.get(graphic.group),
      foreign: isEmpty(foreign) ? null : foreign,
      importedFrom: null,
    });
  };

  const copiedStates = (graphic: Graphic): GraphicState[] => {
    const states = stateEntries(graphic)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, state]) => state);
    // Where the common record names a parent that only the original course has, the copy must name its own.
    const links = [{ parent: parentIdOf(graphic) }, ...states.filter(({ course }) => course === undefined)]
      .filter(({ parent }) => ids.has(parent))
      .map(({ time, parent }: GraphicState) => ({ time, parent }));
    return [...links, ...states.filter(({ course }) => course === from)].map((state) =>
      relinked({ ...state, course: to }),
    );
  };

  return graphics.flatMap((graphic): NewChange | [] => {
    if (graphic.course === from) return { type: 'add', graphic: copyOf(graphic) };
    const states = ids.size > 0 || differsIn(graphic, from) ? copiedStates(graphic) : [];
    return states.length > 0
      ? { type: 'update', id: graphic.id, fields: { states: underNewIds(states) } }
      : [];
  });
}
