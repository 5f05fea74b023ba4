import type { Doc } from 'yjs';
import type { Service } from '../editor/extension.js';
import { isShared } from '../editor/sharing.js';
import { ProblemError } from '../problems/problem.js';
import { Binding } from './binding.js';
import { sharePresence, type Awareness, type User } from './presence.js';

export interface ShareOptions {
  /** The provider's awareness. With it, people see each other's names, pointers and selections. */
  readonly awareness?: Awareness | null;
  readonly user?: User;
}

export function checkDocument(doc: Doc, caller: string): void {
  if (typeof doc?.getMap !== 'function')
    throw new ProblemError('invalid-document', `“${caller}” takes a Y.Doc.`);
}

/**
 * The extension that keeps an editor and a Yjs document equal, for as long as it is installed. What the editor
 * already holds is added to the document, except what the document has or once had.
 */
export function share(doc: Doc, { awareness, user }: ShareOptions = {}): Service {
  checkDocument(doc, 'share');
  return {
    type: 'service',
    id: 'share',
    start(editor) {
      const stopPresence = awareness && sharePresence(editor, awareness, user);
      const stopBinding = new Binding(editor, doc).start();
      editor.writeSlot(isShared, true);
      return () => {
        stopBinding();
        stopPresence?.();
        editor.writeSlot(isShared, false);
      };
    },
  };
}
