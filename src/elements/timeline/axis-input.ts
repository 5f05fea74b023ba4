import type { LitElement } from 'lit';
import { isEditing } from '../../editor/state.js';
import { storedTime } from '../../editor/time/recording.js';
import { optionsAt } from '../../features/time/passing-time.js';
import { intervalFor, nearestRound, roundAround } from '../../features/time/round-times.js';
import { startOf } from '../../model/time/times.js';
import { keyName } from '../binding/shortcuts.js';
import type { View } from '../shared/controls.js';
import { pixelIn } from '../shared/page-scale.js';
import type { AxisContent } from './axis-content.js';
import { AxisPointers, type AxisDrag } from './axis-pointers.js';
import type { StateMark } from './state-marks.js';
import { stopsOf, type Stop } from './stops.js';

/** In pixels: how near a mark draws the pointer to itself, and the least distance between the round times of a drag and of a key. */
const [SNAP, DRAG_STEP, KEY_STEP] = [7, 3, 12];

/** What pointers, keys and the wheel do on an axis. */
export class AxisInput {
  /** Where the mark that is being dragged would land. */
  target: number | undefined;
  readonly pointers = new AxisPointers({
    press: (event, pixel) => this.#press(event, pixel),
    pinch: (factor, pixel, pan) => this.content.choose(this.content.scale.zoomed(factor, pixel).panned(pan)),
    changed: () => this.host.requestUpdate(),
  });

  constructor(
    private readonly host: LitElement & { readonly wheel?: string },
    private readonly view: View,
    private readonly content: AxisContent,
  ) {}

  /** Scrubbing goes no further back than the start, unless something happens before that. */
  get #earliest(): number {
    const { settings, present } = this.view.editor.state;
    return Math.min(startOf(settings), present.span?.[0] ?? Infinity);
  }

  /** The nearest step or state within reach, or else a round time. */
  #snap(pixel: number, isFree: boolean): number {
    const scale = this.content.scale;
    const moment = scale.momentAt(pixel);
    const distance = (other: number): number => Math.abs(other - moment);
    const [near] = (isFree ? [] : [...stopsOf(this.view), ...this.content.selectionTimes.marks])
      .map((mark) => mark.moment)
      .filter((other) => distance(other) <= SNAP * scale.perPixel)
      .sort((a, b) => distance(a) - distance(b));
    const reckoning = this.content.reckoning;
    return near ?? nearestRound(moment, intervalFor(DRAG_STEP * scale.perPixel, reckoning), reckoning);
  }

  /** Unlike going to a step, this leaves the map's view as it is. */
  #show(wanted: number): void {
    const { state } = this.view.editor;
    const moment = Math.max(wanted, this.#earliest);
    if (moment === state.present.moment) return;
    const time = moment > -Infinity ? storedTime(state, moment) : undefined;
    this.view.request('set-view-options', optionsAt(this.view.editor, time));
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
    if (mark && state && this.isMovable(mark))
      return {
        ...this.#moving(mark.moment, pixel, (time) => this.view.request('edit-state', { ...state, time })),
        click,
      };
    if (!mark && !target.matches('.track') && this.content.chosen) {
      const start = this.content.scale;
      return { move: (to) => this.content.choose(start.panned(pixel - to)) };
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
        if (pixel < -SNAP && this.#earliest === -Infinity) return this.#show(-Infinity);
        this.#show(this.#snap(Math.min(Math.max(pixel, 0), this.content.scale.width), isFree));
      },
      cancel: () => before && this.view.request('set-view-options', before),
    };
  }

  /** A mark that stands for the states of several graphics is only gone to. */
  isMovable({ states }: StateMark): boolean {
    return states.length === 1 && isEditing(this.view.editor.state);
  }

  /** Shows where a step or a state would go, and moves it there once, at the drop. */
  #moving(moment: number, pressed: number, move: (time: string) => void): AxisDrag {
    const offset = this.content.scale.pixelOf(moment) - pressed;
    const end = (): number => {
      const target = this.target ?? moment;
      this.target = undefined;
      return target;
    };
    return {
      move: (pixel, isFree) => (this.target = Math.max(this.#snap(pixel + offset, isFree), this.#earliest)),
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
    const reckoning = this.content.reckoning;
    const interval = intervalFor(KEY_STEP * this.content.scale.perPixel, reckoning);
    const round =
      way > 0 ? roundAround(moment, interval, reckoning)[1] : roundAround(moment - 1, interval, reckoning)[0];
    // A step or a state on the way is not passed over.
    const passed = [...stopsOf(this.view), ...this.content.selectionTimes.marks]
      .map((mark) => mark.moment)
      .filter((other) => (other - moment) * way > 0);
    this.#show([round, ...passed].sort((a, b) => (a - b) * way)[0]!);
  }

  readonly keyPressed = (event: KeyboardEvent): void => {
    const { view } = this;
    const { editor } = view;
    const actions: Record<string, () => void> = {
      ArrowRight: () => this.#nudge(1),
      ArrowUp: () => this.#nudge(1),
      ArrowLeft: () => this.#nudge(-1),
      ArrowDown: () => this.#nudge(-1),
      'Shift+ArrowRight': () => this.content.pan(1),
      'Shift+ArrowLeft': () => this.content.pan(-1),
      PageDown: () => view.request('next-step'),
      PageUp: () => view.request('previous-step'),
      Home: () => view.request('go-to-step', { id: null }),
      End: () => this.#show(editor.state.present.span![1]),
      ' ': () => view.request(editor.can('play') ? 'play' : 'pause'),
      '+': () => this.content.zoom(2),
      '=': () => this.content.zoom(2),
      '-': () => this.content.zoom(1 / 2),
      '0': () => this.content.choose(undefined),
    };
    const action = event.defaultPrevented ? undefined : actions[keyName(event)];
    if (action) event.preventDefault();
    action?.();
  };

  readonly wheel = {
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
      this.content.choose(
        pans
          ? this.content.scale.panned((deltaX || deltaY) * unit)
          : this.content.scale.zoomed(2 ** doublings, pixel),
      );
    },
  };
}
