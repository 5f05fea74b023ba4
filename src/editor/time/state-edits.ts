import type { GraphicPatch } from '../../model/change.js';
import type { Geometry } from '../../model/geometry.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { isEmpty } from '../../model/json.js';
import type { GraphicState } from '../../model/time/state.js';
import { stepsOf } from '../../model/time/steps.js';
import { hHourOf, startOf } from '../../model/time/times.js';
import {
  countUntil,
  legsOf,
  progressOf,
  statesOf,
  travels,
  type ListedState,
} from '../../model/time/track.js';
import type { EditorState } from '../state.js';
import { storedTime, type Recording } from './recording.js';

/** A field, or one member of a field such as `labels`. */
export interface Part {
  readonly field: string;
  readonly member?: string;
}

type Fields = Record<string, unknown>;

const valueAt = (state: GraphicState, { field, member }: Part): unknown => {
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
  readonly #edited = new Map<string, GraphicState>();
  #base: Fields = {};
  #presentId: string | undefined;

  constructor(
    private readonly editorState: EditorState,
    readonly graphic: Graphic,
    private readonly recording: Recording,
  ) {
    const { course, moment } = recording;
    this.states = statesOf(graphic, hHourOf(editorState.settings), course);
    this.past = this.states.slice(0, countUntil(this.states, moment));
    this.course = graphic.course === course ? undefined : course;
    this.#presentId = this.past.findLast(
      (listed) => listed.moment === moment && listed.state.course === this.course,
    )?.id;
  }

  /** The state with which it first appears, if it is not there from the start. */
  get #appearance(): ListedState | undefined {
    const first = this.states.find(({ state }) => typeof state.present === 'boolean');
    return first?.state.present ? first : undefined;
  }

  /** Whether it has no past and no other course that an edit would have to leave as they are. */
  get beginsNow(): boolean {
    const { isStart, moment } = this.recording;
    return this.course === undefined && (isStart || this.#appearance?.moment === moment);
  }

  /** Changes a value where it comes from: in the last state that has set it, or else in the graphic. */
  correct(part: Part, value: unknown): void {
    const source = this.past.findLast(({ state }) => valueAt(state, part) !== undefined);
    if (source) this.#set(source.id, part, value);
    else this.#base = withValue(this.#base, part, value);
  }

  /** Changes a value from the present time on. */
  record(part: Part, value: unknown): void {
    const id = (this.#presentId ??= randomId());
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
    return this.#edited.get(id) ?? this.graphic.states?.[id] ?? { time, course: this.course };
  }

  #set(id: string, part: Part, value: unknown): void {
    this.#edited.set(id, withValue(this.#state(id), part, value));
  }

  /** Says when a new move begins, so that the pictures of earlier steps stay as they were. */
  #planMove(id: string): void {
    const [{ settings }, { moment, course }] = [this.editorState, this.recording];
    const legs = legsOf(this.graphic, this.states, hHourOf(settings));
    const leg = legs.find(({ departs, to }) => departs < moment && moment <= to.moment);
    const arrived = this.past.findLast((one) => one.moment < moment && one.state.geometry !== undefined);
    const lastStep = stepsOf(settings, course).findLast((step) => step.moment < moment);
    const earlier = [lastStep?.moment, startOf(settings), this.#appearance?.moment].filter(
      (one): one is number => one !== undefined && one < moment,
    );
    const departs = leg?.departs ?? Math.max(...earlier);
    if (departs > (arrived?.moment ?? -Infinity))
      this.#set(id, { field: 'departs' }, storedTime(this.editorState, departs));
    if (!leg) return;
    // A unit that was under way keeps the waypoints behind it, and goes on from here by the others.
    const { via = [], course: legCourse } = leg.to.state;
    const { passed } = progressOf(leg, moment);
    if (passed > 0) this.#set(id, { field: 'via' }, via.slice(0, passed));
    if (legCourse !== this.course || leg.to.moment === moment) return;
    const ahead = passed < via.length ? via.slice(passed) : undefined;
    this.#edited.set(leg.to.id, { ...leg.to.state, departs: undefined, via: ahead });
  }
}
