import { html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { CornerLeftUp, Download, Maximize, Minus, Plus, Users, type IconNode } from 'lucide';
import type { Pixel } from '../../editor/map-view.js';
import type { EditorUpdate } from '../../editor/state.js';
import type { Graphic } from '../../model/graphic.js';
import type { PlacedUnit } from '../../print/chart/chart-layout.js';
import { loadVocabulary, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { keyName, shortcutText } from '../binding/shortcuts.js';
import { LazyValue } from '../shared/lazy-value.js';
import { iconButton, select, type ButtonOptions, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import type { ElementBody } from '../shared/lazy-element.js';
import { fullNameOf } from '../../model/unit-name.js';
import { unitInWords } from '../shared/unit-description.js';
import { depthChooser, fullScreenButton, renderEmpty, renderKey } from './chart-controls.js';
import { unitAfterKey } from './chart-cursor.js';
import { ChartModel, depthOf, type DrawnChart } from './chart-model.js';
import { boxIdOf, renderUnits } from './chart-units.js';
import { ChartViewport } from './chart-viewport.js';
import type { ExportDialog } from './export-dialog.js';
import { chainOf, hasMembers, unitIn } from './formations.js';
import type { FeOrbatChart } from './orbat-chart.component.js';
import { orbatChartStyles } from './orbat-chart.styles.js';

const ZOOM_STEP = 1.4;
const PAN_STEP = 80;
const PANS: Readonly<Record<string, Pixel>> = {
  'Shift+ArrowLeft': [PAN_STEP, 0],
  'Shift+ArrowRight': [-PAN_STEP, 0],
  'Shift+ArrowUp': [0, PAN_STEP],
  'Shift+ArrowDown': [0, -PAN_STEP],
};
const GO_UP_KEY = 'Alt+ArrowUp';

/** The body of `<fe-orbat-chart>`, which loads when the element is first shown. */
export class ChartPane implements ElementBody {
  readonly styles = orbatChartStyles;
  #view!: View;
  #model: ChartModel | undefined;
  #drawn: DrawnChart | undefined;
  #viewport: ChartViewport | undefined;
  /** The head and the depth that the viewport was last fitted for. */
  #fitted: string | undefined;
  #cursorId: string | undefined;
  #selection: ReadonlySet<string> | undefined;
  /** The units that stand for selected ones which are cut off. */
  #holders = new Set<PlacedUnit>();
  #revealsCursor = false;
  readonly #dialog: LazyValue<ExportDialog>;
  /** A hidden pane draws nothing, and catches up when it gets a size again. */
  #resizes: ResizeObserver | undefined;
  #isStale = false;

  constructor(
    private readonly host: FeOrbatChart,
    private readonly vocabulary: Vocabulary,
  ) {
    this.#dialog = new LazyValue(
      host,
      async () => new (await import('./export-dialog.js')).ExportDialog(host),
    );
    host.addEventListener('fullscreenchange', () => host.requestUpdate());
  }

  get headId(): string | undefined {
    return this.#isStale ? undefined : this.#model?.headId;
  }

  editorUpdated(update: EditorUpdate): void {
    this.#model?.editorUpdated(update);
    if (update.type === 'feedback') return;
    if (this.#isStale || !this.host.checkVisibility()) this.#isStale = true;
    else this.host.requestUpdate();
  }

  release(): void {
    this.#model?.stop();
    this.#viewport?.dispose();
    this.#resizes?.disconnect();
    this.#dialog.loaded?.close();
    this.#model = this.#drawn = this.#viewport = this.#resizes = this.#selection = undefined;
  }

  render(view: View): unknown {
    [this.#view, this.#isStale] = [view, false];
    const model = (this.#model ??= new ChartModel(view.editor, this.host));
    model.followRequest();
    const [before, drawn] = [this.#drawn, (this.#drawn = model.drawn(view.phrases))];
    if (!drawn) return renderEmpty(view, this.host);
    if (drawn !== before || view.editor.state.selection !== this.#selection) this.#followSelection(drawn);
    const { chart: words, commands } = view.phrases;
    const cursor = this.#cursor;
    const marks = { cursor, holders: this.#holders };
    const cautions = depthOf(this.host) ? [] : [words.unknownDepth(String(this.host.downTo))];
    const button = (name: string, picture: IconNode, shortcut: string) =>
      iconButton(name, icon(picture), { enabled: true, shortcut, run: () => this.#act(shortcut) });
    return html`<div class="whole">
        ${this.#renderControls(view, drawn)}
        <div class="stage">
          <div
            class="frame"
            part="chart"
            role="tree"
            tabindex="0"
            aria-multiselectable="true"
            aria-label=${words.chartOf(unitInWords(drawn.tree.head.graphic, view, this.vocabulary))}
            aria-description=${words.keys}
            aria-activedescendant=${boxIdOf(drawn.chart.units.indexOf(cursor))}
            @click=${this.#clicked}
            @dblclick=${this.#doubleClicked}
            @keydown=${this.#keyPressed}
          >
            <div class="units">${renderUnits(view, this.vocabulary, drawn, marks)}</div>
            <canvas aria-hidden="true"></canvas>
          </div>
          <div class="zoom">
            ${button(commands['zoom-in'], Plus, '+')}${button(commands['zoom-out'], Minus, '-')}${button(words.fit, Maximize, '0')}
            ${fullScreenButton(view, this.host)}
          </div>
        </div>
        ${guard([drawn], () => renderKey(view, drawn, cautions))}
      </div>
      ${this.#dialog.loaded?.render(view)}${this.#dialog.placeholder(view.phrases)}`;
  }

  updated(): void {
    if (!this.#model) return;
    if (!this.#resizes) {
      this.#resizes = new ResizeObserver(
        () => this.#isStale && requestAnimationFrame(() => this.host.requestUpdate()),
      );
      this.#resizes.observe(this.host);
    }
    const frame = this.host.renderRoot.querySelector<HTMLElement>('.frame') ?? undefined;
    if (frame !== this.#viewport?.frame) {
      this.#viewport?.dispose();
      this.#viewport = frame && new ChartViewport(frame, () => this.host.wheel === 'page');
    }
    if (!this.#drawn) return;
    const subject = JSON.stringify([this.headId, this.host.downTo]);
    this.#viewport?.show(this.#drawn.chart, { fits: subject !== this.#fitted });
    if (this.#revealsCursor) this.#viewport?.reveal(this.#cursor.box);
    [this.#fitted, this.#revealsCursor] = [subject, false];
    this.#dialog.loaded?.updated();
  }

  get #cursor(): PlacedUnit {
    const { byId, chart } = this.#drawn!;
    return byId.get(this.#cursorId ?? '') ?? chart.units[0]!;
  }

  /** Marks the units that hold the selection, and brings the cursor to a selection that was made elsewhere. */
  #followSelection({ byId }: DrawnChart): void {
    const { selection, present } = this.#view.editor.state;
    const { hierarchy } = present;
    const shownFor = (id: string | undefined): PlacedUnit | undefined =>
      id === undefined ? undefined : (byId.get(id) ?? shownFor(hierarchy.parentOf(id)?.id));
    const marked = new Set(Array.from(selection, shownFor).filter((placed) => placed !== undefined));
    this.#holders = new Set([...marked].filter(({ unit }) => !selection.has(unit.graphic.id)));
    const [first] = marked;
    if (first && selection !== this.#selection && !marked.has(this.#cursor)) this.#moveCursor(first);
    else if (first && selection !== this.#selection) this.#revealsCursor = true;
    this.#selection = selection;
  }

  #moveCursor({ unit }: PlacedUnit): void {
    [this.#cursorId, this.#revealsCursor] = [unit.graphic.id, true];
  }

  #select(placed: PlacedUnit, { toggles }: { toggles: boolean }): void {
    const { id } = placed.unit.graphic;
    const ids = new Set(toggles ? this.#view.editor.state.selection : []);
    if (!ids.delete(id)) ids.add(id);
    this.#view.request('select', { ids: [...ids] });
    // A selection made here is already in sight, and must not move the chart under the pointer.
    this.#followSelection(this.#drawn!);
    [this.#cursorId, this.#revealsCursor] = [id, false];
  }

  #choose(unit: Graphic | undefined): void {
    if (unit && hasMembers(this.#model!.source, unit)) this.#model!.choose(unit);
    this.host.requestUpdate();
  }

  get #superior(): Graphic | undefined {
    return chainOf(this.#model!.source, this.#drawn!.tree.head.graphic)[1];
  }

  #unitAt({ target }: Event): PlacedUnit | undefined {
    return this.#drawn?.byId.get((target as HTMLElement).dataset.id ?? '');
  }

  readonly #clicked = (event: MouseEvent): void => {
    const [placed, toggles] = [this.#unitAt(event), event.ctrlKey || event.metaKey || event.shiftKey];
    if (placed) this.#select(placed, { toggles });
    else if (!toggles) this.#view.request('select', { ids: [] });
  };

  readonly #doubleClicked = (event: MouseEvent): void => this.#choose(this.#unitAt(event)?.unit.graphic);

  readonly #keyPressed = (event: KeyboardEvent): void => {
    if (this.#act(keyName(event))) event.preventDefault();
  };

  /** Does what a key does, and says whether it is one of the chart's. */
  #act(key: string): boolean {
    const [viewport, cursor] = [this.#viewport!, this.#cursor];
    const next = unitAfterKey(this.#drawn!.chart, cursor, key.replace('Mod+', ''));
    if (next) {
      if (!key.startsWith('Mod+')) this.#select(next, { toggles: false });
      this.#moveCursor(next);
      this.host.requestUpdate();
    } else if (Object.hasOwn(PANS, key)) viewport.panBy(...PANS[key]!);
    else if (['+', '=', '-'].includes(key)) viewport.zoomBy(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === '0') viewport.fit();
    else if (key === ' ' || key === 'Mod+ ') this.#select(cursor, { toggles: true });
    else if (key === 'Enter') this.#choose(cursor.unit.graphic);
    else if (key === GO_UP_KEY) this.#choose(this.#superior);
    else return false;
    return true;
  }

  #renderControls(view: View, { choices, tree }: DrawnChart): TemplateResult {
    const { host } = this;
    const { chart: words } = view.phrases;
    const button = (
      name: string,
      picture: IconNode,
      options: Partial<ButtonOptions> & Pick<ButtonOptions, 'run'>,
    ) => iconButton(name, icon(picture), { enabled: true, ...options });
    const formations = () =>
      choices.map(
        ({ unit, depth }) =>
          [
            unit.id,
            '\u2003'.repeat(depth) + (fullNameOf(unit) ?? unitInWords(unit, view, this.vocabulary)),
          ] as const,
      );
    const chosen = { id: tree.head.graphic.id, downTo: depthOf(host) ?? 'auto', personnel: host.personnel };
    return html`<div class="controls" part="controls">
      ${button(words.goUp, CornerLeftUp, {
        enabled: this.#superior !== undefined,
        why: () => words.atTheTop,
        shortcut: shortcutText(GO_UP_KEY, view.phrases),
        run: () => this.#act(GO_UP_KEY),
      })}
      ${guard([choices], () => select(words.formation, formations(), chosen.id, (id) => this.#choose(unitIn(this.#model!.source, id))))}
      ${depthChooser(view, chosen.downTo, (depth) => (host.downTo = depth))}
      ${button(words.personnel, Users, { pressed: host.personnel, run: () => (host.personnel = !host.personnel) })}
      ${button(words.exportChart, Download, {
        opensDialog: true,
        run: () =>
          void this.#dialog.load().then(
            (dialog) => dialog.show(chosen),
            () => undefined,
          ),
      })}
    </div>`;
  }
}

export const createPane = async (host: FeOrbatChart): Promise<ChartPane> =>
  new ChartPane(host, await loadVocabulary());
