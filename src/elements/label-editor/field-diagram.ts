import { html, svg, type TemplateResult } from 'lit';
import { extentOf } from '../../geometry/extent.js';
import { labelLetters, type LabelField } from '../../symbols/label-fields.js';
import { labelSlots, type LabelSlot } from '../../symbols/label-layout.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';

const LINE_HEIGHT = 29;

function outlineOf({ frame, extent: [left, top, right, bottom] }: SymbolDrawing): TemplateResult {
  const shape = frame?.outline;
  if (shape?.type === 'circle') return svg`<circle cx=${shape.cx} cy=${shape.cy} r=${shape.r} />`;
  return svg`<path d=${shape?.type === 'path' ? shape.d : `M${left} ${top}H${right}V${bottom}H${left}z`} />`;
}

/** The frame with each field's letter where its text goes. */
export function renderFieldDiagram(
  drawing: SymbolDrawing,
  current: LabelField | undefined,
  name: string,
  choose: (field: LabelField) => void,
): TemplateResult {
  // The engagement bar and the quantity are laid out as if each were alone, so they would share a place.
  const slots = labelSlots(drawing).reduce<LabelSlot[]>((apart, slot) => {
    const { x, y } = slot.place;
    const twin = apart.findIndex(({ place }) => place.x === x && Math.abs(place.y - y) < LINE_HEIGHT);
    return twin < 0
      ? [...apart, slot]
      : apart.with(twin, { ...apart[twin]!, fields: [...apart[twin]!.fields, ...slot.fields] });
  }, []);
  const [, top, , bottom] = extentOf([[0, 40], [0, 160], ...slots.map(({ place }) => [0, place.y] as const)]);
  const letter = (field: LabelField) =>
    svg`<tspan class=${field === current ? 'current' : ''} @click=${() => choose(field)}>${labelLetters[field]} </tspan>`;
  return html`<svg
    part="diagram"
    role="img"
    aria-label=${name}
    viewBox="-260 ${top - 36} 720 ${bottom - top + 48}"
  >
    ${outlineOf(drawing)}
    ${slots.map(
      ({ fields, place }) =>
        svg`<text x=${place.x} y=${place.y + (place.alignmentBaseline ? 8 : 0)} text-anchor=${place.textanchor ?? 'start'}>${fields.map(letter)}</text>`,
    )}
  </svg>`;
}
