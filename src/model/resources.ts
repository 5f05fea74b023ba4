import type { Graphic } from './graphic.js';
import { isRecord } from './json.js';

export const resourceTypes = ['personnel', 'equipment', 'supplies'] as const;
export type ResourceType = (typeof resourceTypes)[number];

/** One line of what a unit holds itself, not counting its members. */
export type Resource = {
  readonly type: ResourceType;
  readonly name: string;
  readonly authorized?: number;
  /** Without it, all that is authorised is on hand. */
  readonly onHand?: number;
  /** What the numbers count, such as litres. Lines with the same type, name and measure are summed. */
  readonly measure?: string;
};

/** The sum of the lines that have one type, name and measure, spelled as the first of them is. */
export type ResourceTotal = Resource & { readonly onHand: number; readonly authorized: number };

export const isAmount = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && Number.isFinite(value);

export const hasLineType = (value: unknown): value is Readonly<Record<string, unknown>> =>
  isRecord(value) && resourceTypes.some((known) => known === value.type);

function isResource(line: unknown): line is Resource {
  if (!hasLineType(line)) return false;
  const { name, authorized = 0, onHand = 0, measure = '' } = line;
  return typeof name === 'string' && typeof measure === 'string' && isAmount(authorized) && isAmount(onHand);
}

/** A unit's own lines with their keys. A file may hold anything under `resources`, and the rest is passed over. */
export const resourcesOf = ({ resources }: Graphic): [key: string, line: Resource][] =>
  isRecord(resources) ? Object.entries(resources).filter(([, line]) => isResource(line)) : [];

const onHandOf = ({ authorized = 0, onHand = authorized }: Resource): number => onHand;

const plain = (text = ''): string => text.normalize().replace(/\s+/g, '').toLowerCase();

/** The same for lines that count the same thing. Case and spaces make no difference. */
export const resourceIdentity = ({ type, name, measure }: Resource): string =>
  `${type} ${plain(name)} ${plain(measure)}`;

/** Rounded to the digits that a number holds exactly, so that 0.1 and 0.2 make 0.3. */
function sum(a: number, b: number): number {
  return Number.isInteger(a + b) ? a + b : Number((a + b).toPrecision(15));
}

/** Personnel first, then equipment and supplies, each by name. */
const byResource = (a: Resource, b: Resource): number =>
  resourceTypes.indexOf(a.type) - resourceTypes.indexOf(b.type) ||
  a.name.localeCompare(b.name, 'en', { numeric: true });

/** What these units hold together. For a formation, pass `formationOf` its unit. */
export function totalsOf(units: Iterable<Graphic>): ResourceTotal[] {
  const totals = new Map<string, Resource & { authorized: number; onHand: number }>();
  for (const unit of units) {
    for (const [, line] of resourcesOf(unit)) {
      const identity = resourceIdentity(line);
      const total = totals.get(identity) ?? { ...line, authorized: 0, onHand: 0 };
      total.authorized = sum(total.authorized, line.authorized ?? 0);
      total.onHand = sum(total.onHand, onHandOf(line));
      totals.set(identity, total);
    }
  }
  return [...totals.values()].sort(byResource);
}
