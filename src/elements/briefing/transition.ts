import type { Editor } from '../../editor/editor.js';
import { addToSlot } from '../../editor/slot.js';
import { beforeEditing, storedTime } from '../../editor/time/recording.js';
import type { Slide } from '../../features/time/slides.js';
import { clamp } from '../../geometry/numbers.js';
import type { MapCamera } from '../../map/map-camera.js';
import { approach, type Look } from './framing.js';

/** Long enough for a room to follow the units, and shorter where only the map moves. */
const [TRAVEL_MS, CAMERA_MS] = [1800, 700];

const eased = (fraction: number): number => (1 - Math.cos(Math.PI * fraction)) / 2;

/**
 * The way from whatever is shown to one slide. The map is set at each frame and not animated by OpenLayers, which would
 * move a slow picture as a bitmap, with the units standing still in it.
 */
export class Transition {
  #request = 0;
  /** Set while it runs. */
  #withdraw: (() => void) | undefined;

  constructor(
    private readonly editor: Editor,
    readonly slide: Slide,
    private readonly camera: MapCamera | undefined,
    /** Asked at each frame, since the map's size may change on the way. */
    private readonly look: () => Look | undefined,
  ) {}

  get isRunning(): boolean {
    return this.#withdraw !== undefined;
  }

  start(ended: () => void): void {
    const { editor } = this;
    const { moment, span, tracks } = editor.state.present;
    // A start that has no time lies just before the first thing that happens.
    const [from, to] = [moment, this.slide.moment].map((one) =>
      one > -Infinity ? one : (span?.[0] ?? 0) - 1,
    ) as [number, number];
    const travels = from !== to && tracks.size > 0;
    let [began, done, { time }]: [number | undefined, number, { time?: string }] = [
      undefined,
      0,
      editor.state.viewOptions,
    ];
    const advance = (now: number): void => {
      const fraction = clamp((now - (began ??= now)) / (travels ? TRAVEL_MS : CAMERA_MS), 0, 1);
      // Whoever else has set the time meanwhile, such as a timeline, has taken over.
      const isOvertaken = editor.state.viewOptions.time !== time;
      if (isOvertaken || fraction === 1) {
        if (isOvertaken) this.stop();
        else this.finish();
        return ended();
      }
      const next = eased(fraction);
      this.#request = requestAnimationFrame(advance);
      this.#moveMap((next - done) / (1 - done));
      done = next;
      if (!travels) return;
      void editor.run('set-view-options', {
        time: storedTime(editor.state, Math.round(from + (to - from) * next)),
      });
      ({ time } = editor.state.viewOptions);
    };
    if (!travels) {
      this.#arrive();
      ({ time } = editor.state.viewOptions);
    }
    // An edit on the way belongs to the slide, and not to the moment that happens to be shown.
    this.#withdraw = addToSlot(editor, beforeEditing, () => this.finish());
    this.#request = requestAnimationFrame(advance);
  }

  /** Leaves the time and the map where they have got to. */
  stop(): void {
    cancelAnimationFrame(this.#request);
    const withdraw = this.#withdraw;
    this.#withdraw = undefined;
    withdraw?.();
  }

  /** Cuts to the slide. */
  finish(): void {
    this.stop();
    this.#arrive();
    this.#moveMap(1);
  }

  #arrive(): void {
    const { step } = this.slide;
    void this.editor.run('set-view-options', { time: step?.time ?? null, step: step?.id ?? null });
  }

  #moveMap(share: number): void {
    const look = this.look();
    if (look && this.camera) approach(this.camera, look, share);
  }
}
