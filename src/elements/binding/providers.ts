import type { Editor } from '../../editor/editor.js';
import { listSlot } from '../../editor/slot.js';
import type { BasicPhrases } from '../phrases/phrases.js';

const PROVIDER_TAGS = ['fe-editor', 'fe-workbench', 'fe-map'];

/** Sent to the document when an editor appears or is replaced, so that elements look for theirs again. */
export const PROVIDERS_CHANGED = 'fe-providers-changed';

interface Provider {
  readonly element: HTMLElement;
  phrases(): BasicPhrases;
}

const providers = listSlot<Provider>();

/** Of several elements that provide one editor, only the first sends its events, so that each is sent once. */
export const primaryProvider = (editor: Editor): HTMLElement | undefined =>
  editor.readSlot(providers)[0]?.element;

/** The phrases of an editor's primary provider, for text that belongs to no one element. */
export const providerPhrases = (editor: Editor): BasicPhrases | undefined =>
  editor.readSlot(providers)[0]?.phrases();

/** The element that made the editor goes first, in whatever order they came into the page. */
export function registerProvider(editor: Editor, provider: Provider, isOwner: boolean): () => void {
  const others = editor.readSlot(providers);
  editor.writeSlot(providers, isOwner ? [provider, ...others] : [...others, provider]);
  return () =>
    editor.writeSlot(
      providers,
      editor.readSlot(providers).filter((other) => other !== provider),
    );
}

export function parentOf(node: Element): Element | undefined {
  const { assignedSlot, parentElement, parentNode } = node;
  return assignedSlot ?? parentElement ?? (parentNode instanceof ShadowRoot ? parentNode.host : undefined);
}

/** The nearest provider above, through slots and shadow roots, whether or not its tag is defined yet. */
export function providerAbove(element: Element): Element | undefined {
  let ancestor = parentOf(element);
  while (ancestor && !PROVIDER_TAGS.includes(ancestor.localName)) ancestor = parentOf(ancestor);
  return ancestor;
}

/** The element with this id in the same tree or, failing that, in one around it. */
export function elementWithId(from: Element, id: string): Element | undefined {
  const root = from.getRootNode() as Node & Partial<ParentNode>;
  const found = root.querySelector?.(`#${CSS.escape(id)}`);
  return found ?? (root instanceof ShadowRoot ? elementWithId(root.host, id) : undefined);
}
