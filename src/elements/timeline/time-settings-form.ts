import { html, type LitElement } from 'lit';
import { hHourOf, isDate, startOf } from '../../model/time/times.js';
import type { View } from '../shared/controls.js';
import { timeBox } from '../shared/time-box.js';
import { showForm, textButton, whenValid, zoneField } from './form.js';

/** The start time, the date of H-hour and the time zone. Each takes effect as it is left. */
export function editTimeSettings(host: LitElement, view: View): void {
  const { phrases, editor } = view;
  const words = phrases.timeline;
  const set = (name: string) => (value: string | undefined) =>
    view.request('set-time-settings', { [name]: value ?? null });
  showForm(host, view, ({ dialog }) => {
    const [{ settings }, done] = [editor.state, whenValid(dialog.close)];
    const hHour = isDate(settings.hHour) ? hHourOf(settings) : undefined;
    return dialog.render(phrases, {
      kind: 'form',
      title: words.settings,
      body: html`<section @keydown=${done}>
        ${timeBox(view, { label: words.startTime, value: startOf(settings), optional: true, commit: set('startTime') })}
        <p class="note">${words.aboutStart}</p>
        ${zoneField(view, settings.timeZone, set('timeZone'))}
        <p class="note">${words.aboutZone}</p>
        ${timeBox(view, { label: words.hHour, value: hHour, optional: true, isDate: true, placeholder: words.dateExample, commit: set('hHour') })}
        <p class="note">${words.aboutHHour}</p>
      </section>`,
      footer: html`<div class="row actions">${textButton(words.done, done, 'primary')}</div>`,
    });
  });
}
