import { html, type TemplateResult } from 'lit';
import { commonValue, type CodedSymbol } from '../../editor/edit-target.js';
import { affiliationOf } from '../../symbols/affiliation.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { localizedMessage } from '../phrases/phrases.js';
import { commandButton, type BasicView } from '../shared/controls.js';
import { typedBox } from '../shared/typed-box.js';

/** The text box of the symbol ID code. The map follows each valid code as it is typed. */
export function renderCodeBox(view: BasicView, target: readonly CodedSymbol[]): TemplateResult {
  const { panel } = view.phrases;
  const text = commonValue(target, (symbol) => symbol.sidc);
  const parse = (typed: string) =>
    parseSidc(withoutPrefix(typed), { defaultAffiliation: affiliationOf(text ?? '') });
  const check = (typed: string): string | undefined => {
    const parsed = parse(typed);
    return parsed.ok ? undefined : localizedMessage(view.phrases, parsed);
  };
  const follow = (typed: string, group: string): void => {
    const parsed = parse(typed);
    if (parsed.ok) view.request('set-sidc', { sidc: parsed.sidc, group });
  };
  return html`<div class="row code">
    <label class="field"
      ><span>${panel.code}</span
      ><input
        type="text"
        spellcheck="false"
        autocomplete="off"
        autocapitalize="characters"
        placeholder=${target.length > 1 ? panel.mixed : ''}
        ${typedBox(view, { text, check, follow, keepsLastValid: true })}
    /></label>
    ${commandButton(view, 'randomize-sidc')}
  </div>`;
}
