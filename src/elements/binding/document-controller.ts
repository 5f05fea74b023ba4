import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { DocumentNames } from '../../document/identity.js';
import { lifeOf } from '../../document/life.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import type { BasicPhrases } from '../phrases/phrases.js';

const question = lazy(() => import('../versions/replacement-question.js'));

/** Passes a provider's `src` and `autosave` to its editor's document, and tells that when the page comes and goes. */
export class DocumentController implements ReactiveController {
  #editor: Editor | undefined;
  #names: DocumentNames = {};
  #listening: AbortController | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly phrases: () => BasicPhrases,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const [{ host }, editor] = [this, this.#editor];
    if (!editor || this.#listening) return;
    const life = lifeOf(editor);
    const { signal } = (this.#listening = new AbortController());
    const withdraw = supplyPageServices(editor, {
      confirmReplacement: async (replacement) =>
        (await question.load()).askBeforeReplacing(host, this.phrases(), replacement),
    });
    const connect = (): void => life.connect(host);
    const disconnect = (): void => life.disconnect(host);
    // A tab that was frozen has missed the messages of other tabs.
    document.addEventListener('visibilitychange', () => document.hidden || connect(), { signal });
    addEventListener('pageshow', connect, { signal });
    addEventListener('pagehide', disconnect, { signal });
    signal.addEventListener('abort', () => (disconnect(), withdraw()));
    connect();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  update(editor: Editor, src: string | undefined, key: string | undefined): void {
    if (editor !== this.#editor) {
      this.#pass({});
      this.hostDisconnected();
      this.#editor = editor;
      this.hostConnected();
    }
    this.#pass({ src, key });
  }

  /** Several providers may share an editor, so each passes on only the names that it has changed. */
  #pass(names: DocumentNames): void {
    const before = this.#names;
    this.#names = names;
    if (!this.#editor) return;
    const life = lifeOf(this.#editor);
    const latest = (name: keyof DocumentNames) => (names[name] === before[name] ? life.names : names)[name];
    life.open({ src: latest('src'), key: latest('key') });
  }
}
