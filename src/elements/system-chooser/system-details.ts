import { html, nothing, type TemplateResult } from 'lit';
import { Download } from 'lucide';
import { PARAMETERS, PARAMETER_NAMES } from '../../crs/projection-methods.js';
import type { SpatialReference } from '../../crs/spatial-reference.js';
import type { Position } from '../../geometry/position.js';
import type { Phrases } from '../phrases/phrases.js';
import { field, iconButton, select } from '../shared/controls.js';
import { download } from '../shared/files.js';
import { icon } from '../shared/icons.js';

/** Esri's names, without the underscores and prefixes that files need. */
export const readableName = ({ name }: { readonly name: string }): string =>
  name.replace(/^(GCS|D)_/, '').replaceAll('_', ' ');

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

function detailRows(reference: SpatialReference, { systems }: Phrases, near: Position | undefined) {
  const { datum, unit, projection, vertical } = reference;
  const point = near && reference.fromWgs84(near);
  const place = point && reference.unproject(point);
  const distortion = place ? reference.distortionAt(place) : null;
  const transformation = near && reference.transformationAt(near);
  const parameters = PARAMETER_NAMES.map((name) => {
    const [value, { measure }] = [projection?.parameters[name], PARAMETERS[name]];
    const suffix = { length: ' m', latitude: '°', angle: '°', scale: '' }[measure];
    return [systems.parameters[name], value !== undefined && `${rounded(value, 9)}${suffix}`];
  });
  return [
    [systems.datum, readableName(datum)],
    [systems.spheroid, readableName(datum.spheroid)],
    [systems.unit, readableName(unit)],
    [
      vertical?.direction === 'down' ? systems.depths : systems.heights,
      vertical && `${readableName(vertical)}, ${readableName(vertical.unit)}`,
    ],
    [systems.method, projection && readableName({ name: projection.method })],
    ...parameters,
    [systems.shiftHere, transformation && readableName(transformation)],
    [systems.convergence, distortion && `${rounded(distortion.convergence, 4)}°`],
    [systems.scale, distortion && distortion.parallelScale.toFixed(6)],
  ].filter(([, value]) => value);
}

export interface TransformationChoice {
  /** The WKID of the one transformation in use everywhere. */
  readonly current: number | undefined;
  readonly choose: (wkid: number | undefined) => void;
}

/** A system's datum, unit and projection, and the choice of its transformation to WGS 84. */
export function systemDetails(
  reference: SpatialReference,
  phrases: Phrases,
  near: Position | undefined,
  transformation: TransformationChoice,
): TemplateResult {
  const { systems } = phrases;
  const transformations = reference.transformations.map(
    ({ wkid, name, accuracy }) =>
      [String(wkid), `${readableName({ name })}${accuracy ? ` ±${accuracy} m` : ''}`] as const,
  );
  const choose = (wkid: string): void => transformation.choose(wkid === 'best' ? undefined : Number(wkid));
  const save = (): void => download(reference.toPrj(), `${reference.name}.prj`, 'text/plain');
  return html`<details>
    <summary>${systems.details}</summary>
    <div class="stack">
      <dl>
        ${detailRows(reference, phrases, near).map(
          ([name, value]) =>
            html`<dt>${name}</dt>
              <dd>${value}</dd>`,
        )}
      </dl>
      ${
        transformations.length > 1
          ? field(
              systems.shift,
              select(
                systems.shift,
                [['best', systems.bestShift], ...transformations],
                String(transformation.current ?? 'best'),
                choose,
              ),
            )
          : nothing
      }
      ${iconButton(systems.save, icon(Download), { enabled: true, named: true, run: save })}
    </div>
  </details>`;
}
