import type { Editor } from '../editor/editor.js';
import { noticesOf } from '../editor/notices.js';
import type { Problem } from '../problems/problem.js';
import { offerOf, showNotice } from './notices.js';
import type { ListedVersion } from './versions.js';

/** The notice that offers back the latest version that was replaced without the user's doing. */
export class VersionOffer {
  /** Its summary, while it is shown. */
  #shown: Problem | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly offered: () => ListedVersion | undefined,
    dismissed: (version: ListedVersion) => void,
  ) {
    // Closing the notice answers it. Another notice that takes its place does not.
    editor.subscribe(() => {
      const { notice } = editor.state;
      if (!this.#shown || noticesOf(editor).all.some(({ summary }) => summary === this.#shown)) return;
      this.#shown = undefined;
      const version = offered();
      if (!notice && version) dismissed(version);
    });
  }

  show(): void {
    const version = this.offered();
    if (!version) return;
    const summary = offerOf(version.cause, version.otherDocument);
    const action = version.otherDocument === undefined ? 'restore-version' : 'download-version';
    showNotice(this.editor, {
      severity: 'warning',
      summary,
      details: [],
      actions: [action, 'show-versions'],
    });
    this.#shown = summary;
  }

  /** Takes the notice away without answering it. */
  postpone(): void {
    const shown = this.#shown;
    this.#shown = undefined;
    noticesOf(this.editor).withdraw(({ summary }) => summary === shown);
  }
}
