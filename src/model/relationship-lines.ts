import type { GraphicStyle } from './graphic.js';
import type { Relationship } from './hierarchy.js';

export type RelationshipLine = NonNullable<GraphicStyle['dash']>;

const lines: Record<Relationship, RelationshipLine> = {
  organic: 'solid',
  assigned: 'solid',
  attached: 'dashed',
  opcom: 'dashed',
  opcon: 'dashed',
  tacom: 'dashed',
  tacon: 'dashed',
  adcon: 'dashed',
  'direct-support': 'dotted',
  'general-support': 'dotted',
  reinforcing: 'dotted',
  'general-support-reinforcing': 'dotted',
};

/** The line from a unit to its parent, on the map and in a chart. A relationship that we do not know is not organic. */
export const relationshipLine = (relationship: string = 'organic'): RelationshipLine =>
  Object.hasOwn(lines, relationship) ? lines[relationship as Relationship] : 'dashed';
