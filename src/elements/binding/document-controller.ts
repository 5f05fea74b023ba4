import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../../async/lazy.js';
import { isSameDocument, type DocumentNames } from '../../document/identity.js';
import { lifeOf, type Provider } from '../../document/life.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import type { BasicPhrases } from '../phrases/phrases.js';

const question = lazy(() => import('../versions/replacement-question.js'));
const membersQuestion = lazy(() => import('../members-question/members-question.js'));

/** Passes a provider's `src` and `autosave` to its editor's document, and tells that when the page comes and goes. */
export class DocumentController implements ReactiveController, Provider {
  names: DocumentNames = {};
  #editor: Editor | undefined;
  #listening: AbortController | undefined;

  constructor(
    private readonly host: LitElement & { readonly src?: string; readonly autosave?: string },
    private readonly bound: () => Editor | undefined,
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
      askAboutMembers: async (...units) =>
        (await membersQuestion.load()).askAboutMembers(host, editor, this.phrases(), ...units),
    });
    const connect = (): void => life.connect(this);
    const disconnect = (): void => life.disconnect(this);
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

  catchUp(): void {
    const editor = this.bound();
    if (!editor) return;
    const names = { src: this.host.src || undefined, key: this.host.autosave || undefined };
    if (editor === this.#editor && isSameDocument(names, this.names)) return;
    if (editor !== this.#editor) {
      this.#pass({});
      this.hostDisconnected();
      this.#editor = editor;
      this.hostConnected();
    }
    this.#pass(names);
  }

  /** Several providers may share an editor. A name that this one lacks comes from another that is in the page. */
  #pass(names: DocumentNames): void {
    const hadNames = !isSameDocument(this.names, {});
    this.names = names;
    if (!this.#editor || (!hadNames && isSameDocument(names, {}))) return;
    const life = lifeOf(this.#editor);
    const given = (name: keyof DocumentNames) =>
      [this, ...life.providers].find((provider) => provider.names[name] !== undefined)?.names[name];
    life.open({ src: given('src'), key: given('key') }, this.host.baseURI);
  }
}
