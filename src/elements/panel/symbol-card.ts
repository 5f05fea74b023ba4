import { html, nothing, svg, type TemplateResult } from 'lit';
import { editsTemplate, commonValue, type CodedSymbol } from '../../editor/edit-target.js';
import type { Affiliation } from '../../symbols/affiliation.js';
import { amplifiersOf } from '../../symbols/amplifiers.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea, lacksIcon } from '../../symbols/valid-ids.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { LazyValue } from '../shared/lazy-value.js';
import { iconButton, type BasicView } from '../shared/controls.js';
import { clickOrTap } from '../shared/hint-text.js';
import { icon, iconOf, unitIcon } from '../shared/icons.js';
import { startPlacing } from '../shared/start-placing.js';
import { symbolPicture } from '../shared/symbol-picture.js';
import { measurePicture } from '../symbol-picker/measure-picture.js';

const frames: Record<Affiliation, readonly [outline: string, fill: string]> = {
  friend: ['M1 4.5h16v10H1z', '#80e0ff'],
  hostile: ['M9 1l8 8-8 8-8-8z', '#ff8080'],
  neutral: ['M3 3h12v12H3z', '#aaffaa'],
  unknown: ['M5.5 5.5a3.6 3.6 0 1 1 7 0a3.6 3.6 0 1 1 0 7a3.6 3.6 0 1 1-7 0a3.6 3.6 0 1 1 0-7z', '#ffff80'],
};

export function frameSwatch(affiliation: Affiliation): TemplateResult {
  const [outline, fill] = frames[affiliation];
  return html`<svg class="icon" viewBox="0 0 18 18" aria-hidden="true">
    ${svg`<path d=${outline} fill=${fill} stroke="#222" />`}
  </svg>`;
}

function captionOf(
  { editor, phrases }: BasicView,
  sidc: string | undefined,
  loader: LazyValue<Vocabulary>,
): [name: string, detail: string] {
  if (sidc === undefined) return [phrases.panel.mixed, ''];
  const vocabulary = loader.get();
  const { code } = symbolDrawing(sidc);
  const { echelon } = amplifiersOf(code);
  const name =
    vocabulary &&
    (vocabulary.nameOf(code, phrases.symbolLanguage, editor.state.settings.symbolStandard) ??
      phrases.panel.unnamed);
  return [name ?? '', echelon ? phrases.picker.echelons[echelon] : ''];
}

function renderVacantCard(view: BasicView): TemplateResult {
  const { editor, phrases } = view;
  const { panel } = phrases;
  const { readonly, tool: current } = editor.state;
  const advice = readonly
    ? panel.readonly
    : current === 'navigate'
      ? panel.chooseMode
      : clickOrTap(view, panel.chooseSymbol);
  const start = (tool: string, name: string, picture: unknown) =>
    editor.can('set-tool', { tool })
      ? iconButton(name, picture, { named: true, enabled: true, run: () => startPlacing(view, tool) })
      : nothing;
  return html`<h2>${panel.symbol}</h2>
    <div class="stack vacant">
      <p>${advice}</p>
      ${start('place', panel.addUnit, icon(unitIcon))}
      ${start('control-measure', panel.addMeasure, iconOf({ id: 'control-measure' }))}
    </div>`;
}

/** A live picture of the edit target with its name, or what to do to get one. */
export function renderSymbolCard(
  view: BasicView,
  target: readonly CodedSymbol[],
  loader: LazyValue<Vocabulary>,
): TemplateResult {
  const { state } = view.editor;
  const { panel } = view.phrases;
  const [first] = target;
  if (!first) return renderVacantCard(view);
  const standard = state.settings.symbolStandard;
  const heading = target.length > 1 ? panel.selectedSymbols(target.length) : panel.selectedSymbol;
  const [name, detail] = captionOf(
    view,
    commonValue(target, ({ sidc }) => sidc),
    loader,
  );
  const box = { width: 112, height: 76 };
  return html`<div class="card ${editsTemplate(state) ? 'is-next' : 'is-selected'}">
    <div class="portrait" role="img" aria-label=${panel.preview}>
      ${isLineOrArea(symbolDrawing(first.sidc).code) ? measurePicture(first, { ...box, span: 130 }, standard) : symbolPicture(first, { ...box, frameHeight: 36 }, standard)}
    </div>
    <div class="words">
      <h2>${editsTemplate(state) ? panel.nextSymbol : heading}</h2>
      <p class="caption"><strong>${name}</strong> <span class="note">${detail}</span></p>
      ${lacksIcon(symbolDrawing(first.sidc).code) ? html`<p class="caption note">${panel.noIcon}</p>` : ''}
    </div>
  </div>`;
}
