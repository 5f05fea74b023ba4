import { state } from '@lit/reactive-element/decorators/state.js';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import {
  canEditTarget,
  editsTemplate,
  editTarget,
  commonValue,
  type CodedSymbol,
} from '../../editor/edit-target.js';
import type { Editor } from '../../editor/editor.js';
import { supplyPageServices } from '../../editor/page.js';
import type { EditorState } from '../../editor/state.js';
import { labelFields, labelLetters, type LabelField } from '../../symbols/label-fields.js';
import { describePlace, labelSlots } from '../../symbols/label-layout.js';
import { symbolDrawing, type SymbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import type { DrawnFields } from '../../tactical/drawn-fields.js';
import { BoundElement } from '../binding/bound-element.js';
import { keyboardSupport } from '../keyboard/crosshair.js';
import { afterBlur, availability, explain, whyNote, type BasicView } from '../shared/controls.js';
import { LazyValue } from '../shared/lazy-value.js';
import { typedBox } from '../shared/typed-box.js';
import { renderFieldDiagram } from './field-diagram.js';
import { directionRefusal } from './direction-refusal.js';
import { labelEditorStyles } from './label-editor.styles.js';

/** Shown first, in this order, where the symbol draws them; the others are folded away until they hold text. */
const COMMON: readonly LabelField[] = [
  'uniqueDesignation',
  'uniqueDesignation1',
  'higherFormation',
  'staffComments',
  'additionalInformation',
  'direction',
];

const FIELD_ORDER = [...new Set([...COMMON, ...labelFields])];

/** Found in one pass, since a selection may hold 100,000 and most fields are empty in all of them. */
function usedFields(target: readonly CodedSymbol[]): Set<string> {
  const used = new Set<string>();
  for (const { labels } of target)
    for (const field in labels) if (labels[field as LabelField]) used.add(field);
  return used;
}

/** What the selected units show as their higher formation if they have none, where that is the same for all. */
function parentDesignation(state: EditorState): string {
  if (state.settings.inheritsHigherFormation !== true || editsTemplate(state)) return '';
  return (
    commonValue(
      state.selected,
      ({ id }) => state.present.hierarchy.parentOf(id)?.labels?.uniqueDesignation,
    ) ?? ''
  );
}

/**
 * The text fields that the next or the selected symbol draws, each with its letter and its place.
 *
 * @tag fe-label-editor
 * @csspart diagram - The picture of where each field is drawn.
 * @csspart field - Each field with its name.
 */
export class FeLabelEditor extends BoundElement {
  static override styles = labelEditorStyles;

  @state() private focused: LabelField | undefined;

  readonly #measures: LazyValue<DrawnFields> = new LazyValue(this, async () =>
    (await import('../../tactical/drawn-fields.js')).loadDrawnFields(),
  );
  /** Which fields are in view is decided once per target, so that none moves while it is typed in. */
  #unfolded: { readonly context: readonly unknown[]; readonly fields: Set<LabelField> } | undefined;

  protected override bind(editor: Editor): () => void {
    const unbind = super.bind(editor);
    const withdraw = supplyPageServices(editor, {
      focusLabelEditor: () =>
        keyboardSupport.load().then(({ focusLabels }) => this.view && focusLabels(this, this.view)),
    });
    return () => {
      unbind();
      withdraw();
    };
  }

  protected override render() {
    const { labels } = this.phrases;
    const target = this.bound ? editTarget(this.bound.state) : [];
    const [[first], { view }] = [target, this];
    if (!first || !this.bound || !view)
      return html`<section>
        <h2>${labels.heading}</h2>
        <p class="note">${labels.nothing}</p>
      </section>`;
    const drawing = symbolDrawing(first.sidc, undefined, this.bound.state.settings.symbolStandard);
    const isMeasure = isLineOrArea(drawing.code);
    const drawn = this.#drawnFields(drawing);
    const used = usedFields(target);
    const unfolded = this.#unfoldedFields(used);
    const offered = FIELD_ORDER.filter((field) => drawn.includes(field) || unfolded.has(field));
    const isInView = (field: LabelField) =>
      unfolded.has(field) || COMMON.includes(field) || offered.length < 8 || isMeasure;
    const folded = offered.filter((field) => !isInView(field));
    const list = (fields: LabelField[]) =>
      repeat(
        fields,
        (field) => field,
        (field) => this.#renderField(view, field, used.has(field) ? target : [first], drawing),
      );
    return html`<section>
      <h2>${editsTemplate(this.bound.state) ? labels.ofNext : labels.ofSelected(target.length)}</h2>
      ${offered.length === 0 ? html`<p class="note">${labels.none}</p>` : nothing}
      <fieldset ?disabled=${!canEditTarget(this.bound.state)} @pointerenter=${explain}>
        ${whyNote(availability(this.view!, 'set-label'))} ${list(offered.filter(isInView))}
        ${isMeasure ? nothing : renderFieldDiagram(drawing, this.focused, labels.picture, (field) => this.#focusField(field))}
        <details ?hidden=${folded.length === 0}>
          <summary>${labels.more(folded.length)}</summary>
          <div class="stack">${list(folded)}</div>
        </details>
      </fieldset>
    </section>`;
  }

  /** Until the renderer can say, or if it never does, a control measure is offered its name. */
  #drawnFields(drawing: SymbolDrawing): readonly LabelField[] {
    if (isLineOrArea(drawing.code))
      return this.#measures.get()?.fieldsOf(drawing.code, drawing.standard) ?? ['uniqueDesignation'];
    return ['direction', ...labelSlots(drawing).flatMap(({ fields }) => fields)];
  }

  #placeOf(field: LabelField, drawing: SymbolDrawing): string {
    const { labels } = this.phrases;
    if (!this.#drawnFields(drawing).includes(field)) return labels.notDrawn;
    if (isLineOrArea(drawing.code)) {
      const side = this.#measures
        .get()
        ?.sideOf(field, drawing.code, this.bound ? editTarget(this.bound.state) : []);
      return side ? labels.side(side) : field === 'altitudeDepth' ? labels.altitudes : '';
    }
    const slot = labelSlots(drawing).find(({ fields }) => fields.includes(field));
    return slot ? labels.place(describePlace(slot, drawing)) : labels.arrow;
  }

  #unfoldedFields(used: ReadonlySet<string>): Set<LabelField> {
    const context = [this.bound?.state.tool, this.bound?.state.selection];
    if (!this.#unfolded || context.some((item, index) => item !== this.#unfolded?.context[index])) {
      const fields = labelFields.filter((field) => used.has(field));
      this.#unfolded = { context, fields: new Set(fields) };
    }
    return this.#unfolded.fields;
  }

  #focusField(field: LabelField): void {
    const input = this.renderRoot.querySelector<HTMLInputElement>(`#${field}`);
    input?.closest('details')?.setAttribute('open', '');
    input?.focus();
  }

  #renderField(view: BasicView, field: LabelField, target: readonly CodedSymbol[], drawing: SymbolDrawing) {
    const { labels, panel } = this.phrases;
    const text = commonValue(target, (symbol) => symbol.labels?.[field] ?? '');
    const inherited = field === 'higherFormation' && text === '' ? parentDesignation(view.editor.state) : '';
    const isDirection = field === 'direction';
    const check = (typed: string) => directionRefusal(this.phrases, typed);
    const follow = (typed: string, group: string): void =>
      view.request('set-label', { field, text: typed, group });
    const leave = (): void => {
      if (this.focused === field) this.focused = undefined;
    };
    return html`<div class="entry" part="field">
      <label for=${field}>${labels.fields[field]} <b>${labelLetters[field]}</b></label>
      <span id="${field}-place" class="place">${this.#placeOf(field, drawing)}</span>
      <input
        id=${field}
        type="text"
        autocomplete="off"
        inputmode=${isDirection ? 'decimal' : nothing}
        placeholder=${text === undefined ? panel.mixed : inherited}
        aria-describedby="${field}-place"
        @focus=${() => (this.focused = field)}
        @blur=${afterBlur(leave)}
        ${typedBox(view, { text, follow, check: isDirection ? check : undefined })}
      />
    </div>`;
  }
}
