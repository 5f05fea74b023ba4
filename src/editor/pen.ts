import type { Graphic } from '../model/graphic.js';
import { definitionOf } from '../model/kinds.js';
import { FILL_FIELDS, STROKE_FIELDS, TEXT_FIELDS, type StyleField } from '../model/style.js';

/** The members of `state.pen`, which is the style that the drawing tools give to new graphics. */
export const penFields = [...STROKE_FIELDS, ...FILL_FIELDS, ...TEXT_FIELDS];

/** The members of a style that make a difference to how a graphic is drawn. */
export const styleFieldsOf = (graphic: Pick<Graphic, 'kind' | 'geometry'>): readonly StyleField[] =>
  definitionOf(graphic).styleFields(graphic.geometry);

/** The style without the members that would make no difference to this graphic. */
export function applicableStyle<Style extends object>(
  graphic: Pick<Graphic, 'kind' | 'geometry'>,
  style: Style,
): Style {
  const fields: readonly string[] = styleFieldsOf(graphic);
  return Object.fromEntries(Object.entries(style).filter(([field]) => fields.includes(field))) as Style;
}
