import { ProblemError } from '../problems/problem.js';
import { isOrderKey } from './draw-order.js';
import { geometryFault } from './geometry.js';
import type { Graphic } from './graphic.js';
import { isRecord } from './json.js';
import { LONGEST_RADIUS } from './kinds.js';
import type { Layer, OverlaySettings } from './overlay.js';

/** Says what a value must be, if it is not. */
type Rule = (value: unknown) => string | undefined;
type Rules = Readonly<Record<string, Rule>>;

const must =
  (holds: (value: unknown) => boolean, what: string): Rule =>
  (value) =>
    holds(value) ? undefined : `must be ${what}`;

const optional =
  (rule: Rule): Rule =>
  (value) =>
    value === undefined ? undefined : rule(value);

const between = (least: number, most: number): Rule =>
  must(
    (value) => typeof value === 'number' && value >= least && value <= most,
    `a number from ${least} to ${most}`,
  );

const text = must((value) => typeof value === 'string', 'text');
const name = must((value) => typeof value === 'string' && value !== '', 'text that is not empty');
const number = must(Number.isFinite, 'a number');
const flag = must((value) => typeof value === 'boolean', 'true or false');
const record = must(isRecord, 'an object');
const order = must(isOrderKey, 'an order key such as “a0”');

function fieldFault(value: object, field: string, rules: Rules): string | undefined {
  const fault = rules[field]?.((value as Readonly<Record<string, unknown>>)[field]);
  return fault && `${field} ${fault}`;
}

function faultOf(value: unknown, rules: Rules): string | undefined {
  if (!isRecord(value)) return 'must be an object';
  for (const field in rules) {
    const fault = fieldFault(value, field, rules);
    if (fault) return fault;
  }
  return undefined;
}

const styleRules: Rules = {
  stroke: optional(text),
  strokeWidth: optional(between(0, 100)),
  dash: optional(text),
  fill: optional(text),
  fillOpacity: optional(between(0, 1)),
  scale: optional(between(0.01, 100)),
  rotation: optional(number),
  textSize: optional(between(1, 1000)),
  textColor: optional(text),
  bold: optional(flag),
  italic: optional(flag),
};

const radius = between(0.001, LONGEST_RADIUS);

const parameterRules = new Map<unknown, Rules>([
  ['circle', { radius }],
  ['ellipse', { semiMajor: radius, semiMinor: radius, azimuth: number }],
  ['text', { text: optional(text) }],
  ['callout', { text: optional(text) }],
  ['dimension', { offset: optional(number) }],
]);

const graphicRules: Rules = {
  id: name,
  kind: name,
  layer: name,
  order,
  geometry(value) {
    const fault = value === null ? undefined : geometryFault(value);
    return fault && `is wrong: ${fault}`;
  },
  group: optional(name),
  sidc: optional(text),
  labels: optional(
    must(
      (value) => isRecord(value) && Object.values(value).every((label) => !text(label)),
      'an object of texts',
    ),
  ),
  style: optional((value) => faultOf(value, styleRules)),
  parameters: optional(record),
  properties: optional(record),
  foreign: optional(record),
};

const layerRules: Rules = {
  id: name,
  name: text,
  order,
  hidden: optional(flag),
  locked: optional(flag),
  opacity: optional(between(0, 1)),
  source: optional((value) => faultOf(value, { type: name, name: text })),
};

const settingsRules: Rules = {
  name: optional(text),
  symbolSize: between(1, 1000),
  symbolMetres: optional(between(0.001, 4e7)),
  symbolRotation: number,
  foreign: optional(record),
};

function parameterFault({ kind, parameters }: Graphic): string | undefined {
  const rules = parameterRules.get(kind);
  const fault = rules && faultOf(parameters ?? {}, rules);
  return fault && `parameters ${fault}`;
}

export const graphicFault = (graphic: unknown): string | undefined =>
  faultOf(graphic, graphicRules) ?? parameterFault(graphic as Graphic);
export const styleFault = (style: unknown): string | undefined => faultOf(style, styleRules);
export const layerFault = (layer: unknown): string | undefined => faultOf(layer, layerRules);
export const settingsFault = (settings: unknown): string | undefined => faultOf(settings, settingsRules);

function refuse({ id }: Graphic, fault: string | undefined): void {
  if (fault) throw new ProblemError('invalid-graphic', `Graphic “${id}”: ${fault}.`, { id, fault });
}

export const checkGraphic = (graphic: Graphic): void => refuse(graphic, graphicFault(graphic));

/** For a graphic that was sound before these fields changed. */
export function checkGraphicFields(graphic: Graphic, fields: readonly string[]): void {
  for (const field of fields)
    if (Object.hasOwn(graphicRules, field)) refuse(graphic, fieldFault(graphic, field, graphicRules));
  refuse(graphic, parameterFault(graphic));
}

export function checkLayer(layer: Layer): void {
  const fault = layerFault(layer);
  if (fault) throw new ProblemError('invalid-layer', `The layer's ${fault}.`, { fault });
}

export function checkSettings(settings: OverlaySettings): void {
  const fault = settingsFault(settings);
  if (fault) throw new ProblemError('invalid-settings', `The overlay's ${fault}.`, { fault });
}
