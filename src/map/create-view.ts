import type { Coordinate } from 'ol/coordinate.js';
import { clearUserProjection, getUserProjection, setUserProjection } from 'ol/proj.js';
import View, { type ViewOptions } from 'ol/View.js';

class SafeView extends View {
  /** After `useGeographic()`, a pointer beyond the horizon has no finite position, so zoom about the centre. */
  override calculateCenterZoom(resolution: number, anchor: Coordinate): Coordinate | undefined {
    return anchor.every(Number.isFinite)
      ? super.calculateCenterZoom(resolution, anchor)
      : this.getCenterInternal();
  }

  /** Honours reduced motion. Every animation passes through here, those of OpenLayers' own interactions too. */
  override animateInternal(...steps: Parameters<View['animateInternal']>): void {
    const jumps = matchMedia('(prefers-reduced-motion: reduce)').matches;
    super.animateInternal(
      ...steps.map((step) => (jumps && typeof step === 'object' ? { ...step, duration: 0 } : step)),
    );
  }
}

/**
 * A view from options in its projection's own units. A host that shares our copy of OpenLayers may have called
 * `useGeographic()`, after which views take degrees. For the same reason, move it by its `…Internal` methods.
 */
export function createView(options: ViewOptions): View {
  const userProjection = getUserProjection();
  clearUserProjection();
  try {
    return new SafeView(options);
  } finally {
    if (userProjection) setUserProjection(userProjection);
  }
}
