import type { Graphic } from '../../model/graphic.js';
import type { JsonObject } from '../../model/json.js';
import { problem } from '../../problems/problem.js';
import { isLabelField } from '../../symbols/label-fields.js';
import { isRangeRing, type RangeRing } from '../../tactical/unit-parameters.js';
import type { Collector } from '../reading/collector.js';
import { normalizeGeometry } from '../reading/normalize-geometry.js';
import { hexColor } from '../syntax/colors.js';
import { isHeldWhole } from './resources.js';
import { recordOf, recordsOf, type Members } from './timeline.js';

export interface UnitEntry {
  readonly unit: Members;
  readonly side: Members;
  readonly group?: Members;
  readonly parent?: Members;
}

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** The amplifiers that are not empty. A direction or a quantity may be written as a number. */
export const amplifierTextsOf = ({ textAmplifiers }: Members): (readonly [field: string, text: string])[] =>
  Object.entries(recordOf(textAmplifiers)).flatMap(([field, value]) => {
    const text = typeof value === 'number' ? String(value) : textOf(value);
    return text === undefined ? [] : [[field, text] as const];
  });

const metresPer = new Map(Object.entries({ m: 1, km: 1000, ft: 0.3048, mi: 1609.344, nmi: 1852 }));
export const reinforcements = new Map<unknown, string>(
  Object.entries({ Reinforced: '(+)', Reduced: '(-)', ReinforcedReduced: '(±)' }),
);
/** Identities 7 and 8 are ORBAT Mapper's own: a friendly frame in another colour. */
export const customColors = new Map<unknown, string>([
  ['7', '#aab074'],
  ['8', '#ff8080'],
]);

export const ringOf = ({ name, range, uom }: Members): RangeRing => ({
  radius: (typeof range === 'number' ? range : NaN) * (metresPer.get(textOf(uom) ?? 'km') ?? NaN),
  label: textOf(name),
});

function ringsOf({ rangeRings }: Members, collector: Collector): RangeRing[] {
  return recordsOf(rangeRings).flatMap((given) => {
    const [ring, { name }] = [ringOf(given), given];
    if (isRangeRing(ring)) return ring;
    collector.reportItem(
      'invalid-range-ring',
      `Its range ring “${textOf(name) ?? ''}” has no usable range, and is left out.`,
      { name: textOf(name) ?? '' },
    );
    return [];
  });
}

export function reportHiddenRings(units: readonly Members[], collector: Collector): void {
  const count = units
    .flatMap(({ rangeRings }) => recordsOf(rangeRings))
    .filter(({ hidden }) => hidden).length;
  if (count > 0)
    collector.reportFile(
      problem('hidden-rings', `Range rings that the scenario hides are shown here: ${count}.`, { count }),
    );
}

export const reportUnusableMove = (collector: Collector): void =>
  collector.reportItem(
    'unusable-move',
    'A change of its parent is passed over, because the target is missing or is one of its own members.',
  );

/** A side is a layer. Only layers can be hidden, so a hidden group of a side that is shown gets one of its own. */
function layerOf(side: Members, group: Members | undefined, collector: Collector): string {
  const name = textOf(side.name) ?? 'Side';
  return group?.isHidden === true && side.isHidden !== true
    ? collector.layer(`${name} / ${textOf(group.name) ?? 'Group'}`, { key: group, hidden: true })
    : collector.layer(name, { key: side, hidden: side.isHidden === true });
}

/** `now` is the unit at the chosen moment. `whole` is given if it is read as a part of the order of battle. */
export function readUnit(
  { side, group, parent }: UnitEntry,
  now: Members,
  collector: Collector,
  whole?: Partial<Pick<Graphic, 'resources' | 'layer'>>,
): void {
  const written = textOf(now.sidc)?.replace(/^custom1:(\d+):.*/, '$1') ?? '10011000000000000000';
  if (written !== now.sidc)
    collector.reportItem('custom-symbol', 'Its own picture is not read, so it is drawn as its code says.');
  const identity = /^\d$/.exec(textOf(side.standardIdentity) ?? '')?.[0] ?? written.charAt(3);
  const sidc = /^\d{20}/.test(written)
    ? written.slice(0, 3) + (customColors.has(identity) ? '3' : identity) + written.slice(4)
    : written;
  // Colours are inherited from the side and the group, and not from the parent unit.
  const fill = [now, group, side]
    .map((holder) => hexColor(recordOf(holder?.symbolOptions).fillColor))
    .find(Boolean);
  const amplifiers = amplifierTextsOf(now);
  const rings = ringsOf(now, collector);
  const {
    name,
    shortName,
    description,
    externalUrl,
    equipment,
    personnel,
    supplies,
    media,
    status,
    properties,
  } = now;
  const asProperty = (list: unknown): unknown => (whole && isHeldWhole(list) ? undefined : list);
  const details = {
    name,
    shortName,
    parent: whole ? undefined : parent?.name,
    group: group?.name,
    description,
    externalUrl,
    status,
    equipment: asProperty(equipment),
    personnel: asProperty(personnel),
    supplies: asProperty(supplies),
    media,
    ...recordOf(properties),
  };
  collector.add(
    {
      id: textOf(now.id),
      layer: whole?.layer ?? layerOf(side, group, collector),
      sidc,
      ...whole,
      labels: {
        uniqueDesignation: textOf(shortName) ?? textOf(name),
        reinforcedReduced: reinforcements.get(
          now.reinforcedStatus ?? recordOf(now.symbolOptions).reinforcedStatus,
        ),
        ...Object.fromEntries(amplifiers.filter(([field]) => isLabelField(field))),
      },
      style: {
        fill: fill ?? customColors.get(identity),
        rotation:
          typeof now.symbolRotation === 'number' && now.symbolRotation ? now.symbolRotation : undefined,
      },
      parameters: rings.length > 0 ? { rings } : undefined,
      properties: Object.fromEntries(
        [...Object.entries(details), ...amplifiers.filter(([field]) => !isLabelField(field))].filter(
          ([, value]) => value !== '',
        ),
      ) as JsonObject,
    },
    normalizeGeometry(now.location ? { type: 'Point', coordinates: now.location } : null),
    { isUnplacedUnit: whole !== undefined },
  );
}
