import type OlMap from 'ol/Map.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';

const REMINDER_MS = 1600;

/**
 * While `isLeftToPage`, the wheel zooms only with Control or Command, which is also how a pinch on a touchpad
 * arrives. Turned alone it scrolls the page, and `reminder` shows for a moment.
 */
export function requireModifierToZoom(
  map: OlMap,
  isLeftToPage: () => boolean,
  reminder: () => Element | null,
): void {
  map.addEventListener('wheel', (event) => {
    const { ctrlKey, metaKey } = (event as MapBrowserEvent).originalEvent;
    if (!isLeftToPage() || ctrlKey || metaKey) return true;
    reminder()?.animate({ visibility: ['visible', 'visible'] }, REMINDER_MS);
    // This stops the map's interactions from getting the event. The page still scrolls.
    return false;
  });
}
