import { html, nothing, type TemplateResult } from 'lit';
import { CircleDashed, Cone, X } from 'lucide';
import { lengthBetween } from '../../editor/typed-limits.js';
import type { Unit } from '../../model/graphic.js';
import { limitsRefusal } from '../../tactical/sector-limits.js';
import { leaderOf, type RangeRing } from '../../tactical/unit-parameters.js';
import {
  availability,
  commandButton,
  explain,
  field,
  iconButton,
  whyNote,
  type View,
} from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { quantityBox } from '../shared/quantities.js';
import { typedBox } from '../shared/typed-box.js';
import { addRing, sharedRings } from './add-ring.js';
import { focusingNewBox } from './new-box.js';

function renderRing(view: View, rings: readonly RangeRing[], index: number): TemplateResult {
  const { tactical } = view.phrases;
  const ring = rings[index]!;
  const isSector = ring.from !== undefined;
  const name = tactical.numbered(isSector ? tactical.sector : tactical.ring, index + 1);
  const change = (fields: Partial<RangeRing>) =>
    view.request('set-range-rings', { rings: rings.with(index, { ...ring, ...fields }) });
  const box = (member: 'radius' | 'from' | 'to', label: string) =>
    quantityBox(view, {
      label,
      quantity: member === 'radius' ? 'metres' : 'bearing',
      value: ring[member],
      check:
        member === 'radius'
          ? lengthBetween()
          : (limit) => limitsRefusal(limit, ring[member === 'to' ? 'from' : 'to']),
      commit: (value) => change({ [member]: value }),
    });
  const caption = html`<input
    type="text"
    autocomplete="off"
    ${typedBox(view, { text: ring.label ?? '', commit: (label) => change({ label: label || undefined }) })}
  />`;
  const remove = () => view.request('set-range-rings', { rings: rings.toSpliced(index, 1) });
  return html`<div class="ring" role="group" aria-label=${name}>
    <div class="row">
      ${box('radius', tactical.sizes.radius)}${field(tactical.caption, caption)}
      ${iconButton(tactical.remove(name), icon(X), { enabled: true, run: remove })}
    </div>
    ${isSector ? html`<div class="row">${box('from', tactical.sizes['left-limit'])}${box('to', tactical.sizes['right-limit'])}</div>` : nothing}
  </div>`;
}

export function renderUnitControls(view: View, units: readonly Unit[]): TemplateResult {
  const { tactical } = view.phrases;
  const first = units[0]!;
  const shared = sharedRings(units);
  const rings = shared ?? [];
  const addButton = (name: string, picture: unknown, shape: 'ring' | 'sector') =>
    iconButton(name, picture, {
      named: true,
      enabled: true,
      run: focusingNewBox(() => addRing(view, units, shape)),
    });
  return html`<section>
      <h2>${tactical.rings}</h2>
      <fieldset ?disabled=${!view.editor.can('set-range-rings')} @pointerenter=${explain}>
        ${whyNote(availability(view, 'set-range-rings'))}
        ${rings.map((_, index) => renderRing(view, rings, index))}
        ${shared ? nothing : html`<p class="note">${tactical.mixedRings}</p>`}
        <div class="row wrap">
          ${addButton(tactical.addRing, icon(CircleDashed), 'ring')}${addButton(tactical.addSector, icon(Cone), 'sector')}
        </div>
      </fieldset>
    </section>
    <section>
      <h2>${tactical.leaders}</h2>
      <div class="row wrap">
        ${[units.every(leaderOf) ? 'put-back' : 'pull-aside', 'stack', 'untangle'].map((id) => commandButton(view, id, { named: true }))}
      </div>
      ${units.length === 1 && leaderOf(first) ? html`<p class="note">${tactical.dragLeader}</p>` : nothing}
    </section>`;
}
