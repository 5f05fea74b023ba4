// What a briefing goes through, on a screen and in a file alike.
import { wrapLongitude } from '../../crs/geodesy.js';
import type { Position } from '../../geometry/position.js';
import { isList, isRecord } from '../../model/json.js';
import type { OverlaySettings } from '../../model/overlay.js';
import { coursesOf, stepsOf, type ListedStep, type Step } from '../../model/time/steps.js';
import { startOf } from '../../model/time/times.js';

export interface Slide {
  /** Undefined for the starting situation. */
  readonly step?: ListedStep;
  readonly moment: number;
  readonly notes: string;
  readonly view?: Step['view'];
  /** The layers that its step hides or shows. */
  readonly layers: Readonly<Record<string, { readonly hidden: boolean }>>;
}

// Steps are not validated when a file is opened, so each member may hold anything.
const isView = (view: unknown): view is Step['view'] =>
  isList(view) &&
  view.length === 4 &&
  view.every(Number.isFinite) &&
  [1, 3].every((at) => Math.abs(view[at] as number) <= 90);

const notesOf = ({ notes }: { readonly notes?: unknown } = {}): string =>
  typeof notes === 'string' ? notes.replace(/\r\n?/g, '\n').trim() : '';

const layersOf = ({ layers }: Step): Slide['layers'] =>
  Object.fromEntries(
    Object.entries(isRecord(layers) ? layers : {}).flatMap(([id, options]) =>
      isRecord(options) && typeof options.hidden === 'boolean' ? [[id, { hidden: options.hidden }]] : [],
    ),
  );

/** The start with the notes of a course, and then the steps of that course. */
export function slidesOf(settings: OverlaySettings, course: string | undefined): Slide[] {
  const notes = notesOf(coursesOf(settings).find(({ id }) => id === course));
  const slides: Slide[] = [{ moment: startOf(settings), notes, layers: {} }];
  for (const step of stepsOf(settings, course)) {
    slides.push({
      step,
      moment: step.moment,
      notes: notesOf(step),
      view: isView(step.view) ? step.view : undefined,
      layers: layersOf(step),
    });
  }
  return slides;
}

/** Places all over a view, since its edges are curved in most projections. The first is its middle. */
export function placesIn([west, south, east, north]: NonNullable<Step['view']>): Position[] {
  // The two edges of a view of the whole world would be one meridian.
  const across = Math.min(359.9, east < west ? east - west + 360 : east - west);
  const shares = [0.5, 0, 0.25, 0.75, 1];
  return shares.flatMap((x) =>
    shares.map((y): Position => [wrapLongitude(west + x * across), south + y * (north - south)]),
  );
}
