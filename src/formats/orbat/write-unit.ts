import type { Graphic } from '../../model/graphic.js';
import { isEmpty, sameJson } from '../../model/json.js';
import { resourcesOf, resourceTypes, type ResourceType } from '../../model/resources.js';
import { fullNameOf } from '../../model/unit-name.js';
import { affiliationOf, isNumberCode, withAffiliation } from '../../symbols/affiliation.js';
import { isLabelField } from '../../symbols/label-fields.js';
import { convertedCode } from '../../tactical/convert-code.js';
import { ringsOf } from '../../tactical/unit-parameters.js';
import { hexColor } from '../syntax/colors.js';
import { keptIn, without } from './kept.js';
import { customColors, reinforcements, ringOf, textOf } from './read-unit.js';
import { recordOf, recordsOf, type Members } from './timeline.js';
import { checkRest, type Life, type WriteContext } from './write-context.js';
import { locationAt, movesAt } from './write-moves.js';

const BARE_FRAME = '10011000000000000000';

/** A scenario holds only number codes. */
export function numberCodeOf(graphic: Graphic, { losses, standard }: WriteContext): string {
  const { sidc = '' } = graphic;
  if (isNumberCode(sidc)) return sidc;
  const converted = convertedCode(sidc, standard);
  losses.add(
    converted ? (converted.isExact ? 'letter-codes' : 'nearest-numbers') : 'no-numbers',
    graphic,
    sidc,
  );
  return converted?.sidc ?? withAffiliation(BARE_FRAME, affiliationOf(sidc) ?? 'unknown');
}

/** The colour that a unit has from its side and its group. */
export const inheritedFill = (side: Members, group: Members | undefined): string | undefined =>
  [group, side].map((holder) => hexColor(recordOf(holder?.symbolOptions).fillColor)).find(Boolean) ??
  customColors.get(side.standardIdentity);

/** A renamed unit has its new designation wherever the scenario had the old one. */
function namesOf(unit: Graphic): { name: string; shortName?: string; uniqueDesignation?: string } {
  const [name, shortName] = [fullNameOf(unit), textOf(unit.properties?.shortName)];
  const designation = unit.labels?.uniqueDesignation;
  if (keptIn(unit).hasOwnDesignation) return { name: name ?? '', shortName, uniqueDesignation: designation };
  if (name === undefined || name === designation)
    return { name: designation ?? '', shortName: shortName && designation };
  return { name, shortName: designation };
}

function linesOf(unit: Graphic, type: ResourceType): Members[] {
  const described = recordsOf(unit.properties?.[type]);
  return resourcesOf(unit).flatMap(([, { name, authorized, onHand, measure, ...line }]) => {
    const amounts = { count: authorized ?? onHand ?? 0, onHand, uom: measure };
    return line.type === type ? { ...described.find((one) => one.name === name), name, ...amounts } : [];
  });
}

const DETAILS = ['description', 'externalUrl', 'media', 'status'];
const HELD_PROPERTIES = ['name', 'shortName', 'group', ...DETAILS, ...resourceTypes];

/** What an entry can change about a unit, besides its position and its parent. */
function looksOf(unit: Graphic, designation: string | undefined, context: WriteContext) {
  checkRest(unit, ['parent', 'memberOrder', 'resources', 'rings'], context.losses);
  context.losses.checkStyle(unit, ['fill', 'rotation']);
  const { reinforcedReduced, uniqueDesignation, direction, ...labels } = unit.labels ?? {};
  const status = [...reinforcements].find(([, sign]) => sign === reinforcedReduced)?.[0];
  return {
    sidc: numberCodeOf(unit, context),
    fillColor: hexColor(unit.style?.fill),
    symbolRotation: unit.style?.rotation ?? 0,
    reinforcedStatus: status ?? 'None',
    status: textOf(unit.properties?.status) ?? null,
    textAmplifiers: without(
      {
        ...Object.fromEntries(Object.entries(labels).filter(([field]) => isLabelField(field))),
        uniqueDesignation: uniqueDesignation === designation ? undefined : (uniqueDesignation ?? ''),
        reinforcedReduced: status ? undefined : reinforcedReduced,
        direction: direction && String(+direction) === direction ? +direction : direction,
      },
      [],
    ),
  };
}

function ringsToWrite(unit: Graphic, { losses }: WriteContext): Members[] {
  const kept = recordsOf(keptIn(unit).rangeRings);
  const circles = ringsOf(unit).filter(({ from }) => from === undefined);
  if (circles.length < ringsOf(unit).length) losses.add('rings', unit);
  return circles.map((ring) => {
    const same = kept.find((one) => ringOf(one).radius === ring.radius && ringOf(one).label === ring.label);
    return same ?? { name: ring.label ?? '', range: ring.radius, uom: 'm' };
  });
}

/** The lines that differ. An entry can change only lines that the unit has had from the start. */
function updateOf(before: Graphic, after: Graphic): Members | undefined {
  const update = resourceTypes.map((type) => {
    const [old, now] = [linesOf(before, type), linesOf(after, type)];
    const changed = now.filter((line) => !old.some((one) => sameJson(without(one, []), without(line, []))));
    const gone = old.filter(({ name }) => !now.some((line) => line.name === name));
    const lines = [...changed, ...gone.map(({ name }) => ({ name, count: 0, onHand: 0 }))];
    return [type, lines.map(({ name, count, onHand = count }) => ({ name, count, onHand }))] as const;
  });
  const lists = without(Object.fromEntries(update), []);
  return isEmpty(lists) ? undefined : lists;
}

/** `attachments` are its changes of hierarchy by moment, and `fill` is the colour that it inherits at the start. */
export function writeUnit(
  life: Life,
  attachments: ReadonlyMap<number, Members>,
  fill: string | undefined,
  context: WriteContext,
): Members {
  const first = life.at(-Infinity);
  const { hasOwnDesignation, sidc: customCode, symbolOptions, ...kept } = keptIn(first);
  const { uniqueDesignation, ...names } = namesOf(first);
  const designation = uniqueDesignation === undefined ? first.labels?.uniqueDesignation : undefined;
  const start = looksOf(first, designation, context);
  const lines = new Map(resourceTypes.map((type) => [type, linesOf(first, type)]));
  const moments = [...new Set([...life.moments, ...attachments.keys()])].sort((a, b) => a - b);
  const moves = movesAt(life, moments);
  const fixedOf = (unit: Graphic): unknown => [
    without({ ...unit.properties }, ['status', 'group']),
    ringsOf(unit),
  ];

  let [before, looks] = [first, start];
  const state = moments.flatMap((moment, index) => {
    const unit = life.at(moment);
    const now = looksOf(unit, designation, context);
    const { fillColor, textAmplifiers, ...changed } = Object.fromEntries(
      Object.entries(now).filter(([name, value]) => !sameJson(value, looks[name as keyof typeof now])),
    );
    const emptied = Object.keys({ ...start.textAmplifiers, ...looks.textAmplifiers }).map(
      (field) => [field, field === 'uniqueDesignation' ? (designation ?? '') : ''] as const,
    );
    for (const [type, known] of unit.resources === before.resources ? [] : lines)
      for (const line of linesOf(unit, type))
        if (!known.some(({ name }) => name === line.name)) known.push({ ...line, count: 0, onHand: 0 });
    if (!sameJson(fixedOf(unit), fixedOf(before))) context.losses.add('timed-fields', first);
    const [move, leaving] = moves[index]!;
    const entry: Members = {
      ...life.entryAt(moment),
      ...move,
      ...changed,
      ...(now.fillColor !== looks.fillColor && { symbolOptions: { fillColor: fillColor ?? '' } }),
      ...(textAmplifiers && { textAmplifiers: { ...Object.fromEntries(emptied), ...now.textAmplifiers } }),
      update: unit.resources === before.resources ? undefined : updateOf(before, unit),
      hierarchy: attachments.get(moment),
    };
    [before, looks] = [unit, now];
    return leaving ? [entry, { id: `${String(entry.id)}~`, t: entry.t, ...leaving }] : [entry];
  });
  const { fillColor, sidc, symbolRotation, reinforcedStatus, textAmplifiers } = start;
  const properties = first.properties ?? {};
  const hasCustomCode =
    textOf(customCode)?.includes(`:${sidc.slice(0, 3)}`) && textOf(customCode)?.includes(`${sidc.slice(4)}:`);
  const optional = {
    ...Object.fromEntries(DETAILS.map((name) => [name, properties[name] ?? undefined])),
    ...Object.fromEntries(lines),
    location: locationAt(life, -Infinity) ?? undefined,
    symbolOptions: without(
      { ...recordOf(symbolOptions), fillColor: fillColor === fill ? undefined : fillColor },
      [],
    ),
    symbolRotation: symbolRotation || undefined,
    reinforcedStatus: reinforcedStatus === 'None' ? undefined : reinforcedStatus,
    textAmplifiers,
    rangeRings: ringsToWrite(first, context),
    properties: Object.fromEntries(
      Object.entries(properties).filter(([name]) => !HELD_PROPERTIES.includes(name)),
    ),
  };
  return {
    id: first.id,
    ...names,
    sidc: hasCustomCode ? customCode : sidc,
    ...without({ ...kept, ...optional }, []),
    state,
  };
}
