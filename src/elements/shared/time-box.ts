import { html, nothing, type TemplateResult } from 'lit';
import { stepBodies } from '../../features/time/step-commands.js';
import { ProblemError, type Problem } from '../../problems/problem.js';
import { formatTime, readTime, type TimeContext } from '../../time-text/time-text.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { BasicView } from './controls.js';
import { typedBox } from './typed-box.js';

/** How this person reads and types the overlay's times. */
export function timeContextOf({ editor, phrases }: Pick<BasicView, 'editor' | 'phrases'>): TimeContext {
  const { settings, present, viewOptions } = editor.state;
  const { hasDates, isTimed, moment, span } = present;
  return {
    settings,
    hasDates,
    isTimed,
    notation: viewOptions.timeNotation,
    language: phrases.symbolLanguage,
    near: Number.isFinite(moment) ? moment : span?.[0],
  };
}

export type ReadAgain = (settings: Partial<TimeContext['settings']>) => string;

export interface TimeBox {
  readonly label: string;
  /** The moment that it shows. It is empty for one that is not finite. */
  readonly value: number | undefined;
  readonly name?: string;
  readonly placeholder?: string;
  /** Set if it may be emptied, which gives undefined. */
  readonly optional?: boolean;
  /** Set if it takes only a date, however the overlay counts, as the date of H-hour does. */
  readonly isDate?: boolean;
  readonly disabled?: boolean;
  /** Why a time cannot be used, as a problem or a phrase. */
  readonly check?: (time: string) => Problem | string | undefined;
  /** Is given ISO 8601, in the form that the overlay stores, and a way to read the same text under other settings. */
  readonly commit: (time: string | undefined, readAgain: ReadAgain) => void;
}

/** A labelled box for a date, a date-time group or a time such as H+2. */
export function timeBox(view: BasicView, box: TimeBox): TemplateResult {
  const value = Number.isFinite(box.value) ? box.value : undefined;
  const usual = timeContextOf(view);
  const isDated = usual.hasDates || usual.settings.hHour !== undefined;
  const context: TimeContext = box.isDate
    ? {
        ...usual,
        settings: { ...usual.settings, hHour: undefined },
        hasDates: true,
        notation: usual.notation === 'dtg' ? 'dtg' : 'date',
        near: value ?? (isDated ? usual.near : undefined),
      }
    : { ...usual, near: value ?? usual.near };
  const read = (text: string): string | undefined =>
    box.optional && text.trim() === '' ? undefined : readTime(text, context);
  const check = (text: string): string | undefined => {
    try {
      const time = read(text);
      const reason = time && box.check?.(time);
      return typeof reason === 'string' ? reason : localizedMessage(view.phrases, reason);
    } catch (error) {
      if (error instanceof ProblemError) return localizedMessage(view.phrases, error);
      throw error;
    }
  };
  const typed = {
    text: value === undefined ? '' : formatTime(value, context),
    check,
    commit: (text: string) =>
      box.commit(read(text), (settings) =>
        readTime(text, { ...context, settings: { ...context.settings, ...settings } }),
      ),
  };
  // If they cannot be loaded, the command says so when it is run.
  const loadCommands = (): unknown => stepBodies.load().catch(() => undefined);
  return html`<label class="field time"
    ><span>${box.label}</span
    ><input
      type="text"
      autocomplete="off"
      spellcheck="false"
      name=${box.name ?? nothing}
      placeholder=${box.placeholder ?? nothing}
      ?disabled=${box.disabled}
      @focus=${loadCommands}
      ${typedBox(view, typed)}
  /></label>`;
}
