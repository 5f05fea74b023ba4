import { css, html, nothing, type CSSResult } from 'lit';
import { editsTemplate, editTarget } from '../../editor/edit-target.js';
import { placements } from '../../tools/placements.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { withAllPhrases } from '../phrases/all-phrases.js';
import type { BasicView } from '../shared/controls.js';
import { symbolThumbnail, symbolWords } from './symbol-results.js';

const styles = css`
  .recent-symbols {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(46px, 1fr));
    gap: var(--_space);
  }

  .recent-symbols > .note {
    grid-column: 1 / -1;
    font-size: 0.92em;
    line-height: 1;
  }

  .recent-symbols button {
    min-width: 0;
    min-height: var(--_control);
    border-color: var(--_border);
    overflow: hidden;
  }

  .recent-symbols button:enabled:hover,
  .recent-symbols button[aria-pressed='true'] {
    border-color: var(--_accent);
  }

  .recent-symbols button[aria-pressed='true'] {
    box-shadow: 0 0 0 1px var(--_accent);
  }

  .recent-symbols .thumb {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-items: center;
    height: max(34px, var(--_control));
    background: var(--_paper);
    forced-color-adjust: none;
  }
`;

export interface RecentSymbols {
  readonly styles: CSSResult;
  /** A row of buttons, each of which makes a symbol the next one. It is nothing until one has been placed. */
  render(view: BasicView): unknown;
}

/** For a `LazyValue`. It also loads the names of the symbols. */
export async function loadRecentSymbols(): Promise<RecentSymbols> {
  const vocabulary = await loadVocabulary();
  const render = (basicView: BasicView): unknown => {
    const view = withAllPhrases(basicView);
    const { editor, phrases, request } = view;
    const recent = editor.readSlot(placements);
    if (recent.length === 0 || !editor.can('set-next-symbol')) return nothing;
    const next = editsTemplate(editor.state) && editTarget(editor.state)[0]?.sidc;
    const renderButton = ({ sidc }: { sidc: string }) => {
      const name = Object.values(symbolWords(view, vocabulary, sidc))
        .filter(Boolean)
        .join(' · ');
      return html`<button
        type="button"
        title=${name}
        aria-label=${name}
        aria-pressed=${sidc === next}
        @click=${() => request('set-next-symbol', { sidc })}
      >
        ${symbolThumbnail(view, sidc)}
      </button>`;
    };
    return html`<div class="recent-symbols" role="group" aria-labelledby="recent">
      <span id="recent" class="note">${phrases.search.groups.recent}</span>
      ${recent.map(renderButton)}
    </div>`;
  };
  return { styles, render };
}
