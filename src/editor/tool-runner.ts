import type { Position } from '../geometry/position.js';
import type { Editor } from './editor.js';
import type { Marker } from './feedback.js';
import { GestureReader, type Gesture, type Input } from './gestures.js';
import { snapperOf } from './internals.js';
import { pickTolerance, type MapView } from './map-view.js';
import { isSelectable } from '../shown/editability.js';
import type { MenuRequest, NextState, Pointer, Tool, ToolState } from './tool.js';

/** Feeds gestures and keys to the current tool, and holds the state that it is in. */
export class ToolRunner {
  state: ToolState = {};
  position: Position | undefined;
  readonly #gestures = new GestureReader();
  #tool: Tool | undefined;
  #snapMarkers: readonly Marker[] = [];
  #ownsDrag = false;
  #wasTouched = false;
  /** Counted so that, if a handler causes a restart, the state that it returns is not used. */
  #restarts = 0;
  /** The last position on the earth, which is used while a drag is outside the earth's outline. */
  #lastPosition: Position | undefined;
  /** True while the tool's own code runs, when any change to the overlay is the tool's doing. */
  isHandling = false;

  constructor(
    private readonly editor: Editor,
    private readonly onStateChange: () => void,
  ) {}

  restart(): void {
    const tool = this.editor.extensions('tool').find(({ id }) => id === this.editor.state.tool);
    this.#restarts += 1;
    this.#tool = tool;
    this.#snapMarkers = [];
    this.#ownsDrag = false;
    this.#gestures.reset();
    this.state = {};
    this.advance(() => 'start');
  }

  advance(handle: (state: ToolState) => NextState): void {
    this.#advance(() => handle(this.state));
    this.onStateChange();
  }

  refresh(): void {
    if (!this.isHandling && this.state.refresh) this.advance((state) => state.refresh?.());
  }

  input(input: Input, view: MapView): boolean {
    if (input.type === 'cancel') {
      if (this.#ownsDrag) this.restart();
      this.#gestures.reset();
      return false;
    }
    if (input.type === 'down') this.#wasTouched = input.touch ?? false;
    this.#snapMarkers = [];
    this.position = input.type === 'leave' ? undefined : view.toPosition(input.pixel);
    this.#lastPosition = this.position ?? this.#lastPosition;
    const gestures = input.type === 'leave' ? [] : this.#gestures.read(input);
    const taken = gestures.map((gesture) => this.#dispatch(gesture, view)).includes(true);
    // A press that may yet become a click or the tool's drag must not start a pan.
    const undecided = input.type === 'move' && gestures.length === 0;
    this.onStateChange();
    return taken || undecided;
  }

  key(key: string): boolean {
    let isIgnored = false;
    this.#advance(() => {
      const next = this.state.key?.(key);
      // A key that the tool answers by throwing a refusal is taken too.
      isIgnored = !next;
      return next;
    });
    const cancels = key === 'Escape' && (this.#gestures.pressed || (isIgnored && this.state.busy === true));
    if (cancels) this.#gestures.reset();
    if (cancels && isIgnored) this.restart();
    else if (!isIgnored) this.onStateChange();
    return !isIgnored || cancels;
  }

  menu(input: Input, view: MapView): MenuRequest | undefined {
    const position = view.toPosition(input.pixel);
    if (!this.#tool || !position) return undefined;
    return this.editor.callExtension(this.#tool, () =>
      this.state.menu?.(this.#pointer(input, position, view)),
    );
  }

  feedback(view: MapView): readonly Marker[] {
    const own =
      (this.#tool && this.editor.callExtension(this.#tool, () => this.state.feedback?.(view))) ?? [];
    const sized = own.map((item) =>
      this.#wasTouched && item.type === 'handle' ? { ...item, large: true } : item,
    );
    return [...sized, ...this.#snapMarkers];
  }

  #dispatch({ name, input }: Gesture, view: MapView): boolean {
    const continuesDrag = name === 'drag' || name === 'drop';
    const position = view.toPosition(input.pixel) ?? (continuesDrag ? this.#lastPosition : undefined);
    if (!position || (continuesDrag && !this.#ownsDrag)) return false;
    const handler = name === 'doubleClick' && !this.state.doubleClick ? 'click' : name;
    const handles = this.state[handler] !== undefined;
    const moved = this.#advance(() => this.state[handler]?.(this.#pointer(input, position, view)));
    if (name === 'drop') this.#ownsDrag = false;
    // A drop that was refused must not leave the graphic stuck to the pointer.
    if (name === 'drop' && !moved && this.state.busy) this.restart();
    if (name === 'dragStart') return (this.#ownsDrag = moved);
    return continuesDrag || (handles && name !== 'hover');
  }

  #advance(handle: () => NextState): boolean {
    const restarts = this.#restarts;
    const { isHandling } = this;
    const tool = this.#tool;
    this.isHandling = true;
    const next =
      tool &&
      this.editor.callExtension(tool, () => {
        const given = handle();
        return given === 'start' ? tool.start(this.editor) : given;
      });
    this.isHandling = isHandling;
    if (next && restarts === this.#restarts) this.state = next;
    return Boolean(next);
  }

  #pointer(input: Input, position: Position, view: MapView): Pointer {
    const { pixel, shift = false, alt = false, mod = false, touch = false } = input;
    const { state } = this.editor;
    return {
      ...{ pixel, position, shift, alt, mod, touch, view },
      pick: () => view.hitTest(pixel, pickTolerance(input)).filter((graphic) => isSelectable(state, graphic)),
      snap: (options = {}) => {
        const at = options.pixel ?? pixel;
        const snapped = snapperOf(this.editor).snap(
          view.toPosition(at) ?? position,
          { ...options, pixel: at },
          view,
        );
        this.#snapMarkers = snapped.feedback;
        return snapped.position;
      },
    };
  }
}
