import { graphicIdOf, type Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { affiliations } from '../../symbols/affiliation.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { isMove } from '../shared/is-move.js';
import { TreeRows } from './tree-rows.js';
import { UnitWords } from './unit-words.js';

/** All the units as rows, and those that the search finds. */
export class Listing {
  readonly words: UnitWords;
  readonly all: TreeRows;
  search = '';
  /** Undefined while nothing is searched for. */
  matches: ((unit: Graphic) => boolean) | undefined;
  #found: TreeRows | undefined;

  constructor(
    private readonly view: View,
    private readonly changed: () => void,
  ) {
    this.words = new UnitWords(view);
    this.all = new TreeRows(view.editor.state.present, changed);
    // If the vocabulary fails to load, the tree still works, without the symbols' names.
    loadVocabulary().then(
      (vocabulary) => {
        this.words.vocabulary = vocabulary;
        this.find(this.search);
      },
      () => undefined,
    );
  }

  /** The rows that are shown. */
  get rows(): TreeRows {
    return this.#found ?? this.all;
  }

  /** The name of its layer, for a unit at the top of a side that has several. */
  layerOf(unit: Graphic): string | undefined {
    return this.all.hasSeveralLayers(this.all.parentOf(unit.id)) ? this.words.layerOf(unit) : undefined;
  }

  find(search: string): void {
    const { editor } = this.view;
    this.search = search;
    this.#found?.stop();
    const namesLayers = affiliations.some((_, side) => this.all.hasSeveralLayers(side));
    this.matches = search.trim() === '' ? undefined : this.words.searchTest(search, namesLayers);
    this.#found = this.matches && new TreeRows(editor.state.present, this.changed, this.matches);
    this.changed();
  }

  update(changes: readonly Change[]): void {
    const ids = changes.flatMap((change) => (isMove(change) ? [] : (graphicIdOf(change) ?? [])));
    this.all.update(ids);
    this.#found?.update(ids);
  }

  stop(): void {
    this.search = '';
    this.all.stop();
    this.#found?.stop();
  }
}
