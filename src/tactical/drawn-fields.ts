import { labelFields, type LabelField } from '../symbols/label-fields.js';
import { boundedCache } from '../symbols/bounded-cache.js';
import type { SymbolStandard } from '../symbols/standard.js';
import { boundarySideOf } from './boundary-sides.js';
import { drawMeasure } from './draw-measure.js';
import { loadRenderer } from './renderer.js';
import { SAMPLE_METRES, sampleMeasure } from './samples.js';

const SAMPLE_PIXELS = 1500;
const FIRST_MARKER = 0xe000;
const markerOf = (field: LabelField): string =>
  String.fromCharCode(FIRST_MARKER + labelFields.indexOf(field));
const markers = Object.fromEntries(labelFields.map((field) => [field, markerOf(field)]));

const fieldsBySidc = boundedCache<readonly LabelField[]>(500);

export interface DrawnFields {
  /** The labels that a code draws. */
  fieldsOf(sidc: string, standard?: SymbolStandard): readonly LabelField[];
  readonly sideOf: typeof boundarySideOf;
}

/**
 * Finds the fields by drawing a sample with a marker in each, because the renderer's tables list some that it never
 * draws.
 */
export async function loadDrawnFields(): Promise<DrawnFields> {
  const render = await loadRenderer();
  const findDrawnFields = (sidc: string, standard?: SymbolStandard): readonly LabelField[] => {
    const measure = sampleMeasure({ sidc, labels: markers });
    if (!measure) return ['uniqueDesignation'];
    const drawing =
      drawMeasure(render, measure, { metresPerPixel: SAMPLE_METRES / SAMPLE_PIXELS, ink: '', standard }) ??
      [];
    const written = drawing.map((part) => (part.type === 'text' ? part.text : '')).join();
    return labelFields.filter((field) => written.includes(markerOf(field)));
  };
  return {
    sideOf: boundarySideOf,
    fieldsOf: (sidc, standard) => fieldsBySidc(`${standard} ${sidc}`, () => findDrawnFields(sidc, standard)),
  };
}
