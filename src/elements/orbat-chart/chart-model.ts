import type { Editor } from '../../editor/editor.js';
import type { EditorUpdate } from '../../editor/state.js';
import { chartRequests } from '../../features/formations/chart-commands.js';
import { graphicIdOf, type Change } from '../../model/change.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat } from '../../model/hierarchy.js';
import { layOutForScreen, type Chart, type PlacedUnit } from '../../print/chart/chart-layout.js';
import {
  chartTreeOf,
  drawnUnitsOf,
  isChartDepth,
  type ChartDepth,
  type ChartTree,
} from '../../print/chart/chart-tree.js';
import type { Phrases } from '../phrases/phrases.js';
import { isMove } from '../shared/is-move.js';
import { chartStyleOf } from './chart-style.js';
import {
  chainOf,
  formationChoices,
  formationFor,
  hasMembers,
  selectedUnit,
  topFormations,
  unitIn,
  type FormationChoice,
  type Formations,
} from './formations.js';

/** The element's own properties. */
export interface ChartOptions {
  formation?: string;
  downTo?: string | number;
  personnel: boolean;
}

export interface DrawnChart {
  readonly tree: ChartTree;
  readonly chart: Chart;
  readonly byId: ReadonlyMap<string, PlacedUnit>;
  readonly choices: readonly FormationChoice[];
}

/** Undefined for a value that is no depth. */
export function depthOf({ downTo }: ChartOptions): ChartDepth | undefined {
  const depth = Number(downTo) || downTo || 'auto';
  return isChartDepth(depth) ? depth : undefined;
}

/** The fields that count even for a unit that is neither drawn nor in the chooser. */
const COUNTED_FIELDS = ['parent', 'layer', 'kind', 'sidc', 'resources', 'order', 'memberOrder'];

/** Which formation an element shows, and its chart, which is worked out again only when something in it may differ. */
export class ChartModel {
  /** Stops following the editor. */
  readonly stop: () => void;
  /** The head and its superiors, so that the chart moves up when its head is deleted. */
  #chain: readonly string[] = [];
  #followed: ReadonlySet<string> | undefined;
  #request: { readonly id?: string } | undefined;
  #last: { readonly inputs: readonly unknown[]; readonly drawn: DrawnChart | undefined } | undefined;

  constructor(
    readonly editor: Editor,
    private readonly options: ChartOptions,
  ) {
    this.stop = editor.state.subscribeToPresent((changes) => {
      if (changes.some((change) => this.#mayShow(change))) this.#last = undefined;
    });
    // A formation that the page names does not give way to what was asked of an earlier chart.
    if (options.formation) this.#request = editor.readSlot(chartRequests);
  }

  get source(): Formations {
    const { visible, present } = this.editor.state;
    return { graphics: visible.graphics, hierarchy: present.hierarchy };
  }

  get headId(): string | undefined {
    return this.options.formation || this.#chain[0];
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'change' && update.changes.some((change) => graphicIdOf(change) === undefined))
      this.#last = undefined;
  }

  /** Counting a huge formation again takes a noticeable time, so the commonest edits are passed over. */
  #mayShow(change: Change): boolean {
    if (change.type === 'add') return isInOrbat(change.graphic);
    if (change.type !== 'update') return true;
    if (isMove(change)) return false;
    const { byId, choices } = this.#last?.drawn ?? {};
    const isNamed = byId?.has(change.id) === true || choices?.some(({ unit }) => unit.id === change.id);
    return Object.keys(change.fields).some((field) => isNamed || COUNTED_FIELDS.includes(field));
  }

  /** The user's choice takes the place of the page's, if there is one. */
  choose(unit: Graphic): void {
    this.#chain = chainOf(this.source, unit).map(({ id }) => id);
    this.#followed = this.editor.state.selection;
    if (this.options.formation) this.options.formation = unit.id;
  }

  /** Takes up what `show-chart` has asked for since the last call. */
  followRequest(): void {
    const request = this.editor.readSlot(chartRequests);
    const unit = request === this.#request ? undefined : unitIn(this.source, request?.id);
    this.#request = request;
    if (unit) this.choose(formationFor(this.source, unit));
  }

  /** Undefined if there is no formation to draw. */
  drawn(phrases: Phrases): DrawnChart | undefined {
    if (!this.options.formation) this.#followSelection();
    const { viewOptions } = this.editor.state;
    const { formation, downTo, personnel } = this.options;
    const inputs = () => [
      this.headId,
      formation,
      downTo,
      personnel,
      phrases,
      viewOptions.layers,
      viewOptions.formations,
    ];
    if (!this.#last || inputs().some((input, index) => input !== this.#last!.inputs[index])) {
      const drawn = this.#draw(phrases);
      this.#last = { inputs: inputs(), drawn };
    }
    return this.#last.drawn;
  }

  #treeOf(head: Graphic): ChartTree {
    return chartTreeOf(this.source, head, {
      downTo: depthOf(this.options) ?? 'auto',
      personnel: this.options.personnel,
    });
  }

  /** The chart stays while the selection is within its formation. Otherwise it takes the largest that draws the unit. */
  #followSelection(): void {
    const { source, editor } = this;
    const { selection } = editor.state;
    const unit = selection === this.#followed ? undefined : selectedUnit(source, selection);
    this.#followed = selection;
    const isWithin = (id: string): boolean => {
      const selected = unitIn(source, id);
      return selected !== undefined && chainOf(source, selected).some((each) => each.id === this.headId);
    };
    if (!unit || [...selection].some(isWithin)) return;
    const draws = (head: Graphic): boolean =>
      drawnUnitsOf(this.#treeOf(head).head).some(({ graphic }) => graphic.id === unit.id);
    this.choose(formationFor(source, chainOf(source, unit).findLast(draws) ?? unit));
  }

  #draw(phrases: Phrases): DrawnChart | undefined {
    const { source, options } = this;
    const kept = this.#chain.map((id) => unitIn(source, id)).find((unit) => unit !== undefined);
    const own = kept && formationFor(source, kept);
    const head = options.formation
      ? unitIn(source, options.formation)
      : own && (hasMembers(source, own) || own.id === this.#request?.id)
        ? own
        : topFormations(source)[0];
    this.#chain = head ? chainOf(source, head).map(({ id }) => id) : [];
    if (!head) return undefined;
    const tree = this.#treeOf(head);
    const chart = layOutForScreen(tree.head, chartStyleOf(this.editor, phrases));
    const byId = new Map(chart.units.map((placed) => [placed.unit.graphic.id, placed]));
    return { tree, chart, byId, choices: formationChoices(source, head) };
  }
}
