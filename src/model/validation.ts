import { ProblemError } from '../problems/problem.js';
import { isSymbolStandard } from '../symbols/standard.js';
import { isOrderKey } from './draw-order.js';
import { geometryFault } from './geometry.js';
import type { Graphic } from './graphic.js';
import { isRecord } from './json.js';
import { definitionOf } from './kinds.js';
import type { Layer, OverlaySettings } from './overlay.js';
import {
  anyNumber,
  anyText,
  fieldFault,
  mustBe,
  numberBetween,
  objectFault,
  optional,
  type Rules,
} from './rules.js';

const nonEmptyText = mustBe('text that is not empty', (value) => typeof value === 'string' && value !== '');
const anyBoolean = mustBe('true or false', (value) => typeof value === 'boolean');
const anyObject = mustBe('an object', isRecord);
const orderKey = mustBe('an order key such as “a0”', isOrderKey);

const styleRules: Rules = {
  stroke: optional(anyText),
  strokeWidth: optional(numberBetween(0, 100)),
  dash: optional(anyText),
  fill: optional(anyText),
  fillOpacity: optional(numberBetween(0, 1)),
  scale: optional(numberBetween(0.01, 100)),
  rotation: optional(anyNumber),
  textSize: optional(numberBetween(1, 1000)),
  textColor: optional(anyText),
  bold: optional(anyBoolean),
  italic: optional(anyBoolean),
};

const graphicRules: Rules = {
  id: nonEmptyText,
  kind: nonEmptyText,
  layer: nonEmptyText,
  order: orderKey,
  geometry(value) {
    const fault = value === null ? undefined : geometryFault(value);
    return fault && `is wrong: ${fault}`;
  },
  group: optional(nonEmptyText),
  sidc: optional(anyText),
  labels: optional(
    mustBe(
      'an object of texts',
      (value) => isRecord(value) && Object.values(value).every((label) => typeof label === 'string'),
    ),
  ),
  style: optional((value) => objectFault(value, styleRules)),
  parameters: optional(anyObject),
  properties: optional(anyObject),
  foreign: optional(anyObject),
};

const layerRules: Rules = {
  id: nonEmptyText,
  name: anyText,
  order: orderKey,
  hidden: optional(anyBoolean),
  locked: optional(anyBoolean),
  opacity: optional(numberBetween(0, 1)),
  source: optional((value) => objectFault(value, { type: nonEmptyText, name: anyText })),
};

const settingsRules: Rules = {
  name: optional(anyText),
  symbolSize: numberBetween(1, 1000),
  symbolMetres: optional(numberBetween(0.001, 4e7)),
  symbolRotation: anyNumber,
  symbolStandard: optional(mustBe('2525 or APP-6', isSymbolStandard)),
  foreign: optional(anyObject),
};

function parameterFault(graphic: Graphic): string | undefined {
  const rules = definitionOf(graphic).parameterRules;
  const fault = rules && objectFault(graphic.parameters ?? {}, rules);
  return fault && `parameters ${fault}`;
}

export const graphicFault = (graphic: unknown): string | undefined =>
  objectFault(graphic, graphicRules) ?? parameterFault(graphic as Graphic);
export const styleFault = (style: unknown): string | undefined => objectFault(style, styleRules);
export const layerFault = (layer: unknown): string | undefined => objectFault(layer, layerRules);
export const settingsFault = (settings: unknown): string | undefined => objectFault(settings, settingsRules);

function throwIfFaulty({ id }: Graphic, fault: string | undefined): void {
  if (fault) throw new ProblemError('invalid-graphic', `Graphic “${id}”: ${fault}.`, { id, fault });
}

export const checkGraphic = (graphic: Graphic): void => throwIfFaulty(graphic, graphicFault(graphic));

/** Checks only these fields and the parameters, for a graphic that was valid before they changed. */
export function checkGraphicFields(graphic: Graphic, fields: readonly string[]): void {
  for (const field of fields)
    if (Object.hasOwn(graphicRules, field)) throwIfFaulty(graphic, fieldFault(graphic, field, graphicRules));
  throwIfFaulty(graphic, parameterFault(graphic));
}

export function checkLayer(layer: Layer): void {
  const fault = layerFault(layer);
  if (fault) throw new ProblemError('invalid-layer', `The layer's ${fault}.`, { fault });
}

export function checkSettings(settings: OverlaySettings): void {
  const fault = settingsFault(settings);
  if (fault) throw new ProblemError('invalid-settings', `The overlay's ${fault}.`, { fault });
}
