import { between, flag, nullable, optional, readArguments } from '../../editor/arguments.js';
import type { Editor } from '../../editor/editor.js';
import { addToSlot } from '../../editor/slot.js';
import { beforeEditing, storedTime } from '../../editor/time/recording.js';
import { optionsAt } from './passing-time.js';
import { playback, type Playback } from './playback.js';
import { restingMoment } from './resting-time.js';
import { speedOf } from './speeds.js';

/** A page that is out of sight gets no frames, and goes on from where it was. In milliseconds, like the next. */
const LONGEST_FRAME = 1000;
/** A loop shows its last picture for this long. */
const HOLD_AT_END = 1000;

function update(editor: Editor, fields: Playback): void {
  const before = editor.readSlot(playback.slot);
  if (before) editor.writeSlot(playback.slot, { ...before, ...fields });
}

/** Returns the function that cancels. */
function atNextFrame(run: () => void): () => void {
  if (typeof requestAnimationFrame === 'function') {
    const frame = requestAnimationFrame(run);
    return () => cancelAnimationFrame(frame);
  }
  const timer = setTimeout(run, 16);
  return () => clearTimeout(timer);
}

const show = (editor: Editor, moment: number): void =>
  void editor.run('set-view-options', optionsAt(editor, storedTime(editor.state, Math.round(moment))));

/** Moves the time on at each frame, until the end or until anything else sets the time. */
class Player {
  /** It runs on past the end while a loop holds its last picture. */
  #moment: number;
  #shown: number;
  #lastFrame = performance.now();
  #cancelFrame: () => void;
  readonly #releases: (() => void)[];
  readonly #hadMap: boolean;

  constructor(private readonly editor: Editor) {
    this.#moment = this.#shown = editor.state.present.moment;
    this.#hadMap = editor.cameras.length > 0;
    this.#cancelFrame = atNextFrame(this.#frame);
    this.#releases = [
      addToSlot(editor, beforeEditing, () => pause(editor)),
      editor.subscribe((news) => {
        const isLoaded = news.type === 'change' && news.origin === 'load';
        const isTakenOver = editor.state.present.moment !== this.#shown;
        if (isLoaded || isTakenOver || !editor.readSlot(playback.slot)) this.stop();
        else if (news.type === 'feedback' && editor.preview.graphics.size > 0) pause(editor);
      }),
    ];
  }

  readonly stop = (): void => {
    this.#cancelFrame();
    this.#releases.splice(0).forEach((release) => release());
    update(this.editor, { stop: undefined });
  };

  readonly #frame = (): void => {
    const { editor } = this;
    const { span } = editor.state.present;
    if (!span) return this.stop();
    if (this.#hadMap && editor.cameras.length === 0) return pause(editor);
    const [[first, last], speed, now] = [span, speedOf(editor), performance.now()];
    const { loop } = editor.readSlot(playback.slot)!;
    this.#moment += Math.min(now - this.#lastFrame, LONGEST_FRAME) * speed;
    this.#lastFrame = now;
    if (loop && this.#moment > last + HOLD_AT_END * speed) this.#moment = first;
    this.#shown = Math.round(Math.min(this.#moment, last));
    // The next frame is asked for first, so that a subscriber who pauses cancels it.
    this.#cancelFrame = atNextFrame(this.#frame);
    show(editor, this.#shown);
    if (!loop && this.#moment >= last) this.stop();
  };
}

export function play(editor: Editor): void {
  const { span, moment } = editor.state.present;
  const state = editor.readSlot(playback.slot);
  // Any of these may have changed while this code was loading.
  if (!span || !state || state.stop) return;
  if (moment < span[0] || moment >= span[1]) show(editor, span[0]);
  update(editor, { stop: new Player(editor).stop });
}

/** Comes to rest on a step that is close, or else on a round time, since the next edit is recorded there. */
export function pause(editor: Editor): void {
  const stop = editor.readSlot(playback.slot)?.stop;
  if (!stop) return;
  stop();
  show(editor, restingMoment(editor));
}

export function setPlayback(editor: Editor, args: unknown): void {
  const { speed, loop } = readArguments(args, {
    speed: optional(nullable(between(0.01, 1e10))),
    loop: optional(flag),
  });
  update(editor, {
    ...(speed !== undefined && { speed: speed ?? undefined }),
    ...(loop !== undefined && { loop }),
  });
}
