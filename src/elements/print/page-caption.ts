import type { Handover } from '../../handover/handover.js';
import type { PageSettings } from '../../print/settings.js';
import { captions } from '../handover/moment-line.js';
import type { View } from '../shared/controls.js';

/** A page of an overlay with time says which step, time and course it shows. */
export async function withCaption(
  view: Pick<View, 'editor' | 'phrases'>,
  settings: PageSettings,
  handover: Handover,
): Promise<PageSettings> {
  return handover.moment
    ? { ...settings, caption: (await captions.load()).momentCaption(view, handover) }
    : settings;
}
