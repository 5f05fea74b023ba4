import { property } from '@lit/reactive-element/decorators/property.js';
import { css, html, nothing } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import { addToSlot, listSlot } from '../../editor/slot.js';
import { problemOf } from '../../problems/problem.js';
import { BoundElement } from '../binding/bound-element.js';
import { shortcutText } from '../binding/shortcuts.js';
import { afterBlur, commandButton } from '../shared/controls.js';
import { controlStyles } from '../shared/controls.styles.js';
import { LazyValue } from '../shared/lazy-value.js';
import { isTouchScreen } from '../shared/touch-screen.js';
import { holdInput } from './hold-input.js';
import type { SearchBody } from './search-body.js';

const boxes = listSlot<FeSearch>();

/**
 * One box that finds symbols in plain words, graphics by name, coordinates and commands.
 *
 * @tag fe-search
 * @csspart button - The button that opens a `compact` box.
 */
export class FeSearch extends BoundElement {
  static override styles = [
    controlStyles,
    css`
      .box:not([popover]) {
        position: relative;
      }

      progress {
        position: absolute;
        inset: auto 4px 0;
        width: calc(100% - 8px);
        height: 6px;
      }

      input:not(:focus) + progress {
        display: none;
      }

      .box[popover] {
        width: min(560px, 100% - 16px);
        margin: 8px auto auto;
        padding: 0;
        border: 0;
        background: none;
        color: inherit;
      }
    `,
  ];

  /** Shows only a button, which opens the box over the page. */
  @property({ type: Boolean, reflect: true }) compact = false;

  // The box itself is in the first load, so that nothing typed is lost while the rest is on its way.
  readonly #body: LazyValue<SearchBody> = new LazyValue(this, async () =>
    (await import('./search-body.js')).loadSearchBody(this, this.#box!),
  );

  get #box(): HTMLInputElement | null {
    return this.renderRoot.querySelector('input');
  }

  #open(): void {
    const box = this.#box;
    if (this.compact) box?.parentElement?.showPopover();
    box?.focus();
    box?.select();
  }

  protected override bind(editor: Editor): () => void {
    // A page may have one box for wide screens and another for narrow ones.
    const focusSearch = (): void =>
      (editor.readSlot(boxes).find((box) => box.checkVisibility()) ?? this).#open();
    const releases = [
      super.bind(editor),
      addToSlot(editor, boxes, this),
      supplyPageServices(editor, { focusSearch }),
    ];
    return () => releases.forEach((release) => release());
  }

  #load(): Promise<SearchBody | void> {
    return this.#body.load().catch((error: unknown) => this.bound?.report(problemOf(error)));
  }

  #pressed(event: KeyboardEvent): void {
    if (this.#body.loaded) return this.#body.loaded.pressed(event);
    if (event.key !== 'Enter' || event.isComposing) return;
    const held = holdInput(this.#box!);
    void this.#load()
      .then((body) => body?.catchUp(held))
      .finally(() => held.stop());
  }

  protected override render() {
    const { view, compact } = this;
    const name = this.phrases.commands.search;
    const body = this.#body.loaded;
    return html`${compact && view ? commandButton(view, 'search', { run: () => this.#open() }) : nothing}
      <div
        class="box"
        popover=${compact ? 'manual' : nothing}
        @focusout=${afterBlur(() => compact && !this.#box?.matches(':focus') && this.#box?.parentElement?.hidePopover())}
      >
        <input
          role="combobox"
          aria-expanded="false"
          aria-label=${name}
          placeholder=${compact || isTouchScreen() ? name : `${name} (${shortcutText('Mod+K', this.phrases)})`}
          autocomplete="off"
          spellcheck="false"
          ?disabled=${!view}
          @focus=${this.#load}
          @keydown=${this.#pressed}
        />
        ${body ? view && body.render(view) : this.#body.failed ? nothing : html`<progress aria-label=${name}></progress>`}
      </div>`;
  }

  protected override updated(): void {
    this.#body.loaded?.updated();
  }
}
