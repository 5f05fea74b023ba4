import { html, type LitElement } from 'lit';
import { hHourOf, isDate, startOf } from '../../model/time/times.js';
import type { View } from '../shared/controls.js';
import { timeBox, type ReadAgain } from '../shared/time-box.js';
import { showForm, textButton, whenValid, zoneField } from './form.js';

type Field = 'startTime' | 'hHour';

/** The time zone, the start time and the date of H-hour. Each takes effect as it is left. */
export function editTimeSettings(host: LitElement, view: View): void {
  const { phrases, editor } = view;
  const words = phrases.timeline;
  const { state } = editor;
  const before = {
    zone: state.settings.timeZone,
    hasDates: state.present.hasDates || isDate(state.settings.hHour),
  };
  /** What has been typed in this visit, and what was stored for it. It keeps its clock time if the zone is given after it. */
  const typed = new Map<Field, { readAgain: ReadAgain; stored: unknown }>();
  const set = (name: Field) => (value: string | undefined, readAgain: ReadAgain) => {
    const hadDate = isDate(state.settings.hHour);
    view.request('set-time-settings', { [name]: value ?? null });
    if (value) typed.set(name, { readAgain, stored: state.settings[name] });
    else typed.delete(name);
    // A timeline that went on counting from H-hour would look as if nothing had happened.
    if (!hadDate && isDate(state.settings.hHour) && !state.viewOptions.timeNotation)
      view.request('set-view-options', { timeNotation: 'date' });
  };
  const stillTyped = () => [...typed].filter(([name, { stored }]) => stored === state.settings[name]);
  const typedIn = (timeZone: string | undefined) => {
    const own = new Map(stillTyped());
    const hHour = own.get('hHour')?.readAgain({ timeZone });
    const startTime = own.get('startTime')?.readAgain({ timeZone, hHour: hHour ?? state.settings.hHour });
    return { hHour, startTime };
  };
  const setZone = (zone: string | undefined): void => {
    const own = stillTyped();
    view.request('set-time-settings', { timeZone: zone ?? null, ...typedIn(zone) });
    for (const [name, entry] of own) entry.stored = state.settings[name];
  };
  showForm(host, view, ({ dialog }) => {
    const [{ settings }, done] = [editor.state, whenValid(dialog.close)];
    const hHour = isDate(settings.hHour) ? hHourOf(settings) : undefined;
    return dialog.render(phrases, {
      kind: 'form',
      title: words.settings,
      body: html`<section @keydown=${done}>
        ${zoneField(view, settings.timeZone, setZone, typedIn)}
        <p class="note" role="status">
          ${before.hasDates && before.zone !== settings.timeZone ? words.zoneChanged : words.aboutZone}
        </p>
        ${timeBox(view, { label: words.startTime, value: startOf(settings), optional: true, commit: set('startTime') })}
        <p class="note">${words.aboutStart}</p>
        ${timeBox(view, { label: words.hHour, value: hHour, optional: true, isDate: true, placeholder: words.dateExample, commit: set('hHour') })}
        <p class="note">${words.aboutHHour}</p>
      </section>`,
      footer: html`<div class="row actions">${textButton(words.done, done, 'primary')}</div>`,
    });
  });
}
