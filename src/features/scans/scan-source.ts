import type { Affine } from '../../geometry/affine.js';
import type { Position } from '../../geometry/position.js';
import { positionFault } from '../../model/geometry.js';
import { isList, isRecord } from '../../model/json.js';
import type { Layer } from '../../model/overlay.js';
import { ProblemError } from '../../problems/problem.js';

export const FITS = ['affine', 'conformal'] as const;

export type ControlPair = {
  /** Column and row, from the image's outer top left corner. */
  readonly image: Position;
  /** In WGS 84. */
  readonly position: Position;
};

/** All that an overlay saves of a scanned map. */
export type ScanSource = {
  readonly type: 'scan';
  readonly name: string;
  readonly width: number;
  readonly height: number;
  /** The system that the sheet was drawn in. A world file does not name its own, so it may be unknown. */
  readonly crs?: string;
  readonly fit: (typeof FITS)[number];
  readonly pairs: readonly ControlPair[];
  /** From the image to the system, for as long as there are too few pairs. */
  readonly worldFile?: Affine;
};

const areNumbers = (value: unknown, count: number): boolean =>
  isList(value) && value.length === count && value.every(Number.isFinite);

export const isControlPair = (value: unknown): boolean =>
  isRecord(value) && areNumbers(value.image, 2) && !positionFault(value.position);

const isSize = (value: unknown): boolean => typeof value === 'number' && value >= 1;

const RULES: Readonly<Record<string, (value: unknown) => boolean>> = {
  width: isSize,
  height: isSize,
  crs: (value) => value === undefined || typeof value === 'string',
  fit: (value) => FITS.some((fit) => fit === value),
  pairs: (value) => isList(value) && value.every(isControlPair),
  worldFile: (value) => value === undefined || areNumbers(value, 6),
};

export const isScan = (layer: Layer): boolean => layer.source?.type === 'scan';

/** Throws if the layer's record, which may come from any file, is not a scan's. */
export function scanOf({ name, source }: Layer): ScanSource {
  const field = Object.keys(RULES).find((key) => !RULES[key]?.(source?.[key]));
  if (field === undefined) return source as ScanSource;
  const message = `The saved registration of “${name}” is damaged: its “${field}” is missing or wrong.`;
  throw new ProblemError('invalid-scan', message, { name, field });
}
