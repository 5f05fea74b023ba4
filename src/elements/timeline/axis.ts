import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ChevronLeft, ChevronRight, Expand, ZoomIn, ZoomOut } from 'lucide';
import { isEditing } from '../../editor/state.js';
import { isPlaying } from '../../features/time/playback.js';
import type { MenuItem } from '../menu/menu-items.js';
import { iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { AxisContent } from './axis-content.js';
import { AxisInput } from './axis-input.js';
import { inView, moveBars, type StateMark } from './state-marks.js';
import { StepLane } from './step-lane.js';
import { placeInWords, stopsOf } from './stops.js';
import { ticksOf } from './ticks.js';
import { joined, timeInWords } from './time-words.js';

const stretch = (name: string, left: number, right: number): TemplateResult =>
  html`<div class=${name} .style=${`left:${left}px;width:${Math.max(0, right - left)}px`}></div>`;

/** The axis of a timeline: its slider, its ticks and the marks on it. */
export class Axis {
  readonly lane: StepLane;
  readonly content: AxisContent;
  readonly #input: AxisInput;
  #observed: Element | undefined;
  readonly #resizes = new ResizeObserver(([entry]) => {
    this.content.width = entry!.contentRect.width;
    // Rendering changes sizes, which a browser reports as an error while it is still telling of these.
    requestAnimationFrame(() => this.host.requestUpdate());
  });

  constructor(
    private readonly host: LitElement & { readonly wheel?: string },
    private readonly view: View,
  ) {
    this.content = new AxisContent(host, view);
    this.#input = new AxisInput(host, view, this.content);
    this.lane = new StepLane(host, view, () => this.#input.pointers.wasDragged);
  }

  dispose(): void {
    this.#resizes.disconnect();
    this.#input.pointers.stop();
  }

  updated(): void {
    const axis = this.host.renderRoot.querySelector('.axis') ?? undefined;
    if (axis !== this.#observed) {
      this.#resizes.disconnect();
      if (axis) this.#resizes.observe(axis);
      this.#observed = axis;
    }
    this.lane.updated();
  }

  get zoomItems(): (MenuItem & { readonly run: () => void })[] {
    const { zoomIn, zoomOut, fit } = this.view.phrases.timeline;
    return [
      { name: zoomOut, picture: icon(ZoomOut), enabled: true, run: () => this.content.zoom(1 / 2) },
      { name: zoomIn, picture: icon(ZoomIn), enabled: true, run: () => this.content.zoom(2) },
      { name: fit, picture: icon(Expand), enabled: true, run: () => this.content.choose(undefined) },
    ];
  }

  render(): TemplateResult {
    this.content.settleScale(this.#input.pointers.isDown);
    const zoomButtons = this.zoomItems.map(({ name, picture, run }) =>
      iconButton(name, picture, { enabled: true, run }),
    );
    return html`<div class="lower" part="axis">
      ${this.lane.renderTimelessStart()}
      <div
        class="axis ${this.content.chosen ? 'is-zoomed' : ''}"
        @pointerdown=${this.#input.pointers}
        @wheel=${this.#input.wheel}
      >
        ${this.#renderSlider()}${this.content.width > 0 ? this.#renderMarks() : nothing}
      </div>
      <div class="group zoom medium">${zoomButtons}</div>
    </div>`;
  }

  #renderSlider(): TemplateResult {
    const { view } = this;
    const { moment, span: [first, last] = [0, 0] } = view.editor.state.present;
    const percent = moment >= last ? 100 : moment <= first ? 0 : (100 * (moment - first)) / (last - first);
    // A screen reader would otherwise read out every frame.
    const isQuiet = isPlaying(view.editor);
    return html`<div
      class="track"
      role="slider"
      tabindex="0"
      aria-label=${view.phrases.timeline.slider}
      aria-valuemin="0"
      aria-valuemax="100"
      aria-valuenow=${guard([isQuiet || percent], () => percent.toFixed(1))}
      aria-valuetext=${isQuiet ? view.phrases.timeline.playing : joined(timeInWords(view, moment), placeInWords(view))}
      @keydown=${this.#input.keyPressed}
    ></div>`;
  }

  #renderMarks(): TemplateResult {
    const [scale, { state }, times] = [this.content.scale, this.view.editor, this.content.selectionTimes];
    const { moment, span: [first, last] = [0, 0], hasDates } = state.present;
    const within = (at: number): number => Math.min(Math.max(scale.pixelOf(at), 0), scale.width);
    const basis = [scale, state.settings, state.viewOptions.course, hasDates, state.viewOptions.timeNotation];
    const isPlayheadShown = scale.shows(moment) || moment === -Infinity;
    return html`<div class="drawing" aria-hidden="true">
        <div class="line"></div>
        ${stretch('span', within(first), within(last))} ${guard(basis, () => this.#renderTicks())}
        ${guard([scale, times], () => moveBars(times, scale).map((bar) => stretch('move', ...bar)))}
        ${stretch('past', within(first), within(Math.min(moment, last)))}
        <div class="playhead" ?hidden=${!isPlayheadShown} .style=${`left:${within(moment)}px`}></div>
      </div>
      ${guard([...basis, times, isEditing(state)], () => inView(times.marks, scale).map((mark) => this.#renderState(mark)))}
      ${this.lane.render(scale)} ${this.content.chosen ? [this.#renderPan(-1), this.#renderPan(1)] : nothing}
      ${this.#renderTarget()}`;
  }

  #renderPan(way: 1 | -1): TemplateResult {
    const name = this.view.phrases.timeline[way > 0 ? 'later' : 'earlier'];
    return html`<button
      type="button"
      tabindex="-1"
      class="pan ${way > 0 ? 'is-right' : ''}"
      aria-label=${name}
      title=${name}
      @click=${() => this.content.pan(way)}
    >
      ${icon(way > 0 ? ChevronRight : ChevronLeft)}
    </button>`;
  }

  #renderTicks(): unknown {
    const [scale, { view }] = [this.content.scale, this];
    const relative = (moment: number): string => timeInWords(view, moment)!;
    const ticks = ticksOf(scale, this.content.reckoning, view.phrases.symbolLanguage, relative).map(
      ({ pixel, label = '' }) => {
        const place = `left:${pixel}px`;
        const hasRoom = label && Math.min(pixel, scale.width - pixel) > label.length * 3.2;
        return html`<div class="tick ${label && 'is-large'}" .style=${place}></div>
          ${hasRoom ? html`<div class="tick-label" .style=${place}>${label}</div>` : nothing}`;
      },
    );
    const stems = inView(stopsOf(view), scale).map(
      ({ moment }) => html`<div class="stem" .style=${`left:${scale.pixelOf(moment)}px`}></div>`,
    );
    return [ticks, stems];
  }

  /** The panel's list of states does the same by keyboard. */
  #renderState(mark: StateMark): TemplateResult {
    const { view } = this;
    return html`<div
      class="state ${this.#input.isMovable(mark) ? 'is-movable' : ''}"
      aria-hidden="true"
      title=${view.phrases.timeline.stateAt(timeInWords(view, mark.moment)!)}
      .mark=${mark}
      .style=${`left:${this.content.scale.pixelOf(mark.moment)}px`}
    ></div>`;
  }

  #renderTarget(): unknown {
    const [target, scale] = [this.#input.target, this.content.scale];
    if (target === undefined) return nothing;
    const pixel = Math.min(Math.max(scale.pixelOf(target), 0), scale.width);
    const beside = pixel < scale.width / 2 ? `left:${pixel + 4}px` : `right:${scale.width - pixel + 2}px`;
    return html`<div class="target" .style=${`left:${pixel - 1}px`}></div>
      <div class="target-time" .style=${beside}>${timeInWords(this.view, target)}</div>`;
  }
}
