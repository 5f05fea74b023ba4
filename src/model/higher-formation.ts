import type { Change } from './change.js';
import type { Graphic } from './graphic.js';
import { shortName } from './unit-name.js';

const wordsOf = (text: string): string => `${text.trim().toLowerCase()} `;

/** A label often shortens a name or adds to it, as “1-7” does “1-7 Inf”. */
function names(text: string, unit: Graphic | undefined): boolean {
  const [label, name] = [wordsOf(text), wordsOf((unit && shortName(unit)) ?? '')];
  return name !== ' ' && (label.startsWith(name) || name.startsWith(label));
}

/**
 * The higher-formation label of a unit whose superiors, nearest first, change. One that named the parent, or was a path
 * of superiors such as “A/1-7”, names the new ones, and is empty if they have no names. Any other stays.
 */
export function followingLabel(
  { labels }: Pick<Graphic, 'labels'>,
  before: readonly Graphic[],
  after: readonly Graphic[],
): string | undefined {
  const label = labels?.higherFormation;
  if (!label) return label;
  const path = label.split('/');
  const parts = path.every((part, level) => names(part, before[level])) ? path : [label];
  if (!names(parts[0]!, before[0])) return label;
  return parts
    .flatMap((part, level) => {
      const superior = after[level];
      return superior === before[level] ? part : ((superior && shortName(superior)) ?? []);
    })
    .join('/');
}

/** The same for superiors of which some are renamed. A shortened name stays while it still fits the new one. */
export function labelAfterRenaming(
  unit: Graphic,
  before: readonly Graphic[],
  after: readonly Graphic[],
): string | undefined {
  const parts = unit.labels?.higherFormation?.split('/') ?? [];
  const named = after.map((superior, level) => {
    const [part = '', former = superior] = [parts[level], before[level]];
    const isShortened = wordsOf(part) !== wordsOf(shortName(former) ?? '');
    return shortName(superior) === shortName(former) || (isShortened && names(part, superior))
      ? former
      : superior;
  });
  return followingLabel(unit, before, named);
}

/** None if the unit has that higher-formation label already. */
export const labelChanges = ({ id, labels }: Graphic, label: string | undefined): Change[] =>
  label === labels?.higherFormation
    ? []
    : [{ type: 'update', id, fields: { labels: { higherFormation: label || null } } }];

export const relabelling = (unit: Graphic, before: readonly Graphic[], after: readonly Graphic[]): Change[] =>
  labelChanges(unit, followingLabel(unit, before, after));
