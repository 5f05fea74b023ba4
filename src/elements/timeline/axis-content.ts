import type { LitElement } from 'lit';
import type { EditorUpdate } from '../../editor/state.js';
import { isPlaying } from '../../features/time/playback.js';
import { reckoningOf, type Reckoning } from '../../features/time/round-times.js';
import type { View } from '../shared/controls.js';
import { AxisScale } from './axis-scale.js';
import { selectionTimes, type SelectionTimes } from './state-marks.js';
import { notationShown } from './time-words.js';

/** What an axis shows: a stretch of time, and the selection's times. */
export class AxisContent {
  /** What the user has zoomed or panned to. Without it, all is shown. */
  chosen: AxisScale | undefined;
  /** What is drawn. It stays the same object for as long as it shows the same, so that a frame draws no ticks again. */
  scale = new AxisScale(0, 0, 1);
  width = 0;
  #lastMoment = NaN;
  #times: SelectionTimes | undefined;
  #course: string | undefined;

  constructor(
    private readonly host: LitElement,
    private readonly view: View,
  ) {}

  editorUpdated(update: EditorUpdate): void {
    if (update.type === 'change' || update.type === 'selection') this.#times = undefined;
    if (update.type === 'change' && update.origin === 'load') this.chosen = undefined;
  }

  get selectionTimes(): SelectionTimes {
    const { state } = this.view.editor;
    if (this.#course !== state.viewOptions.course) this.#times = undefined;
    this.#course = state.viewOptions.course;
    return (this.#times ??= selectionTimes(state));
  }

  get reckoning(): Reckoning {
    return reckoningOf(this.view.editor.state.settings, notationShown(this.view) !== 'relative');
  }

  choose(scale: AxisScale | undefined): void {
    this.chosen = scale;
    if (scale) this.scale = scale;
    this.host.requestUpdate();
  }

  /** About the present time, if that is in view. */
  zoom(factor: number): void {
    const [scale, { moment }] = [this.scale, this.view.editor.state.present];
    this.choose(scale.zoomed(factor, scale.shows(moment) ? scale.pixelOf(moment) : scale.width / 2));
  }

  pan(way: 1 | -1): void {
    this.choose(this.scale.panned((way * this.scale.width) / 3));
  }

  /** Follows the width, the overlay's span, and a present time that has gone out of view, unless a pointer holds the axis. */
  settleScale(isHeld: boolean): void {
    const { present } = this.view.editor.state;
    const [{ moment }, width, chosen] = [present, Math.max(1, this.width), this.chosen];
    const hasMoved = moment !== this.#lastMoment;
    this.#lastMoment = moment;
    if (isHeld) return;
    if (chosen) {
      const hasLeft = hasMoved && moment > -Infinity && !chosen.shows(moment);
      const from = hasLeft
        ? moment - chosen.length * (isPlaying(this.view.editor) ? 0.05 : 0.5)
        : chosen.from;
      this.chosen = new AxisScale(from, chosen.length, width);
    }
    const [old, next] = [this.scale, this.chosen ?? AxisScale.fitted(present, width)];
    if (next.from !== old.from || next.to !== old.to || next.width !== old.width) this.scale = next;
  }
}
