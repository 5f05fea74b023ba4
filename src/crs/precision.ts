import type { Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import { ProblemError } from '../problems/problem.js';
import { invalidValue } from './errors.js';
import { horizonExtent } from './horizon.js';
import type { SpatialReference } from './spatial-reference.js';

/** Whether stored coordinates are 53-bit or 31-bit whole numbers of grid steps. */
type PrecisionLevel = 'high' | 'low';

type Range = readonly [min: number, max: number];

/** All in the unit of the coordinates. */
interface AxisPrecision<Domain = Range> {
  /** The step of the grid. */
  readonly resolution: number;
  /** Values this close count as the same. At least twice the resolution. */
  readonly tolerance: number;
  /** What the grid covers. Its minimum is the grid's origin. */
  readonly domain: Domain;
}

interface AxisOptions<Domain = Range> {
  /** 0.1 mm by default (0.0001 for M), or as much coarser as it takes to cover the domain. */
  readonly resolution?: number;
  /** 1 mm by default (0.001 for M), or the minimum if that is larger. */
  readonly tolerance?: number | 'minimum';
  /** The least that the grid must cover. By default the horizon for XY, and ±100,000 for Z and M. */
  readonly domain?: Domain;
}

export interface PrecisionOptions {
  /** High by default. */
  readonly level?: PrecisionLevel;
  readonly xy?: AxisOptions<Extent>;
  readonly z?: AxisOptions;
  readonly m?: AxisOptions;
}

/** How many times to halve a resolution, or to get nearest the default, or as fine as the domain allows. */
type Halvings = number | 'default' | 'finest';

/** The grids on which a data set stores its coordinates. */
export interface CoordinatePrecision {
  readonly level: PrecisionLevel;
  readonly xy: AxisPrecision<Extent>;
  readonly z: AxisPrecision;
  readonly m: AxisPrecision;
  /** The nearest grid point, or null outside a domain. A Z or M that is NaN stays so. */
  readonly snap: (position: Position) => Position | null;
  /** High-precision grids that keep every point of these. */
  readonly toHigh: (halvings?: { xy?: Halvings; z?: Halvings; m?: Halvings }) => CoordinatePrecision;
  /** Low-precision grids around the data: as fine as these if `keepResolution`, or else covering the horizon too. */
  readonly toLow: (data: Extent, options?: { keepResolution?: boolean }) => CoordinatePrecision;
}

type Axis = 'xy' | 'z' | 'm';

/** One grid, of one or two dimensions. */
interface Grid {
  readonly origin: readonly number[];
  readonly resolution: number;
  readonly tolerance: number;
}

/** What a grid must cover, and in which unit. `bounds` are the minima and then the maxima. */
interface GridRequirement {
  readonly bounds: readonly number[];
  /** A millimetre in the unit of the coordinates. */
  readonly millimetre: number;
}

const STEPS: Record<PrecisionLevel, number> = { high: 2 ** 53 - 2, low: 2 ** 31 - 3 };
const ZM_DOMAIN: Range = [-100_000, 100_000];
const ROUNDING = 1 + 1e-12;

const minimaOf = (bounds: readonly number[]) => bounds.slice(0, bounds.length / 2);
const maximaOf = (bounds: readonly number[]) => bounds.slice(bounds.length / 2);
const longestSideOf = (bounds: readonly number[]) =>
  Math.max(...maximaOf(bounds).map((max, index) => max - bounds[index]!));

function perAxis<Value>(make: (axis: Axis) => Value): Record<Axis, Value> {
  return { xy: make('xy'), z: make('z'), m: make('m') };
}

function boundsOf({ origin, resolution }: Grid, level: PrecisionLevel): number[] {
  return [...origin, ...origin.map((min) => min + resolution * STEPS[level])];
}

function union(a: readonly number[], b: readonly number[]): number[] {
  return a.map((value, index) => (index < a.length / 2 ? Math.min : Math.max)(value, b[index]!));
}

function requireCover(
  axis: Axis,
  resolution: number,
  bounds: readonly number[],
  level: PrecisionLevel,
): void {
  const finest = longestSideOf(bounds) / STEPS[level];
  if (resolution * ROUNDING >= finest) return;
  const message = `At ${level} precision, a resolution of ${resolution} cannot cover the ${axis.toUpperCase()} domain. The finest that can is ${finest}.`;
  throw new ProblemError('precision-domain-too-large', message, { axis, resolution, finest });
}

function requireBounds(bounds: readonly number[]): void {
  const isOrdered = maximaOf(bounds).every((max, index) => max >= bounds[index]!);
  if (!isOrdered || !bounds.every(Number.isFinite)) throw invalidValue('domain', bounds.join(', '));
}

function gridFor(
  axis: Axis,
  requirement: GridRequirement,
  level: PrecisionLevel,
  options: AxisOptions<readonly number[]> = {},
): Grid {
  const { domain = requirement.bounds } = options;
  requireBounds(domain);
  const { resolution = Math.max(requirement.millimetre / 10, longestSideOf(domain) / STEPS[level]) } =
    options;
  if (!(resolution > 0 && resolution < Infinity)) throw invalidValue('resolution', resolution);
  requireCover(axis, resolution, domain, level);

  const minimum = 2 * resolution;
  const { tolerance = Math.max(requirement.millimetre, minimum) } = options;
  if (tolerance !== 'minimum' && !(tolerance >= minimum)) {
    const message = `The ${axis.toUpperCase()} tolerance must be at least twice the resolution (${minimum}), not ${tolerance}.`;
    throw new ProblemError('precision-tolerance-too-small', message, { axis, tolerance, minimum });
  }
  return { origin: minimaOf(domain), resolution, tolerance: tolerance === 'minimum' ? minimum : tolerance };
}

function refinedGrid(
  axis: Axis,
  grid: Grid,
  covered: number[],
  requirement: GridRequirement,
  halvings: Halvings,
): Grid {
  // Moving the origin by whole steps keeps the old grid points on the new grid.
  const origin = grid.origin.map(
    (min, index) => min - Math.ceil((min - covered[index]!) / grid.resolution) * grid.resolution,
  );
  const bounds = [...origin, ...maximaOf(covered)];
  const most = Math.max(0, Math.floor(Math.log2((grid.resolution * STEPS.high) / longestSideOf(bounds))));
  const usual = Math.max(0, Math.round(Math.log2(grid.resolution / (requirement.millimetre / 10))));
  const count = halvings === 'finest' ? most : halvings === 'default' ? Math.min(usual, most) : halvings;
  if (!Number.isInteger(count) || count < 0) throw invalidValue('number of halvings', count);
  const resolution = grid.resolution / 2 ** count;
  requireCover(axis, resolution, bounds, 'high');
  return { ...grid, origin, resolution };
}

function coarsenedGrid(axis: Axis, grid: Grid, covered: readonly number[], keepResolution: boolean): Grid {
  // Two steps are spare, for putting the origin on a point of the old grid.
  const finest = longestSideOf(covered) / (STEPS.low - 2);
  const resolution = keepResolution ? grid.resolution : Math.max(grid.resolution, finest);
  requireCover(axis, resolution, covered, 'low');
  const origin = maximaOf(covered).map((max, index) => {
    const centered = (covered[index]! + max - resolution * STEPS.low) / 2;
    return snapped(centered, grid.origin[index]!, grid.resolution);
  });
  return { origin, resolution, tolerance: Math.max(grid.tolerance, 2 * resolution) };
}

/** Counts from the grid point nearest zero: counting from a distant origin would cost digits. */
function snapped(value: number, origin: number, resolution: number): number {
  const perUnit = 1 / resolution;
  const offset = origin * perUnit - Math.round(origin * perUnit);
  return (Math.round(value * perUnit - offset) + offset) / perUnit;
}

function createPrecision(
  level: PrecisionLevel,
  grids: Record<Axis, Grid>,
  requirements: Record<Axis, GridRequirement>,
): CoordinatePrecision {
  const bounds = perAxis((axis) => boundsOf(grids[axis], level));
  const steps = (axis: Axis) => ({ resolution: grids[axis].resolution, tolerance: grids[axis].tolerance });
  const range = (axis: Axis, index = 0): Range => [
    minimaOf(bounds[axis])[index]!,
    maximaOf(bounds[axis])[index]!,
  ];
  const [x, y, z, m] = [range('xy'), range('xy', 1), range('z'), range('m')];
  const ordinates = [
    [x, grids.xy],
    [y, grids.xy],
    [z, grids.z],
    [m, grids.m],
  ] as const;

  return {
    level,
    xy: { ...steps('xy'), domain: [x[0], y[0], x[1], y[1]] },
    z: { ...steps('z'), domain: z },
    m: { ...steps('m'), domain: m },
    snap(position) {
      const result: [number, number, ...number[]] = [...position];
      for (const [index, [[min, max], { resolution }]] of ordinates.entries()) {
        const value = position[index];
        if (value === undefined || (index > 1 && Number.isNaN(value))) continue;
        if (!(value >= min - resolution / 2 && value <= max + resolution / 2)) return null;
        result[index] = snapped(value, min, resolution);
      }
      return result;
    },
    toHigh(halvings = {}) {
      const finer = perAxis((axis) =>
        refinedGrid(
          axis,
          grids[axis],
          union(bounds[axis], requirements[axis].bounds),
          requirements[axis],
          halvings[axis] ?? 'default',
        ),
      );
      return createPrecision('high', finer, requirements);
    },
    toLow(data, { keepResolution = false } = {}) {
      requireBounds(data);
      const covered = {
        ...perAxis((axis) => requirements[axis].bounds),
        xy: keepResolution ? data : union(data, requirements.xy.bounds),
      };
      const coarser = perAxis((axis) => coarsenedGrid(axis, grids[axis], covered[axis], keepResolution));
      return createPrecision('low', coarser, requirements);
    },
  };
}

/**
 * The resolution, domain and tolerance of X and Y, Z and M in a spatial reference; null stands for an unknown
 * one, taken to be in metres. Throws if a tolerance or a domain does not fit its resolution.
 */
export function coordinatePrecision(
  reference: SpatialReference | null,
  options: PrecisionOptions = {},
): CoordinatePrecision {
  const { level = 'high' } = options;
  const requirements: Record<Axis, GridRequirement> = {
    xy: {
      bounds: horizonExtent(reference),
      millimetre: 1e-3 / (reference?.unit.metres ?? 1),
    },
    z: { bounds: options.z?.domain ?? ZM_DOMAIN, millimetre: 1e-3 / (reference?.vertical?.unit.metres ?? 1) },
    m: { bounds: options.m?.domain ?? ZM_DOMAIN, millimetre: 1e-3 },
  };
  return createPrecision(
    level,
    perAxis((axis) => gridFor(axis, requirements[axis], level, options[axis])),
    requirements,
  );
}
