import { ProblemError, type Problem } from '../problems/problem.js';
import type { NextState, ToolState } from './tool.js';

/**
 * A tool's state while one of its boxes holds text that cannot be used. Whatever would commit gives the refusal
 * instead, until the text is corrected or the step is taken back.
 */
export function withRefusedField(state: ToolState, id: string, text: string, refusal: Problem): ToolState {
  const { hint, cursor, busy, preview, shapeConstructors, form, finish, undo } = state;
  if (!form?.fields.some((field) => field.id === id)) return state;
  const refuse = (): never => {
    throw new ProblemError(refusal.code, refusal.message, refusal.params);
  };
  const stillRefused = (next: NextState): NextState =>
    typeof next === 'object' ? withRefusedField(next, id, text, refusal) : next;
  return {
    ...{ hint, cursor, busy, preview, shapeConstructors, undo },
    ...{ finish: finish && refuse, click: refuse, drop: refuse, leave: refuse },
    form: {
      ask: form.ask,
      fields: form.fields.map((field) => (field.id === id ? { ...field, value: text } : field)),
      change: (field, value) =>
        field === id ? (form.change(field, value) ?? state) : stillRefused(form.change(field, value)),
      submit: refuse,
    },
    feedback: (view) => state.feedback?.(view) ?? [],
    menu: (pointer) => state.menu?.(pointer),
    refresh: () => stillRefused(state.refresh?.()),
    hover: (pointer) => stillRefused(state.hover?.(pointer)),
    key(key) {
      if (key === 'Enter') refuse();
      const next = state.key?.(key);
      return ['Escape', 'Backspace', 'Delete'].includes(key) ? next : stillRefused(next);
    },
  };
}
