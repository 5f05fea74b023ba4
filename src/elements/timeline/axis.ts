import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { ChevronLeft, ChevronRight, Expand, ZoomIn, ZoomOut } from 'lucide';
import { isEditing, type EditorUpdate } from '../../editor/state.js';
import { storedTime } from '../../editor/time/recording.js';
import { isPlaying } from '../../features/time/playback.js';
import {
  intervalFor,
  nearestRound,
  reckoningOf,
  roundAround,
  type Reckoning,
} from '../../features/time/round-times.js';
import { startOf } from '../../model/time/times.js';
import { keyName } from '../binding/shortcuts.js';
import type { MenuItem } from '../menu/menu-items.js';
import { iconButton, type View } from '../shared/controls.js';
import { icon } from '../shared/icons.js';
import { pixelIn } from '../shared/page-scale.js';
import { AxisPointers, type AxisDrag } from './axis-pointers.js';
import { AxisScale } from './axis-scale.js';
import { inView, moveBars, selectionTimes, type SelectionTimes, type StateMark } from './state-marks.js';
import { StepLane } from './step-lane.js';
import { goTo, placeInWords, stopsOf, type Stop } from './stops.js';
import { ticksOf } from './ticks.js';
import { joined, notationShown, timeInWords } from './time-words.js';

/** In pixels: how near a mark draws the pointer to itself, and the least distance between the round times of a drag and of a key. */
const [SNAP, DRAG_STEP, KEY_STEP] = [7, 3, 12];

const stretch = (name: string, left: number, right: number): TemplateResult =>
  html`<div class=${name} .style=${`left:${left}px;width:${Math.max(0, right - left)}px`}></div>`;

/** The axis of a timeline: its zoom, its slider and the marks on it. */
export class Axis {
  readonly lane: StepLane;
  /** What the user has zoomed or panned to. Without it, all is shown. */
  #chosen: AxisScale | undefined;
  /** What is drawn. It stays the same object for as long as it shows the same, so that a frame draws no ticks again. */
  #scale = new AxisScale(0, 0, 1);
  #width = 0;
  #lastMoment = NaN;
  #times: SelectionTimes | undefined;
  #course: string | undefined;
  /** Where the mark that is being dragged would land. */
  #target: number | undefined;
  #observed: Element | undefined;
  readonly #resizes = new ResizeObserver(([entry]) => {
    this.#width = entry!.contentRect.width;
    // Rendering changes sizes, which a browser reports as an error while it is still telling of these.
    requestAnimationFrame(() => this.host.requestUpdate());
  });
  readonly #pointers = new AxisPointers({
    press: (event, pixel) => this.#press(event, pixel),
    pinch: (factor, pixel, pan) => this.#choose(this.#scale.zoomed(factor, pixel).panned(pan)),
    changed: () => this.host.requestUpdate(),
  });

  constructor(
    private readonly host: LitElement & { readonly wheel?: string },
    private readonly view: View,
  ) {
    this.lane = new StepLane(host, view, () => this.#pointers.wasDragged);
  }

  dispose(): void {
    this.#resizes.disconnect();
    this.#pointers.stop();
  }

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'change' || update.type === 'selection') this.#times = undefined;
    if (update.type === 'change' && update.origin === 'load') this.#chosen = undefined;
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
      { name: zoomOut, picture: icon(ZoomOut), enabled: true, run: () => this.#zoom(1 / 2) },
      { name: zoomIn, picture: icon(ZoomIn), enabled: true, run: () => this.#zoom(2) },
      { name: fit, picture: icon(Expand), enabled: true, run: () => this.#choose(undefined) },
    ];
  }

  get #selectionTimes(): SelectionTimes {
    const { state } = this.view.editor;
    if (this.#course !== state.viewOptions.course) this.#times = undefined;
    this.#course = state.viewOptions.course;
    return (this.#times ??= selectionTimes(state));
  }

  get #reckoning(): Reckoning {
    return reckoningOf(this.view.editor.state.settings, notationShown(this.view) !== 'relative');
  }

  /** Scrubbing goes no further back than the start, unless something happens before that. */
  get #earliest(): number {
    const { settings, present } = this.view.editor.state;
    return Math.min(startOf(settings), present.span?.[0] ?? Infinity);
  }

  #choose(scale: AxisScale | undefined): void {
    this.#chosen = scale;
    if (scale) this.#scale = scale;
    this.host.requestUpdate();
  }

  /** About the present time, if that is in view. */
  #zoom(factor: number): void {
    const [scale, { moment }] = [this.#scale, this.view.editor.state.present];
    this.#choose(scale.zoomed(factor, scale.shows(moment) ? scale.pixelOf(moment) : scale.width / 2));
  }

  #pan(way: 1 | -1): void {
    this.#choose(this.#scale.panned((way * this.#scale.width) / 3));
  }

  /** Follows the width, the overlay's span, and a present time that has gone out of view. */
  #settleScale(): void {
    const { present } = this.view.editor.state;
    const [{ moment }, width, chosen] = [present, Math.max(1, this.#width), this.#chosen];
    const hasMoved = moment !== this.#lastMoment;
    this.#lastMoment = moment;
    if (this.#pointers.isDown) return;
    if (chosen) {
      const hasLeft = hasMoved && moment > -Infinity && !chosen.shows(moment);
      const from = hasLeft
        ? moment - chosen.length * (isPlaying(this.view.editor) ? 0.05 : 0.5)
        : chosen.from;
      this.#chosen = new AxisScale(from, chosen.length, width);
    }
    const [old, next] = [this.#scale, this.#chosen ?? AxisScale.fitted(present, width)];
    if (next.from !== old.from || next.to !== old.to || next.width !== old.width) this.#scale = next;
  }

  /** The nearest step or state within reach, or else a round time. */
  #snap(pixel: number, isFree: boolean): number {
    const scale = this.#scale;
    const moment = scale.momentAt(Math.min(Math.max(pixel, 0), scale.width));
    const distance = (other: number): number => Math.abs(other - moment);
    const [near] = (isFree ? [] : [...stopsOf(this.view), ...this.#selectionTimes.marks])
      .map((mark) => mark.moment)
      .filter((other) => distance(other) <= SNAP * scale.perPixel)
      .sort((a, b) => distance(a) - distance(b));
    const reckoning = this.#reckoning;
    return near ?? nearestRound(moment, intervalFor(DRAG_STEP * scale.perPixel, reckoning), reckoning);
  }

  /** Unlike going to a step, this leaves the map's view and the layers as they are. */
  #show(wanted: number): void {
    const { state } = this.view.editor;
    const moment = Math.max(wanted, this.#earliest);
    if (moment === state.present.moment) return;
    this.view.request('set-view-options', { time: moment > -Infinity ? storedTime(state, moment) : null });
  }

  #press(event: PointerEvent, pixel: number): AxisDrag | undefined {
    const { editor } = this.view;
    const target = event.target as HTMLElement & { stops?: readonly Stop[]; mark?: StateMark };
    const { stops, mark } = target;
    if (target.closest('input, .pan')) return undefined;
    const [step, state] = [
      stops?.length === 1 && stops[0]!.step,
      mark?.states.length === 1 && mark.states[0],
    ];
    if (isEditing(editor.state) && step)
      return this.#moving(step.moment, pixel, (time) =>
        this.view.request('edit-step', { id: step.id, time }),
      );
    const click = mark && (() => this.#show(mark.moment));
    if (mark && state && this.#isMovable(mark))
      return {
        ...this.#moving(mark.moment, pixel, (time) => this.view.request('edit-state', { ...state, time })),
        click,
      };
    if (!mark && !target.matches('.track') && this.#chosen) {
      const start = this.#scale;
      return { move: (to) => this.#choose(start.panned(pixel - to)) };
    }
    const scrub = this.#scrubbing();
    // A finger may yet turn out to scroll the page or to pinch.
    if (target.matches('.track') && event.pointerType !== 'touch') scrub.move(pixel, event.altKey);
    return { ...scrub, click: stops ? undefined : (click ?? (() => scrub.move(pixel, event.altKey))) };
  }

  #scrubbing(): AxisDrag {
    let before: object | undefined;
    return {
      move: (pixel, isFree) => {
        const { time = null, step = null } = this.view.editor.state.viewOptions;
        before ??= { time, step };
        // A start that has no time lies to the left of the axis.
        this.#show(pixel < -SNAP && this.#earliest === -Infinity ? -Infinity : this.#snap(pixel, isFree));
      },
      cancel: () => before && this.view.request('set-view-options', before),
    };
  }

  /** A mark that stands for the states of several graphics is only gone to. */
  #isMovable({ states }: StateMark): boolean {
    return states.length === 1 && isEditing(this.view.editor.state);
  }

  /** Shows where a step or a state would go, and moves it there once, at the drop. */
  #moving(moment: number, pressed: number, move: (time: string) => void): AxisDrag {
    const offset = this.#scale.pixelOf(moment) - pressed;
    const end = (): number => {
      const target = this.#target ?? moment;
      this.#target = undefined;
      return target;
    };
    return {
      move: (pixel, isFree) => (this.#target = Math.max(this.#snap(pixel + offset, isFree), this.#earliest)),
      cancel: end,
      drop: () => {
        const target = end();
        if (target !== moment) move(storedTime(this.view.editor.state, target));
      },
    };
  }

  #nudge(way: 1 | -1): void {
    const { moment, span } = this.view.editor.state.present;
    if (moment === -Infinity) return way > 0 && span ? this.#show(span[0]) : undefined;
    const reckoning = this.#reckoning;
    const interval = intervalFor(KEY_STEP * this.#scale.perPixel, reckoning);
    const round =
      way > 0 ? roundAround(moment, interval, reckoning)[1] : roundAround(moment - 1, interval, reckoning)[0];
    // A step or a state on the way is not passed over.
    const passed = [...stopsOf(this.view), ...this.#selectionTimes.marks]
      .map((mark) => mark.moment)
      .filter((other) => (other - moment) * way > 0);
    this.#show([round, ...passed].sort((a, b) => (a - b) * way)[0]!);
  }

  readonly #keyPressed = (event: KeyboardEvent): void => {
    const { view } = this;
    const { editor } = view;
    const actions: Record<string, () => void> = {
      ArrowRight: () => this.#nudge(1),
      ArrowUp: () => this.#nudge(1),
      ArrowLeft: () => this.#nudge(-1),
      ArrowDown: () => this.#nudge(-1),
      'Shift+ArrowRight': () => this.#pan(1),
      'Shift+ArrowLeft': () => this.#pan(-1),
      PageDown: () => view.request('next-step'),
      PageUp: () => view.request('previous-step'),
      Home: () =>
        goTo(
          view,
          stopsOf(view).find(({ step }) => !step)!,
        ),
      End: () => this.#show(editor.state.present.span![1]),
      ' ': () => view.request(editor.can('play') ? 'play' : 'pause'),
      '+': () => this.#zoom(2),
      '=': () => this.#zoom(2),
      '-': () => this.#zoom(1 / 2),
      '0': () => this.#choose(undefined),
    };
    const action = event.defaultPrevented ? undefined : actions[keyName(event)];
    if (action) event.preventDefault();
    action?.();
  };

  readonly #wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      const { deltaX, deltaY, deltaMode, ctrlKey, metaKey, shiftKey } = event;
      const pans = shiftKey || Math.abs(deltaX) > Math.abs(deltaY);
      if (this.host.wheel === 'page' && !pans && !ctrlKey && !metaKey) return;
      event.preventDefault();
      const unit = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
      // A touchpad's pinch arrives as a wheel with Control, in small amounts.
      const doublings = Math.max(-1, Math.min(1, (-deltaY * unit) / (ctrlKey ? 100 : 240)));
      const [pixel] = pixelIn(event.currentTarget as Element, event);
      this.#choose(
        pans ? this.#scale.panned((deltaX || deltaY) * unit) : this.#scale.zoomed(2 ** doublings, pixel),
      );
    },
  };

  render(): TemplateResult {
    this.#settleScale();
    const zoomButtons = this.zoomItems.map(({ name, picture, run }) =>
      iconButton(name, picture, { enabled: true, run }),
    );
    return html`<div class="lower" part="axis">
      ${this.lane.renderTimelessStart()}
      <div
        class="axis ${this.#chosen ? 'is-zoomed' : ''}"
        @pointerdown=${this.#pointers}
        @wheel=${this.#wheel}
      >
        ${this.#renderSlider()}${this.#width > 0 ? this.#renderMarks() : nothing}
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
      @keydown=${this.#keyPressed}
    ></div>`;
  }

  #renderMarks(): TemplateResult {
    const [scale, { state }, times] = [this.#scale, this.view.editor, this.#selectionTimes];
    const { moment, span: [first, last] = [0, 0], hasDates } = state.present;
    const within = (at: number): number => Math.min(Math.max(scale.pixelOf(at), 0), scale.width);
    const basis = [scale, state.settings, this.#course, hasDates, state.viewOptions.timeNotation];
    const isPlayheadShown = scale.shows(moment) || moment === -Infinity;
    return html`<div class="drawing" aria-hidden="true">
        <div class="line"></div>
        ${stretch('span', within(first), within(last))} ${guard(basis, () => this.#renderTicks())}
        ${guard([scale, times], () => moveBars(times, scale).map((bar) => stretch('move', ...bar)))}
        ${stretch('past', within(first), within(Math.min(moment, last)))}
        <div class="playhead" ?hidden=${!isPlayheadShown} .style=${`left:${within(moment)}px`}></div>
      </div>
      ${guard([...basis, times, isEditing(state)], () => inView(times.marks, scale).map((mark) => this.#renderState(mark)))}
      ${this.lane.render(scale)} ${this.#chosen ? [this.#renderPan(-1), this.#renderPan(1)] : nothing}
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
      @click=${() => this.#pan(way)}
    >
      ${icon(way > 0 ? ChevronRight : ChevronLeft)}
    </button>`;
  }

  #renderTicks(): unknown {
    const [scale, { view }] = [this.#scale, this];
    const relative = (moment: number): string => timeInWords(view, moment)!;
    const ticks = ticksOf(scale, this.#reckoning, view.phrases.symbolLanguage, relative).map(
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
      class="state ${this.#isMovable(mark) ? 'is-movable' : ''}"
      aria-hidden="true"
      title=${view.phrases.timeline.stateAt(timeInWords(view, mark.moment)!)}
      .mark=${mark}
      .style=${`left:${this.#scale.pixelOf(mark.moment)}px`}
    ></div>`;
  }

  #renderTarget(): unknown {
    const [target, scale] = [this.#target, this.#scale];
    if (target === undefined) return nothing;
    const pixel = scale.pixelOf(target);
    const beside = pixel < scale.width / 2 ? `left:${pixel + 4}px` : `right:${scale.width - pixel + 2}px`;
    return html`<div class="target" .style=${`left:${pixel - 1}px`}></div>
      <div class="target-time" .style=${beside}>${timeInWords(this.view, target)}</div>`;
  }
}
