import { clamp } from '../geometry/numbers.js';
import { flatten, type Instruction, type TextInstruction } from './draw-instructions.js';
import { drawableText, labelFields, type LabelField, type Labels } from './label-fields.js';
import { boundedCache } from './bounded-cache.js';
import type { SymbolStandard } from './standard.js';
import { builtInLabels, milsymbolOf, type SymbolDrawing } from './symbol-drawing.js';

/** A position for text beside a symbol, and the fields that share it, in the order in which they are joined. */
export interface LabelSlot {
  readonly fields: readonly LabelField[];
  readonly place: TextInstruction;
  /** A bit mask of `fields`, which shows at once whether a graphic has any text for this slot. */
  readonly bits: number;
}

const textFields = labelFields.filter((field) => field !== 'direction');
const fieldBits = new Map<string, number>(textFields.map((field, index) => [field, 1 << index]));

// Private-use characters cannot be confused with the letters of an icon.
const FIRST_MARKER = 0xe000;
const markers = Object.fromEntries(
  textFields.map((field, index) => [field, String.fromCharCode(FIRST_MARKER + index)]),
);

const slotsByDrawing = new WeakMap<SymbolDrawing, readonly LabelSlot[]>();

const slotsByLayout = boundedCache<readonly LabelSlot[]>(4000);

/** Finds the slots by having milsymbol lay out a marker character in every field. They do not depend on the text. */
export function findSlots(code: string, standard?: SymbolStandard): LabelSlot[] {
  return flatten(milsymbolOf(code, markers, standard).drawInstructions).flatMap((place) => {
    if (place.type !== 'text') return [];
    const fields = [...String(place.text)].flatMap(
      (marker) => textFields[marker.charCodeAt(0) - FIRST_MARKER] ?? [],
    );
    const bits = fields.reduce((all, field) => all | fieldBits.get(field)!, 0);
    return fields.length > 0 ? [{ fields, place, bits }] : [];
  });
}

/** Land units that differ only in their icon have the same slots, so they share one cache key. */
const layoutKeyOf = (code: string): string => code.replace(/^(S.G.U)...../, '$1');

/** Where milsymbol puts each label of this symbol. */
export function labelSlots(drawing: SymbolDrawing): readonly LabelSlot[] {
  let slots = slotsByDrawing.get(drawing);
  if (!slots) {
    const { code, standard, stackDepth } = drawing;
    slots = slotsByLayout(`${standard} ${layoutKeyOf(code)}`, () => findSlots(code, standard));
    if (stackDepth)
      slots = slots.map((slot) =>
        describePlace(slot, drawing).side === 'right'
          ? { ...slot, place: { ...slot.place, x: slot.place.x + stackDepth } }
          : slot,
      );
    slotsByDrawing.set(drawing, slots);
  }
  return slots;
}

export interface PlacedLabel {
  readonly text: string;
  readonly place: TextInstruction;
}

/** The texts to draw around a symbol. */
export function placeLabels(drawing: SymbolDrawing, labels: Labels | undefined): PlacedLabel[] {
  if (!labels) return [];
  const builtIn = builtInLabels(labels);
  let placed: PlacedLabel[] = [];
  let given = 0;
  for (const field in labels) given |= fieldBits.get(field) ?? 0;
  for (const { fields, place, bits } of labelSlots(drawing)) {
    if ((bits & given) === 0) continue;
    let text = '';
    for (const field of fields) {
      if (labels[field] && !builtIn?.[field]) text += (text && '/') + labels[field];
    }
    if (!text) continue;
    const label = { text: drawableText(text), place };
    // Most units have one label, and `push` would make V8 reserve room for 17 in each of their arrays.
    placed = placed.length === 0 ? [label] : [...placed, label];
  }
  return placed;
}

/** The direction-of-movement arrow, pointing `degrees` clockwise from the symbol's own up. */
export function directionArrow({ code, standard }: SymbolDrawing, degrees: number): Instruction[] {
  const without = flatten(milsymbolOf(code, {}, standard).drawInstructions).length;
  return flatten(milsymbolOf(code, { direction: degrees }, standard).drawInstructions).slice(without);
}

/** Where a slot lies: inside the frame, above or below it, or in one of five rows on either side. */
export function describePlace({ place }: LabelSlot, { frame, extent }: SymbolDrawing): LabelPlace {
  const [left, top, right, bottom] = frame?.extent ?? extent;
  const row = clamp(Math.round(place.y / 40), 1, 5);
  if (place.x < left) return { side: 'left', row };
  if (place.x > right) return { side: 'right', row };
  return { side: place.y < top + 5 ? 'above' : place.y > bottom ? 'below' : 'inside', row };
}

export interface LabelPlace {
  readonly side: 'left' | 'right' | 'above' | 'below' | 'inside';
  readonly row: number;
}
