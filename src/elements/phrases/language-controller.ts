import type { ReactiveController, ReactiveElement } from 'lit';
import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { providerPhrases } from '../binding/providers.js';
import { basicEnglish } from './en/basic.js';
import type { BasicPhrases, Translations } from './phrases.js';

/** The `translations` that the editor's provider was given. */
export const hostTranslations: Slot<Translations | undefined> = { initial: () => undefined };

export const phrasesOf = (editor: Editor): BasicPhrases => providerPhrases(editor) ?? basicEnglish;

/** The element, then the host of each shadow root that it is in. */
function withHosts(element: Element): Element[] {
  const root = element.getRootNode();
  return [element, ...(root instanceof ShadowRoot ? withHosts(root.host) : [])];
}

/** Keeps an element's phrases in the language of the nearest `lang` attribute. */
export class LanguageController implements ReactiveController {
  phrases = basicEnglish;
  #requested: readonly [language: string, own?: Translations] = ['en'];
  #observer: MutationObserver | undefined;
  #language = 'en';

  constructor(
    private readonly host: ReactiveElement,
    private readonly editor: () => Editor | undefined,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const chain = withHosts(this.host);
    const read = (): void => {
      const nearest = chain.map((element) => element.closest('[lang]')).find(Boolean);
      this.#language = nearest?.getAttribute('lang')?.toLowerCase() || 'en';
      this.refresh();
    };
    this.#observer = new MutationObserver(read);
    for (const element of chain)
      this.#observer.observe(element.getRootNode(), { subtree: true, attributeFilter: ['lang'] });
    read();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  refresh(): void {
    const [editor, language] = [this.editor(), this.#language];
    const own = editor?.readSlot(hostTranslations);
    if (language === this.#requested[0] && own === this.#requested[1]) return;
    const asked = (this.#requested = [language, own]);
    const take = (phrases: BasicPhrases): void => {
      if (asked !== this.#requested || phrases === this.phrases) return;
      this.phrases = phrases;
      this.host.requestUpdate();
    };
    if (!own && /^en\b/.test(language)) return take(basicEnglish);
    // If the phrases cannot be loaded, the element stays in English.
    import('./load-phrases.js')
      .then(({ loadPhrases }) => loadPhrases(language, own))
      .then(take, () => take(basicEnglish));
  }
}
