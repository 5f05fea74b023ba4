import type { Problem } from '../problems/problem.js';
import type { Editor } from './editor.js';
import type { Command } from './extension.js';
import { noticesOf } from './notices.js';
import type { Notice } from './state.js';

export interface Offer {
  readonly notice: Notice;
  /** Takes away the command, and the notice if it is still shown. */
  readonly withdraw: () => void;
}

/** Installs a command for the sake of one notice, which has it as its button. The caller shows the notice. */
export function offerOf(editor: Editor, offered: Command, summary: Problem): Offer {
  const notice: Notice = {
    severity: 'info',
    summary,
    details: [],
    actions: [offered.id],
    until: 'next-action',
  };
  const remove = editor.extend([offered]);
  return {
    notice,
    withdraw() {
      remove();
      noticesOf(editor).withdraw((shown) => shown === notice);
    },
  };
}
