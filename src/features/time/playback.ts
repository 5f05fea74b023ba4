// Only this file of playback is in the first load.
import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import { command, type Extension } from '../../editor/extension.js';
import { feature } from '../feature.js';

export interface Playback {
  /** Seconds of the overlay's time to one of real time. Without it, the speed suits the overlay's span. */
  readonly speed?: number;
  readonly loop?: boolean;
  /** Set while time plays. It ends that, and leaves the time as it is. */
  readonly stop?: () => void;
}

export const playback = feature<Playback>('playback', () => ({}));

export const isPlaying = (editor: Editor): boolean => editor.readSlot(playback.slot)?.stop !== undefined;

export const playerCode = lazy(() => import('./player.js'));

const unavailable = playback.whenStopped;
const shortcuts = ['Shift+P'];

export const playbackExtensions: readonly Extension[] = [
  playback,
  command('play', {
    unavailable,
    shortcuts,
    enabled(editor) {
      const [first = 0, last = 0] = editor.state.present.span ?? [];
      return first < last && !isPlaying(editor);
    },
    run: (editor) => playerCode.use(({ play }) => play(editor)),
  }),
  command('pause', {
    unavailable,
    shortcuts,
    enabled: ({ state }) => state.present.isTimed,
    run: (editor) => playerCode.use(({ pause }) => pause(editor)),
  }),
  command('set-playback', {
    unavailable,
    run: (editor, args) => playerCode.use(({ setPlayback }) => setPlayback(editor, args)),
  }),
];
