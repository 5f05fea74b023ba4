import { densify } from '../../crs/geodesy.js';
import { runsOf, type CrossSection } from '../../features/terrain/analysis/cross-section.js';
import type { TerrainAnalysis } from '../../features/terrain/analysis/terrain-analysis.js';
import type { TerrainSurface } from '../../features/terrain/surface/terrain-surface.js';
import type { Path } from '../../model/geometry.js';
import { HIDDEN } from '../../terrain/analysis/sight.js';
import type { MapFrame } from '../map-frame.js';
import { tracePaths } from '../paint/canvas.js';
import type { Palette } from '../palette.js';
import type { Theme } from './tiles/colors.js';

const pathBetween = (section: CrossSection, first: number, last: number): Path =>
  [first, (first + last) >> 1, last].map((sample) => section.positionOf(sample));

/** Paints the analysis's line, if it lies on this surface and is not a graphic. The context is in CSS pixels. */
export function paintAnalysis(
  context: CanvasRenderingContext2D,
  frame: MapFrame,
  { line, section, sight }: TerrainAnalysis,
  surface: TerrainSurface,
  colors: Theme & Palette,
): void {
  if (section?.surface !== surface || !line || line.type === 'graphic') return;
  const stroke = (path: Path, color: string, width: number, dashes: number[] = []): void => {
    context.beginPath();
    tracePaths(context, frame.toPixelPaths(path, false), false);
    context.strokeStyle = color;
    context.lineWidth = width;
    context.setLineDash(dashes);
    context.stroke();
  };
  context.lineJoin = 'round';
  const whole = densify(line.path);
  stroke(whole, colors.land, 6);
  if (!sight) return stroke(whole, colors.accent, 2.5);
  for (const { value, first, last } of runsOf(sight.visibility)) {
    const path = pathBetween(section, first, last);
    if (value === HIDDEN) stroke(path, colors.blocked, 2, [4, 3]);
    else if (value) stroke(path, colors.clear, 3.5);
  }
}
