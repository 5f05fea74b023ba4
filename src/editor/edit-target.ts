import type { Graphic } from '../model/graphic.js';
import type { Labels } from '../symbols/label-fields.js';
import { isEditing, selectedGraphics, type EditorState } from './state.js';

export interface CodedSymbol {
  readonly sidc: string;
  readonly labels?: Labels;
}

export type CodedGraphic = Graphic & CodedSymbol;

export const editsTemplate = (state: EditorState): boolean =>
  state.tool === 'place' || state.tool === 'control-measure';

export function selectedSymbols(state: EditorState): CodedGraphic[] {
  return selectedGraphics(state).filter((graphic): graphic is CodedGraphic => graphic.sidc !== undefined);
}

/** What the symbol and label controls show: the next symbol while placing, otherwise the selected ones. */
export function editTarget(state: EditorState): readonly CodedSymbol[] {
  if (state.tool === 'control-measure') return [state.controlMeasureTemplate];
  return editsTemplate(state) ? [state.template] : selectedSymbols(state);
}

export const canEditTarget = (state: EditorState): boolean =>
  isEditing(state) && editTarget(state).length > 0;

/** The value that all the items have, or undefined if they differ. */
export function commonValue<Item, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value,
): Value | undefined {
  const [first] = items;
  if (first === undefined) return undefined;
  const value = valueOf(first);
  return items.every((item) => valueOf(item) === value) ? value : undefined;
}
