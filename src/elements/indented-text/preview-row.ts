import { html, nothing, type TemplateResult } from 'lit';
import { ChevronDown, TriangleAlert } from 'lucide';
import type { Heading } from '../../formats/indented-text/headings.js';
import type { TextLine, TextUnit } from '../../formats/indented-text/read-text.js';
import { flagsOf } from '../../formats/indented-text/units.js';
import { affiliationOf, isAffiliation } from '../../symbols/affiliation.js';
import { amplifierChoices, amplifiersOf, withAmplifiers } from '../../symbols/amplifiers.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { localizedMessage, type Phrases } from '../phrases/phrases.js';
import type { View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { thumbnailOf } from '../symbol-picker/symbol-tree.js';
import { traitNames } from '../symbol-picker/trait-names.js';

export interface RowContext {
  readonly vocabulary: Vocabulary;
  readonly isCurrent: boolean;
  /** The choice of a symbol, while it is open under this row. */
  readonly picker: unknown;
  readonly choose: () => void;
}

function headingText({ side, relationship, echelonNames }: Heading, phrases: Phrases): string {
  const { indentedText: words, panel, relationships } = phrases;
  if (echelonNames) return phrases.words.echelonNames[echelonNames];
  const name = isAffiliation(side)
    ? panel.affiliations[side]
    : relationship && relationships.names[relationship];
  return name ? words.headingFor(name) : words.heading;
}

/** What the line gives, in words. What it does not say itself is marked. */
function meaningOf(
  { phrases, editor }: View,
  vocabulary: Vocabulary,
  { parent }: TextLine,
  unit: TextUnit,
): unknown[] {
  const { sidc, inheritsType, assumesEchelon, relationship, strength, higherFormation, notes } = unit;
  const words = phrases.indentedText;
  const { echelon } = amplifiersOf(sidc);
  const { symbolStandard } = editor.state.settings;
  const type = vocabulary.nameOf(sidc, phrases.symbolLanguage, symbolStandard) ?? sidc;
  const size = echelon && phrases.picker.echelons[echelon];
  const changesSide = affiliationOf(sidc) !== affiliationOf(parent?.unit?.sidc ?? '');
  return [
    inheritsType ? html`<i>${words.inherited(type)}</i>` : type,
    size && assumesEchelon ? html`<i>${words.assumed(size)}</i>` : size,
    !size && amplifierChoices(sidc).echelon && html`<i>${phrases.words.noEchelon}</i>`,
    ...traitNames(withAmplifiers(sidc, { echelon: undefined }), phrases, changesSide).filter(
      (name) => name !== type,
    ),
    strength,
    relationship && phrases.relationships.names[relationship],
    higherFormation && words.of(higherFormation),
    notes.length > 0 && words.note(notes.join('; ')),
  ].filter(Boolean);
}

export function previewRow(view: View, line: TextLine, context: RowContext): TemplateResult {
  const { phrases, editor } = view;
  const { vocabulary, isCurrent, picker, choose } = context;
  const { unit, heading, depth } = line;
  const flags = flagsOf(line);
  const content = unit
    ? html`<span class="thumb">${thumbnailOf(unit.sidc, editor.state.settings.symbolStandard)}</span>
        <span class="name">
          <span class="title">
            ${unit.count > 1 ? `${unit.count} × ` : nothing}${unit.title}
            ${unit.designation && unit.designation !== unit.title ? html`<span class="designation" title=${phrases.indentedText.designation}>${unit.designation}</span>` : nothing}
          </span>
          <small
            >${meaningOf(view, vocabulary, line, unit).map((part, at) => html`${at > 0 ? ' · ' : ''}${part}`)}</small
          >
          ${flags.map((flag) => html`<small class="flag">${icon(TriangleAlert)}${localizedMessage(phrases, flag)}</small>`)}
        </span>
        ${unit.doubt ? icon(ChevronDown) : nothing}`
    : html`<span class="name"
        ><span class="title">${line.text}</span><small>${headingText(heading!, phrases)}</small></span
      >`;
  return html`<li
    class=${isCurrent ? 'is-current' : ''}
    aria-level=${depth + 1}
    .style=${`--_level: ${Math.min(depth, 8)}`}
  >
    <button
      type="button"
      class="word ${heading ? 'is-heading' : ''}"
      tabindex=${flags.length > 0 || picker ? 0 : -1}
      aria-expanded=${unit?.phrase ? Boolean(picker) : nothing}
      @click=${choose}
    >
      ${content}
    </button>
    ${picker}
  </li>`;
}
