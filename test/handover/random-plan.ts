import { defaultLayer, defaultSettings } from '../../src/model/overlay.js';
import { seeded } from '../snap/support.js';
import { point } from './support.js';

export const hours = (count) => `PT${Math.round(count * 60)}M`;

/** Each word and each longitude is used once, so that finding it in a file tells which state it came from. */
export const MARKERS = /w\d+w|\b9\.\d{3}777\b/g;

/** A plan with steps at whole hours, two courses, and states of every sort at and between the steps. */
export function randomPlan(seed) {
  const random = seeded(seed);
  const [chance, below] = [(share) => random() < share, (count) => Math.floor(random() * count)];
  let used = 100;
  const word = () => `w${(used += 1)}w`;
  const place = () => [Number(`9.${(used += 1)}777`), 47 + below(50) / 100];
  const course = (share) => (chance(share) ? { course: chance(0.5) ? 'north' : 'south' } : {});
  const steps = Object.fromEntries(
    [1, 2, 3, 4, 5].map((hour) => [
      `step${hour}`,
      { name: word(), time: hours(hour), notes: `note ${word()}`, ...course(0.25) },
    ]),
  );
  const courses = { north: { name: word(), order: 'a0' }, south: { name: word(), order: 'a1' } };
  const graphics = Array.from({ length: 6 }, (_, index) => {
    const isLine = index === 5;
    const geometry = () =>
      isLine ? { type: 'LineString', coordinates: [place(), place()] } : point(...place());
    const states = Array.from({ length: below(7) }, (_, number) => {
      const time = (1 + below(12)) / 2;
      const moves = chance(0.6);
      const state = {
        time: hours(time),
        ...course(0.3),
        ...(moves && { geometry: chance(0.07) ? null : geometry() }),
        ...(moves && !isLine && chance(0.4) && { via: [place(), place()] }),
        ...(moves && chance(0.4) && { departs: hours(Math.max(0, time - (1 + below(6)) / 2)) }),
        ...(moves && chance(0.15) && { jump: true }),
        ...(chance(0.25) && { present: chance(0.5) }),
        ...(chance(0.4) && { labels: { [chance(0.5) ? 'staffComments' : 'type']: word() } }),
        task: word(),
        ...(chance(0.2) && { notes: `note ${word()}` }),
      };
      return [`s${number}`, state];
    });
    return {
      id: `g${index}`,
      layer: 'default',
      order: `a${index}`,
      ...(isLine ? { kind: 'shape' } : { kind: 'unit', sidc: index ? 'SFGPUCI--------' : 'SHGPUCA--------' }),
      geometry: geometry(),
      labels: { uniqueDesignation: word() },
      ...course(0.15),
      ...(states.length > 0 && { states: Object.fromEntries(states) }),
    };
  });
  const choice = {
    steps: Object.keys(steps).filter(() => chance(0.65)),
    courses: Object.keys(courses).filter(() => chance(0.7)),
    ...(chance(0.3) && { until: hours((1 + below(10)) / 2) }),
    ...(chance(0.5) && { sides: ['friend', 'none'] }),
  };
  const settings = { ...defaultSettings, steps, courses, ...(chance(0.5) && { startTime: 'PT0S' }) };
  return { overlay: { graphics, layers: [defaultLayer], settings }, choice };
}

/** Graphics with their positions to about a centimetre, since a move that is cut in two is measured anew. */
export const rounded = (graphics) =>
  JSON.parse(
    JSON.stringify(graphics, (_, value) => (typeof value === 'number' ? Number(value.toFixed(7)) : value)),
  );
