import { relationships } from '../../model/hierarchy.js';
import type { RelationshipLine } from '../../model/relationship-lines.js';
import { linkOf, PARTIAL_SIGN } from './block.js';
import type { ChartPhrases } from './chart-phrases.js';
import type { ChartUnit } from './chart-tree.js';

/** A line or a sign, and what it means. */
export interface KeyEntry {
  readonly line?: RelationshipLine;
  readonly sign: string;
  readonly meaning: string;
}

/** Explains what is in a chart of these units, the first of which is its head. A plain chart needs no key. */
export function keyOf(units: readonly ChartUnit[], phrases: ChartPhrases): KeyEntry[] {
  const members = units.slice(1).map(({ graphic }) => graphic);
  const known = relationships.flatMap(
    (name) => members.find(({ relationship }) => relationship === name) ?? [],
  );
  const entries: KeyEntry[] = known.flatMap((graphic) => {
    const link = linkOf(graphic, phrases);
    return link ? { line: link.line, sign: link.abbreviation, meaning: link.name } : [];
  });
  if (entries.length > 0 && members.some((graphic) => !linkOf(graphic, phrases)))
    entries.unshift({ line: 'solid', sign: '', meaning: phrases.relationships.names.organic! });
  if (units.some(({ cutOff }) => cutOff > 0)) entries.push({ sign: '+n', meaning: phrases.key.cutOff });
  if (units[0]?.personnel) entries.push({ sign: 'n / n', meaning: phrases.key.personnel });
  if (units.some(({ personnel }) => personnel?.isPartial))
    entries.push({ sign: PARTIAL_SIGN, meaning: phrases.key.partial });
  return entries;
}
