import type { Overlay } from '../../model/overlay.js';

/** The overlay's name, without the characters that file systems refuse. */
export function fileNameOf({ settings }: Overlay, extension: string): string {
  return `${settings.name?.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').trim() || 'overlay'}.${extension}`;
}
