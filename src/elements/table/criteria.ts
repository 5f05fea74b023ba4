import type { Editor } from '../../editor/editor.js';
import type { Graphic } from '../../model/graphic.js';
import { outlineOf } from '../../model/outline.js';
import { loadVocabulary } from '../../vocabulary/vocabulary.js';
import { graphicAffiliation, type Columns } from './columns.js';
import { frameOf, inViewTest } from './in-view.js';
import type { RowQuery } from './rows.js';
import { searchTest } from './search.js';
import { sortKeyOf } from './text-keys.js';

export type Scope = 'all' | 'selected' | 'view' | 'within' | 'intersects';

/** An empty string matches every graphic. */
export interface Filters {
  readonly search: string;
  readonly layer: string;
  readonly affiliation: string;
  readonly kind: string;
  readonly scope: Scope;
  /** The ids of the shapes that were selected when the scope was chosen, so that the selection is free to change. */
  readonly shapes: readonly string[];
}

export interface Criteria extends Filters {
  readonly sort?: { readonly column: string; readonly descending: boolean };
}

export const noFilters: Filters = {
  search: '',
  layer: '',
  affiliation: '',
  kind: '',
  scope: 'all',
  shapes: [],
};

/** The rows are rebuilt when any of these values changes. Edits, the selection and the view are tracked separately. */
export function dependenciesOf(criteria: Criteria, { state }: Editor): unknown[] {
  const { search, sort, scope, shapes } = criteria;
  const readsLayers = search !== '' || sort?.column === 'layer';
  return [
    criteria,
    readsLayers && state.layers,
    scope === 'view' && state.shown.layers,
    scope === 'view' && state.viewOptions.formations,
    ...shapes.map((id) => state.present.graphics.get(id)),
  ];
}

async function scopeTest({ scope, shapes }: Filters, editor: Editor) {
  const { state } = editor;
  if (scope === 'all') return () => true;
  if (scope === 'selected') return ({ id }: Graphic) => state.selection.has(id);
  if (scope === 'view') {
    const frame = frameOf(editor.cameras[0]);
    const isInView = frame && inViewTest(frame);
    return ({ id }: Graphic) => {
      // A rolled-up member is listed if its own position is in view, so that a zoom does not empty the table.
      const visible = state.visible.graphics.get(id);
      return visible !== undefined && (isInView?.(visible) ?? false);
    };
  }
  const { spatialTest } = await import('../../editor/selection/spatial-test.js');
  const outlines = shapes.flatMap((id) => state.present.graphics.get(id) ?? []).map(outlineOf);
  const tests = await Promise.all(outlines.map((outline) => spatialTest(outline, scope)));
  const own = new Set(shapes);
  return (graphic: Graphic) => !own.has(graphic.id) && tests.some((test) => test(outlineOf(graphic)));
}

export async function queryOf(criteria: Criteria, editor: Editor, columns: Columns): Promise<RowQuery> {
  const { search, layer, affiliation, kind, sort } = criteria;
  // If the vocabulary fails to load, the table still works, without the symbols' names.
  columns.vocabulary ??= await loadVocabulary().catch(() => undefined);
  const isInScope = await scopeTest(criteria, editor);
  const matchesSearch = searchTest(search, editor, columns);
  const column = columns.all.find(({ id }) => id === sort?.column);
  return {
    matches: (graphic) =>
      (!layer || graphic.layer === layer) &&
      (!kind || graphic.kind === kind) &&
      (!affiliation || graphicAffiliation(graphic) === affiliation) &&
      isInScope(graphic) &&
      matchesSearch(graphic),
    keyOf: column && ((graphic) => sortKeyOf(column.text(graphic))),
    descending: sort?.descending,
  };
}
