import type { Editor } from '../../editor/editor.js';
import { textWidth } from '../../map/paint/text.js';
import type { ChartStyle } from '../../print/chart/block.js';
import type { Phrases } from '../phrases/phrases.js';

export const chartStyleOf = ({ state }: Editor, { chart, print, relationships }: Phrases): ChartStyle => ({
  phrases: { ...chart.drawn, relationships, sheet: print.page.sheet },
  standard: state.settings.symbolStandard,
  measure: textWidth,
});
