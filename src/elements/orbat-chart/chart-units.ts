// The canvas shows the chart. Under it lies an empty box for each unit, which takes clicks, shows the selection and
// tells a screen reader what is there.
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { expandExtent } from '../../geometry/extent.js';
import { linkOf } from '../../print/chart/block.js';
import type { PlacedUnit } from '../../print/chart/chart-layout.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { unitInWords } from '../shared/unit-description.js';
import type { DrawnChart } from './chart-model.js';
import { chartStyleOf } from './chart-style.js';

const PADDING = 3;

function descriptionOf({ unit, parent }: PlacedUnit, view: View, vocabulary: Vocabulary): string {
  const { graphic, personnel, cutOff } = unit;
  const { chart: words } = view.phrases;
  return [
    unitInWords(graphic, view, vocabulary),
    parent && linkOf(graphic, chartStyleOf(view.editor, view.phrases).phrases)?.name,
    personnel && words.strength(personnel.onHand, personnel.authorized),
    personnel?.isPartial && words.partial,
    cutOff > 0 && words.cutOff(cutOff),
  ]
    .filter(Boolean)
    .join(', ');
}

export const boxIdOf = (index: number): string => `unit-${index}`;

export interface Marks {
  readonly cursor: PlacedUnit;
  /** The units that stand for selected ones which are cut off. */
  readonly holders: ReadonlySet<PlacedUnit>;
}

export function renderUnits(
  view: View,
  vocabulary: Vocabulary,
  { chart }: DrawnChart,
  marks: Marks,
): unknown {
  const { selection } = view.editor.state;
  return chart.units.map((placed, index) => {
    const { unit, parent } = placed;
    const [isSelected, isCursor, holds] = [
      selection.has(unit.graphic.id),
      marks.cursor === placed,
      marks.holders.has(placed),
    ];
    return guard([placed, isSelected, isCursor, holds], () => {
      const [left, top, right, bottom] = expandExtent(placed.box, PADDING);
      const siblings = parent?.unit.members ?? [unit];
      const description = descriptionOf(placed, view, vocabulary);
      let level = 1;
      for (let above = parent; above; above = above.parent) level += 1;
      return html`<div
        role="treeitem"
        id=${boxIdOf(index)}
        class="${isCursor ? 'is-cursor' : ''} ${holds ? 'holds-selection' : ''}"
        data-id=${unit.graphic.id}
        title=${description}
        aria-label=${description}
        aria-level=${level}
        aria-posinset=${siblings.indexOf(unit) + 1}
        aria-setsize=${siblings.length}
        aria-expanded=${unit.members.length > 0 ? 'true' : unit.cutOff > 0 ? 'false' : nothing}
        aria-selected=${isSelected}
        .style=${`left: ${left}px; top: ${top}px; width: ${right - left}px; height: ${bottom - top}px`}
      ></div>`;
    });
  });
}
