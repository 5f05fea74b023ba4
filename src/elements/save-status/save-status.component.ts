import { css, html, nothing } from 'lit';
import { CircleCheck, TriangleAlert, type IconNode } from 'lucide';
import type { Editor } from '../../editor/editor.js';
import { findPageService } from '../../editor/page.js';
import { BoundElement } from '../binding/bound-element.js';
import { controlStyles } from '../shared/controls.styles.js';
import { icon } from '../shared/icons.js';

function statusOf(editor: Editor) {
  const { autosave, unsaved, readonly } = editor.state;
  const document = findPageService(editor, 'document');
  if (autosave === 'failed') return autosave;
  if (document?.isFetching) return 'loading';
  if (document?.isMissing || document?.lacksSource) return 'missing';
  if (readonly) return 'readonly';
  return autosave === 'off' ? unsaved && 'unsaved' : autosave;
}

/**
 * Says whether the work is safe: kept in this browser, unsaved, or failing to be stored. A warning stays here
 * after its message on the map has been dismissed.
 *
 * @tag fe-save-status
 * @csspart status - The icon and the words.
 */
export class FeSaveStatus extends BoundElement {
  static override styles = [
    controlStyles,
    css`
      /* Words that come and go must not change the size of a map beside them. */
      :host {
        min-height: 1lh;
      }

      p {
        display: grid;
        justify-items: end;
      }

      span {
        display: flex;
        grid-area: 1 / 1;
        gap: var(--_space);
        align-items: center;
        color: var(--_muted);
        white-space: nowrap;
      }

      .icon {
        width: 14px;
        height: 14px;
      }

      /* Storing is nearly always over before it could be read, so the words change only if it lasts. */
      .is-stored .storing,
      .is-storing .stored {
        visibility: hidden;
      }

      .is-storing span {
        transition: visibility 0s 0.5s;
      }

      .failed,
      .missing {
        color: var(--_warning);
        font-weight: 600;
      }
    `,
  ];

  protected override render() {
    const status = this.bound && statusOf(this.bound);
    if (!status) return nothing;
    const label = (what: typeof status, shape?: IconNode) =>
      html`<span class=${what}>${shape && icon(shape)}${this.phrases.saving[what]}</span>`;
    const words =
      status === 'stored' || status === 'storing'
        ? [label('stored', CircleCheck), label('storing')]
        : label(status, status === 'failed' || status === 'missing' ? TriangleAlert : undefined);
    return html`<p part="status" class="is-${status}">${words}</p>`;
  }
}
