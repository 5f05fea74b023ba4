import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { FunnelX, ListFilter, Search } from 'lucide';
import { selectedGraphics, type EditorState } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import { withDistinctNames } from '../../model/layer-names.js';
import { outlineOf } from '../../model/outline.js';
import { holdsGraphics } from '../../model/overlay.js';
import { affiliations } from '../../symbols/affiliation.js';
import { iconButton, valueOf, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { Columns } from './columns.js';
import { noFilters, type Filters, type Scope } from './criteria.js';

type Option = readonly [value: string, name: string, disabled?: boolean];

/**
 * An extra option for the active spatial filter, so that choosing its scope again fires a change with the new
 * selection.
 */
const ACTIVE_SPATIAL_FILTER = 'chosen';

function shapesFor(scope: Scope, state: EditorState): string[] {
  if (scope !== 'within' && scope !== 'intersects') return [];
  const isUsable = (graphic: Graphic): boolean => {
    const { lines, areas } = outlineOf(graphic);
    return areas.length > 0 || (scope === 'intersects' && lines.length > 0);
  };
  return selectedGraphics(state)
    .filter(isUsable)
    .map(({ id }) => id);
}

function dropdown(
  label: string,
  options: readonly Option[],
  current: string,
  change: (value: string) => void,
) {
  return html`<select
    aria-label=${label}
    class=${current === options[0]?.[0] ? '' : 'filtering'}
    @change=${(event: Event) => change(valueOf(event))}
  >
    ${options.map(
      ([value, name, disabled]) =>
        html`<option value=${value} ?disabled=${disabled} .selected=${live(value === current)}>
          ${name}
        </option>`,
    )}
  </select>`;
}

export class FilterBar {
  /** Whether the drop-down lists are expanded. They collapse only in a narrow table. */
  #isOpen = false;
  #availableScopes:
    { readonly selection: ReadonlySet<string>; readonly scopes: readonly Scope[] } | undefined;

  constructor(
    private readonly view: View,
    private readonly columns: Columns,
    private readonly change: (filters?: Partial<Filters>) => void,
  ) {}

  render(filters: Filters): TemplateResult {
    const { editor, phrases } = this.view;
    const { table, panel } = phrases;
    const layers = withDistinctNames(editor.state.layers)
      .filter(holdsGraphics)
      .map(({ id, name }): Option => [id, name]);
    const affiliationOptions = affiliations.map((affiliation): Option => [
      affiliation,
      panel.affiliations[affiliation],
    ]);
    const list = (name: 'layer' | 'affiliation' | 'kind', label: string, any: string, options: Option[]) =>
      dropdown(label, [['', any], ...options], filters[name], (value) => this.change({ [name]: value }));
    const toggle = (): void => {
      this.#isOpen = !this.#isOpen;
      this.change();
    };
    const isFiltering = (['search', 'layer', 'affiliation', 'kind', 'scope'] as const).some(
      (name) => filters[name] !== noFilters[name],
    );
    return html`<div class="filters ${this.#isOpen ? 'open' : ''}" part="filters">
      <div class="search">
        ${icon(Search)}
        <input
          type="search"
          aria-label=${table.search}
          placeholder=${table.search}
          .value=${live(filters.search)}
          @input=${(event: Event) => this.change({ search: valueOf(event) })}
        />
      </div>
      <span class="toggle">
        ${iconButton(table.filters, icon(ListFilter), { enabled: true, pressed: this.#isOpen, run: toggle })}
      </span>
      <div class="lists">
        ${this.#renderScope(filters)} ${list('layer', table.layer, table.anyLayer, layers.reverse())}
        ${list('affiliation', panel.affiliation, table.anyAffiliation, affiliationOptions)}
        ${list('kind', table.kind, table.anyKind, this.columns.kinds)}
      </div>
      ${isFiltering ? iconButton(table.clearFilters, icon(FunnelX), { enabled: true, run: () => this.change(noFilters) }) : nothing}
    </div>`;
  }

  #renderScope({ scope: current }: Filters): TemplateResult {
    const { state, cameras } = this.view.editor;
    const { table } = this.view.phrases;
    const spatialScopes = ['within', 'intersects'] as const;
    if (this.#availableScopes?.selection !== state.selection) {
      const scopes = spatialScopes.filter((scope) => shapesFor(scope, state).length > 0);
      this.#availableScopes = { selection: state.selection, scopes };
    }
    const chosen = spatialScopes.find((scope) => scope === current);
    const options: Option[] = [
      ['all', table.scopes.all],
      ['selected', table.scopes.selected],
      ['view', table.scopes.view, cameras.length === 0],
      ...spatialScopes.map((scope): Option => [
        scope,
        table.scopes[scope],
        !this.#availableScopes?.scopes.includes(scope),
      ]),
      ...(chosen ? [[ACTIVE_SPATIAL_FILTER, table.ofShape[chosen]] as const] : []),
    ];
    return dropdown(table.where, options, chosen ? ACTIVE_SPATIAL_FILTER : current, (value) => {
      if (value !== ACTIVE_SPATIAL_FILTER)
        this.change({ scope: value as Scope, shapes: shapesFor(value as Scope, state) });
    });
  }
}
