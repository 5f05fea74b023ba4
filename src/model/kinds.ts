import type { Position } from '../geometry/position.js';
import type { Graphic } from './graphic.js';

// What each built-in kind keeps where. Lengths are metres, and azimuths degrees clockwise from north.
//
// | kind      | geometry                                 | parameters                              |
// | circle    | Point: the centre                        | radius                                  |
// | ellipse   | Point: the centre                        | semiMajor, semiMinor, azimuth           |
// | text      | Point, or the LineString that it follows | text                                    |
// | callout   | LineString: the anchor, then the text    | text                                    |
// | dimension | LineString: the two places measured      | offset: of its line, to the right       |

/** A quarter of the way round the earth: a larger ring would be a smaller one about the far side. */
export const LONGEST_RADIUS = 10_000_000;

export interface Ellipse {
  readonly center: Position;
  readonly semiMajor: number;
  readonly semiMinor: number;
  /** Of the major axis. */
  readonly azimuth: number;
}

/** A circle is an ellipse too. */
export function ellipseOf({
  kind,
  geometry,
  parameters,
}: Pick<Graphic, 'kind' | 'geometry' | 'parameters'>): Ellipse | undefined {
  if (geometry?.type !== 'Point' || (kind !== 'circle' && kind !== 'ellipse')) return undefined;
  const {
    radius = 0,
    semiMajor = 0,
    semiMinor = 0,
    azimuth = 0,
  } = parameters as Partial<Record<string, number>>;
  const center = geometry.coordinates;
  return kind === 'circle'
    ? { center, semiMajor: radius, semiMinor: radius, azimuth: 0 }
    : { center, semiMajor, semiMinor, azimuth };
}

export const hasText = ({ kind }: Pick<Graphic, 'kind'>): boolean => kind === 'text' || kind === 'callout';

export function textOf({ parameters }: Graphic): string {
  return typeof parameters?.text === 'string' ? parameters.text : '';
}

export const LINE_HEIGHT = 1.25;
