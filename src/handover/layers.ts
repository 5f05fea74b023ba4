import { withDistinctNames } from '../model/layer-names.js';
import { holdsGraphics } from '../model/overlay.js';
import { shownOverlay } from '../shown/pipeline.js';
import type { Dimension } from './dimension.js';

export const byLayer: Dimension = {
  categories({ layers, settings, viewOptions }) {
    const shown = new Set(
      shownOverlay({ graphics: [], layers, settings }, viewOptions).layers.map(({ id }) => id),
    );
    return withDistinctNames(layers)
      .toReversed()
      .map((layer) => {
        const { id, name } = layer;
        return { id, name, isShown: shown.has(id), isBackdrop: !holdsGraphics(layer) };
      });
  },
  classifier: () => (graphic) => [graphic.layer],
};
