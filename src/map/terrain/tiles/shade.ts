import type { HeightField } from '../../../features/terrain/surface/height-field.js';
import { samplerFor, type Sample } from '../../../features/terrain/surface/sampling.js';
import { clamp, RADIANS } from '../../../geometry/numbers.js';
import { colorAlong, slopeColors, themeOf, type Rgb } from './colors.js';
import type { TileRequest } from './draw-tile.js';
import { TILE_PIXELS, type TileTransform } from './tile-transform.js';

const TINT_STEPS = 1024;
/** Ground is shaded as if its mean slope were this, so that plains show their forms and mountains are not black. */
const SHADED_STEEPNESS = 0.42;
const MOST_EXAGGERATION = 12;
const SUN_ALTITUDE = 42 * RADIANS;

/** Builds up one pixel from translucent colours, each blended over the last. */
class PixelBlender {
  red = 0;
  green = 0;
  blue = 0;
  opacity = 0;

  blend(color: Rgb, opacity: number): void {
    const kept = 1 - opacity;
    this.red = this.red * kept + color[0] * opacity;
    this.green = this.green * kept + color[1] * opacity;
    this.blue = this.blue * kept + color[2] * opacity;
    this.opacity = this.opacity * kept + opacity;
  }

  writeTo(pixels: Uint8ClampedArray, pixel: number): void {
    pixels[4 * pixel] = this.red / this.opacity;
    pixels[4 * pixel + 1] = this.green / this.opacity;
    pixels[4 * pixel + 2] = this.blue / this.opacity;
    pixels[4 * pixel + 3] = 255 * this.opacity;
    this.red = this.green = this.blue = this.opacity = 0;
  }
}

/** How much brighter or darker than level ground a slope is, from 1 to -1. */
function createLight(
  heightField: HeightField,
  { style }: TileRequest,
  transform: TileTransform,
): (sample: Sample) => number {
  // The sun keeps its place on the screen, since relief that is lit from below looks inside out.
  const [rightX, rightY, downX, downY] = transform.steps;
  const azimuth = style.sunAzimuth * RADIANS;
  const east = rightX * Math.sin(azimuth) - downX * Math.cos(azimuth);
  const north = rightY * Math.sin(azimuth) - downY * Math.cos(azimuth);
  const level = Math.cos(SUN_ALTITUDE) / Math.hypot(east, north);
  const up = Math.sin(SUN_ALTITUDE);
  const exaggeration = Math.min(MOST_EXAGGERATION, SHADED_STEEPNESS / heightField.data.steepness);
  const factor = (exaggeration * style.shadeStrength) / 50;
  return (sample) => {
    const towardsSun = factor * level * (sample.east * east + sample.north * north);
    const steepness = factor * factor * (sample.east * sample.east + sample.north * sample.north);
    const excess = (up - towardsSun) / Math.sqrt(1 + steepness) - up;
    return excess > 0 ? excess / (1 - up) : excess / (0.35 - 0.65 * excess + 0.3 * up);
  };
}

/** The slope at each sample in degrees, always from the full data: averaging cells would flatten it. */
function slopesIn(heightField: HeightField, transform: TileTransform, samples: number): Float32Array {
  const sampler = samplerFor(heightField, 0);
  const [side, step] = [samples + 2, TILE_PIXELS / samples];
  const point = new Float64Array(2);
  const sample: Sample = { z: 0, east: 0, north: 0 };
  return new Float32Array(side * side).map((_, pixel) => {
    transform.toPlane(((pixel % side) - 0.5) * step, (Math.floor(pixel / side) - 0.5) * step, point);
    if (!sampler(point[0]!, point[1]!, sample)) return NaN;
    return Math.atan(Math.sqrt(sample.east ** 2 + sample.north ** 2)) / RADIANS;
  });
}

/**
 * The colours and shading of a tile as `samples` by `samples` pixels, with one more all round for the canvas to
 * blend with. Without colours it is translucent, and shades whatever lies below.
 */
export function shade(
  heightField: HeightField,
  request: TileRequest,
  transform: TileTransform,
  samples: number,
): ImageData {
  const { style, metresPerPixel } = request;
  const theme = themeOf(style.isDark);
  const [side, step] = [samples + 2, TILE_PIXELS / samples];
  const image = new ImageData(side, side);
  const sampler = samplerFor(heightField, 0.75 * step * metresPerPixel);
  const { minZ, maxZ } = heightField.data;
  const tints = Array.from({ length: TINT_STEPS + 1 }, (_, i) => colorAlong(theme.tints, i / TINT_STEPS));
  const tintsPerMetre = TINT_STEPS / (maxZ - minZ || 1);
  const slopes = style.colors === 'slope' ? slopesIn(heightField, transform, samples) : undefined;
  const classes = slopeColors(theme, style.slopeBreaks);
  const light = style.hillshade ? createLight(heightField, request, transform) : undefined;
  // Shading is weaker over slope classes, so that a shadow is not mistaken for a steeper class.
  const shadingStrength = slopes ? 0.3 : 1;

  const blender = new PixelBlender();
  const point = new Float64Array(2);
  const sample: Sample = { z: 0, east: 0, north: 0 };
  for (let row = 0, pixel = 0; row < side; row++) {
    for (let column = 0; column < side; column++, pixel++) {
      transform.toPlane((column - 0.5) * step, (row - 0.5) * step, point);
      if (!sampler(point[0]!, point[1]!, sample)) continue;
      if (style.colors === 'elevation')
        blender.blend(tints[clamp(Math.round((sample.z - minZ) * tintsPerMetre), 0, TINT_STEPS)]!, 1);
      if (slopes) {
        const slope = slopes[pixel]!;
        if (Number.isNaN(slope)) continue;
        // A class fades in over one pixel. Across the edge of a triangle the slope jumps, and nothing should fade.
        const beside = slopes[pixel + (column > 0 ? -1 : 1)]!;
        const above = slopes[pixel + (row > 0 ? -side : side)]!;
        const change = Math.min(2, Math.abs(slope - beside) + Math.abs(slope - above)) || 1e-6;
        blender.blend(classes[0]!, 1);
        for (let i = 1; i < classes.length; i++)
          blender.blend(classes[i]!, clamp(0.5 + (slope - style.slopeBreaks[i - 1]!) / change, 0, 1));
      }
      const brightness = shadingStrength * (light?.(sample) ?? 0);
      if (brightness > 0) blender.blend(theme.sunlight, brightness * theme.sunlightOpacity);
      else blender.blend(theme.shadow, Math.min(1, -brightness) * theme.shadowOpacity);
      blender.writeTo(image.data, pixel);
    }
  }
  return image;
}
