import type { Position } from '../geometry/position.js';
import type { VerticalSystem } from './definition.js';

/** Converts Z to metres above the system's datum. Without a system, Z is taken to be that already. */
export function zToMetres(z: number, system: VerticalSystem | undefined): number {
  return system ? ((system.direction === 'up' ? z : -z) + system.shift) * system.unit.metres : z;
}

export function metresToZ(metres: number, system: VerticalSystem | undefined): number {
  if (!system) return metres;
  const up = metres / system.unit.metres - system.shift;
  return system.direction === 'up' ? up : 0 - up;
}

/** New x and y with the Z and M of `source`. */
export function withZm(
  xy: Position | null,
  source: Position,
  convertZ?: (z: number) => number,
): Position | null {
  if (!xy || source.length === 2) return xy;
  const z = source[2]!;
  return [xy[0], xy[1], convertZ ? convertZ(z) : z, ...source.slice(3)];
}
