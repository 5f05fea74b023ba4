import type { GraphicPatch } from '../../model/change.js';
import type { Geometry } from '../../model/geometry.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { isEmpty, sameJson } from '../../model/json.js';
import { hasLinkField, isLinkField } from '../../model/link.js';
import { unlessEmpty, withoutPart, type Part } from '../../model/time/revised-states.js';
import type { GraphicState } from '../../model/time/state.js';
import { stepsOf } from '../../model/time/steps.js';
import { hHourOf, startOf } from '../../model/time/times.js';
import {
  allStates,
  appearanceIn,
  countUntil,
  legsOf,
  progressOf,
  statesOf,
  Track,
  travels,
  type ListedState,
} from '../../model/time/track.js';
import type { Editor } from '../editor.js';
import { isShared } from '../sharing.js';
import { storedTime, type Recording } from './recording.js';

type Fields = Record<string, unknown>;

const valueAt = (state: object, { field, member }: Part): unknown => {
  const value = (state as Fields)[field];
  return member === undefined ? value : (value as Fields | undefined)?.[member];
};

const withValue = <Subject extends object>(subject: Subject, { field, member }: Part, value: unknown) => ({
  ...subject,
  [field]: member === undefined ? value : { ...((subject as Fields)[field] as Fields), [member]: value },
});

/** Collects the edits of one stored graphic and of its states, and gives them as one patch. */
export class StateEdits {
  /** Its states in the course that is looked at, and those of them that have come to pass. */
  readonly states: readonly ListedState[];
  readonly past: readonly ListedState[];
  /** A graphic that is only in this course needs no states that say so. */
  readonly course: string | undefined;
  readonly #edited = new Map<string, GraphicState | null>();
  #base: Fields = {};
  /** The states at this very time and of this very course. */
  readonly #now: readonly ListedState[];
  /** That of the state which takes the parts that none of those has yet. */
  readonly #presentId: string;

  constructor(
    private readonly editor: Editor,
    readonly graphic: Graphic,
    private readonly recording: Recording,
  ) {
    const { course, moment } = recording;
    this.states = statesOf(graphic, hHourOf(editor.state.settings), course);
    this.past = this.states.slice(0, countUntil(this.states, moment));
    this.course = graphic.course === course ? undefined : course;
    this.#now = this.past.filter((listed) => listed.moment === moment && listed.state.course === this.course);
    // A state is shared whole, so one person's move and another's strength both stay only if each has its own.
    this.#presentId = (!editor.readSlot(isShared) && this.#now.at(-1)?.id) || randomId();
  }

  /** Whether it has no past and no other course that an edit would have to leave as they are. */
  get beginsNow(): boolean {
    const { isStart, moment } = this.recording;
    return this.course === undefined && (isStart || appearanceIn(this.states)?.moment === moment);
  }

  /** Changes a value where it comes from: in the last state that has set it, or else in the graphic. */
  correct(part: Part, value: unknown, alsoInGraphic = false): void {
    const source = this.past.findLast(({ state }) => valueAt(state, part) !== undefined);
    if (source) this.#set(source.id, part, value);
    if (!source || alsoInGraphic) this.#base = withValue(this.#base, part, value);
  }

  /** Changes a value from the present time on. */
  record(part: Part, value: unknown): void {
    const holder = this.#now.findLast(({ state }) =>
      isLinkField(part.field) ? hasLinkField(state) : valueAt(state, part) !== undefined,
    );
    const id = holder?.id ?? this.#presentId;
    if (holder && valueAt(holder.state, part) !== undefined && this.#takeBack(id, part, value)) return;
    const isMove =
      part.field === 'geometry' && travels(this.graphic) && (value as Geometry)?.type === 'Point';
    if (isMove && !this.#state(id).geometry) this.#planMove(id);
    this.#set(id, part, value);
  }

  get patch(): GraphicPatch {
    const { properties } = this.#base;
    return {
      ...this.#base,
      // A patch of a graphic replaces its properties whole.
      ...(properties !== undefined && { properties: this.#propertiesWith(properties as Fields) }),
      ...(this.#edited.size > 0 && { states: Object.fromEntries(this.#edited) }),
    };
  }

  #propertiesWith(members: Fields): Graphic['properties'] | null {
    const properties: Fields = { ...this.graphic.properties, ...members };
    for (const [name, value] of Object.entries(members)) if (value === null) delete properties[name];
    return isEmpty(properties) ? null : (properties as Graphic['properties']);
  }

  #state(id: string): GraphicState {
    const { time } = this.recording;
    const state = this.#edited.has(id) ? this.#edited.get(id) : this.graphic.states?.[id];
    return state ?? { time, course: this.course };
  }

  #set(id: string, part: Part, value: unknown): void {
    this.#edited.set(id, withValue(this.#state(id), part, value));
  }

  /** Takes a part out of a state, if the graphic has this value without it. Returns whether it did. */
  #takeBack(id: string, part: Part, value: unknown): boolean {
    const [{ graphic }, { moment, course }] = [this, this.recording];
    const [state, hHour] = [this.#state(id), hHourOf(this.editor.state.settings)];
    const leavesFromHere = (later: ListedState) =>
      later.moment > moment && later.state.geometry && !later.state.departs;
    const isStop = part.field === 'geometry' && travels(graphic);
    if (isStop && (state.via || allStates(graphic, hHour).some(leavesFromHere))) return false;
    const rest = withoutPart(state, part);
    const without = new Track({ ...graphic, states: { ...graphic.states, [id]: rest } }, hHour, course);
    if (!sameJson(valueAt(without.at(moment) ?? {}, part) ?? null, value)) return false;
    this.#edited.set(id, unlessEmpty(rest));
    return true;
  }

  /** Says when a new move begins, so that the pictures of earlier steps stay as they were. */
  #planMove(id: string): void {
    const [{ settings }, { moment, course }] = [this.editor.state, this.recording];
    const legs = legsOf(this.graphic, this.states, hHourOf(settings));
    const leg = legs.find(({ departs, to }) => departs < moment && moment <= to.moment);
    const arrived = this.past.findLast((one) => one.moment < moment && one.state.geometry !== undefined);
    const lastStep = stepsOf(settings, course).findLast((step) => step.moment < moment);
    const earlier = [lastStep?.moment, startOf(settings), appearanceIn(this.states)?.moment].filter(
      (one): one is number => one !== undefined && one < moment,
    );
    const departs = leg?.departs ?? Math.max(...earlier);
    if (departs > (arrived?.moment ?? -Infinity))
      this.#set(id, { field: 'departs' }, storedTime(this.editor.state, departs));
    if (!leg) return;
    // A unit that was under way keeps the waypoints behind it, and goes on from here by the others.
    const { time, geometry, via = [], course: legCourse } = leg.to.state;
    const { passed } = progressOf(leg, moment);
    if (passed > 0) this.#set(id, { field: 'via' }, via.slice(0, passed));
    if (leg.to.moment === moment) return;
    const ahead = passed < via.length ? via.slice(passed) : undefined;
    if (legCourse === this.course)
      this.#edited.set(leg.to.id, { ...leg.to.state, departs: undefined, via: ahead });
    // The other courses keep the whole of a common move.
    else if (passed > 0) this.#edited.set(randomId(), { time, course: this.course, geometry, via: ahead });
  }
}
