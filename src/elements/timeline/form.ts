// What the timeline's three dialogs share.
import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { problemOf } from '../../problems/problem.js';
import { readZone } from '../../time-text/zones.js';
import { localizedMessage } from '../phrases/phrases.js';
import { field, type View } from '../shared/controls.js';
import { ask, isAsking, type Asking } from '../shared/question.js';
import { typedBox } from '../shared/typed-box.js';
import { formStyles } from './timeline.styles.js';

/** Shows a dialog that follows the editor, and that closes when what it edits is gone or may no longer be edited. */
export function showForm(
  host: LitElement,
  { editor }: View,
  render: (asking: Asking<void>) => unknown,
  isGone = (): boolean => false,
): void {
  if (isAsking(host) || isGone()) return;
  let unsubscribe: (() => void) | undefined;
  void ask<void>(host, formStyles, (asking) => {
    unsubscribe = editor.subscribe(({ type }) => {
      if (editor.state.readonly || isGone()) asking.dialog.close();
      else if (type !== 'feedback') asking.requestUpdate();
    });
    return () => (isGone() ? nothing : render(asking));
  }).finally(() => unsubscribe?.());
}

/** A listener for a button's click and for the fields' keys. It waits for the correction of a box that is refused. */
export const whenValid =
  (run: () => void) =>
  (event: Event): void => {
    const target = event.target as HTMLElement;
    if (event instanceof KeyboardEvent) {
      if (event.key !== 'Enter' || event.isComposing || !target.matches('input[type=text]')) return;
      // The key would otherwise also press the button that gets the focus back.
      event.preventDefault();
    }
    const refused = target.closest('dialog')!.querySelector<HTMLInputElement>('input:invalid');
    if (!refused) run();
    else if (refused.validity.customError) refused.focus();
    else refused.reportValidity();
  };

export const textButton = (name: string, run: (click: Event) => void, kind = ''): TemplateResult =>
  html`<button type="button" part="button" class="button ${kind}" @click=${run}>${name}</button>`;

/** Why reading a text fails, in the user's language. */
export function refusalOf({ phrases }: View, read: () => unknown): string | undefined {
  try {
    return void read();
  } catch (error) {
    return localizedMessage(phrases, problemOf(error));
  }
}

/** An emptied box gives undefined, which stands for UTC. */
export function zoneField(
  view: View,
  zone: string | undefined,
  commit: (zone: string | undefined) => void,
  /** Throws if the zone cannot be used. */
  check?: (zone: string | undefined) => unknown,
): TemplateResult {
  const read = (text: string): string | undefined => (text.trim() ? readZone(text) : undefined);
  const box = typedBox(view, {
    text: zone ?? '',
    check: (text) =>
      refusalOf(view, () => {
        const zone = read(text);
        check?.(zone);
      }),
    commit: (text) => commit(read(text)),
  });
  const options = () =>
    Intl.supportedValuesOf('timeZone').map((name) => html`<option value=${name}></option>`);
  return html`${field(
      view.phrases.timeline.zone,
      html`<input type="text" list="zones" placeholder="UTC" autocomplete="off" spellcheck="false" ${box} />`,
    )}<datalist id="zones">${guard([], options)}</datalist>`;
}
