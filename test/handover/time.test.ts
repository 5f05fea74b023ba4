import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { shownOverlay } from '../../src/core.js';
import { writeOverlay } from '../../src/formats/index.js';
import { builtInFormats } from '../../src/formats/built-in-formats.js';
import { handOver } from '../../src/handover/handover.js';
import { stepsOf } from '../../src/model/time/steps.js';
import { momentOf } from '../../src/model/time/times.js';
import { statesOf } from '../../src/model/time/track.js';
import { hours, MARKERS, randomPlan, rounded } from './random-plan.js';
import { entriesOf } from './support.js';

const SEEDS = Number(process.env.FE_SEQUENCES ?? 24);
const hourOf = (time) => momentOf(time, 0) / 3_600_000;
const QUARTERS = Array.from({ length: 26 }, (_, index) => index / 4);

/** The hours that a choice promises in a course: each included step, and the way to it from an included one. */
function promisedHours({ settings }, { steps, until }, course) {
  const own = Object.entries(settings.steps).filter(([, step]) => [undefined, course].includes(step.course));
  const end = until ? hourOf(until) : Infinity;
  const isIn = (entry) => !entry || steps.includes(entry[0]);
  return QUARTERS.filter((hour) => {
    const next = own.find(([, { time }]) => hourOf(time) >= hour);
    if (!next || hourOf(next[1].time) > end || !isIn(next)) return false;
    return hourOf(next[1].time) === hour || isIn(own[own.indexOf(next) - 1]);
  });
}

/** The hours at which nothing may be seen in a course: those that lead to a step which is left out in all. */
function isWithheld({ settings }, { steps, courses, until }, hour) {
  if (until && hour > hourOf(until)) return true;
  return [undefined, ...courses].every((course) => {
    const own = Object.entries(settings.steps).filter(([, step]) =>
      [undefined, course].includes(step.course),
    );
    const next = own.find(([, { time }]) => hourOf(time) >= hour) ?? own.at(-1);
    return hour > 0 && next && !steps.includes(next[0]) && !(until && hourOf(next[1].time) > hourOf(until));
  });
}

const pictureOf = (overlay, hour, course, sides) =>
  shownOverlay(overlay, { time: hour === undefined ? undefined : hours(hour), course }).graphics.filter(
    ({ id }) => !sides || id !== 'g0',
  );

/** The markers that a part may hold. */
function allowedIn(overlay, choice) {
  const open = QUARTERS.filter((hour) => !isWithheld(overlay, choice, hour));
  const isKept = ({ course }) => course === undefined || choice.courses.includes(course);
  const pictures = [undefined, ...choice.courses].flatMap((course) =>
    [undefined, ...open].map((hour) => pictureOf(overlay, hour, course, choice.sides)),
  );
  const seen = new Set(pictures.flat().map(({ id }) => id));
  const stored = overlay.graphics
    .filter(({ id }) => seen.has(id))
    .flatMap(({ states = {} }) => Object.values(states).filter(isKept))
    .map(({ notes, ...state }) => (open.includes(hourOf(state.time)) ? state : state.via));
  const steps = choice.steps.map((id) => overlay.settings.steps[id]).filter(isKept);
  const named = [
    ...steps.filter(({ time }) => open.includes(hourOf(time))),
    ...choice.courses.map((id) => overlay.settings.courses[id]),
  ];
  // A graphic that appears before anything is left out keeps its stored record.
  const early = open.filter((hour, index) => hour === QUARTERS[index]);
  const bases = overlay.graphics.filter(({ id }) =>
    [undefined, ...choice.courses].some((course) =>
      early.some((hour) => pictureOf(overlay, hour, course, choice.sides).some((one) => one.id === id)),
    ),
  );
  const all = [pictures, stored, named.map(({ name }) => name), bases.map(({ geometry }) => geometry)];
  return new Set(JSON.stringify(all).match(MARKERS));
}

describe('a part of a random plan', () => {
  it('shows just what the plan shows, at each included step and on the way to it', () => {
    for (let seed = 1; seed <= SEEDS; seed += 1) {
      const { overlay, choice } = randomPlan(seed);
      const part = handOver(overlay, choice).overlay;
      for (const course of [undefined, ...choice.courses])
        for (const hour of [undefined, ...promisedHours(overlay, choice, course)])
          assert.deepEqual(
            rounded(pictureOf(part, hour, course)),
            rounded(pictureOf(overlay, hour, course, choice.sides)),
            `seed ${seed}, hour ${hour}, course ${course}`,
          );
    }
  });

  it('keeps the task of each unit in each included step', () => {
    const tasksAt = ({ graphics }, time, course, ids) =>
      graphics
        .filter(({ id }) => ids.includes(id))
        .map(
          (graphic) =>
            statesOf(graphic, 0, course).findLast(
              ({ moment, state }) => moment === momentOf(time, 0) && state.task,
            )?.state.task,
        );
    for (let seed = 1; seed <= SEEDS; seed += 1) {
      const { overlay, choice } = randomPlan(seed);
      const part = handOver(overlay, choice).overlay;
      for (const course of [undefined, ...choice.courses])
        for (const { time } of stepsOf(part.settings, course)) {
          const ids = pictureOf(part, hourOf(time), course).map(({ id }) => id);
          assert.deepEqual(
            tasksAt(part, time, course, ids),
            tasksAt(overlay, time, course, ids),
            `seed ${seed}, ${time}`,
          );
        }
    }
  });

  it('has no word or position of what is left out, in any format', async () => {
    const formats = builtInFormats.filter(({ write }) => write).map(({ id }) => id);
    for (let seed = 1; seed <= SEEDS / 4; seed += 1) {
      const { overlay, choice } = randomPlan(seed);
      const allowed = allowedIn(overlay, choice);
      for (const format of formats) {
        // The moment that is asked for may be one that is left out.
        const moment = format === 'csv' || format === 'nvg' ? { time: hours(seed % 7), course: 'south' } : {};
        const written = await writeOverlay(overlay, format, { ...choice, ...moment });
        if (!handOver(overlay, choice).isPartial) continue;
        const found =
          (entriesOf(written.bytes).join() + JSON.stringify(written.problems)).match(MARKERS) ?? [];
        assert.deepEqual(
          found.filter((marker) => !allowed.has(marker)),
          [],
          `seed ${seed}, ${format}`,
        );
      }
    }
  });
});
