import { densify } from '../../../crs/geodesy.js';
import type { Path } from '../../../model/geometry.js';
import { HIDDEN } from '../../../terrain/analysis/sight.js';
import type { Frame } from '../../frame.js';
import { tracePaths } from '../../paint/canvas.js';
import type { Palette } from '../../palette.js';
import type { Ground } from '../ground/ground.js';
import type { Theme } from '../tiles/colors.js';
import { runsOf, type Section } from './section.js';
import type { Study } from './study.js';

const stretchOf = (section: Section, first: number, last: number): Path =>
  [first, (first + last) >> 1, last].map((sample) => section.positionOf(sample));

/** The study's line, if it lies on this ground and is no graphic already. The context is in CSS pixels. */
export function paintStudy(
  context: CanvasRenderingContext2D,
  frame: Frame,
  { line, section, sight }: Study,
  ground: Ground,
  colors: Theme & Palette,
): void {
  if (section?.ground !== ground || !line || line.type === 'graphic') return;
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
    const path = stretchOf(section, first, last);
    if (value === HIDDEN) stroke(path, colors.blocked, 2, [4, 3]);
    else if (value) stroke(path, colors.clear, 3.5);
  }
}
