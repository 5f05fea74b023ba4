import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import type { EditorState } from '../../editor/state.js';
import { ownedBy } from '../../features/time/retiming.js';
import { stepName } from '../../features/time/step-name.js';
import { allSteps, coursesOf, type ListedStep } from '../../model/time/steps.js';
import { hHourOf, momentOf } from '../../model/time/times.js';
import { isState } from '../../model/time/state.js';
import { fieldsOf } from '../../model/change.js';
import { checkbox, field, select, type Choice, type View } from '../shared/controls.js';
import type { Dialog } from '../shared/dialog.js';
import { timeBox } from '../shared/time-box.js';
import { typedBox } from '../shared/typed-box.js';
import { showForm, textButton, whenValid } from './form.js';

const stepWithId = ({ settings }: EditorState, id: string): ListedStep | undefined =>
  allSteps(settings).find((step) => step.id === id);

const nameOf = ({ settings, viewOptions }: EditorState, step: ListedStep): string =>
  stepName(settings, step, viewOptions.course);

/** How many graphics have a state that belongs to a step. */
function changedAt(state: EditorState, step: ListedStep): number {
  const [owns, hHour] = [ownedBy(state, step), hHourOf(state.settings)];
  return [...state.present.tracks.values()].filter(({ graphic }) =>
    Object.values(fieldsOf(graphic.states)).some(
      (one) =>
        isState(one) && momentOf(one.time, hHour) === step.moment && owns(one.course ?? graphic.course),
    ),
  ).length;
}

/** Asks what becomes of the changes that are recorded at the step, if there are any. */
export function deleteStep(host: LitElement, view: View, id: string): void {
  const [{ state }, { phrases }] = [view.editor, view];
  const [words, step] = [phrases.timeline, stepWithId(state, id)];
  if (!step) return;
  const count = changedAt(state, step);
  const remove = (states: 'keep' | 'delete') => (): void => view.request('remove-step', { id, states });
  if (count === 0) return remove('keep')();
  const render = ({ dialog }: { dialog: Dialog }) =>
    dialog.render(phrases, {
      kind: 'question',
      title: words.deleteTitle(nameOf(state, step)),
      body: html`<section><p>${words.deleteQuestion(count)}</p></section>`,
      footer: html`<div class="row actions">
        ${textButton(phrases.commands['cancel-operation'], dialog.close)}
        ${textButton(words.deleteChanges, remove('delete'))}
        ${textButton(words.keepChanges, remove('keep'), 'primary')}
      </div>`,
    });
  showForm(host, view, render, () => !stepWithId(state, id));
}

function renderFields(view: View, step: ListedStep): TemplateResult {
  const [{ state, cameras }, words] = [view.editor, view.phrases.timeline];
  const edit = (fields: object): void => view.request('edit-step', { id: step.id, ...fields });
  const name = typedBox(view, { text: step.name, commit: (text) => edit({ name: text.trim() }) });
  const notes = typedBox(view, { text: step.notes ?? '', commit: (text) => edit({ notes: text }) });
  const courses = coursesOf(state.settings).map(({ id, name }): Choice<string> => [
    `=${id}`,
    words.onlyIn(name),
  ]);
  const kept = (member: 'view' | 'layers', label: string, again: string, isPossible = true) =>
    html`<div class="row choice">
      ${checkbox(label, step[member] !== undefined, (on) => edit({ [member]: on || null }), !isPossible && !step[member])}
      ${step[member] && isPossible ? textButton(again, () => edit({ [member]: true })) : nothing}
    </div>`;
  const placeholder = nameOf(state, { ...step, name: '' });
  return html`
    ${field(words.name, html`<input type="text" autofocus autocomplete="off" placeholder=${placeholder} ${name} />`)}
    ${timeBox(view, { label: words.time, value: step.moment, commit: (time) => edit({ time }) })}
    ${field(words.notes, html`<textarea rows="4" ${notes}></textarea>`)}
    ${
      courses.length > 0
        ? field(
            words.course,
            select(
              words.course,
              [['all', words.inAllCourses], ...courses],
              step.course ? `=${step.course}` : 'all',
              (value) => edit({ course: value === 'all' ? null : value.slice(1) }),
            ),
          )
        : nothing
    }
    ${kept('view', words.useView, words.takeView, cameras.length > 0)}
    ${kept('layers', words.useLayers, words.takeLayers)}
  `;
}

/** Each field takes effect as it is left, and can be undone. */
export function editStep(host: LitElement, view: View, id: string): void {
  const [{ state }, { phrases }] = [view.editor, view];
  const render = ({ dialog }: { dialog: Dialog }) => {
    const [step, done] = [stepWithId(state, id)!, whenValid(dialog.close)];
    const remove = (): void => {
      dialog.close();
      deleteStep(host, view, id);
    };
    return dialog.render(phrases, {
      kind: 'form',
      title: phrases.timeline.editStep,
      subtitle: nameOf(state, step),
      body: html`<section @keydown=${done}>${renderFields(view, step)}</section>`,
      footer: html`${textButton(phrases.timeline.deleteStep, remove, 'danger')}
        <div class="row actions">${textButton(phrases.timeline.done, done, 'primary')}</div>`,
    });
  };
  showForm(host, view, render, () => !stepWithId(state, id));
}
