import { html, nothing, type LitElement } from 'lit';
import { Network } from 'lucide';
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import type { Notice } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import type { BasicView } from '../shared/controls.js';
import { icon } from '../shared/icons.js';

const inference = lazy(() => import('../../features/formations/inference/certain-links.js'));

const namesFormation = (graphic: Graphic): boolean =>
  isInOrbat(graphic) &&
  Boolean(graphic.labels?.higherFormation || graphic.labels?.uniqueDesignation?.includes('/'));

/**
 * Offers `infer-hierarchy` after a flat file has been opened whose labels name formations. It is a bar and not a notice,
 * since the notice at that moment tells what came of the file.
 */
export class LinkOffer {
  #isOffered = false;
  /** Counts files and withdrawals, so that a late answer about an earlier file is not shown. */
  #turn = 0;
  /** Set from accepting until the next notice. Half a tree is of little use, so the questions about the rest follow at once. */
  #askAboutRest: (() => void) | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly accepted: () => void,
  ) {}

  /** Returns the function that stops. */
  watch(editor: Editor): () => void {
    let seen: Notice | undefined = editor.state.notice;
    const stop = editor.subscribe((update) => {
      const { notice } = editor.state;
      const origin = update.type === 'change' && update.origin;
      const fresh = notice === seen ? undefined : notice;
      seen = notice ?? seen;
      if (fresh) this.#followUp(fresh);
      if (fresh?.summary.code === 'opened' || origin === 'load') this.#consider(editor);
      // Whoever has a draft of the file has been asked before.
      else if (origin === 'undo' || origin === 'restore') this.#withdraw();
    });
    return () => {
      stop();
      this.#askAboutRest = undefined;
      this.#withdraw();
    };
  }

  render({ editor, phrases, request }: BasicView): unknown {
    if (!this.#isOffered || !editor.state.present.hierarchy.isFlat || !editor.can('infer-hierarchy'))
      return nothing;
    const accept = (): void => {
      this.#withdraw();
      this.accepted();
      this.#askAboutRest = () => request('review-hierarchy');
      request('infer-hierarchy');
    };
    return html`<div
      class="offer ${editor.state.tool === 'navigate' ? '' : 'is-in-tool'}"
      part="offer"
      role="status"
    >
      ${icon(Network)}
      <p>${phrases.workbench.linkOffer}</p>
      <div class="row">
        <button type="button" part="button" class="button primary" @click=${accept}>
          ${phrases.commands['infer-hierarchy']}
        </button>
        <button type="button" part="button" class="button" @click=${this.#withdraw}>
          ${phrases.workbench.notNow}
        </button>
      </div>
    </div>`;
  }

  #followUp({ actions }: Notice): void {
    const ask = this.#askAboutRest;
    this.#askAboutRest = undefined;
    if (actions?.includes('review-hierarchy')) ask?.();
  }

  #consider({ state }: Editor): void {
    this.#withdraw();
    if (
      state.readonly ||
      !state.present.hierarchy.isFlat ||
      ![...state.present.graphics].some(namesFormation)
    )
      return;
    const turn = this.#turn;
    // Where that code cannot be loaded, there is nothing to offer.
    inference.load().then(
      ({ hasCertainLink }) => {
        if (turn !== this.#turn) return;
        this.#isOffered = hasCertainLink(state);
        this.host.requestUpdate();
      },
      () => undefined,
    );
  }

  readonly #withdraw = (): void => {
    this.#turn += 1;
    if (this.#isOffered) this.host.requestUpdate();
    this.#isOffered = false;
  };
}
