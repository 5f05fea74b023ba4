import { html, nothing } from 'lit';
import { Clock, Trash2, X } from 'lucide';
import type { Graphic } from '../../model/graphic.js';
import { hHourOf, momentOf } from '../../model/time/times.js';
import { legsOf, statesOf } from '../../model/time/track.js';
import { formatTime } from '../../time-text/time-text.js';
import { checkbox, field, iconButton, type Availability, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { timeBox, timeContextOf } from '../shared/time-box.js';
import { typedBox } from '../shared/typed-box.js';
import type { StateRow } from './state-rows.js';
import { faultInWords, isMove, type ChangeInWords } from './state-words.js';

export interface Details {
  readonly graphic: Graphic;
  readonly row: StateRow;
  readonly changes: readonly ChangeInWords[];
  readonly editing: Availability;
  /** Runs a command on the graphic. */
  readonly edit: (command: string, args: object) => void;
  readonly goTo: () => void;
  readonly remove: () => void;
}

function renderTimes(view: View, { graphic, row, editing, edit }: Details): unknown {
  const { states: words } = view.phrases;
  const { settings, viewOptions } = view.editor.state;
  const [{ id, state, moment }, hHour, disabled] = [row, hHourOf(settings), !editing.enabled];
  if (state.time === undefined) return nothing;
  const change = (fields: object): void => edit('edit-state', { state: id, ...fields });
  const moves = !row.fault && isMove(graphic, row);
  const leg =
    moves &&
    legsOf(graphic, statesOf(graphic, hHour, state.course ?? viewOptions.course), hHour).find(
      ({ to }) => to.id === id,
    );
  const time = timeBox(view, {
    label: leg ? words.arrives : words.time,
    value: moment,
    disabled,
    commit: (time) => change({ time }),
  });
  if (!leg) return time;
  const departs = timeBox(view, {
    label: words.departs,
    value: state.jump ? undefined : momentOf(state.departs, hHour),
    // Without a departure of its own it leaves as soon as it has reached its previous position.
    placeholder: leg.departs < moment ? formatTime(leg.departs, timeContextOf(view)) : '',
    optional: true,
    disabled: disabled || state.jump === true,
    commit: (departs) => change({ departs: departs ?? null }),
  });
  return html`<div class="row times">${departs}${time}</div>
    ${checkbox(words.jump, state.jump === true, (jump) => change({ jump }), disabled)}`;
}

/** The boxes and buttons of the state that is chosen in the list. */
export function renderDetails(view: View, details: Details): unknown {
  const { states: words } = view.phrases;
  const { row, changes, editing, edit } = details;
  const removal = ({ field, member, text }: ChangeInWords) =>
    html`<li>
      <span>${text}</span>
      ${iconButton(words.removeChange(text), icon(X), {
        ...editing,
        run: () => edit('edit-state', { state: row.id, remove: { field, member } }),
      })}
    </li>`;
  const notes = typedBox(view, {
    text: typeof row.state.notes === 'string' ? row.state.notes : '',
    commit: (text) => edit('edit-state', { state: row.id, notes: text }),
  });
  return html`<div class="details stack" role="group" aria-label=${words.chosen}>
    ${row.fault ? html`<p class="error">${faultInWords(view, row)}</p>` : nothing}
    ${renderTimes(view, details)}
    ${
      changes.length > 0
        ? html`<ul>
            ${changes.map(removal)}
          </ul>`
        : nothing
    }
    ${row.fault ? nothing : field(words.notes, html`<textarea rows="2" ?readonly=${!editing.enabled} ${notes}></textarea>`)}
    <div class="row wrap">
      ${row.fault ? nothing : iconButton(words.goTo, icon(Clock), { enabled: true, named: true, run: details.goTo })}
      ${iconButton(words.remove, icon(Trash2), { ...editing, named: true, run: details.remove })}
    </div>
  </div>`;
}
