import type { Graphic } from '../../model/graphic.js';
import { entryForKind, isKind } from '../../model/kinds.js';
import type { Phrases } from '../phrases/phrases.js';

/** A built-in kind's name in the user's language. Any other kind is shown as it is spelled. */
export const kindName = ({ table }: Phrases, kind: string): string => entryForKind(table.kinds, kind) ?? kind;

/** What a graphic is, in a word or two. A plain shape is called a point, a line or an area. */
export function graphicTypeName(phrases: Phrases, graphic: Graphic): string {
  const shapeNames: Readonly<Record<string, string>> = phrases.table.shapes;
  const type = isKind(graphic, 'shape') && graphic.geometry?.type.replace('Multi', '');
  return (type && shapeNames[type]) || kindName(phrases, graphic.kind);
}
