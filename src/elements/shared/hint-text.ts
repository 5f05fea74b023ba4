import { lazy } from '../../async/lazy.js';
import type { Editor } from '../../editor/editor.js';
import type { Slot } from '../../editor/slot.js';
import { localizedMessage } from '../phrases/phrases.js';
import type { BasicView } from './controls.js';
import { isTouchScreen } from './touch-screen.js';

const touchWording = lazy(() => import('../phrases/touch-hints.js'));
/** Writing it has every element of the editor render again. */
const hasTouchWording: Slot<boolean> = { initial: () => false };

/** Until the wording for a touch screen has loaded, such a screen is told nothing. */
function worded(
  editor: Editor,
  usual: string,
  forTouch: (wording: NonNullable<typeof touchWording.value>) => string,
): string {
  if (!isTouchScreen() || touchWording.hasFailed) return usual;
  if (touchWording.value) return forTouch(touchWording.value);
  const render = (): void => editor.writeSlot(hasTouchWording, true);
  touchWording.load().then(render, render);
  return '';
}

/** What the current tool expects, in words that suit the device. */
export function hintText({ editor, phrases }: Pick<BasicView, 'editor' | 'phrases'>): string {
  const { hint } = editor.state;
  return hint
    ? worded(editor, localizedMessage(phrases, hint), ({ touchHint }) => touchHint(phrases, hint))
    : '';
}

/** A phrase that speaks of clicking, in words that suit the device. */
export const clickOrTap = ({ editor, phrases }: BasicView, text: string): string =>
  worded(editor, text, ({ touchPhrases }) => touchPhrases(phrases).reword(text));

/** What an empty map says. */
export const emptyText = ({ editor, phrases }: BasicView): string =>
  worded(editor, phrases.map.empty, ({ touchPhrases }) => touchPhrases(phrases).empty);
