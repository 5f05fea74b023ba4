import { isAmount, resourceTypes, type Resource, type ResourceType } from '../../model/resources.js';
import { numberIn } from '../syntax/numbers.js';
import { recordOf, recordsOf, statesOf, type Members } from './timeline.js';

const HELD_MEMBERS = ['id', 'name', 'count', 'onHand', 'uom'];

/** A file that was edited by hand may have its numbers in quotes. */
const amountOf = (value: unknown): unknown => (typeof value === 'string' ? numberIn(value) : value);

const isUsable = ({ name, count, onHand }: Members): boolean =>
  typeof name === 'string' && [count, onHand].every((amount) => isAmount(amountOf(amount) ?? 0));

/** Whether `resources` holds all that a unit's list says. Otherwise the list is kept as a property too. */
export const isHeldWhole = (list: unknown): boolean =>
  recordsOf(list).every(
    (line) => isUsable(line) && Object.keys(line).every((key) => HELD_MEMBERS.includes(key) || !line[key]),
  );

function linesAt(unit: Members, type: ResourceType, moment: number): Members[] {
  const lines = recordsOf(unit[type]);
  const revise = (changes: unknown, revised: (line: Members, change: Members) => Members): void => {
    for (const change of recordsOf(recordOf(changes)[type])) {
      const index = lines.findIndex(({ name }) => name === change.name);
      if (index >= 0) lines[index] = revised(lines[index]!, change);
    }
  };
  for (const { time, entry } of lines.length > 0 ? statesOf(unit) : []) {
    if (time > moment) break;
    revise(entry.update, (line, change) => ({ ...line, ...change }));
    revise(entry.diff, (line, { onHand }) => ({
      ...line,
      onHand: Math.max(0, Number(line.onHand ?? line.count ?? 0) + Number(onHand ?? 0)),
    }));
  }
  return lines.filter(isUsable);
}

export const measuresOf = ({ supplyCategories }: Members): ReadonlyMap<unknown, unknown> =>
  new Map(recordsOf(supplyCategories).map(({ name, uom }) => [name, uom]));

/**
 * A unit's personnel, equipment and supplies at a moment. `measures` are those of the scenario's supply categories. The
 * keys come from the names, so that a later version of the file has the same.
 */
export function resourcesAt(
  unit: Members,
  moment: number,
  measures: ReadonlyMap<unknown, unknown>,
): Record<string, Resource> | undefined {
  const resources = new Map<string, Resource>();
  for (const type of resourceTypes) {
    for (const { name, uom, ...amounts } of linesAt(unit, type, moment)) {
      const [count, onHand] = [amounts.count, amounts.onHand].map(amountOf);
      const measure = uom ?? (type === 'supplies' ? measures.get(name) : undefined);
      const line: Resource = {
        type,
        name: name as string,
        ...(isAmount(count) && { authorized: count }),
        ...(isAmount(onHand) && { onHand }),
        ...(typeof measure === 'string' && measure && { measure }),
      };
      const key = `${type} ${line.name}`;
      resources.set(resources.has(key) ? `${key} ${resources.size}` : key, line);
    }
  }
  return resources.size > 0 ? Object.fromEntries(resources) : undefined;
}
