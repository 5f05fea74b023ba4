import { css, nothing } from 'lit';
import { lazy } from '../../async/lazy.js';
import type { EditorUpdate } from '../../editor/state.js';
import type { ToolState } from '../../editor/tool.js';
import { controlStyles } from '../shared/controls.styles.js';
import { BasicLazyElement } from '../shared/lazy-element.js';
import { toolStateOf } from '../shared/tool-input.js';
import type { OptionsStrip } from './options-strip.js';

export const optionsStripCode = lazy(() => import('./options-strip.js'));

/**
 * What the current tool offers beside the pointer: shape constructors, boxes to type into, and Finish and
 * Cancel. Every `<fe-map>` shows one by itself.
 *
 * @tag fe-tool-options
 * @csspart button - Each button.
 */
export class FeToolOptions extends BasicLazyElement<OptionsStrip> {
  static override styles = [
    controlStyles,
    css`
      :host {
        position: absolute;
        z-index: 1;
        inset: auto calc(var(--_space) * 2) calc(var(--_space) * 9);
        display: flex;
        justify-content: center;
        container-type: inline-size;
        pointer-events: none;
      }
    `,
  ];

  #hadForm = false;

  get #toolState(): ToolState | undefined {
    return this.bound && toolStateOf(this.bound);
  }

  protected override editorUpdated({ type }: EditorUpdate): void {
    if (type !== 'feedback' || this.#hadForm || this.#toolState?.form) this.requestUpdate();
  }

  protected override render() {
    const { form, shapeConstructors = [] } = this.#toolState ?? {};
    this.#hadForm = form !== undefined;
    return form || shapeConstructors.length > 0 ? super.render() : nothing;
  }

  protected async loadBody(): Promise<OptionsStrip> {
    return new (await optionsStripCode.load()).OptionsStrip(this);
  }
}
