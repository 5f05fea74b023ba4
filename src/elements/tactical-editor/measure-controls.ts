import { html, nothing } from 'lit';
import { Minus, Plus } from 'lucide';
import { lengthBetween } from '../../editor/typed-limits.js';
import type { Graphic } from '../../model/graphic.js';
import { controlMeasureOf, type ControlMeasure } from '../../tactical/control-measure.js';
import { patchForReversal } from '../../tactical/refit.js';
import { limitsRefusal } from '../../tactical/sector-limits.js';
import { bandsOf, maxBands, sizesOf, type MeasureSize } from '../../tactical/sizes.js';
import { availability, explain, iconButton, nameOf, whyNote, type View } from '../shared/controls.js';
import { icon, iconOf } from '../shared/icons.js';
import { quantityBox } from '../shared/quantities.js';
import { focusingNewBox } from './new-box.js';

function renderBands(
  { phrases: { tactical, reasons }, request }: View,
  { kind, layout }: ControlMeasure,
): unknown {
  const [bands, most] = [bandsOf(kind.form, layout), maxBands(kind)];
  if (most === 0) return nothing;
  const [add, band] =
    kind.form.type === 'rings' ? [tactical.addRing, tactical.ring] : [tactical.addSector, tactical.sector];
  const button = (name: string, picture: unknown, count: number) =>
    iconButton(name, picture, {
      named: true,
      enabled: count >= 1 && count <= Math.max(most, bands - 1),
      why: () => (count < 1 ? reasons.lastBand : reasons.mostBands),
      run: focusingNewBox(() => request('set-range-fan-bands', { count })),
    });
  return html`<div class="row wrap">
    ${button(add, icon(Plus), bands + 1)}${button(tactical.remove(band), icon(Minus), bands - 1)}
  </div>`;
}

export function renderMeasureControls(view: View, graphic: Graphic): unknown {
  const { editor, phrases, request } = view;
  const { tactical } = phrases;
  const measure = controlMeasureOf(graphic);
  if (!measure) return html`<section><p class="note">${tactical.flagged}</p></section>`;
  const sizes = sizesOf(measure.kind.form, measure.layout);
  const canReverse = patchForReversal(measure) !== undefined;
  if (sizes.length === 0 && !canReverse) return nothing;
  const otherLimit = (name: string, index: number): number | undefined =>
    sizes.find((size) => size.name.endsWith('-limit') && size.name !== name && size.index === index)?.value;
  const box = ({ name, index, unit, value }: MeasureSize) =>
    quantityBox(view, {
      label: sizes.some((size) => size.name === name && size.index > 0)
        ? tactical.numbered(tactical.sizes[name], index + 1)
        : tactical.sizes[name],
      quantity: unit,
      // An axis's sizes are computed from its points, so they carry rounding noise.
      value: Number(value.toFixed(2)),
      check:
        unit === 'metres'
          ? lengthBetween(name === 'least-range' ? 0 : 1)
          : (limit) => limitsRefusal(limit, otherLimit(name, index)),
      commit: (typed) => request('set-control-measure-size', { name, index, value: typed }),
    });
  const reverse = { id: 'reverse-control-measure' };
  return html`<section>
    <h2>${tactical.shape}</h2>
    <fieldset ?disabled=${!editor.can('set-control-measure-size')} @pointerenter=${explain}>
      ${whyNote(availability(view, 'set-control-measure-size'))}
      ${sizes.length > 0 ? html`<div class="sizes">${sizes.map(box)}</div>` : nothing}
      ${renderBands(view, measure)}
      ${canReverse ? iconButton(nameOf(reverse, phrases), iconOf(reverse), { named: true, enabled: true, run: () => request(reverse.id) }) : nothing}
    </fieldset>
  </section>`;
}
