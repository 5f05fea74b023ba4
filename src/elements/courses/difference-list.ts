// The graphics that differ in the course that is looked at.
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { RotateCcw } from 'lucide';
import { hHourOf } from '../../model/time/times.js';
import { statesOf } from '../../model/time/track.js';
import type { Graphic } from '../../model/graphic.js';
import { unitName } from '../../model/unit-name.js';
import { isSelectable } from '../../shown/editability.js';
import { availability, iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { graphicTypeName } from '../shared/kind-name.js';
import { formationName } from '../shared/unit-description.js';
import { pictureOf } from '../table/grid-rows.js';
import { differencesOf } from './differences.js';

export interface DifferenceList {
  readonly course: string;
  readonly ids: ReadonlySet<string>;
  /** How many of them are listed. */
  readonly limit: number;
  readonly showMore: () => void;
  readonly remove: (ids: readonly string[]) => void;
}

function nameOf(graphic: Graphic, { phrases }: View): string {
  if (graphic.kind === 'unit') return formationName(graphic, phrases);
  const text = graphic.parameters?.text;
  return unitName(graphic) ?? (typeof text === 'string' && text ? text : graphicTypeName(phrases, graphic));
}

function selectable({ editor: { state } }: View, ids: Iterable<string>): string[] {
  return [...ids].filter((id) => {
    const graphic = state.visible.graphics.get(id);
    return graphic && isSelectable(state, graphic);
  });
}

/** A graphic that is not there now is looked for at the time when it appears, or else at the start. */
function show(view: View, graphic: Graphic, course: string): void {
  const { present, settings } = view.editor.state;
  if (!present.graphics.get(graphic.id)) {
    const appearance = statesOf(graphic, hHourOf(settings), course).find(({ state }) => state.present);
    view.request('set-view-options', { time: appearance?.state.time ?? null });
  }
  view.request('select', { ids: selectable(view, [graphic.id]) });
}

function renderRow(view: View, { course, remove }: DifferenceList, graphic: Graphic): TemplateResult {
  const words = view.phrases.courses;
  const [{ id }, name] = [graphic, nameOf(graphic, view)];
  const how = differencesOf(graphic, course).map((difference) => words.differences[difference]);
  return html`<li>
    <button
      type="button"
      class="difference"
      aria-pressed=${view.editor.state.selection.has(id)}
      @click=${() => show(view, graphic, course)}
    >
      ${pictureOf(graphic, view)}
      <span><span class="name">${name}</span><span class="note">${how.join(', ')}</span></span>
    </button>
    ${
      view.editor.state.readonly
        ? nothing
        : iconButton(words.makeCommon(name), icon(RotateCcw), { enabled: true, run: () => remove([id]) })
    }
  </li>`;
}

export function renderDifferences(view: View, list: DifferenceList): TemplateResult {
  const { editor, phrases, request } = view;
  const { graphics, selection, readonly } = editor.state;
  const words = phrases.courses;
  const { ids, limit } = list;
  if (ids.size === 0) return html`<p class="note">${readonly ? words.isSame : words.howToDiffer}</p>`;
  const listed: Graphic[] = [];
  for (const id of ids) if (listed.push(graphics.get(id)!) >= limit) break;
  const selected = [...selection].filter((id) => ids.has(id));
  const reset =
    selected.length === 0
      ? { enabled: false, why: () => words.noneSelected }
      : availability(view, 'remove-differences');
  return html`<div class="row heading">
      <h2>${words.differsHeading}</h2>
      ${iconButton(words.selectAll, nothing, {
        enabled: true,
        named: true,
        run: () => request('select', { ids: selectable(view, ids) }),
      })}
    </div>
    <ul part="differences" class="differences" aria-label=${words.differsHeading}>
      ${repeat(
        listed,
        ({ id }) => id,
        (graphic) => renderRow(view, list, graphic),
      )}
    </ul>
    ${
      ids.size > limit
        ? iconButton(words.showMore(ids.size - limit), nothing, {
            enabled: true,
            named: true,
            run: list.showMore,
          })
        : nothing
    }
    ${
      readonly
        ? nothing
        : iconButton(words.makeSelectionCommon, icon(RotateCcw), {
            ...reset,
            named: true,
            run: () => list.remove(selected),
          })
    }`;
}
