import { css, html, nothing, type TemplateResult } from 'lit';
import { commonValue } from '../../editor/edit-target.js';
import { areaText, lengthText } from '../../editor/measurement-text.js';
import { selectedGraphics } from '../../editor/state.js';
import { lengthBetween } from '../../editor/typed-limits.js';
import { sumBy } from '../../geometry/lists.js';
import { positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { definitionOf, entryForKind, type KindTable } from '../../model/kinds.js';
import { numberParameter } from '../../model/parameters.js';
import { LONGEST_RADIUS } from '../../model/radius.js';
import { sizeOf } from '../../model/size.js';
import type { Phrases } from '../phrases/phrases.js';
import { availability, explain, whyNote, type View } from '../shared/controls.js';
import { clickOrTap } from '../shared/hint-text.js';
import { quantityBox } from '../shared/quantities.js';
import type { Quantity } from '../shared/quantity-text.js';

export const styles = css`
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 0 calc(var(--_space) * 1.5);
    margin: 0;
  }

  dt {
    color: var(--_muted);
  }

  dd {
    margin: 0 calc(var(--_space) * 2) 0 0;
    font-variant-numeric: tabular-nums;
  }

  .row {
    align-items: end;
  }
`;

/** A parameter is labelled by the phrase of the same name. */
type Parameter = {
  [Name in keyof Phrases['geometry']]: Phrases['geometry'][Name] extends string ? Name : never;
}[keyof Phrases['geometry']];

/** The parameters that the panel has a box for, and what each one measures. */
const editableParameters: KindTable<Partial<Record<Parameter, Quantity>>> = {
  unit: {},
  'control-measure': {},
  shape: {},
  circle: { radius: 'metres' },
  ellipse: { semiMajor: 'metres', semiMinor: 'metres', azimuth: 'bearing' },
  text: {},
  callout: {},
  dimension: { offset: 'metres' },
};

function renderParameters(view: View, graphics: readonly Graphic[]): unknown {
  const kind = commonValue(graphics, (graphic) => graphic.kind);
  const parameters = Object.entries(entryForKind(editableParameters, kind) ?? {});
  const boxes = parameters.map(([name, quantity]) =>
    quantityBox(view, {
      label: view.phrases.geometry[name as Parameter],
      quantity,
      value: commonValue(graphics, (graphic) => numberParameter(graphic, name)),
      placeholder: view.phrases.panel.mixed,
      // An offset may be to either side.
      check:
        quantity === 'metres' ? lengthBetween(name === 'offset' ? -LONGEST_RADIUS : undefined) : undefined,
      commit: (value) => view.request('set-parameters', { parameters: { [name]: value } }),
    }),
  );
  return boxes.length > 0 ? html`<div class="row">${boxes}</div>` : nothing;
}

function renderSize({ phrases: { geometry: texts } }: View, graphics: readonly Graphic[]): unknown {
  const sizes = graphics.filter((graphic) => !definitionOf(graphic).isSizedInPixels).map(sizeOf);
  const [metres, squareMetres] = [
    sumBy(sizes, (size) => size.metres),
    sumBy(sizes, (size) => size.squareMetres),
  ];
  if (metres === 0) return nothing;
  const isAllAreas = sizes.every((size) => size.squareMetres > 0);
  return html`<dl>
    <dt>${isAllAreas ? texts.perimeter : texts.length}</dt>
    <dd>${lengthText(metres)}</dd>
    ${
      squareMetres > 0
        ? html`<dt>${texts.area}</dt>
            <dd>${areaText(squareMetres)}</dd>`
        : nothing
    }
  </dl>`;
}

function renderHeights(view: View, graphics: readonly Graphic[]): TemplateResult {
  const { geometry: texts, panel } = view.phrases;
  const positions = graphics.flatMap(({ geometry }) => positionsOf(geometry));
  const heights = positions.flatMap(([, , z]) => z ?? []);
  const [lowest, highest] = [
    heights.reduce((a, b) => Math.min(a, b), Infinity),
    heights.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const box = (name: 'z' | 'm', slot: number): TemplateResult => {
    const value = commonValue(positions, (position) => position[slot] ?? null);
    return quantityBox(view, {
      label: texts[name],
      quantity: name === 'z' ? 'metres' : 'number',
      value: value ?? undefined,
      placeholder: value === undefined ? panel.mixed : texts.none,
      optional: true,
      commit: (typed) => view.request('set-vertices', { [name]: typed ?? null }),
    });
  };
  const adjust = (name: 'add' | 'multiply', quantity: Quantity): TemplateResult =>
    quantityBox(view, {
      label: texts[name],
      quantity,
      value: undefined,
      commit: (value) => view.request('adjust-heights', { [name]: value }),
    });
  const hasGaps = heights.length > 0 && heights.length < positions.length;
  return html`<details>
    <summary>
      ${texts.heights}${heights.length > 0 ? html` <span class="note">${texts.range(lowest, highest)}</span>` : nothing}
    </summary>
    <div class="stack">
      <div class="row">${box('z', 2)}${box('m', 3)}</div>
      ${heights.length > 1 ? html`<div class="row">${adjust('add', 'metres')}${adjust('multiply', 'factor')}</div>` : nothing}
      ${hasGaps ? html`<button type="button" class="button" @click=${() => view.request('adjust-heights', { fill: true })}>${texts.fill}</button>` : nothing}
      ${positions.length > 1 ? html`<p class="note">${clickOrTap(view, texts.oneVertex)}</p>` : nothing}
    </div>
  </details>`;
}

export function renderGeometry(view: View): unknown {
  const graphics = selectedGraphics(view.editor.state);
  if (graphics.length === 0) return nothing;
  return html`<section>
    <h2>${view.phrases.geometry.heading}</h2>
    ${renderSize(view, graphics)}
    <fieldset ?disabled=${!view.editor.can('set-parameters')} @pointerenter=${explain}>
      ${whyNote(availability(view, 'set-parameters'))}
      ${renderParameters(view, graphics)}${renderHeights(view, graphics)}
    </fieldset>
  </section>`;
}
