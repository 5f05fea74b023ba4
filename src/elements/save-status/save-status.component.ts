import { css, html, nothing } from 'lit';
import { CircleCheck, TriangleAlert, type IconNode } from 'lucide';
import { BoundElement } from '../binding/bound-element.js';
import { controlStyles } from '../shared/controls.styles.js';
import { icon } from '../shared/icons.js';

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

      .failed {
        color: var(--_warning);
        font-weight: 600;
      }
    `,
  ];

  protected override render() {
    const { autosave, unsaved, readonly } = this.bound?.state ?? {};
    const status =
      autosave === 'failed'
        ? autosave
        : readonly
          ? 'readonly'
          : autosave === 'off'
            ? unsaved && 'unsaved'
            : autosave;
    if (!status) return nothing;
    const label = (what: typeof status, shape?: IconNode) =>
      html`<span class=${what}>${shape && icon(shape)}${this.phrases.saving[what]}</span>`;
    const words =
      status === 'stored' || status === 'storing'
        ? [label('stored', CircleCheck), label('storing')]
        : label(status, status === 'failed' ? TriangleAlert : undefined);
    return html`<p part="status" class="is-${status}">${words}</p>`;
  }
}
