import type { Graphic } from '../../model/graphic.js';
import { memberName, shortName, unitName } from '../../model/unit-name.js';
import { affiliations } from '../../symbols/affiliation.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { formationName, symbolInWords } from '../shared/unit-description.js';
import { searchTest } from '../table/search.js';
import type { RowKey } from './tree-rows.js';

/** What the tree calls its units. */
export class UnitWords {
  /** Until it has loaded, a symbol is named by its echelon alone. */
  vocabulary: Vocabulary | undefined;
  readonly #types = boundedCache<string>(20_000);

  constructor(private readonly view: View) {}

  /** Its symbol in words, such as “Infantry, Company”. */
  typeOf(unit: Graphic): string {
    const { view, vocabulary } = this;
    const describe = (): string => symbolInWords(unit, view, vocabulary);
    return vocabulary
      ? this.#types(`${view.editor.state.settings.symbolStandard} ${unit.sidc}`, describe)
      : describe();
  }

  layerOf({ layer }: Graphic): string {
    return this.view.editor.state.layers.find(({ id }) => id === layer)?.name ?? '';
  }

  nameOf(key: RowKey): string {
    const { editor, phrases } = this.view;
    if (typeof key === 'number') return phrases.panel.affiliations[affiliations[key]!];
    const unit = editor.state.present.graphics.get(key);
    if (!unit) return '';
    return unitName(unit) === undefined ? this.typeOf(unit) : formationName(unit, phrases);
  }

  /** One unit's name, or the number of several. */
  nameAll(ids: readonly string[]): string {
    return ids.length === 1 ? this.nameOf(ids[0]!) : this.view.phrases.orbat.units(ids.length);
  }

  /** A letter or two, such as the “A” of “A Coy”, would be found in almost any symbol's name, so it is not looked for there. */
  searchTest(search: string, inLayerNames: boolean): (unit: Graphic) => boolean {
    const { vocabulary, view } = this;
    const name = (unit: Graphic): string => `${memberName(unit) ?? ''}\n${shortName(unit) ?? ''}`;
    const test = (words: readonly string[], searchText = name) =>
      searchTest(words.join(' '), view.editor, { vocabulary, searchText });
    const words = search.split(/\s+/);
    const whole = test(words);
    const short = test(words.filter(({ length }) => length <= 2));
    const long = test(
      words.filter(({ length }) => length > 2),
      (unit) => `${name(unit)}\n${this.typeOf(unit)}\n${inLayerNames ? this.layerOf(unit) : ''}`,
    );
    return (unit) => whole(unit) || (short(unit) && long(unit));
  }
}
