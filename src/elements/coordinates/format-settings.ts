import { crs, nullable, number, readArguments, text } from '../../editor/arguments.js';
import type { Notation } from '../../crs/notation.js';
import type { Setting } from '../shared/remembered-setting.js';
import type { FeCoordinates } from './coordinates.component.js';

/** The notation, precision and coordinate system of a readout, to be remembered. */
export function formatSettings(host: FeCoordinates): Setting[] {
  const name = `coordinates-${host.id}`;
  return [
    {
      name: `${name}-notation`,
      read: () => ({ notation: host.notation ?? null, precision: host.precision ?? null }),
      async prepare(stored) {
        const given = readArguments(stored, { notation: nullable(text), precision: nullable(number) });
        const [notation, precision] = [given.notation ?? undefined, given.precision ?? undefined];
        const { formatCoordinate } = await import('../../crs/format-coordinate.js');
        // This throws for a notation or a precision that cannot be written.
        formatCoordinate([0, 0], (notation ?? 'mgrs') as Notation, { precision });
        return () => Object.assign(host, { notation, precision });
      },
    },
    {
      name: `${name}-crs`,
      isPerOverlay: true,
      read: () => host.crs ?? null,
      async prepare(stored) {
        const { source } = readArguments({ source: stored }, { source: nullable(crs) });
        if (source !== null) await (await import('../../crs/spatial-reference.js')).spatialReference(source);
        return () => (host.crs = source ?? undefined);
      },
    },
  ];
}
