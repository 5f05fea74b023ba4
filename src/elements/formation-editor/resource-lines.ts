import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { X } from 'lucide';
import type { Graphic } from '../../model/graphic.js';
import { resourcesOf, resourceTypes, type Resource, type ResourceType } from '../../model/resources.js';
import { availability, explain, iconButton, whyNote, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { parseQuantity, quantityText, unitsOf } from '../shared/quantity-text.js';
import { typedBox } from '../shared/typed-box.js';
import { readTypedLine } from './typed-line.js';

const PLAIN = unitsOf('number', 'degrees');
const DECIMALS = 6;

type Amount = 'authorized' | 'onHand';

function renderLine(view: View, id: string, key: string, line: Resource): TemplateResult {
  const { phrases, request } = view;
  const { formation } = phrases;
  const textOf = (amount: number | undefined): string =>
    amount === undefined ? '' : quantityText(amount, DECIMALS, PLAIN, phrases);
  const read = (text: string) => (text.trim() === '' ? null : parseQuantity(text, PLAIN, phrases));
  const amountBox = (member: Amount) =>
    html`<input
      type="text"
      class="amount"
      inputmode="decimal"
      autocomplete="off"
      aria-label=${formation.ofLine(formation[member], line.name)}
      title=${textOf(line[member]) || nothing}
      placeholder=${member === 'onHand' ? textOf(line.authorized) : ''}
      ${typedBox(view, {
        text: textOf(line[member]),
        check: (text) => [read(text)].find((value) => typeof value === 'string'),
        commit: (text) => request('set-resource', { id, key, [member]: read(text) }),
      })}
    />`;
  const textBox = (member: 'name' | 'measure') =>
    html`<input
      type="text"
      class=${member}
      autocomplete="off"
      aria-label=${formation.ofLine(formation[member], line.name)}
      placeholder=${formation[member]}
      title=${line[member] ?? nothing}
      ${typedBox(view, {
        text: line[member] ?? '',
        commit: (text) => request('set-resource', { id, key, [member]: text }),
      })}
    />`;
  const remove = ({ currentTarget }: Event): void => {
    // The button is about to go.
    (currentTarget as Element).closest('.lines')?.querySelector<HTMLElement>('.new input')?.focus();
    request('remove-resource', { id, key });
  };
  // A refusal is put after its row, and must go with that.
  return html`<div class="line">
    <div class="row">
      ${textBox('name')}${line.type === 'supplies' || line.measure ? textBox('measure') : nothing}
      ${amountBox('authorized')}${amountBox('onHand')}
      ${iconButton(formation.remove(line.name), icon(X), { enabled: true, run: remove })}
    </div>
  </div>`;
}

/** After Enter or Tab in the box for a new line, the next thing to type is in that line, unless it came with its amount. */
async function focusNewLine({ key, shiftKey, target }: KeyboardEvent): Promise<void> {
  if ((key !== 'Enter' && key !== 'Tab') || shiftKey) return;
  const lines = (target as Element).closest('.lines')!;
  const before = new Set(lines.querySelectorAll('.line'));
  // Tab adds the line only as the box loses the focus.
  await new Promise((resolve) => setTimeout(resolve));
  await ((lines.getRootNode() as ShadowRoot).host as LitElement | undefined)?.updateComplete;
  const added = [...lines.querySelectorAll('.line')].find((line) => !before.has(line));
  if (added?.querySelector<HTMLInputElement>('.amount')?.value === '')
    added.querySelector<HTMLElement>('input:not(.name)')?.focus();
}

/** What is typed in the box for a new line, or why it cannot be used. */
function newLine({ phrases }: View, type: ResourceType, text: string): Omit<Resource, 'type'> | string {
  const { name, amount, measure } = readTypedLine(text, type === 'supplies');
  const authorized = amount === undefined ? undefined : parseQuantity(amount, PLAIN, phrases);
  if (typeof authorized === 'string') return authorized;
  if (/\p{L}/u.test(name)) return { name, authorized, measure };
  return type === 'personnel' && !name
    ? { name: phrases.formation.allRanks, authorized }
    : phrases.formation.nameIt[type];
}

function renderType(view: View, unit: Graphic, type: ResourceType): TemplateResult {
  const { formation } = view.phrases;
  const lines = resourcesOf(unit).filter(([, line]) => line.type === type);
  const add = (text: string): unknown =>
    text.trim() &&
    view.request('add-resource', { id: unit.id, type, ...(newLine(view, type, text) as object) });
  const check = (text: string) =>
    text.trim() ? [newLine(view, type, text)].find((line) => typeof line === 'string') : undefined;
  const columns = html`<span class="amount" aria-hidden="true">${formation.authorized}</span
    ><span class="amount" aria-hidden="true">${formation.onHand}</span>`;
  return html`<div class="lines ${type}" role="group" aria-label=${formation.types[type]}>
    <div class="row headings">
      <h3>${formation.types[type]}</h3>
      ${lines.length > 0 ? columns : nothing}
    </div>
    ${repeat(
      lines,
      ([key]) => key,
      ([key, line]) => renderLine(view, unit.id, key, line),
    )}
    <div class="row new">
      <input
        type="text"
        autocomplete="off"
        aria-label=${formation.add[type]}
        placeholder=${formation.add[type]}
        @keydown=${{ handleEvent: focusNewLine, capture: true }}
        ${typedBox(view, { text: '', check, commit: add })}
      />
    </div>
  </div>`;
}

/** What one unit holds itself, in the order in which it was entered. */
export function renderOwnLines(view: View, unit: Graphic): TemplateResult {
  const editing = availability(view, 'set-resource', { id: unit.id });
  return html`<fieldset ?disabled=${!editing.enabled} @pointerenter=${explain}>
    ${whyNote(editing)} ${resourceTypes.map((type) => renderType(view, unit, type))}
  </fieldset>`;
}
