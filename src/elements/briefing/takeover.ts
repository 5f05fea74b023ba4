// What a briefing borrows of the editor, the map and the page while it fills the screen. Each gives it back on abort.
import type { Editor } from '../../editor/editor.js';
import type { MapCamera } from '../../map/map-camera.js';
import { allSteps, hasCourse } from '../../model/time/steps.js';

/** Puts tools and selection handles away. */
export function borrowEditor(editor: Editor, signal: AbortSignal): void {
  const { tool, selection, viewOptions } = editor.state;
  void editor.run('set-tool', { tool: 'navigate' });
  editor.set({ selection: new Set() });
  // Half of the screen would show a course that the heading does not name.
  if (viewOptions.compare?.as === 'side-by-side') void editor.run('set-view-options', { compare: null });
  signal.addEventListener('abort', () => {
    const { settings } = editor.state;
    const { step, course } = viewOptions;
    // Somebody else may have moved or removed the step or the course meanwhile.
    const time =
      step === undefined ? viewOptions.time : allSteps(settings).find(({ id }) => id === step)?.time;
    editor.set({ viewOptions });
    void editor.run('set-view-options', {
      time: time ?? null,
      step: (time && step) ?? null,
      course: hasCourse(settings, course) ? course : null,
    });
    editor.set({ selection });
    if (editor.can('set-tool', { tool })) editor.set({ tool });
  });
}

const LIFTED = {
  position: 'fixed',
  margin: '0',
  padding: '0',
  border: '0',
  overflow: 'hidden',
  background: 'inherit',
};

/**
 * Shows the map's own picture above the page, with its basemap and a host's layers but without its controls. The page's
 * layout stays as it is. Returns the function that puts it in a box of the window.
 */
export function borrowMap(
  camera: MapCamera,
  signal: AbortSignal,
  resized: () => void,
): (box: DOMRect) => void {
  const surface = camera.surface!;
  const [center, zoom, ownStyle] = [camera.center(), camera.zoom, surface.style.cssText];
  const place = ({ left, top, width, height }: DOMRect): void => {
    Object.assign(surface.style, {
      inset: `${top}px auto auto ${left}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  };
  place(surface.getBoundingClientRect());
  Object.assign(surface.style, LIFTED);
  surface.popover = 'manual';
  surface.showPopover();
  // The map's own observers are older than these, so they have already taken in the new size.
  const observer = new ResizeObserver(resized);
  observer.observe(surface);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    surface.popover = null;
    surface.style.cssText = ownStyle;
    camera.lookAt(center, zoom);
    const once = new ResizeObserver(() => {
      once.disconnect();
      if (!surface.popover) camera.lookAt(center, zoom);
    });
    once.observe(surface);
  });
  return place;
}

/** Takes away the page's scroll bars, which would show beside the briefing. */
export function borrowPage({ documentElement: { style } }: Document, signal: AbortSignal): void {
  const { overflow } = style;
  style.overflow = 'hidden';
  signal.addEventListener('abort', () => (style.overflow = overflow));
}
