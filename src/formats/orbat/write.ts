import type { WriteResult, WriterOptions } from '../../editor/format.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { isEmpty, isList, sameJson, type JsonObject } from '../../model/json.js';
import type { Overlay } from '../../model/overlay.js';
import { stepsOf, type ListedStep } from '../../model/time/steps.js';
import { dateText, HOUR, isTime, momentOf } from '../../model/time/times.js';
import { statesOf } from '../../model/time/track.js';
import { problem } from '../../problems/problem.js';
import { createRenderer } from '../writing/drawings.js';
import { Losses } from '../writing/losses.js';
import { inOneCourse } from '../writing/one-course.js';
import { KEPT, keptIn, textsOf, without } from './kept.js';
import { loadMeasureKinds } from './measure-kinds.js';
import { textOf } from './read-unit.js';
import { zoneOf } from './scenario-times.js';
import { recordOf, recordsOf, timeOf, type Members } from './timeline.js';
import type { WriteContext } from './write-context.js';
import { writeLayers } from './write-layers.js';
import { writeSides } from './write-sides.js';

/** A scenario names its zone. Whole hours have a name, in which the sign is the other way round. */
function zoneName(zone: string | undefined, kept: unknown): string | undefined {
  if (zoneOf(kept) === zone) return textOf(kept) ?? 'UTC';
  const [, sign, hours, minutes] = /^([+-])(\d\d):(\d\d)$/.exec(zone ?? '') ?? [];
  if (!sign) return zone ?? 'UTC';
  return minutes === '00' ? `Etc/GMT${sign === '+' ? '-' : '+'}${+hours!}` : undefined;
}

function whereOf({ view }: ListedStep): Members | undefined {
  if (!isList(view)) return undefined;
  const [west, south, end, north] = view;
  const east = end < west ? end + 360 : end;
  const ring = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { type: 'geometry', geometry: { type: 'Polygon', coordinates: [ring] } };
}

function eventOf(step: ListedStep, index: number, { hHour }: WriteContext): Members {
  const { parts, view, where, ...kept } = keptIn(step);
  return {
    id: step.id,
    title: step.name || String(index + 1),
    startTime: dateText(momentOf(step.time, hHour)),
    ...kept,
    ...textsOf(step.notes, parts),
    where: (sameJson(view, step.view) && where) || whereOf(step),
  };
}

/** A scenario always has a start. Ours may lie before every time, and is then an hour before the first. */
function startOf(
  { settings }: Overlay,
  graphics: readonly Graphic[],
  { hHour, course }: WriteContext,
): number {
  if (isTime(settings.startTime)) return momentOf(settings.startTime, hHour);
  const moments = [
    ...stepsOf(settings, course).map(({ time }) => momentOf(time, hHour)),
    ...graphics.flatMap((graphic) =>
      statesOf(graphic, hHour, course).flatMap(({ moment, state }) => [
        moment,
        momentOf(state.departs, hHour),
      ]),
    ),
  ].filter(Number.isFinite);
  if (moments.length > 0) return moments.reduce((a, b) => Math.min(a, b)) - HOUR;
  return [timeOf(keptIn(settings).startTime), hHour || NaN, Date.now()].find(Number.isFinite)!;
}

/** Before version 3, a scenario listed its links to maps apart, and without the record around each. */
function linkedLayer(layer: Members): Members {
  const { id, name, isHidden, opacity } = layer;
  const times = ['visibleFromT', 'visibleUntilT'].filter((member) => typeof layer[member] === 'number');
  const dated = {
    ...layer,
    ...Object.fromEntries(times.map((member) => [member, dateText(layer[member] as number)])),
  };
  return layer.kind ? dated : { id, kind: 'reference', name, isHidden, opacity, source: dated };
}

function withoutKept<Holder extends { readonly foreign?: JsonObject }>(holder: Holder): Holder {
  const { [KEPT]: kept, ...foreign } = holder.foreign ?? {};
  return { ...holder, foreign: isEmpty(foreign) ? undefined : foreign };
}

export async function write(
  overlay: Overlay<readonly Graphic[]>,
  options: WriterOptions,
): Promise<WriteResult> {
  const { layers, settings } = overlay;
  const { graphics, course, hHour, problems } = inOneCourse(overlay, options.course);
  const losses = new Losses();
  const context = { hHour, course, losses, standard: settings.symbolStandard };
  const [units, others] = [graphics.filter(isInOrbat), graphics.filter((graphic) => !isInOrbat(graphic))];
  const hasMeasures = others.some(({ kind }) => kind === 'control-measure');
  const measureNamed = hasMeasures ? await loadMeasureKinds() : () => undefined;
  const draw = createRenderer(overlay, options);
  const overlays = await writeLayers(others, layers, { ...context, measureNamed, draw }, options);
  const sides = writeSides(units, layers, context);

  const {
    linkedLayers,
    id,
    startTime,
    timeZone,
    symbologyStandard,
    settings: ofApp,
    ...kept
  } = keptIn(settings);
  const { steps: allSteps, courses, startTime: start, hHour: dated, timeZone: zone, ...rest } = settings;
  const [steps, name] = [stepsOf(settings, course), zoneName(zone, timeZone)];
  const isApp6 = settings.symbolStandard === 'APP-6';
  const scenario = {
    type: 'ORBAT-mapper',
    version: '3.3.0',
    id: textOf(id) ?? randomId(),
    name: settings.name ?? 'Scenario',
    startTime: dateText(startOf(overlay, graphics, context)),
    timeZone: name ?? 'UTC',
    symbologyStandard:
      /^app/i.test(textOf(symbologyStandard) ?? '') === isApp6 && textOf(symbologyStandard)
        ? symbologyStandard
        : isApp6
          ? 'app6'
          : '2525',
    ...without(kept, []),
    sides,
    layerStack: [...recordsOf(linkedLayers).map(linkedLayer), ...overlays],
    events: steps.map((step, index) => eventOf(step, index, context)),
    settings: { rangeRingGroups: [], statuses: [], supplyClasses: [], supplyUoMs: [], ...recordOf(ofApp) },
  };
  const heldLayers = layers.map(({ locked, opacity, ...layer }) => withoutKept(layer));
  const unheld = { ...withoutKept(rest), ...(name === undefined && { timeZone: zone }) };
  losses.checkOverlay({ graphics, layers: heldLayers, settings: unheld }, { hidden: true, name: true });
  const count = steps.filter((step) => step.layers).length;
  const message = `Phases no longer show or hide layers: ${count}.`;
  return {
    bytes: new TextEncoder().encode(`${JSON.stringify(scenario)}\n`),
    problems: [
      ...problems,
      ...losses.problems,
      ...(count > 0 ? [problem('loses-step-layers', message, { count })] : []),
    ],
  };
}
