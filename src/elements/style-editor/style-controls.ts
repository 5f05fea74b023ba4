import { css, html, nothing, type TemplateResult } from 'lit';
import { Bold, Italic } from 'lucide';
import { commonValue } from '../../editor/edit-target.js';
import { penFields, styleFieldsOf } from '../../editor/pen.js';
import { selectedGraphics } from '../../editor/state.js';
import { fullStyleOf } from '../../model/full-style.js';
import type { Graphic, GraphicStyle } from '../../model/graphic.js';
import { hasText, textOf } from '../../model/kinds.js';
import type { StyleField } from '../../model/style.js';
import {
  availability,
  checkbox,
  explain,
  iconButton,
  select,
  whyNote,
  type View,
} from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { slider } from '../shared/slider.js';
import { typedBox } from '../shared/typed-box.js';
import { colorStyles, colorSwatches } from './color-swatches.js';

type Styled = Pick<Graphic, 'kind' | 'geometry' | 'style'>;

/**
 * A stand-in for the graphic that the current tool will draw, so that only the style fields that apply to it
 * are shown.
 */
function nextGraphicOf({ editor: { state } }: View): Styled & { fields: readonly StyleField[] } {
  const type = ({ line: 'LineString', freehand: 'LineString' } as const)[state.tool] ?? 'MultiPoint';
  const sample = { kind: state.tool, geometry: { type, coordinates: [] }, style: state.pen } as const;
  return { ...sample, fields: styleFieldsOf(sample).filter((field) => penFields.includes(field)) };
}

/** Builds the control of each style field from the graphics that the field applies to. One is made per render. */
class FieldControls {
  readonly #graphicsByField = new Map<StyleField, Styled[]>();

  constructor(
    private readonly view: View,
    graphics: readonly Graphic[],
  ) {
    const { preview } = view.editor;
    const subjects = graphics.map((graphic) => ({
      ...(preview.graphics.get(graphic.id) ?? graphic),
      fields: styleFieldsOf(graphic),
    }));
    for (const subject of graphics.length > 0 ? subjects : [nextGraphicOf(view)]) {
      for (const field of subject.fields)
        (this.#graphicsByField.get(field) ?? this.#graphicsByField.set(field, []).get(field))?.push(subject);
    }
  }

  has(field: StyleField): boolean {
    return this.#graphicsByField.has(field);
  }

  /** Undefined where the graphics differ. */
  value<Value>(
    field: StyleField,
    valueOf: (style: GraphicStyle, subject: Styled) => Value,
  ): Value | undefined {
    return commonValue(this.#graphicsByField.get(field) ?? [], (subject) =>
      valueOf(subject.style ?? {}, subject),
    );
  }

  set(field: StyleField, value: unknown, options: object = {}): void {
    this.view.request('set-style', { style: { [field]: value }, ...options });
  }

  color(field: 'stroke' | 'fill' | 'textColor'): unknown {
    if (!this.has(field)) return nothing;
    const { style: texts } = this.view.phrases;
    const current = this.value(field, (style) => style[field] ?? null);
    return colorSwatches(texts[field], current, this.view.phrases, (color, preview) =>
      this.set(field, color, { preview }),
    );
  }

  range(
    field: 'strokeWidth' | 'fillOpacity' | 'textSize' | 'scale' | 'rotation',
    min: number,
    max: number,
    unit: string,
    { per = 1, step = 1 } = {},
  ): unknown {
    if (!this.has(field)) return nothing;
    const value = this.value(field, (_, subject) => fullStyleOf(subject)[field]);
    const { style: texts, panel } = this.view.phrases;
    return slider({
      ...{ label: texts[field], min, max, step, unit },
      value: value === undefined ? (min + max) / 2 : value * per,
      reading: value === undefined ? panel.mixed : undefined,
      preview: (shown) => this.set(field, shown / per, { preview: true }),
      commit: (shown, byKeyboard) => this.set(field, shown / per, { group: byKeyboard ? field : undefined }),
      cancel: () => this.view.request('cancel-preview'),
    });
  }

  toggle(field: 'bold' | 'italic'): unknown {
    const pressed = this.value(field, (style) => style[field] ?? false);
    const run = () => this.set(field, pressed ? null : true);
    return iconButton(this.view.phrases.style[field], icon(field === 'bold' ? Bold : Italic), {
      enabled: true,
      pressed: pressed ?? 'mixed',
      run,
    });
  }

  dash(): unknown {
    if (!this.has('dash')) return nothing;
    const { dash, dashes } = this.view.phrases.style;
    const current = this.value('dash', (style) => style.dash ?? 'solid');
    const menu = select(dash, Object.entries(dashes), current, (value) =>
      this.set('dash', value === 'solid' ? null : value),
    );
    return html`<div class="property"><span aria-hidden="true">${dash}</span>${menu}</div>`;
  }
}

export class StyleControls {
  readonly styles = [
    colorStyles,
    css`
      .slider,
      .property {
        display: grid;
        grid-template-columns: 6.6em minmax(0, 1fr) minmax(3.9em, max-content);
        gap: calc(var(--_space) * 2);
        align-items: center;
      }

      .property {
        grid-template-columns: 6.6em minmax(0, 1fr);
      }

      fieldset textarea[rows] {
        padding-block: 5px;
        resize: vertical;
      }

      .row .check {
        margin-left: auto;
      }
    `,
  ];

  render(view: View): TemplateResult {
    const { editor, phrases } = view;
    const graphics = selectedGraphics(editor.state);
    const controls = new FieldControls(view, graphics);
    const heading =
      graphics.length === 0
        ? phrases.style.next
        : graphics.length > 1
          ? phrases.style.ofMany(graphics.length)
          : phrases.style.heading;
    return html`<section>
      <h2>${heading}</h2>
      <fieldset ?disabled=${!editor.can('set-style')} @pointerenter=${explain}>
        ${whyNote(availability({ editor, phrases }, 'set-style'))}
        ${graphics.length > 0 && graphics.every(hasText) ? this.#renderText(view, graphics) : nothing}
        ${controls.has('bold') ? html`<div class="row">${controls.toggle('bold')}${controls.toggle('italic')}${this.#renderCurve(view, graphics)}</div>` : nothing}
        ${controls.range('textSize', 8, 72, ' px')} ${controls.color('textColor')} ${controls.color('stroke')}
        ${controls.range('strokeWidth', 0, 12, ' px', { step: 0.25 })} ${controls.dash()}
        ${controls.color('fill')} ${controls.range('fillOpacity', 0, 100, '%', { per: 100 })}
        ${controls.range('scale', 25, 400, '%', { per: 100, step: 5 })}
        ${controls.range('rotation', 0, 360, '°')}
      </fieldset>
    </section>`;
  }

  #renderText(view: View, graphics: readonly Graphic[]): TemplateResult {
    const { phrases, request } = view;
    const follow = (typed: string, group: string) =>
      request('set-parameters', { parameters: { text: typed }, group });
    const text = commonValue(graphics, textOf);
    return html`<textarea
      rows="2"
      aria-label=${phrases.sketching.fields.text}
      placeholder=${text === undefined ? phrases.panel.mixed : ''}
      ${typedBox(view, { text, follow })}
    ></textarea>`;
  }

  #renderCurve({ editor, phrases, request }: View, graphics: readonly Graphic[]): unknown {
    if (!editor.can('set-text-curve')) return nothing;
    const follows = commonValue(graphics, ({ geometry }) => geometry?.type !== 'Point');
    return checkbox(phrases.style.followsCurve, follows, (on) => request('set-text-curve', { on }));
  }
}
