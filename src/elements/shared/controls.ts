import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import type { Presentation } from '../../editor/extension.js';
import { shortcutText } from '../binding/shortcuts.js';
import type { BasicPhrases, Phrases } from '../phrases/phrases.js';
import { isChecked } from './extension-queries.js';
import { iconOf } from './icons.js';

/** What a piece of template needs of the element that it is in. */
export interface BasicView {
  readonly editor: Editor;
  readonly phrases: BasicPhrases;
  readonly request: (command: string, args?: unknown) => void;
}

/** The same for code that loads on first use, which has all the phrases. */
export interface View extends BasicView {
  readonly phrases: Phrases;
}

export type Action = Presentation & { readonly id: string };

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
const checkedOf = (event: Event): boolean => (event.target as HTMLInputElement).checked;

/** A listener for `blur` that changes state. Chromium also sends that in mid-render, as a focused control is removed. */
export const afterBlur = (leave: () => void) => (): void => queueMicrotask(leave);

export function nameOf({ id, label }: Action, { commands }: BasicPhrases): string {
  return label ?? (commands as Readonly<Record<string, string>>)[id] ?? id;
}

export interface ButtonOptions {
  readonly enabled: boolean;
  /** Why it is not enabled. `availability` gives both for a command or a tool. */
  readonly why?: () => string | undefined;
  readonly pressed?: boolean | 'mixed';
  /** Shows the name beside the icon and not in a tooltip. */
  readonly named?: boolean;
  readonly shortcut?: string;
  readonly opensDialog?: boolean;
  readonly run: (click: Event) => void;
}

export type Availability = Pick<ButtonOptions, 'enabled' | 'why'>;

const explaining = lazy(() => import('../reasons/reason-tip.js'));

/** The options of a button that runs a command. For a tool, that is `set-tool` with `{tool}`. */
export const availability = (
  view: Pick<BasicView, 'editor' | 'phrases'>,
  id: string,
  args?: unknown,
): Availability => ({
  enabled: view.editor.can(id, args),
  why: () => explaining.value?.disabledReason(view, id, args),
});

/** The `pointerenter` listener of a control that may hold a `whyNote`. */
export function explain({ currentTarget, pointerType }: PointerEvent): void {
  const control = currentTarget as HTMLElement;
  // A press asks again, since a key may have closed the tip, or the control may have been disabled under the pointer.
  control.addEventListener('pointerdown', explain);
  const note = control.matches('.why') ? control : control.querySelector<HTMLElement>(':scope > .why');
  const reason = (): string => (note as Pick<Availability, 'why'>).why?.() ?? '';
  // Where the reasons cannot be loaded, the control is only disabled.
  if (note)
    explaining.load().then(
      ({ showReason }) => showReason(note, reason(), pointerType === 'touch'),
      () => undefined,
    );
}

/** A disabled button or fieldset cannot take the focus, so it holds this note, which can, and which says why. */
export const whyNote = ({ enabled, why }: Availability, name = ''): TemplateResult | undefined =>
  enabled || !why
    ? undefined
    : html`<span
        class="why"
        role="note"
        tabindex="0"
        aria-label=${why() ?? name}
        .why=${why}
        @focus=${explain}
      ></span>`;

/** A button that has its name in a tooltip, unless it is `named`. */
export function iconButton(
  name: string,
  picture: unknown,
  { enabled, why, pressed, named, shortcut, opensDialog, run }: ButtonOptions,
): TemplateResult {
  const tip = html`<span class="tip" aria-hidden="true"
    >${name}${shortcut && html`<kbd>${shortcut}</kbd>`}</span
  >`;
  const note = whyNote({ enabled, why }, name);
  return html`<button
    type="button"
    part="button"
    class=${named ? 'button' : 'icon-button'}
    aria-label=${named && !note ? nothing : name}
    aria-description=${note ? (why?.() ?? '') : nothing}
    aria-pressed=${pressed ?? nothing}
    aria-haspopup=${opensDialog ? 'dialog' : nothing}
    ?disabled=${!enabled}
    @click=${run}
    @pointerenter=${explain}
  >
    ${picture}${named ? name : note ? nothing : tip}${note}
  </button>`;
}

export function actionButton(action: Action, phrases: BasicPhrases, options: ButtonOptions): TemplateResult {
  const shortcut = shortcutText(action.shortcuts?.[0] ?? '', phrases);
  return iconButton(nameOf(action, phrases), iconOf(action), { shortcut, ...options });
}

export function commandButton(
  view: BasicView,
  id: string,
  options: Partial<ButtonOptions> = {},
): TemplateResult {
  const { editor } = view;
  const command = editor.extensions('command').find((candidate) => candidate.id === id);
  return actionButton(command ?? { id }, view.phrases, {
    ...availability(view, id),
    pressed: command && isChecked(editor, command),
    run: () => view.request(id),
    ...options,
  });
}

/** `checked` is undefined where the selected graphics differ. */
export function checkbox(
  label: string,
  checked: boolean | undefined,
  change: (on: boolean) => void,
  disabled = false,
): TemplateResult {
  return html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(checked ?? false)}
      .indeterminate=${live(checked === undefined)}
      ?disabled=${disabled}
      @change=${(event: Event) => change(checkedOf(event))}
    />${label}</label
  >`;
}

export type Choice<Value extends string> = readonly [value: Value, name: string];

/** With no `current` value it shows nothing, as for graphics that differ. */
export function select<Value extends string>(
  label: string,
  choices: readonly Choice<Value>[],
  current: Value | undefined,
  change: (value: Value) => void,
): TemplateResult {
  return html`<select aria-label=${label} @change=${(event: Event) => change(valueOf(event) as Value)}>
    <option hidden value="" .selected=${live(current === undefined)}>–</option>
    ${choices.map(([value, name]) => html`<option value=${value} .selected=${live(value === current)}>${name}</option>`)}
  </select>`;
}

export function field(label: string, control: TemplateResult): TemplateResult {
  return html`<label class="field"><span>${label}</span>${control}</label>`;
}

/** Radio buttons that look like one divided button. */
export function segments<Value extends string>(
  group: {
    name: string;
    label: string;
    current: Value | undefined;
    disabled?: boolean | ((value: Value) => boolean);
    /** Says why a choice is disabled. */
    note?: (value: Value) => unknown;
  },
  choices: readonly (readonly [value: Value, name: string, picture?: unknown])[],
  change: (value: Value) => void,
): TemplateResult {
  return html`<div class="segments ${group.name}" role="radiogroup" aria-label=${group.label}>
    ${choices.map(
      ([value, name, picture]) =>
        html`<label @pointerenter=${explain}
          ><input
            type="radio"
            name=${group.name}
            aria-label=${group.note ? name : nothing}
            value=${value}
            .checked=${live(value === group.current)}
            ?disabled=${typeof group.disabled === 'function' ? group.disabled(value) : group.disabled}
            @change=${() => change(value)}
          />${picture}${name}${group.note?.(value)}</label
        >`,
    )}
  </div>`;
}
