import type { Format } from '../../editor/format.js';
import type { WriteOptions } from '../options.js';

/** Whether a file shows one moment: its format holds no time, or a moment is asked for. */
export const writesOneMoment = (format: Format | undefined, { asDrawn, time }: WriteOptions): boolean =>
  !format?.keepsTime || time !== undefined || (format.id === 'geojson' && asDrawn === true);
