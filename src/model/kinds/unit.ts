import { clamp } from '../../geometry/numbers.js';
import { isList, isRecord, type Json } from '../json.js';
import type { KindDefinition } from '../kind-definition.js';
import { normalizeBearing, roundToMillionth } from '../measure.js';
import { mapParameters } from '../parameters.js';

const LEAST_SCALE = 0.1;
const MOST_SCALE = 20;

/** A military point symbol. The geometry is a Point, and `sidc` says which symbol stands there. */
export const unit: KindDefinition = {
  styleFields: () => ['fill', 'scale', 'rotation'],
  hasPointSymbol: true,
  isSizedInPixels: true,

  factorLimits: ({ style: { scale = 1 } = {} }, isAlone) =>
    isAlone ? [LEAST_SCALE / scale, MOST_SCALE / scale] : undefined,

  // Sectors turn with the unit. A range is that of a weapon or a sensor, so no scaling changes it.
  transformParameters({ parameters }, { degrees, azimuth }) {
    const rings = parameters?.rings;
    if (!degrees || !isList(rings)) return undefined;
    const turned = (ring: Json): Json =>
      isRecord(ring)
        ? { ...ring, ...mapParameters({ parameters: ring }, { from: azimuth, to: azimuth }) }
        : ring;
    return { rings: rings.map(turned) };
  },

  transformStyle({ style }, { degrees, factor, isAlone }) {
    // Units that are rotated or spread out together stay upright and keep their size, as a formation should.
    if (!isAlone) return undefined;
    const rotation = normalizeBearing((style?.rotation ?? 0) + degrees) || null;
    const scale = clamp(roundToMillionth((style?.scale ?? 1) * factor), LEAST_SCALE, MOST_SCALE);
    return { rotation, ...(factor !== 1 && { scale: scale === 1 ? null : scale }) };
  },
};
