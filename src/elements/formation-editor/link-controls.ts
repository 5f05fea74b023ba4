import { html, nothing, type TemplateResult } from 'lit';
import { MapPinOff, X } from 'lucide';
import { commonValue } from '../../editor/edit-target.js';
import { prepareRenaming } from '../../features/formations/text-commands.js';
import type { Graphic } from '../../model/graphic.js';
import { superiorsOf } from '../../model/hierarchy.js';
import { fullNameOf } from '../../model/unit-name.js';
import { editRefusal, isSelectable } from '../../shown/editability.js';
import type { UnitWords } from '../orbat/unit-words.js';
import { localizedMessage } from '../phrases/phrases.js';
import { availability, explain, field, iconButton, select, whyNote, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { relationshipChoices, relationshipOf } from '../shared/relationship-name.js';
import { typedBox } from '../shared/typed-box.js';
import type { ParentChooser } from './parent-chooser.js';

function renderSuperiors(view: View, unit: Graphic, words: UnitWords): TemplateResult {
  const { editor, phrases, request } = view;
  const renderSuperior = (superior: Graphic) =>
    html`<li>
      ${iconButton(words.nameOf(superior.id), nothing, {
        named: true,
        enabled: isSelectable(editor.state, superior),
        why: () => localizedMessage(phrases, editRefusal(editor.state, superior)),
        run: () => request('select', { ids: [superior.id] }),
      })}
    </li>`;
  return html`<ol class="superiors" aria-label=${phrases.formation.superiors}>
    ${superiorsOf(editor.state.present, unit.id).reverse().map(renderSuperior)}
  </ol>`;
}

function renderRelationship({ phrases, request }: View, members: readonly Graphic[]): TemplateResult {
  const label = phrases.formation.relationship;
  const current = commonValue(members, relationshipOf);
  const change = (relationship: string): void =>
    request('set-relationship', { ids: members.map(({ id }) => id), relationship });
  return field(label, select(label, relationshipChoices(phrases, current), current, change));
}

/** The designation has its own box among the labels. */
function renderName(view: View, unit: Graphic): TemplateResult {
  const name = fullNameOf(unit);
  const keepsDesignation = !name && Boolean(unit.labels?.uniqueDesignation);
  const commit = (typed: string): void =>
    view.request('rename-unit', { id: unit.id, name: typed, keepsDesignation });
  return field(
    view.phrases.formation.fullName,
    html`<input
      type="text"
      autocomplete="off"
      placeholder=${view.phrases.formation.fullNameExample}
      @focus=${prepareRenaming}
      ${typedBox(view, { text: name ?? '', commit })}
    />`,
  );
}

function renderUnplaced(view: View, units: readonly Graphic[]): unknown {
  const { formation } = view.phrases;
  const count = units.filter(({ geometry }) => !geometry).length;
  if (count === 0) return nothing;
  return html`<p class="row note">
    ${icon(MapPinOff)}${units.length === 1 ? formation.notPlaced : formation.someNotPlaced(count)}
  </p>`;
}

/** What the selected units are called, whom they are under, and whether they are on the map. */
export function renderLinks(
  view: View,
  units: readonly Graphic[],
  words: UnitWords,
  chooser: ParentChooser,
): TemplateResult {
  const { hierarchy } = view.editor.state.present;
  const parent = commonValue(units, ({ id }) => hierarchy.parentOf(id) ?? null);
  const members = units.filter(({ id }) => hierarchy.parentOf(id));
  const moving = availability(view, 'set-parent', { ids: units.map(({ id }) => id) });
  const detach = iconButton(view.phrases.formation.detach, icon(X), {
    enabled: true,
    run({ currentTarget }) {
      // The button is about to go.
      (currentTarget as Element).parentElement?.querySelector('input')?.focus();
      view.request('set-parent', { ids: members.map(({ id }) => id), parent: null });
    },
  });
  return html`${renderUnplaced(view, units)} ${parent ? renderSuperiors(view, units[0]!, words) : nothing}
    <fieldset ?disabled=${!moving.enabled} @pointerenter=${explain}>
      ${whyNote(moving)} ${units.length === 1 ? renderName(view, units[0]!) : nothing}
      ${chooser.render(parent, members.length > 0 ? detach : nothing)}
      ${members.length > 0 ? renderRelationship(view, members) : nothing}
    </fieldset>`;
}
