import type { Feedback } from '../../../editor/feedback.js';
import { lengthText } from '../../../editor/measurement-text.js';
import type { TerrainAnalysis } from './terrain-analysis.js';

/** Marks for the viewpoint, the ends of the line, and the place that the chart points at. */
export function analysisFeedback({
  line,
  section,
  viewpoint,
  viewshed,
  cursor,
}: TerrainAnalysis): Feedback[] {
  const marks: Feedback[] = [];
  if (viewpoint && viewshed)
    marks.push({ type: 'handle', shape: 'round', active: true, position: viewpoint });
  if (!section || !line) return marks;
  marks.push({ type: 'handle', shape: 'round', active: true, position: section.positionOf(0) });
  if (line.type !== 'graphic') marks.push({ type: 'handle', shape: 'square', position: line.path.at(-1)! });
  if (cursor === undefined) return marks;
  const { position: place, height } = section.at(cursor);
  const text = Number.isNaN(height) ? lengthText(cursor) : section.surface.heightText(height);
  return [
    ...marks,
    { type: 'handle', shape: 'round', position: place },
    { type: 'tip', position: place, text },
  ];
}
