// What a cell of the matrix says: the unit's task, and what is recorded for it in that step.
import type { EditorState } from '../../editor/state.js';
import type { MatrixColumn } from '../../features/time/courses/matrix.js';
import { taskStateAt } from '../../features/time/courses/tasks.js';
import { sameJson } from '../../model/json.js';
import {
  countUntil,
  isPresentAfter,
  stretchesOf,
  withState,
  type Leg,
  type Track,
} from '../../model/time/track.js';
import type { View } from '../shared/controls.js';
import { relationshipName, relationshipOf } from '../shared/relationship-name.js';
import { formationName } from '../shared/unit-description.js';

export interface Task {
  readonly text: string;
  /** Whether the course has a task of its own in place of the common one. It may be blank. */
  readonly isOwn: boolean;
}

export function taskOf({ present }: EditorState, id: string, { moment }: MatrixColumn): Task {
  const state = taskStateAt(present.tracks.get(id)?.states ?? [], moment);
  return { text: state?.task ?? '', isOwn: state?.course !== undefined };
}

/** How far a unit gets along a leg in a step. A long move is shared among the steps that it lasts through. */
function metresIn(leg: Leg, { since, moment }: MatrixColumn): number {
  const [departs, arrives] = [leg.departs, leg.to.moment];
  if (arrives <= since || departs > moment || (departs === moment && arrives > moment)) return 0;
  const share =
    departs === arrives ? 1 : (Math.min(arrives, moment) - Math.max(departs, since)) / (arrives - departs);
  return share * stretchesOf(leg).reduce((sum, { metres }) => sum + metres, 0);
}

function happenings(
  { editor, phrases }: View,
  { graphic, states, legs }: Pick<Track, 'graphic' | 'states' | 'legs'>,
  column: MatrixColumn,
): (string | false | undefined)[] {
  const words = phrases.matrix.recorded;
  const [before, after] = [countUntil(states, column.since), countUntil(states, column.moment)];
  const wasThere = isPresentAfter(states, before);
  if (!isPresentAfter(states, after)) return [wasThere ? words.disappears : words.absent];
  const valueAfter = <Field extends 'parent' | 'relationship' | 'sidc' | 'geometry'>(
    count: number,
    field: Field,
  ) =>
    (states.findLast(({ state }, index) => index < count && state[field] !== undefined)?.state ?? graphic)[
      field
    ] ?? undefined;
  const changes = (field: 'parent' | 'relationship' | 'sidc'): boolean =>
    valueAfter(before, field) !== valueAfter(after, field);
  const [wasPlaced, isPlaced] = [before, after].map((count) => valueAfter(count, 'geometry') !== undefined);
  const metres = legs.reduce((sum, leg) => sum + metresIn(leg, column), 0);
  const resourcesAfter = (count: number) =>
    states
      .slice(0, count)
      .reduce((unit, { state }) => (state.resources ? withState(unit, state) : unit), graphic).resources;
  const link = (): string => {
    const parent = editor.state.graphics.get(valueAfter(after, 'parent') ?? '');
    if (!parent) return words.detached;
    const [unit, name] = [
      { ...graphic, relationship: valueAfter(after, 'relationship') },
      formationName(parent, phrases),
    ];
    if (relationshipOf(unit) === 'attached') return words.attached(name);
    const how =
      relationshipOf(unit) === 'organic' ? '' : relationshipName(phrases.relationships.abbreviations, unit);
    return words.under(name, how);
  };
  return [
    !wasThere && words.appears,
    wasThere && !wasPlaced && isPlaced && words.placed,
    metres >= 0.5 && words.moves(metres),
    wasThere && wasPlaced && !isPlaced && words.unplaced,
    (changes('parent') || changes('relationship')) && link(),
    changes('sidc') && words.recoded,
    !sameJson(resourcesAfter(before), resourcesAfter(after)) && words.strength,
  ];
}

/** Such as “moves 12 km · attached to 2 Bn”. */
export function recordedText(view: View, id: string, column: MatrixColumn): string {
  const track = view.editor.state.present.tracks.get(id);
  return track ? happenings(view, track, column).filter(Boolean).join(' · ') : '';
}
