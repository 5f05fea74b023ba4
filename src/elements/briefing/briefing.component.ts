import { property } from '@lit/reactive-element/decorators/property.js';
import { css, nothing } from 'lit';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import { sidePanelStyles } from '../shared/controls.styles.js';
import { LazyElement } from '../shared/lazy-element.js';
import { isExcluded } from '../shared/without.js';
import type { BriefingBody } from './briefing-body.js';

/**
 * Steps through the phases with their titles, notes and map views, in the page or on the whole screen, and exports them
 * as PDF and PowerPoint.
 *
 * @tag fe-briefing
 * @csspart panel - What it shows in the page.
 * @csspart screen - The briefing while it fills the screen.
 * @csspart heading - A step's title, time and course.
 * @csspart notes - A step's notes.
 * @csspart controls - The buttons, and the choice of step and course.
 * @csspart dialog - The dialog that exports the briefing.
 * @csspart button - Each button.
 */
export class FeBriefing extends LazyElement<BriefingBody> {
  static override styles = [
    sidePanelStyles,
    css`
      :host([without~='panel']) {
        display: contents;
      }
    `,
  ];

  /** `panel` shows nothing until a command starts or exports the briefing. */
  @property({ reflect: true }) without?: string;

  protected override bind(editor: Editor): () => void {
    const unbind = super.bind(editor);
    const withdraw = supplyPageServices(editor, {
      briefing: {
        start: async (options) => (await this.body.load()).start(editor, options),
        end: () => this.body.loaded?.end(),
        showExport: async () => (await this.body.load()).showExport(),
      },
    });
    return () => {
      unbind();
      withdraw();
    };
  }

  protected async loadBody(): Promise<BriefingBody> {
    return new (await import('./briefing-body.js')).BriefingBody(this);
  }

  protected override render(): unknown {
    return this.body.loaded || !isExcluded(this, 'panel') ? super.render() : nothing;
  }
}
