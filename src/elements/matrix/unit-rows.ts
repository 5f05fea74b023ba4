import type { EditorState } from '../../editor/state.js';
import { matrixRows, unitAtStart, type MatrixRow } from '../../features/time/courses/matrix.js';
import type { Side } from '../../handover/sides.js';
import { graphicIdOf, type Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { memberOrderOf } from '../../model/hierarchy.js';
import { hasCourse } from '../../model/time/steps.js';
import { memberName } from '../../model/unit-name.js';
import { formationsWith } from '../../shown/view-options.js';
import { normalizeText } from '../table/text-keys.js';

/** All of a unit that decides whether it is listed, where, and under what name. */
const keyOf = (unit: Graphic | undefined): string | undefined =>
  unit && JSON.stringify([unit.layer, unit.parent, memberOrderOf(unit), unit.sidc, memberName(unit)]);

/** The rows of the matrix. They are listed again only when somebody asks after a change that concerns them. */
export class UnitRows {
  search = '';
  side: Side | '' = '';
  /** Before the search and the choice of side. */
  all: readonly MatrixRow[] = [];
  sides: readonly Side[] = [];
  listed: readonly MatrixRow[] = [];
  #indexes = new Map<string | undefined, number>();
  #units = new Map<string, Graphic>();
  #listedFor = '';
  #filteredFor = '';

  constructor(private readonly state: EditorState) {}

  /** The course that is looked at, if the overlay has it. */
  get course(): string | undefined {
    const { settings, viewOptions } = this.state;
    return hasCourse(settings, viewOptions.course) ? viewOptions.course : undefined;
  }

  /** What the rows depend on, besides the graphics. */
  get scope(): string {
    const { settings, shown, viewOptions } = this.state;
    const { startTime, hHour, courses } = settings;
    const [layers, hidden] = [shown.layers.map(({ id }) => id), formationsWith(viewOptions, 'hidden')];
    return JSON.stringify([this.course, startTime, hHour, Object.keys(courses ?? {}), layers, hidden]);
  }

  indexOf(id: string | undefined): number {
    return this.#indexes.get(id) ?? -1;
  }

  overlayChanged(changes: readonly Change[]): void {
    const { graphics, settings } = this.state;
    const concernsRows = (change: Change): boolean => {
      const id = graphicIdOf(change) ?? '';
      return keyOf(this.#units.get(id)) !== keyOf(unitAtStart(graphics.get(id), settings, this.course));
    };
    if (this.#listedFor && changes.some(concernsRows)) this.#listedFor = '';
  }

  refresh(): void {
    const { scope } = this;
    if (scope !== this.#listedFor) this.#list();
    this.#listedFor = scope;
    // A filter on a side that is no longer there would hide every row with no visible cause.
    if (this.side && !this.sides.includes(this.side)) this.side = '';
    const filter = `${this.side}:${this.search}`;
    if (filter !== this.#filteredFor) this.#filter();
    this.#filteredFor = filter;
  }

  #list(): void {
    const { graphics, settings, shown, viewOptions } = this.state;
    const { course } = this;
    const units = [...graphics].flatMap((graphic) => unitAtStart(graphic, settings, course) ?? []);
    const layers = new Set(shown.layers.map(({ id }) => id));
    const hidden = new Set(formationsWith(viewOptions, 'hidden'));
    this.#units = new Map(units.map((unit) => [unit.id, unit]));
    this.all = matrixRows(units).flatMap((row) => {
      const { unit, superiors } = row;
      if (!layers.has(unit.layer) || hidden.has(unit.id) || superiors.some(({ id }) => hidden.has(id)))
        return [];
      const isWhole = superiors.every(({ layer }) => layers.has(layer));
      return isWhole ? row : { ...row, superiors: superiors.filter(({ layer }) => layers.has(layer)) };
    });
    this.sides = [...new Set(this.all.map(({ side }) => side))];
    this.#filteredFor = '';
  }

  /** A formation is found with all that is under it. */
  #filter(): void {
    const words = normalizeText(this.search).match(/\S+/g) ?? [];
    const matches = ({ unit, superiors }: MatrixRow): boolean => {
      const names = normalizeText([...superiors, unit].map(memberName).join('\n'));
      return words.every((word) => names.includes(word));
    };
    this.listed = this.all.filter(
      (row) => (!this.side || row.side === this.side) && (words.length === 0 || matches(row)),
    );
    this.#indexes = new Map(this.listed.map(({ unit }, index) => [unit.id, index]));
  }
}
