import { css, html, nothing, type LitElement } from 'lit';
import type { Handover } from '../../handover/handover.js';
import { planSheet } from '../../kit/commands/export-matrix.js';
import { coursesOf, hasCourse } from '../../model/time/steps.js';
import { problemOf } from '../../problems/problem.js';
import { currentHandover } from '../handover/current-handover.js';
import { renderMentions } from '../handover/free-text.js';
import { renderHandover } from '../handover/handover-control.js';
import { handoverStyles } from '../handover/handover.styles.js';
import { localizedMessage } from '../phrases/phrases.js';
import { checkbox, type View } from '../shared/controls.js';
import { Dialog } from '../shared/dialog.js';
import { statusLine } from '../shared/status-line.js';

const styles = css`
  dialog {
    width: min(520px, 100vw - 16px);
  }

  /* A sheet holds one course, so the others are no choice here, unless that one is left out. */
  .has-course fieldset:has(.courses) {
    display: none;
  }
`;

/** Lets the user choose what the sheet holds, with the choice that every export shares. */
export class MatrixExport {
  readonly dialog: Dialog;
  #protectCodes = true;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {
    this.dialog = new Dialog(host, [handoverStyles, styles]);
  }

  render(course: string | undefined): unknown {
    const { dialog, view } = this;
    if (!dialog.isOpen) return nothing;
    const { phrases } = view;
    const handover = currentHandover(view.editor);
    const { summary, fault } = this.#describe(handover, course);
    const run = (): void => {
      dialog.close();
      view.request('export-matrix', {
        ...handover.lists,
        course: course ?? null,
        protectCodes: this.#protectCodes,
      });
    };
    const protect = (isOn: boolean): void => {
      this.#protectCodes = isOn;
      this.host.requestUpdate();
    };
    return dialog.render(phrases, {
      kind: 'matrix',
      title: phrases.matrix.export,
      subtitle: coursesOf(view.editor.state.settings).find(({ id }) => id === course)?.name,
      body: html`<section
        class=${course === undefined || hasCourse(handover.overlay.settings, course) ? 'has-course' : ''}
      >
        ${checkbox(phrases.files.protectCodes, this.#protectCodes, protect)}
        ${renderHandover(view, handover, { layersHeading: phrases.files.layers, lacksNotes: true })}
        <div role="status">${fault ? statusLine('error', fault) : html`<p class="note">${summary}</p>`}</div>
      </section>`,
      footer: html`${renderMentions(view, handover, { lacksNotes: true })}${dialog.renderActions(phrases, phrases.commands['show-export'], fault ? undefined : run)}`,
    });
  }

  #describe(handover: Handover, course: string | undefined): { summary?: string; fault?: string } {
    const { phrases } = this.view;
    try {
      const { fileName, units, columns } = planSheet(handover, course);
      return { summary: `${fileName} · ${phrases.matrix.size(units.length, columns.length)}` };
    } catch (error) {
      return { fault: localizedMessage(phrases, problemOf(error)) };
    }
  }
}
