import { state } from '@lit/reactive-element/decorators/state.js';
import { html, nothing, type PropertyValues } from 'lit';
import { isDrawing } from '../../editor/commands/style-commands.js';
import { canEditTarget, editTarget, commonValue } from '../../editor/edit-target.js';
import { affiliationOf, affiliations } from '../../symbols/affiliation.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import { BoundElement } from '../binding/bound-element.js';
import { LazyValue } from '../shared/lazy-value.js';
import { checkbox, commandButton, nameOf, segments, type BasicView } from '../shared/controls.js';
import { iconOf } from '../shared/icons.js';
import { renderAppearance } from './appearance.js';
import { CodeBox } from './code-box.js';
import { Inspectors } from './inspectors.js';
import { renderLayerChoice } from './layer-choice.js';
import { panelStyles } from './panel.styles.js';
import { frameSwatch, renderSymbolCard } from './symbol-card.js';

const modes = ['navigate', 'place', 'edit'];

/**
 * The modes, the next or the selected symbol, and the size and rotation of all symbols.
 *
 * @tag fe-panel
 * @slot - Shown below the symbol, and hidden with it while plain shapes are edited; a good place for `<fe-label-editor>`.
 * @csspart modes - Navigate, Place and Edit, and the choice of layer.
 * @csspart symbol - The preview, affiliation, code and picker.
 * @csspart appearance - The size and rotation of all symbols.
 * @csspart actions - Delete, clear and export.
 * @csspart button - Each button.
 */
export class FePanel extends BoundElement {
  static override styles = panelStyles;

  @state() private showsPicker = false;

  readonly #vocabulary = new LazyValue(this, loadVocabulary);
  readonly #codeBox = new CodeBox(this);
  readonly #inspectors = new Inspectors();

  #tool: string | undefined;

  /** There are hundreds of control measures, so choosing their tool opens the list. */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const tool = this.bound?.state.tool;
    if (tool !== this.#tool && tool !== 'place' && [tool, this.#tool].includes('control-measure'))
      this.showsPicker = tool === 'control-measure';
    this.#tool = tool;
  }

  protected override render() {
    const { view } = this;
    if (!view) return nothing;
    const { state } = view.editor;
    const isAboutShapes =
      editTarget(state).length === 0 && (state.selection.size > 0 || isDrawing(view.editor));
    return html`
      <section part="modes" class="top">${this.#renderModes(view)}${renderLayerChoice(view)}</section>
      <section part="symbol" ?hidden=${isAboutShapes}>${this.#renderSymbol(view)}</section>
      <slot ?hidden=${isAboutShapes}></slot>
      ${this.#inspectors.render(view.editor)}
      <section part="appearance">${renderAppearance(view)}</section>
      <section part="actions" class="actions">
        ${['delete', 'clear', 'export-symbols'].map((id) => commandButton(view, id, { named: true }))}
      </section>
    `;
  }

  #renderModes({ editor, phrases, request }: BasicView) {
    const tools = editor.extensions('tool').filter(({ id }) => modes.includes(id));
    return segments(
      {
        name: 'mode',
        label: phrases.panel.mode,
        current: editor.state.tool,
        disabled: (tool) => !editor.can('set-tool', { tool }),
      },
      tools.map((tool) => [tool.id, nameOf(tool, phrases), iconOf(tool)] as const),
      (tool) => request('set-tool', { tool }),
    );
  }

  #renderSymbol(view: BasicView) {
    const { editor, phrases, request } = view;
    const { panel } = phrases;
    const target = editTarget(editor.state);
    const current = commonValue(target, ({ sidc }) => affiliationOf(symbolDrawing(sidc).code));
    const hasMeasure = target.some(({ sidc }) => isLineOrArea(sidc));
    const toggle = ({ target: fold }: Event) => (this.showsPicker = (fold as HTMLDetailsElement).open);
    return html`
      ${renderSymbolCard(view, target, this.#vocabulary)}
      <fieldset ?disabled=${!canEditTarget(editor.state)}>
        ${segments(
          { name: 'affiliation', label: panel.affiliation, current },
          affiliations.map((name) => [name, panel.affiliations[name], frameSwatch(name)] as const),
          (affiliation) => request('set-affiliation', { affiliation }),
        )}
        ${this.#codeBox.render(view, target)}
        ${hasMeasure ? nothing : checkbox(panel.randomizeEach, editor.state.template.randomize, (on) => request('set-randomize', { on }))}
      </fieldset>
      <details ?hidden=${!canEditTarget(editor.state)} .open=${this.showsPicker} @toggle=${toggle}>
        <summary>${panel.findSymbol}</summary>
        ${this.showsPicker ? html`<fe-symbol-picker .editor=${editor}></fe-symbol-picker>` : nothing}
      </details>
    `;
  }
}
