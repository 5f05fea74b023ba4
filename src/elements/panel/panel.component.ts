import { property } from '@lit/reactive-element/decorators/property.js';
import { state } from '@lit/reactive-element/decorators/state.js';
import { html, nothing, type PropertyValues } from 'lit';
import { isDrawing } from '../../editor/commands/style-commands.js';
import { canEditTarget, editsTemplate, editTarget, commonValue } from '../../editor/edit-target.js';
import type { Editor } from '../../editor/editor.js';
import type { Inspector } from '../../editor/extension.js';
import { isOneUnit } from '../../editor/named-units.js';
import { supplyPageServices } from '../../editor/page.js';
import type { EditorUpdate } from '../../editor/state.js';
import { affiliationOf, affiliations } from '../../symbols/affiliation.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import { placements } from '../../tools/placements.js';
import { BoundElement } from '../binding/bound-element.js';
import { wantsResources } from '../formation-editor/resources-request.js';
import { LazyValue } from '../shared/lazy-value.js';
import {
  availability,
  checkbox,
  commandButton,
  explain,
  segments,
  whyNote,
  type BasicView,
} from '../shared/controls.js';
import { isExcluded } from '../shared/without.js';
import { presentSymbolSize, renderAppearance } from './appearance.js';
import { renderCodeBox } from './code-box.js';
import { Inspectors } from './inspectors.js';
import { renderLayerChoice } from './layer-choice.js';
import { renderModes } from './modes.js';
import { panelStyles } from './panel.styles.js';
import { frameSwatch, renderSymbolCard } from './symbol-card.js';

/** Below the labels, the order of battle and the states would be a screen down. */
const isAboveLabels = ({ id }: Inspector): boolean => id === 'formation' || id === 'states';

/**
 * The modes, the next or the selected symbol, and the size and rotation of all symbols.
 *
 * @tag fe-panel
 * @slot - Shown below the symbol, and hidden with it while plain shapes are edited; a good place for `<fe-label-editor>`.
 * @csspart modes - Navigate, Place and Edit, and the choice of layer.
 * @csspart symbol - The preview, search, affiliation and echelon, and below the slot the code.
 * @csspart appearance - The size and rotation of all symbols.
 * @csspart actions - Delete, clear and export.
 * @csspart button - Each button.
 */
export class FePanel extends BoundElement {
  static override styles = panelStyles;

  /** `modes` leaves out the modes, for a page that shows them elsewhere. */
  @property() without?: string;

  @state() private showsTree = false;

  readonly #vocabulary = new LazyValue(this, loadVocabulary);
  readonly #recentSymbols = new LazyValue(this, async () =>
    (await import('../search/recent-symbols.js')).loadRecentSymbols(),
  );
  readonly #inspectors = new Inspectors();

  #tool: string | undefined;

  protected override bind(editor: Editor): () => void {
    const releases = [
      super.bind(editor),
      supplyPageServices(editor, {
        focusSymbolSearch: () => this.#focusSearch(),
        showResources: () => editor.writeSlot(wantsResources, true),
      }),
    ];
    return () => releases.forEach((release) => release());
  }

  async #focusSearch(): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector('fe-symbol-picker')?.startSearch();
  }

  /** There are hundreds of control measures, so choosing their tool opens the list. */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const tool = this.bound?.state.tool;
    if (tool !== this.#tool && [tool, this.#tool].includes('control-measure'))
      this.showsTree = tool === 'control-measure';
    this.#tool = tool;
  }

  #symbolSize: number | undefined;

  /** A zoom is told only as feedback, and changes the size of symbols that scale with the map. */
  protected override editorUpdated(update: EditorUpdate): void {
    super.editorUpdated(update);
    const size = this.bound && presentSymbolSize(this.bound);
    if (size !== this.#symbolSize) this.requestUpdate();
    this.#symbolSize = size;
  }

  protected override render() {
    const { view } = this;
    if (!view) return nothing;
    const { state } = view.editor;
    const isAboutShapes =
      editTarget(state).length === 0 && (state.selection.size > 0 || isDrawing(view.editor));
    const modes = isExcluded(this, 'modes') ? nothing : renderModes(view);
    const layerChoice = renderLayerChoice(view);
    return html`<div class="columns">
      <section part="modes" class="top" ?hidden=${modes === nothing && layerChoice === nothing}>
        ${modes}${layerChoice}
      </section>
      <section part="symbol" ?hidden=${isAboutShapes}>${this.#renderSymbol(view)}</section>
      ${this.#inspectors.render(view.editor, isAboveLabels)}
      <slot ?hidden=${isAboutShapes}></slot>
      <section part="symbol" ?hidden=${editTarget(state).length === 0}>${this.#renderCode(view)}</section>
      ${this.#inspectors.render(view.editor, (inspector) => !isAboveLabels(inspector))}
      <div>
        <section part="appearance">${renderAppearance(view)}</section>
        <section part="actions" class="actions">
          ${['delete', 'clear', 'export-symbols'].map((id) => commandButton(view, id, { named: true }))}
        </section>
      </div>
    </div>`;
  }

  #renderSymbol(view: BasicView) {
    const { editor, phrases, request } = view;
    const { panel } = phrases;
    const target = editTarget(editor.state);
    const current = commonValue(target, ({ sidc }) => affiliationOf(symbolDrawing(sidc).code));
    const canEdit = canEditTarget(editor.state);
    // Under a selected symbol's heading, they would seem to change that one.
    const offersRecent =
      editor.readSlot(placements).length > 0 && (target.length === 0 || editsTemplate(editor.state));
    const { selected, present } = editor.state;
    const isUnplaced =
      !editsTemplate(editor.state) && isOneUnit(selected) && !present.graphics.get(selected[0]!.id)?.geometry;
    const placing = { id: selected[0]?.id };
    const toggle = ({ target: fold }: Event) => (this.showsTree = (fold as HTMLDetailsElement).open);
    const picker = (name: string, without: string) =>
      canEdit
        ? html`<fe-symbol-picker class=${name} without=${without} .editor=${editor}></fe-symbol-picker>`
        : nothing;
    return html`
      ${renderSymbolCard(view, target, this.#vocabulary)}
      ${isUnplaced ? commandButton(view, 'place-formation', { named: true, ...availability(view, 'place-formation', placing), run: () => request('place-formation', placing) }) : nothing}
      ${offersRecent ? this.#recentSymbols.get()?.render(view) : nothing}
      <details ?hidden=${!canEdit} .open=${this.showsTree} @toggle=${toggle}>
        <summary>${panel.findSymbol}</summary>
      </details>
      ${picker('finder', this.showsTree ? 'amplifiers' : 'amplifiers tree')}
      <fieldset ?disabled=${!canEdit} ?hidden=${target.length === 0} @pointerenter=${explain}>
        ${whyNote(availability(view, 'set-affiliation'))}
        ${segments(
          { name: 'affiliation', label: panel.affiliation, current },
          affiliations.map((name) => [name, panel.affiliations[name], frameSwatch(name)] as const),
          (affiliation) => request('set-affiliation', { affiliation }),
        )}
      </fieldset>
      ${picker('amplifiers', 'search tree')}
    `;
  }

  #renderCode(view: BasicView) {
    const { state } = view.editor;
    const { panel } = view.phrases;
    const target = editTarget(state);
    const hasMeasure = target.some(({ sidc }) => isLineOrArea(sidc));
    return html`<h2>${editsTemplate(state) ? panel.nextCode : panel.selectedCode}</h2>
      <fieldset ?disabled=${!canEditTarget(state)} @pointerenter=${explain}>
        ${whyNote(availability(view, 'set-sidc'))} ${renderCodeBox(view, target)}
        ${hasMeasure ? nothing : checkbox(panel.randomizeEach, state.template.randomize, (on) => view.request('set-randomize', { on }))}
      </fieldset>`;
  }
}
