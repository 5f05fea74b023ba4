import { html, nothing, type LitElement } from 'lit';
import { bringTimeToRest } from '../../editor/time/recording.js';
import { coursesOf } from '../../model/time/steps.js';
import { formatTime, readTime, type TimeContext } from '../../time-text/time-text.js';
import { checkbox, field, type View } from '../shared/controls.js';
import { timeContextOf } from '../shared/time-box.js';
import { typedBox } from '../shared/typed-box.js';
import { refusalOf, showForm, textButton, whenValid, zoneField } from './form.js';
import { presentStop, stopsOf } from './stops.js';

/** Asks for the date and the name of a new step, and with an overlay's first date also for its zone. */
export function addDate(host: LitElement, view: View): void {
  bringTimeToRest(view.editor);
  const [{ state }, { phrases }] = [view.editor, view];
  const [words, { isTimed, moment }] = [phrases.timeline, state.present];
  const isBetweenSteps = isTimed && !presentStop(stopsOf(view), state);
  const course = coursesOf(state.settings).find(({ id }) => id === state.viewOptions.course);
  const draft = {
    date: '',
    name: '',
    isOnlyHere: false,
    zone: state.settings.timeZone,
    refusal: undefined as string | undefined,
  };
  const context = (): TimeContext => ({
    ...timeContextOf(view),
    settings: { ...state.settings, timeZone: draft.zone },
    hasDates: true,
  });
  if (isBetweenSteps) draft.date = formatTime(moment, context());
  const check = (text: string): string | undefined => refusalOf(view, () => readTime(text, context()));

  showForm(host, view, ({ dialog, requestUpdate }) => {
    const change = (fields: Partial<typeof draft>): void => {
      Object.assign(draft, { refusal: undefined }, fields);
      requestUpdate();
    };
    const add = whenValid(() => {
      // The zone may have been given after the date, and its clocks may skip that time.
      const refusal = check(draft.date);
      if (refusal) return change({ refusal });
      dialog.close();
      const time = readTime(draft.date, context());
      if (draft.zone !== state.settings.timeZone)
        view.request('set-time-settings', { timeZone: draft.zone ?? null });
      view.request('add-step', {
        time,
        name: draft.name.trim(),
        course: draft.isOnlyHere ? course?.id : undefined,
      });
    });
    const date = typedBox(view, { text: draft.date, check, commit: (text) => change({ date: text }) });
    const name = typedBox(view, { text: draft.name, commit: (text) => change({ name: text }) });
    return dialog.render(phrases, {
      kind: 'form',
      title: words.addDate,
      body: html`<section @keydown=${add}>
        ${field(words.date, html`<input type="text" autofocus required autocomplete="off" placeholder=${words.dateExample} ${date} />`)}
        ${draft.refusal ? html`<p class="error" role="alert">${draft.refusal}</p>` : nothing}
        ${field(words.name, html`<input type="text" autocomplete="off" ${name} />`)}
        ${course ? checkbox(words.onlyIn(course.name), draft.isOnlyHere, (isOnlyHere) => change({ isOnlyHere })) : nothing}
        ${isTimed ? nothing : zoneField(view, draft.zone, (zone) => change({ zone }))}
      </section>`,
      footer: html`<div class="row actions">
        ${textButton(phrases.commands['cancel-operation'], dialog.close)}${textButton(words.add, add, 'primary')}
      </div>`,
    });
  });
}
