// The lowest and highest altitude of an area, in metres, are the label X, which holds "lowest; highest".
import { optionalNumber } from '../syntax/numbers.js';
import type { Attributes } from '../syntax/write-xml.js';
import { keptText, type Kept } from './kept.js';

const LABEL = /^(?:(-?\d+(?:\.\d+)?) ?m)?(?:; ?(-?\d+(?:\.\d+)?) ?m)?$/;

export function altitudeLabelOf(attributes: Kept): string | undefined {
  const [lowest, highest] = ['minaltitude', 'maxaltitude'].map((name) =>
    optionalNumber(keptText(attributes, name)),
  );
  return (
    (lowest === undefined ? '' : `${lowest} m`) + (highest === undefined ? '' : `; ${highest} m`) || undefined
  );
}

/** The attributes that say what the label says now. Those of the file stay for as long as the label does. */
export function altitudeAttributes(label: string | undefined, kept: Kept, hasAltitudes: boolean): Attributes {
  if (label === keptText(kept, '#altitudeLabel')) return {};
  const [, minaltitude, maxaltitude] = (hasAltitudes && LABEL.exec(label ?? '')) || [];
  return { minaltitude, maxaltitude };
}
