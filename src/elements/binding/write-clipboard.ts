import { copiedText } from '../../formats/copied-text.js';
import type { Graphic } from '../../model/graphic.js';
import type { Overlay } from '../../model/overlay.js';

/** A page on plain http has no `navigator.clipboard`, but may fill in a copy event just after a key or a click. */
function writeThroughEvent(text: string): boolean {
  let isWritten = false;
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    isWritten = true;
  };
  addEventListener('copy', write, true);
  document.execCommand('copy');
  removeEventListener('copy', write, true);
  return isWritten;
}

/** Puts graphics on the system's clipboard as GeoJSON, and gives that text. Rejects if the browser refuses. */
export async function writeGraphics(overlay: Overlay, graphics: readonly Graphic[]): Promise<string> {
  const text = copiedText(overlay, graphics);
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    if (!writeThroughEvent(text)) throw error;
  }
  return text;
}
