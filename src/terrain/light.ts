import { RADIANS } from '../geometry/numbers.js';
import { checkFinite } from './checks.js';

export interface Light {
  /** The compass direction of the sun, 315 by default. */
  readonly azimuthDegrees?: number;
  /** Its height above the horizon, 45 by default. */
  readonly altitudeDegrees?: number;
}

/** The unit vector towards the sun. */
export function sunDirection({
  azimuthDegrees = 315,
  altitudeDegrees = 45,
}: Light): [east: number, north: number, up: number] {
  checkFinite({ azimuthDegrees, altitudeDegrees });
  const [azimuth, altitude] = [azimuthDegrees * RADIANS, altitudeDegrees * RADIANS];
  return [Math.sin(azimuth) * Math.cos(altitude), Math.cos(azimuth) * Math.cos(altitude), Math.sin(altitude)];
}
