import { brokenLinks } from '../model/broken-links.js';
import { patched } from '../model/change.js';
import type { Graphic } from '../model/graphic.js';
import {
  HierarchyIndex,
  parentIdOf,
  parentIdsAmong,
  withMemberIds,
  type Hierarchy,
  type Orbat,
} from '../model/hierarchy.js';
import type { Graphics } from '../model/overlay-store.js';
import type { Overlay, OverlaySettings } from '../model/overlay.js';
import { statesIn } from '../model/time/state.js';
import { allSteps, hasCourse } from '../model/time/steps.js';
import { hHourOf, isDate, isTime, momentShown, startOf } from '../model/time/times.js';
import { Track } from '../model/time/track.js';
import { OverridingStage } from './overriding-stage.js';
import { SpanOfMoments, type Span } from './span.js';
import { idOf, relinks, type GraphicChange, type Stage } from './stage.js';
import type { ViewOptions } from './view-options.js';

/** The overlay at the time and in the course that one person looks at, with nothing hidden. */
export interface PresentOverlay extends Overlay<Graphics>, Orbat {
  /** The moment that is shown, in milliseconds. Minus infinity at a start that has no time. */
  readonly moment: number;
  /** Whether the overlay has a step, a start time or a state with a time, in any course. */
  readonly isTimed: boolean;
  /** Whether any of its times is a date. New times are then dates too, and otherwise count from H-hour. */
  readonly hasDates: boolean;
  /** The first and the last moment that has a step, a state or a departure in any course, or is the start. */
  readonly span: Span | undefined;
  /** The stored graphics that have states or belong to a course, by id, whether they are there now or not. */
  readonly tracks: ReadonlyMap<string, Pick<Track, 'graphic' | 'states' | 'legs'>>;
  /** By the id of a unit, those that a state puts under it at some time. It may name some that no longer do. */
  readonly attached: ReadonlyMap<string, ReadonlySet<string>>;
}

const isDated = (graphic: Graphic): boolean => statesIn(graphic).some(({ time }) => isDate(time));

/** Applies each graphic's states up to the time that is looked at, and leaves out what is not there then. */
export class Present extends OverridingStage implements Stage, PresentOverlay {
  readonly hierarchy: Hierarchy;
  readonly tracks = new Map<string, Track>();
  readonly attached = new Map<string, Set<string>>();
  moment = -Infinity;
  #isStarted = false;
  #course: string | undefined;
  #settings: OverlaySettings | undefined;
  /** The ids of the graphics that name a course. Whether that counts depends on the courses that there are. */
  readonly #namingCourses = new Set<string>();
  #datedTracks = 0;
  readonly #spanOfTracks = new SpanOfMoments();
  /** Made with the first track. Until then, the stored hierarchy is the present one. */
  #index: HierarchyIndex | undefined;
  /** The parents as that index has them. */
  readonly #parents = new Map<string, string>();
  /** The units that are shown without their parent, because their states make a cycle at this time. */
  #cut: ReadonlySet<string> = new Set();

  constructor(input: Overlay<Graphics>, stored: Orbat) {
    super(input, stored);
    const current = (): Hierarchy => this.#index ?? stored.hierarchy;
    this.hierarchy = {
      get isFlat() {
        return current().isFlat;
      },
      parentOf: (id) => current().parentOf(id),
      memberIdsOf: (id) => current().memberIdsOf(id),
      parentIds: () => current().parentIds(),
      tops: () => current().tops(),
    };
  }

  get isTimed(): boolean {
    return this.span !== undefined;
  }

  get hasDates(): boolean {
    const { settings } = this;
    return (
      this.#datedTracks > 0 ||
      isDate(settings.startTime) ||
      allSteps(settings).some(({ time }) => isDate(time))
    );
  }

  get span(): Span | undefined {
    const { settings } = this;
    const steps = allSteps(settings);
    const start = isTime(settings.startTime) ? startOf(settings) : undefined;
    const moments = [...this.#spanOfTracks.value, steps[0]?.moment, steps.at(-1)?.moment, start].filter(
      (moment): moment is number => Number.isFinite(moment),
    );
    return moments.length > 0 ? [Math.min(...moments), Math.max(...moments)] : undefined;
  }

  update(changes: readonly GraphicChange[], { time, course }: ViewOptions): readonly GraphicChange[] {
    const [before, { settings }] = [this.#settings, this];
    const isAnew = course !== this.#course || settings?.hHour !== before?.hHour;
    const hasOtherCourses = isAnew || settings?.courses !== before?.courses;
    const moment = settings ? momentShown(settings, time) : -Infinity;
    const hasMoved = moment !== this.moment;
    [this.#settings, this.#course, this.moment] = [settings, course, moment];

    const others = new Set(hasOtherCourses ? this.#namingCourses : []);
    if (isAnew) for (const id of this.tracks.keys()) others.add(id);
    if (!this.#isStarted)
      for (const { id, states, course } of this.input.graphics) if (states ?? course) others.add(id);
    this.#isStarted = true;
    for (const id of others) this.#follow(id);
    let touchesTracks = false;
    for (const change of changes)
      if (this.#concernsTime(change)) touchesTracks = this.#follow(idOf(change)) || touchesTracks;
    const moves = hasMoved ? this.#passTime(others) : [];

    const passed = touchesTracks || others.size + this.#cut.size > 0 ? this.revise(changes, others) : changes;
    const linked = this.#index || this.tracks.size > 0 ? this.#keepHierarchy(passed) : passed;
    return moves.length > 0 ? moves.concat(linked) : linked;
  }

  /**
   * Brings the tracks to the present moment. Most graphics have only moved, and their changes are made here without
   * comparing records. The ids of the rest are added to `others`.
   */
  #passTime(others: Set<string>): GraphicChange[] {
    const { moment, overrides } = this;
    const moves: GraphicChange[] = [];
    const isPlain = this.#cut.size + this.#namingCourses.size === 0;
    for (const track of this.tracks.values()) {
      if (track.holdsAt(moment)) continue;
      const { id } = track.graphic;
      const before = track.shown;
      const after = track.at(moment);
      // A track that is new, of another course or cut from its parent is not what was shown.
      if (!track.hasOnlyMoved || !(isPlain || overrides.get(id) === before)) others.add(id);
      else if (after !== before) {
        overrides.set(id, after);
        moves.push({ type: 'update', id, fields: { geometry: after!.geometry } });
      }
    }
    return moves;
  }

  protected show(graphic: Graphic): Graphic | null {
    const shown = this.#withOwnLink(graphic);
    return shown && this.#cut.has(graphic.id)
      ? Object.freeze(patched(shown, { parent: null, relationship: null }))
      : shown;
  }

  #withOwnLink(graphic: Graphic): Graphic | null {
    const track = this.tracks.get(graphic.id);
    if (!track) return graphic;
    return this.#isOfCourse(graphic) && graphic.course !== this.#course ? null : track.at(this.moment);
  }

  /** A file of the first release may have a heading under `course`. That names none of the overlay's courses. */
  #isOfCourse({ course }: Graphic): boolean {
    const isUnlisted = this.#course !== undefined && !hasCourse(this.settings, this.#course);
    return typeof course === 'string' && (isUnlisted || hasCourse(this.settings, course));
  }

  #concernsTime(change: GraphicChange): boolean {
    const fields = change.type === 'add' ? change.graphic : change.type === 'update' && change.fields;
    if (fields && (fields.states !== undefined || fields.course !== undefined)) return true;
    const { tracks } = this;
    return (
      tracks.size + this.#namingCourses.size > 0 &&
      (tracks.has(idOf(change)) || this.#namingCourses.has(idOf(change)))
    );
  }

  /** Makes a graphic's track anew. Returns whether it has one or had one. */
  #follow(id: string): boolean {
    const [old, graphic] = [this.tracks.get(id), this.input.graphics.get(id)];
    if (typeof graphic?.course === 'string') this.#namingCourses.add(id);
    else this.#namingCourses.delete(id);
    const isTimed = graphic && (this.#isOfCourse(graphic) || statesIn(graphic).length > 0);
    const track = isTimed ? new Track(graphic, hHourOf(this.settings), this.#course) : undefined;
    if (track) this.tracks.set(id, track);
    else this.tracks.delete(id);
    if (this.tracks.size === 0) this.attached.clear();
    if (track && graphic !== old?.graphic)
      for (const { parent } of statesIn(track.graphic))
        if (parent) this.attached.set(parent, (this.attached.get(parent) ?? new Set<string>()).add(id));
    this.#datedTracks +=
      +(track !== undefined && isDated(track.graphic)) - +(old !== undefined && isDated(old.graphic));
    for (const end of track?.span ?? []) this.#spanOfTracks.add(end);
    for (const end of old?.span ?? []) this.#spanOfTracks.remove(end);
    return (old ?? track) !== undefined;
  }

  /** Brings the index up to date with changes to the output, and adds those that cut a cycle or end a cut. */
  #keepHierarchy(changes: readonly GraphicChange[]): readonly GraphicChange[] {
    const isFirst = !this.#index;
    const index = (this.#index ??= new HierarchyIndex(this.graphics));
    if (isFirst)
      for (const graphic of this.graphics)
        if (parentIdOf(graphic) !== undefined) this.#parents.set(graphic.id, graphic.parent!);
    const relink = (id: string): void => {
      const parent = parentIdOf(this.graphics.get(id));
      index.relink(id, this.#parents.get(id), parent);
      index.noteChange(id);
      if (parent === undefined) this.#parents.delete(id);
      else this.#parents.set(id, parent);
    };
    const relinked = changes.filter(relinks).map(idOf);
    relinked.forEach(relink);
    if (index.isFlat && this.#cut.size === 0) return changes;
    const ownParentOf = parentIdsAmong((id) => {
      const graphic = this.input.graphics.get(id);
      return graphic && this.#withOwnLink(graphic);
    });
    const before = this.#cut;
    const suspects = withMemberIds(this, isFirst ? this.#parents.keys() : [...relinked, ...before]);
    const after = (this.#cut = new Set(brokenLinks(suspects, ownParentOf).keys()));
    const toggled = [...before, ...after].filter((id) => before.has(id) !== after.has(id));
    if (toggled.length === 0) return changes;
    const mends = this.revise([], toggled);
    toggled.forEach(relink);
    return changes.concat(mends);
  }
}
