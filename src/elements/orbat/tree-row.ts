import { html, nothing, type TemplateResult } from 'lit';
import { ChevronRight, Ellipsis, EyeOff, GripVertical, Lock, MapPinOff, Plus, type IconNode } from 'lucide';
import type { Graphic } from '../../model/graphic.js';
import { relationships } from '../../model/hierarchy.js';
import { memberName } from '../../model/unit-name.js';
import { editRefusal } from '../../shown/editability.js';
import { affiliations } from '../../symbols/affiliation.js';
import { rollUpIcon } from '../roll-up/roll-up-icons.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { cssNumber } from '../shared/row-viewport.js';
import { symbolPicture } from '../shared/symbol-picture.js';
import type { Listing } from './listing.js';
import type { Row, RowKey } from './tree-rows.js';

const PICTURE_SIZE = { width: 30, height: 26, frameHeight: 15 };

export const rowId = ({ index }: Row): string => `row-${index}`;

/** The row's place in the list, for the styles. */
export const placeOf = ({ index, depth }: Pick<Row, 'index' | 'depth'>) =>
  [cssNumber('--_row', index), cssNumber('--_depth', Math.max(0, depth - 1))] as const;

export const unitPicture = ({ editor }: View, { sidc = '', style }: Graphic): TemplateResult =>
  html`<span class="symbol"
    >${symbolPicture({ sidc, style }, PICTURE_SIZE, editor.state.settings.symbolStandard)}</span
  >`;

/** What this person has chosen for a formation. An id may be any text, such as `constructor`. */
export function formationOptions({ editor }: View, id: string) {
  const { formations = {} } = editor.state.viewOptions;
  return Object.hasOwn(formations, id) ? formations[id] : undefined;
}

type Mark = readonly [name: string, picture: IconNode | string];

/** Why the unit cannot be selected. */
function barrierOf(view: View, unit: Graphic): Mark | undefined {
  const { state } = view.editor;
  const { orbat, table } = view.phrases;
  const { code } = editRefusal(state, unit) ?? {};
  if (code === 'formation-hidden') return [orbat.hidden, EyeOff];
  if (code === 'layer-locked') return [table.locked, Lock];
  return code === 'layer-hidden' ? [table.hidden, EyeOff] : undefined;
}

/** A file may name a relationship that we do not know, which is then shown as it is written. */
function relationshipOf({ editor, phrases }: View, { id, relationship }: Graphic) {
  if (!relationship || relationship === 'organic' || !editor.state.present.hierarchy.parentOf(id))
    return undefined;
  const { names, abbreviations } = phrases.relationships;
  const known = relationships.find((other) => other === relationship);
  if (known) return { name: names[known], short: abbreviations[known] };
  return typeof relationship === 'string' ? { name: relationship, short: relationship } : undefined;
}

interface Content {
  /** The text that is shown. A screen reader is told it first, and then what the marks mean. */
  readonly words: readonly (string | undefined)[];
  readonly marks?: readonly (string | undefined)[];
  readonly classes: readonly (string | false | undefined)[];
  readonly template: TemplateResult;
}

function unitContent(view: View, listing: Listing, unit: Graphic): Content {
  const { orbat } = view.phrases;
  const [name, type] = [memberName(unit), listing.words.typeOf(unit)];
  const [barrier, relationship] = [barrierOf(view, unit), relationshipOf(view, unit)];
  const layer = listing.layerOf(unit);
  const marks = [
    formationOptions(view, unit.id)?.open === false && ([orbat.rolledUp, rollUpIcon] as const),
    !unit.geometry && ([orbat.unplaced, MapPinOff] as const),
    barrier,
  ].filter((mark): mark is Mark => Boolean(mark));
  return {
    words: [name, type, layer, relationship?.short],
    marks: [relationship?.name, ...marks.map(([words]) => words)],
    classes: [barrier && 'barred', listing.matches?.(unit) && 'match'],
    template: html`${unitPicture(view, unit)}
      <span class="words" title=${name ? `${name} (${type})` : type}
        ><span class="name">${name}</span> <span class="type">${type}</span></span
      >
      ${layer && html`<span class="layer" title=${layer}>${layer}</span>`}
      ${relationship && html`<span class="relationship" title=${relationship.name}>${relationship.short}</span>`}
      ${marks.map(([words, picture]) => html`<span class="mark ${picture === MapPinOff ? 'unplaced' : ''}" title=${words}>${icon(picture)}</span>`)}`,
  };
}

function sideContent({ words }: Listing, side: number): Content {
  const name = words.nameOf(side);
  return {
    words: [name],
    classes: ['side', affiliations[side]],
    template: html`<span class="frame"></span><span class="words">${name}</span>`,
  };
}

/** Otherwise Chromium takes a quick drag for a fling, and uses the next tap to stop it. */
const claimTouch = (event: TouchEvent): void => event.preventDefault();

export interface RowContext {
  readonly view: View;
  readonly listing: Listing;
  readonly cursor: RowKey | undefined;
  /** Further classes, such as those of a drag. */
  classOf(key: RowKey): string | undefined;
}

/** The buttons are for the pointer. The keys and the menu do the same, so the tree stays one stop for Tab. */
export function renderRow(context: RowContext, row: Row): unknown {
  const { view, listing } = context;
  const { state } = view.editor;
  const { orbat } = view.phrases;
  const { key, depth, position, siblings, isUnfolded } = row;
  const unit = typeof key === 'string' ? state.present.graphics.get(key) : undefined;
  const content =
    typeof key === 'number' ? sideContent(listing, key) : unit && unitContent(view, listing, unit);
  if (!content) return nothing;
  const units = unit && isUnfolded !== false ? 0 : listing.all.unitsUnder(key);
  const [top, indent] = placeOf(row);
  const classes = [...content.classes, key === context.cursor && 'cursor', context.classOf(key)];
  const button = (action: string, name: string, picture: IconNode) =>
    html`<span
      class="action ${action}"
      role=${action === 'grip' ? nothing : 'button'}
      data-action=${action}
      @touchstart=${action === 'grip' ? claimTouch : nothing}
      title=${name}
      >${icon(picture)}</span
    >`;
  return html`<div
    role="treeitem"
    id=${rowId(row)}
    class=${classes.filter(Boolean).join(' ')}
    aria-label=${[...content.words, units > 0 && orbat.units(units), ...(content.marks ?? [])].filter(Boolean).join(', ')}
    aria-level=${depth + 1}
    aria-posinset=${position + 1}
    aria-setsize=${siblings}
    aria-expanded=${isUnfolded ?? nothing}
    aria-selected=${unit ? state.selection.has(unit.id) : nothing}
    ${top}
    ${indent}
  >
    <span class="fold" data-action=${isUnfolded === undefined ? nothing : 'fold'}
      >${isUnfolded === undefined ? nothing : icon(ChevronRight)}</span
    >
    ${content.template} ${units > 0 ? html`<span class="count">${orbat.count(units)}</span>` : nothing}
    ${state.readonly ? nothing : button('add', unit ? orbat.addSubordinate : orbat.addUnit, Plus)}
    ${button('menu', orbat.actions, Ellipsis)}
    ${unit && !state.readonly ? button('grip', orbat.drag, GripVertical) : nothing}
  </div>`;
}
