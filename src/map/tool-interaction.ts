import Interaction from 'ol/interaction/Interaction.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import { clickTolerance, type Input } from '../editor/gestures.js';

/** Turns the map's pointer events into plain input, ahead of panning and zooming. */
export class ToolInteraction extends Interaction {
  /** While Space is held a drag pans, and only a click reaches the tool. */
  isSpaceHeld = false;
  /** Whether a button is down that the tool does not hear of. */
  isPanning = false;
  /** The press that began with Space held, while it may yet be a click. */
  #withheld: Input | undefined;
  #pressed: number | undefined;
  #tookClick = false;

  /** `send` returns whether the tool took the input. */
  constructor(private readonly send: (input: Input) => boolean) {
    super();
  }

  override handleEvent({ type, pixel, originalEvent: event }: MapBrowserEvent): boolean {
    if (type === 'dblclick') return !this.#tookClick;
    if (!('pointerId' in event)) return true;
    const inputOf = (inputType: Input['type']): Input => ({
      type: inputType,
      pixel: [pixel[0] ?? 0, pixel[1] ?? 0],
      time: event.timeStamp,
      shift: event.shiftKey,
      alt: event.altKey,
      mod: event.ctrlKey || event.metaKey,
      touch: event.pointerType === 'touch',
    });
    const send = (inputType: Input['type']): boolean => this.send(inputOf(inputType));
    const isOurs = event.pointerId === this.#pressed;
    if (type === 'pointerdown') {
      // A second finger means a pinch, and another button a pan.
      this.#pressed = event.isPrimary && event.button === 0 ? event.pointerId : undefined;
      this.isPanning = this.#pressed === undefined || this.isSpaceHeld;
      this.#withheld = this.isPanning ? inputOf('down') : undefined;
      // A press with Space held cancels nothing yet, since it may be the second of a double click.
      if (this.#pressed === undefined) send('cancel');
      else if (!this.isPanning) send('down');
    } else if (type === 'pointerdrag' && isOurs) {
      if (!this.#withheld) return !send('move');
      const [x, y] = this.#withheld.pixel;
      if (Math.hypot(pixel[0]! - x, pixel[1]! - y) <= clickTolerance(this.#withheld)) return false;
      this.#pressed = undefined;
      send('cancel');
    } else if (type === 'pointermove' && event.buttons === 0) {
      if (this.#pressed !== undefined) send('cancel');
      this.#pressed = undefined;
      this.isPanning = false;
      send('move');
    } else if (type === 'pointerup' && isOurs) {
      this.#pressed = undefined;
      this.isPanning = false;
      if (this.#withheld) this.send(this.#withheld);
      this.#tookClick = send(event.type === 'pointercancel' ? 'cancel' : 'up');
    }
    return true;
  }
}
