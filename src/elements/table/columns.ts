import { formatCoordinate } from '../../crs/format-coordinate.js';
import { groundShift } from '../../crs/geodesy.js';
import { parseCoordinateNear } from '../../crs/parse-coordinate.js';
import { withDistinctNames } from '../../model/layer-names.js';
import { isSelectable } from '../../shown/editability.js';
import type { EditorState } from '../../editor/state.js';
import type { Position } from '../../geometry/position.js';
import type { GraphicPatch } from '../../model/change.js';
import { mapPositions, positionsOf } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import type { Json } from '../../model/json.js';
import { hasText, textOf } from '../../model/kinds.js';
import { holdsGraphics } from '../../model/overlay.js';
import { ProblemError, type Refusal } from '../../problems/problem.js';
import { affiliationOf, affiliations, withAffiliation, type Affiliation } from '../../symbols/affiliation.js';
import { labelFields, type LabelField } from '../../symbols/label-fields.js';
import { parseSidc, withoutPrefix } from '../../symbols/parse-sidc.js';
import { boundedCache } from '../../symbols/bounded-cache.js';
import { symbolDrawing } from '../../symbols/symbol-drawing.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { directionRefusal } from '../label-editor/direction-refusal.js';
import type { Phrases } from '../phrases/phrases.js';
import type { Choice, View } from '../shared/controls.js';
import { graphicTypeName, kindName } from '../shared/kind-name.js';
import { codeOf } from '../shared/unit-description.js';
import { linkColumns } from './link-columns.js';

export interface CellEdit {
  readonly value: string;
  /** If present, the cell is edited with a drop-down list. */
  readonly choices?: readonly Choice<string>[];
  /** Set if the cell cannot be cleared. Nor can one with choices. */
  readonly isRequired?: boolean;
  /** Throws a `ProblemError` that says what is wrong with the value. A column that has `write` needs none. */
  patch?(value: string): GraphicPatch;
}

export interface Column {
  readonly id: string;
  readonly name: string;
  readonly width?: 'narrow' | 'wide';
  /** Set if an edit is never spread over the selected rows, since it would put them on one spot or make them all alike. */
  readonly editsOneRow?: boolean;
  text(graphic: Graphic): string;
  /** Returns undefined for a cell that cannot be edited. */
  edit?(graphic: Graphic): CellEdit | undefined;
  /** For a value that only a command can set. Throws as `patch` does. */
  write?(view: View, ids: readonly string[], value: string): void;
}

/** Property columns beyond these would slow every row down. */
const MAX_PROPERTY_COLUMNS = 60;
const LEADING_LABELS: readonly LabelField[] = ['uniqueDesignation', 'higherFormation'];

const propertyOf = ({ properties = {} }: Graphic, name: string): Json | undefined =>
  Object.hasOwn(properties, name) ? properties[name] : undefined;

function jsonText(value: Json | undefined): string {
  return typeof value === 'string'
    ? value
    : value === undefined || value === null
      ? ''
      : JSON.stringify(value);
}

function orThrow<Result extends { readonly ok: true }>(parsed: Result | Refusal): Result {
  if (parsed.ok) return parsed;
  throw new ProblemError(parsed.code, parsed.message, parsed.params);
}

const isUnplaced = (graphic: Graphic): boolean => graphic.geometry === null && isInOrbat(graphic);

export const graphicAffiliation = ({ sidc }: Graphic): Affiliation | undefined =>
  sidc === undefined ? undefined : affiliationOf(codeOf(sidc));

/** The columns of one editor's table: the fixed ones, then one for each label and property in use. */
export class Columns {
  vocabulary: Vocabulary | undefined;
  readonly #used = { labels: new Set<string>(), properties: new Set<string>(), kinds: new Set<string>() };
  readonly #symbolNames = boundedCache<string>(20_000);
  readonly #linkColumns: readonly Column[];
  #hasLinks = false;
  #all: readonly Column[] | undefined;

  constructor(
    private readonly state: EditorState,
    private readonly phrases: Phrases,
    private readonly viewCenter: () => Position | undefined,
  ) {
    this.#linkColumns = linkColumns(state, phrases, (unit) => this.#nameOf(unit));
    this.rescan();
  }

  get all(): readonly Column[] {
    const { labels, properties, kinds } = this.#used;
    const others = labelFields.filter((field) => !LEADING_LABELS.includes(field));
    return (this.#all ??= [
      {
        id: 'graphic',
        name: this.phrases.table.graphic,
        width: 'wide',
        text: (graphic) => this.#nameOf(graphic),
      },
      ...LEADING_LABELS.map((field) => this.#labelColumn(field)),
      ...(this.#hasLinks ? this.#linkColumns : []),
      ...this.#fixedColumns(),
      ...([...kinds].some((kind) => hasText({ kind })) ? [this.#textColumn()] : []),
      ...others
        .filter((field) => field === 'staffComments' || labels.has(field))
        .map((field) => this.#labelColumn(field)),
      ...[...properties].slice(0, MAX_PROPERTY_COLUMNS).map((name) => this.#propertyColumn(name)),
    ]);
  }

  get kinds(): Choice<string>[] {
    return [...this.#used.kinds].sort().map((kind) => [kind, kindName(this.phrases, kind)]);
  }

  get unshownProperties(): number {
    return Math.max(0, this.#used.properties.size - MAX_PROPERTY_COLUMNS);
  }

  /**
   * Finds the columns in use from scratch. Between rescans they are only added, so clearing a last value
   * removes none.
   */
  rescan(): void {
    for (const names of Object.values(this.#used)) names.clear();
    [this.#all, this.#hasLinks] = [undefined, false];
    for (const graphic of this.state.present.graphics) this.addColumnsFor(graphic);
  }

  addColumnsFor({ kind, labels, properties }: Graphic): void {
    const use = (names: Set<string>, name: string): void => {
      if (!names.has(name)) this.#all = undefined;
      names.add(name);
    };
    if (!this.#hasLinks && !this.state.present.hierarchy.isFlat)
      [this.#all, this.#hasLinks] = [undefined, true];
    use(this.#used.kinds, kind);
    for (const name in labels) use(this.#used.labels, name);
    for (const name in properties) use(this.#used.properties, name);
  }

  /** The row's text for the search box. It omits the position, which users search for on the map. */
  searchText(graphic: Graphic): string {
    const { sidc = '', labels = {}, properties = {} } = graphic;
    const own = [sidc, textOf(graphic), ...Object.values(labels), ...Object.values(properties).map(jsonText)];
    if (this.#hasLinks) own.push(...this.#linkColumns.map((column) => column.text(graphic)));
    if (isUnplaced(graphic)) own.push(this.phrases.formation.notPlaced);
    return [this.#nameOf(graphic), this.#affiliationName(graphic), this.#layerName(graphic), ...own].join(
      '\n',
    );
  }

  #nameOf(graphic: Graphic): string {
    const { vocabulary, phrases } = this;
    const { sidc } = graphic;
    const standard = this.state.settings.symbolStandard;
    const symbol =
      sidc &&
      vocabulary &&
      this.#symbolNames(
        standard ? standard + sidc : sidc,
        () => vocabulary.nameOf(codeOf(sidc), phrases.symbolLanguage, standard) ?? '',
      );
    const given = textOf(graphic) || jsonText(propertyOf(graphic, 'name'));
    return symbol || given || graphicTypeName(phrases, graphic);
  }

  #affiliationName(graphic: Graphic): string {
    const affiliation = graphicAffiliation(graphic);
    return affiliation ? this.phrases.panel.affiliations[affiliation] : '';
  }

  #layerName({ layer }: Graphic): string {
    return withDistinctNames(this.state.layers).find(({ id }) => id === layer)?.name ?? '';
  }

  #fixedColumns(): Column[] {
    const { panel, table } = this.phrases;
    const positionText = ({ geometry }: Graphic): string => {
      const [first] = positionsOf(geometry);
      return first ? formatCoordinate(first, 'mgrs', { spaced: true }) : '';
    };
    return [
      {
        id: 'affiliation',
        name: panel.affiliation,
        width: 'narrow',
        text: (graphic) => this.#affiliationName(graphic),
        edit({ sidc }) {
          if (sidc === undefined) return undefined;
          const { flagged, code } = symbolDrawing(sidc);
          return {
            value: affiliationOf(code) ?? '',
            choices: affiliations.map((affiliation) => [affiliation, panel.affiliations[affiliation]]),
            patch: (affiliation) => ({
              sidc: withAffiliation(flagged ? code : codeOf(sidc), affiliation as Affiliation),
            }),
          };
        },
      },
      {
        id: 'sidc',
        name: panel.code,
        width: 'wide',
        editsOneRow: true,
        text: ({ sidc = '' }) => sidc,
        edit(graphic) {
          const options = { defaultAffiliation: graphicAffiliation(graphic) };
          const patch = (text: string) => ({ sidc: orThrow(parseSidc(withoutPrefix(text), options)).sidc });
          return graphic.sidc === undefined ? undefined : { value: graphic.sidc, isRequired: true, patch };
        },
      },
      {
        id: 'position',
        name: table.position,
        width: 'wide',
        editsOneRow: true,
        text: (graphic) => (isUnplaced(graphic) ? this.phrases.formation.notPlaced : positionText(graphic)),
        edit: (graphic) => ({
          value: positionText(graphic),
          isRequired: true,
          patch: (text) => {
            const { geometry } = graphic;
            const [first] = positionsOf(geometry);
            const inView = parseCoordinateNear(text, this.viewCenter());
            const { position } = orThrow(inView.ok ? inView : parseCoordinateNear(text, first));
            if (geometry && first) return { geometry: mapPositions(geometry, groundShift(first, position)) };
            // This is how a record that came without a position gets onto the map.
            return {
              geometry: { type: 'Point', coordinates: position },
              ...(graphic.sidc && { kind: 'unit' }),
            };
          },
        }),
      },
      {
        id: 'layer',
        name: table.layer,
        text: (graphic) => this.#layerName(graphic),
        edit: (graphic) => ({
          value: graphic.layer,
          choices: withDistinctNames(this.state.layers)
            .filter((layer) => holdsGraphics(layer) && isSelectable(this.state, { layer: layer.id }))
            .map(({ id, name }) => [id, name] as const)
            .reverse(),
          patch: (layer) => ({ layer }),
        }),
      },
    ];
  }

  #labelColumn(field: LabelField): Column {
    const text = ({ labels }: Graphic): string => labels?.[field] ?? '';
    const patch = (value: string): GraphicPatch => {
      const reason = field === 'direction' && directionRefusal(this.phrases, value);
      if (reason) throw new ProblemError('invalid-direction', `This is no direction. ${reason}`, { reason });
      return { labels: { [field]: value || null } };
    };
    return {
      id: `label ${field}`,
      name: this.phrases.labels.fields[field],
      text,
      edit: (graphic) =>
        graphic.sidc !== undefined || text(graphic) ? { value: text(graphic), patch } : undefined,
    };
  }

  #textColumn(): Column {
    const patch = (text: string) => ({ parameters: { text } });
    return {
      id: 'text',
      name: this.phrases.table.text,
      width: 'wide',
      text: textOf,
      edit: (graphic) => (hasText(graphic) ? { value: textOf(graphic), isRequired: true, patch } : undefined),
    };
  }

  /** A value keeps its type: a number stays a number, and text that looks like one stays text. */
  #propertyColumn(name: string): Column {
    const read = (text: string, before: Json | undefined): Json => {
      // Any other word comes from an edit of several rows that was begun in a row with text.
      if (typeof before === 'boolean' && ['true', 'false'].includes(text)) return text === 'true';
      if (typeof before !== 'number') return text;
      if (text.trim() === '') return null;
      if (/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) && Number.isFinite(+text)) return +text;
      throw new ProblemError('not-a-number', this.phrases.table.notANumber);
    };
    return {
      id: `property ${name}`,
      name,
      text: (graphic) => jsonText(propertyOf(graphic, name)),
      edit(graphic) {
        const before = propertyOf(graphic, name);
        if (typeof before === 'object' && before !== null) return undefined;
        return {
          value: jsonText(before),
          choices: typeof before === 'boolean' ? ['true', 'false'].map((word) => [word, word]) : undefined,
          patch: (text) => ({ properties: { ...graphic.properties, [name]: read(text, before) } }),
        };
      },
    };
  }
}
