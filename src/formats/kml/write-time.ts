import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';
import { statesIn } from '../../model/time/state.js';
import { allSteps, coursesOf, hasCourse } from '../../model/time/steps.js';
import { dateText, hHourOf } from '../../model/time/times.js';
import { Track } from '../../model/time/track.js';
import { problem, type Problem } from '../../problems/problem.js';
import { decimal } from '../syntax/numbers.js';
import { tag, textTag } from '../syntax/write-xml.js';
import { standInHHour } from '../writing/stand-in-h-hour.js';
import { piecesOf, type Fix, type Piece } from './pieces.js';

/** Writes the times of one overlay, in the one course that other programs get to see. */
export class TimeWriter {
  /** The moments of a plan without a date count from 0, and are written so long after this. */
  readonly #standIn: ReturnType<typeof standInHHour>;

  constructor(
    private readonly overlay: Overlay<readonly Graphic[]>,
    private readonly course: string | undefined,
  ) {
    this.#standIn = standInHHour(overlay);
  }

  /** Undefined for a graphic that is always the same. */
  piecesOf(graphic: Graphic): Piece[] | undefined {
    const { settings } = this.overlay;
    const isOfCourse = hasCourse(settings, graphic.course);
    if (!isOfCourse && statesIn(graphic).length === 0) return undefined;
    if (isOfCourse && graphic.course !== this.course) return [];
    return piecesOf(new Track(graphic, hHourOf(settings), this.course));
  }

  /** XML Schema writes a year before 1 or after 9999 without a plus and without padding. */
  #text = (moment: number): string =>
    dateText(moment + (this.#standIn?.moment ?? 0)).replace(/^(?:\+|(-))0*(?=\d{4})/, '$1');

  spanTag({ from, to }: Piece): string {
    const limit = (name: string, moment: number) =>
      Number.isFinite(moment) ? textTag(name, this.#text(moment)) : '';
    const limits = limit('begin', from) + limit('end', to);
    return limits && tag('TimeSpan', {}, limits);
  }

  trackTag(fixes: readonly Fix[], mode: string): string {
    return tag(
      'gx:Track',
      {},
      mode,
      fixes.map(([moment]) => textTag('when', this.#text(moment))),
      fixes.map(([, [x, y, z = 0]]) =>
        textTag('gx:coord', [x, y, z].map((value) => decimal(value)).join(' ')),
      ),
    );
  }

  /** The settings of time, for our own reader. Layers get new ids there, so the steps' layers go with their names. */
  get embeddedTag(): string {
    const { steps, courses, startTime, hHour, timeZone } = this.overlay.settings;
    const layers = this.overlay.layers.map(({ id, name }) => [id, name]);
    const data = { settings: { steps, courses, startTime, hHour, timeZone }, layers };
    return tag('ExtendedData', {}, textTag('fe:time', JSON.stringify(data)));
  }

  get problems(): Problem[] {
    const { settings, graphics } = this.overlay;
    const [courses, states] = [coursesOf(settings), graphics.flatMap(statesIn)];
    const course = courses.find(({ id }) => id === this.course)?.name ?? '';
    const seen = course ? `the course of action “${course}”` : 'what is common to all courses of action';
    return [
      this.#standIn !== undefined && states.some(({ time }) => time) && this.#standIn.problem,
      courses.length > 0 &&
        problem('loses-embedded-courses', `Other programs see only ${seen}.`, course ? { course } : {}),
      (allSteps(settings).length > 0 || states.some(({ task, notes }) => task ?? notes)) &&
        problem('loses-embedded-steps', 'Other programs do not see phases, tasks and notes.'),
    ].filter((found) => found !== false);
  }
}
