import { normalizeBearing } from '../model/measure.js';

export const angleUnits = ['degrees', 'mils'] as const;
export type AngleUnit = (typeof angleUnits)[number];

/** NATO's mil, of which there are 6,400 to the circle. */
export const MILS_PER_DEGREE = 6400 / 360;

/** Digits are not grouped, since a comma is a decimal mark to half of the readers. */
const digits = (value: number, decimals: number): string => String(Number(value.toFixed(decimals)));

export function lengthText(metres: number): string {
  if (metres >= 10_000) return `${digits(metres / 1000, metres < 1e6 ? 2 : 0)} km`;
  return `${digits(metres, metres < 100 ? 1 : 0)} m`;
}

export function areaText(squareMetres: number): string {
  if (squareMetres < 100_000) return `${digits(squareMetres, 0)} m²`;
  return `${digits(squareMetres / 1e6, squareMetres < 1e9 ? 2 : 0)} km²`;
}

export const angleText = (degrees: number): string => `${digits(degrees, 1)}°`;

export function bearingText(degrees: number, unit: AngleUnit): string {
  if (unit === 'degrees') return angleText(normalizeBearing(Number(degrees.toFixed(1))));
  return `${String(Math.round(normalizeBearing(degrees) * MILS_PER_DEGREE) % 6400).padStart(4, '0')} mils`;
}
