import { html, nothing, type TemplateResult } from 'lit';
import { commonValue, type CodedSymbol } from '../../editor/edit-target.js';
import { isNumberCode } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf, echelons } from '../../symbols/amplifiers.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import { checkbox, field, select, type View } from '../shared/controls.js';

/** The amplifiers that these symbols can carry. */
export function renderAmplifiers(
  { phrases: { picker }, request }: View,
  target: readonly CodedSymbol[],
): TemplateResult {
  const codes = [...new Set(target.map(({ sidc }) => symbolDrawing(sidc).code))];
  const choices = amplifierChoices(codes[0] ?? '');
  const amplifiers = codes.map(amplifiersOf);
  const menu = <Value extends string>(
    name: 'status' | 'echelon' | 'mobility',
    values: readonly Value[],
    names: Record<Value, string>,
  ) => {
    const listed = values.map((value) => [value, names[value]] as const);
    const current = commonValue(amplifiers, (set) => set[name] ?? 'none');
    const all: (readonly [string, string])[] =
      name === 'status' ? listed : [['none', picker.none], ...listed];
    return field(
      picker[name],
      select(picker[name], all, current, (value) => request('set-amplifiers', { [name]: value })),
    );
  };
  // Number codes mark a feint or a decoy on the line or area itself.
  const allowsDummy = codes.every((code) => isNumberCode(code) && isLineOrArea(code));
  const checkboxes = (
    choices.staff ? (['headquarters', 'taskForce', 'dummy'] as const) : (['dummy'] as const)
  ).map((name) =>
    checkbox(
      picker[name],
      commonValue(amplifiers, (set) => set[name]),
      (on) => request('set-amplifiers', { [name]: on }),
    ),
  );
  return html`<div class="row">
      ${choices.echelon ? menu('echelon', echelons, picker.echelons) : nothing}
      ${choices.mobilities.length > 0 ? menu('mobility', choices.mobilities, picker.mobilities) : nothing}
      ${menu('status', choices.statuses, picker.statuses)}
    </div>
    ${choices.staff || allowsDummy ? html`<div class="row wrap staff">${checkboxes}</div>` : nothing}`;
}
