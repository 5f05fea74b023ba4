import type { Catalogue, CatalogueEntry } from '../../symbols/catalogue.js';
import { editionOf, sidcOfFunction, type Edition } from '../../symbols/function-id.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import { isLineOrArea } from '../../symbols/valid-ids.js';
import type { SearchResult } from '../../vocabulary/search.js';
import { withTraits } from '../../vocabulary/traits.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import type { View } from '../shared/controls.js';
import { findSymbols } from '../symbol-picker/find-symbols.js';
import { entityOf } from '../symbol-picker/measure-roots.js';

const measuresByCatalogue = new WeakMap<Catalogue, ReadonlyMap<string, readonly CatalogueEntry[]>>();

/** An edition's lines and areas, by the entity code that they share with those of other editions. */
function measuresOf(
  { catalogues }: Vocabulary,
  edition: Edition,
): ReadonlyMap<string, readonly CatalogueEntry[]> {
  const catalogue = catalogues(edition);
  const known = measuresByCatalogue.get(catalogue);
  if (known) return known;
  const measures = new Map<string, CatalogueEntry[]>();
  for (const entry of catalogue.entries) {
    const entity = entry.geometry !== 'point' && entityOf(entry, edition);
    if (entity) measures.set(entity, [...(measures.get(entity) ?? []), entry]);
  }
  measuresByCatalogue.set(catalogue, measures);
  return measures;
}

/**
 * Symbols in the edition of the next symbol, and lines and areas in that of the next control measure, as the panel's
 * lists have them. What an edition lacks comes from the other one, or from the same family's edition with numbers.
 */
export function findInEditions(view: View, vocabulary: Vocabulary, text: string): SearchResult[] {
  const { template, controlMeasureTemplate, settings } = view.editor.state;
  const editionFor = (sidc: string): Edition => editionOf(symbolDrawing(sidc).code, settings.symbolStandard);
  const [forSymbols, forMeasures] = [editionFor(template.sidc), editionFor(controlMeasureTemplate.sidc)];
  const fuller = settings.symbolStandard === 'APP-6' ? 'APP-6D' : '2525D';
  const find = (edition: Edition): SearchResult[] => findSymbols(view, vocabulary, text, edition);
  const first = find(forSymbols);
  const edition = first.length > 0 ? forSymbols : fuller;
  const found = edition === forSymbols ? first : find(edition);
  if (edition === forMeasures) return found;

  // Editions word their names differently, so a measure that was found in one is looked up by its entity in the other.
  const measures = find(forMeasures).filter(({ sidc }) => isLineOrArea(sidc));
  const counterpartOf = (result: SearchResult): SearchResult => {
    const entity = isLineOrArea(result.sidc) && entityOf(result.entry, edition);
    const entries = (entity && measuresOf(vocabulary, forMeasures).get(entity)) || [];
    const same = measures.find(({ entry }) => entries.includes(entry));
    const [entry] = entries;
    if (same || !entry?.id) return same ?? result;
    return { ...result, entry, sidc: withTraits(sidcOfFunction(entry.id, forMeasures), result.traits) };
  };
  return [...new Map([...found.map(counterpartOf), ...measures].map((one) => [one.sidc, one])).values()];
}
