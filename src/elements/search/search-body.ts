import { html, nothing, type LitElement } from 'lit';
import { X } from 'lucide';
import type { Editor } from '../../editor/editor.js';
import { noticesOf } from '../../editor/notices.js';
import { problem } from '../../problems/problem.js';
import { tacticalEditing } from '../../tools/tactical/load-editing.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { displayFor } from '../map/display-for.js';
import { namePromptCode } from '../name-prompt/watch-placements.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import { afterBlur, iconButton, type BasicView, type View } from '../shared/controls.js';
import { focusedElement } from '../shared/focus.js';
import { icon } from '../shared/icons.js';
import { findAll, type Findings } from './find-all.js';
import { indexNames, mayRename, type NamedGraphic } from './graphic-names.js';
import type { HeldInput } from './hold-input.js';
import { replayInput } from './replay-input.js';
import { placePopup, renderResults } from './result-list.js';
import type { Result } from './results.js';
import { searchStyles } from './search.styles.js';

type Host = LitElement & { readonly compact: boolean; readonly editor: Editor | undefined };

/** All that `<fe-search>` does but show its box. */
export class SearchBody {
  readonly styles = searchStyles;
  #view: View | undefined;
  /** Set while the list is open, and aborted when it closes. */
  #session: AbortController | undefined;
  #findings: Findings | undefined;
  #names: readonly NamedGraphic[] | undefined;
  /** The result that the arrow keys have reached, counted through all groups. */
  #reached: number | undefined;
  /** The list is scrolled only when these change, so that it stays where the wheel has put it. */
  #shownActive: Element | null | undefined;
  #shownText = '';
  #clearMark: (() => void) | void = undefined;

  constructor(
    private readonly host: Host,
    private readonly box: HTMLInputElement,
    private readonly vocabulary: Vocabulary,
  ) {
    box.ariaAutoComplete = 'list';
    box.addEventListener('focus', () => this.#open());
    box.addEventListener('click', () => this.#open());
    box.addEventListener(
      'blur',
      afterBlur(() => box.matches(':focus') || this.#close()),
    );
    box.addEventListener('input', () => {
      this.#findings = this.#reached = undefined;
      this.#open();
    });
    host.addController(this);
    if (focusedElement(box.ownerDocument) === box) this.#open();
  }

  /** Not every browser blurs a box that is removed, and its mark must not stay on the map without it. */
  hostDisconnected(): void {
    this.#close();
    this.#removeMark();
  }

  #removeMark(): void {
    this.#clearMark?.();
    this.#clearMark = undefined;
  }

  #open(): void {
    this.host.requestUpdate();
    this.#removeMark();
    const { editor } = this.host;
    if (this.#session || !editor) return;
    const { signal } = (this.#session = new AbortController());
    let { moment } = editor.state.present;
    const stop = editor.subscribe((update) => {
      if (update.type === 'change' && update.changes.some(mayRename)) this.#names = undefined;
      if (update.type === 'feedback') return;
      // Searching again at each frame of playing would read every name.
      if (moment === editor.state.present.moment) this.#findings = undefined;
      ({ moment } = editor.state.present);
    });
    signal.addEventListener('abort', stop);
    for (const type of ['resize', 'scroll'])
      for (const target of [window, visualViewport])
        target?.addEventListener(type, () => this.#placePopup(), { capture: true, signal });
  }

  #close(): void {
    this.#session?.abort();
    this.#session = this.#findings = this.#names = this.#reached = undefined;
    this.host.requestUpdate();
  }

  #find(view: View): Findings {
    const names = () => (this.#names ??= indexNames(view.editor.state.graphics));
    return (this.#findings ??= findAll(this.host, view, this.vocabulary, names, this.box.value.trim()));
  }

  get #results(): Result[] {
    return this.#view && this.#session ? this.#find(this.#view).groups.flatMap(({ results }) => results) : [];
  }

  /** The result that Enter takes, or -1. */
  get #active(): number {
    const isSure = this.box.value.trim() !== '' && !this.#findings?.groups[0]?.isGuess;
    return Math.min(this.#reached ?? (isSure ? 0 : -1), this.#results.length - 1);
  }

  pressed(event: KeyboardEvent): void {
    const { key, isComposing } = event;
    if (isComposing) return;
    if (key === 'Enter') this.#submit();
    else if (key === 'Escape') this.#leave();
    else if (key === 'ArrowDown' || key === 'ArrowUp') this.#step(key === 'ArrowDown' ? 1 : -1);
    else return;
    event.preventDefault();
  }

  /** Acts on an Enter that came before this code, and then on what the person has done since. */
  async catchUp(held: HeldInput): Promise<void> {
    // A held click may be the first point of a control measure, and held keys may be a name.
    await Promise.allSettled([this.host.updateComplete, tacticalEditing.load(), namePromptCode.load()]);
    if (held.signal.aborted) return;
    held.stop();
    if (this.#submit()) replayInput(held, this.box.ownerDocument);
  }

  #step(by: number): void {
    this.#open();
    const { length } = this.#results;
    if (length > 0) this.#reached = (Math.max(this.#active, by > 0 ? -1 : 0) + by + length) % length;
  }

  #submit(): boolean {
    this.#open();
    const results = this.#results;
    return this.#choose(results[this.#active]);
  }

  #choose(result: Result | undefined): boolean {
    const editor = this.#view?.editor;
    if (!result?.choose || !editor) return false;
    // A command may move the focus on, as into a dialog.
    this.#leave();
    noticesOf(editor).withdraw(({ summary }) => summary.code === 'search-caution');
    this.#clearMark = result.choose();
    const { name, caution } = result;
    if (caution) {
      const summary = problem('search-caution', `${name}. ${caution}.`, { name, caution });
      editor.set({ notice: { severity: 'info', summary, details: [] } });
    }
    return true;
  }

  /** Empties the box, and gives the keys back to the map. */
  #leave(): void {
    const { host, box } = this;
    box.value = '';
    this.#close();
    const camera = this.#view && displayFor(host, this.#view.editor)?.map().camera;
    (camera ?? host.renderRoot.querySelector('button'))?.focus();
  }

  render(basicView: BasicView): unknown {
    const view = withAllPhrases(basicView);
    if (view.phrases !== this.#view?.phrases) this.#findings = undefined;
    this.#view = view;
    if (!this.#session) return nothing;
    const findings = this.#find(view);
    const close = iconButton(view.phrases.menu.close, icon(X), { enabled: true, run: () => this.#leave() });
    // The focus stays in the box, whatever is pressed here.
    return html`<div @mousedown=${(event: Event) => event.preventDefault()}>
      ${this.host.compact ? close : nothing}
      ${renderResults(view.phrases, findings, this.#active, (result) => this.#choose(result))}
    </div>`;
  }

  updated(): void {
    const { box } = this;
    const { renderRoot } = this.host;
    const [list, active] = ['[role=listbox]', '[aria-selected=true]'].map((one) =>
      renderRoot.querySelector(one),
    );
    box.ariaExpanded = String(Boolean(list));
    for (const [name, element] of [
      ['aria-controls', list],
      ['aria-activedescendant', active],
    ] as const)
      if (element) box.setAttribute(name, element.id);
      else box.removeAttribute(name);
    this.#placePopup();
    if (active === this.#shownActive && box.value === this.#shownText) return;
    [this.#shownActive, this.#shownText] = [active, box.value];
    if (this.#active > 0) active?.scrollIntoView({ block: 'nearest' });
    else list?.scrollTo(0, 0);
  }

  #placePopup(): void {
    const popup = this.host.renderRoot.querySelector<HTMLElement>('.results');
    if (popup) placePopup(popup, this.box);
  }
}

export async function loadSearchBody(host: Host, box: HTMLInputElement): Promise<SearchBody> {
  return new SearchBody(host, box, await loadVocabulary());
}
