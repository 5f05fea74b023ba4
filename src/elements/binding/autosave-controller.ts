import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { loadedOverlay } from '../../editor/baselines.js';
import type { Editor } from '../../editor/editor.js';
import { documentControlOf } from '../../editor/internals.js';
import { replacementChanges } from '../../model/replacement.js';
import { messageOf, problem } from '../../problems/problem.js';
import type { Autosave } from '../../storage/autosave.js';

/** Runs autosave for a provider. The code that stores is fetched only once there is a key. */
export class AutosaveController implements ReactiveController {
  #current: { readonly editor: Editor; readonly key: string; autosave?: Autosave } | undefined;

  constructor(private readonly host: ReactiveControllerHost & Node) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#current?.autosave?.connect();
  }

  hostDisconnected(): void {
    this.#current?.autosave?.disconnect();
  }

  /** Stops autosave if it is running for another editor or key than these. */
  stopIfChanged(editor: Editor, key: string | undefined): void {
    const left = this.#current;
    if (!left || (left.editor === editor && left.key === key)) return;
    this.#current = undefined;
    left.autosave?.stop();
    documentControlOf(left.editor).set({ autosave: 'off' });
    if (left.editor !== editor || !key || !left.autosave) return;
    // The work under one key must not find its way into the draft of the next.
    documentControlOf(editor).clearHistory();
    editor.apply(replacementChanges(editor.state, loadedOverlay(editor)), { origin: 'restore' });
    documentControlOf(editor).set({
      contents: new Map([...editor.state.contents].filter(([, { live }]) => live)),
    });
  }

  /** Starts once the page's own overlay has been loaded, unless it is running. */
  async start(editor: Editor, key: string, loading: Promise<unknown> | undefined): Promise<void> {
    if (this.#current) return;
    const current = (this.#current = { editor, key });
    documentControlOf(editor).set({ autosave: 'storing' });
    try {
      const [{ Autosave }] = await Promise.all([import('../../storage/autosave.js'), loading]);
      if (this.#current !== current) return;
      this.#current.autosave = new Autosave(editor, key);
      if (this.host.isConnected) this.hostConnected();
    } catch (error) {
      const cause = messageOf(error);
      documentControlOf(editor).set({ autosave: 'failed' });
      editor.report(problem('store-unavailable', `Your changes are not being stored: ${cause}`, { cause }));
    }
  }
}
