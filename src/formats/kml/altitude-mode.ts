// Our Z is metres above the sea, which KML calls `absolute`. Without that word, a viewer puts a shape on the ground.
import { positionsOf, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import { textAt, type Element } from '../../xml/element.js';
import { textTag } from '../syntax/write-xml.js';
import { isFalse } from './read-style.js';

const CLAMPED = 'clampToGround';
const MODES = /^(absolute|(clampTo|relativeTo)(Ground|SeaFloor))$/;

/** What a graphic keeps under `foreign.kml`, where KML places it otherwise than its Z alone says. */
export type Placement = { readonly altitudeMode?: string; readonly extrude?: boolean };

/** Most programs write a Z of 0 for a shape on the ground. */
const hasHeights = (geometry: Geometry | null): boolean => positionsOf(geometry).some(([, , z]) => z);

function usualMode(geometry: Geometry | null): string {
  return hasHeights(geometry) && positionsOf(geometry).every(({ length }) => length > 2)
    ? 'absolute'
    : CLAMPED;
}

/** The modes of a placemark's parts. The tracks of a `gx:MultiTrack` may have theirs from it. */
export function modesOf(parts: readonly Element[]): Set<string | undefined> {
  const modes = parts.map((part) => textAt(part, 'altitudeMode') ?? textAt(part.parent, 'altitudeMode'));
  return new Set(modes.map((mode) => (MODES.test(mode ?? '') ? mode : undefined)));
}

/** `isOwn` is set for a placemark that we wrote, whose Z is a height even if it names no mode. */
export function readPlacement(
  parts: readonly Element[],
  geometry: Geometry | null,
  isOwn: boolean,
): Placement | undefined {
  const usual = usualMode(geometry);
  const [mode = isOwn ? usual : CLAMPED] = [...modesOf(parts)].filter(Boolean);
  const isOnGround = !hasHeights(geometry) && mode.endsWith('Ground');
  const extrude =
    !mode.startsWith('clamp') &&
    !isOnGround &&
    parts.some((part) => !isFalse(textAt(part, 'extrude') ?? '0'));
  const isUsual = mode === usual || isOnGround;
  return isUsual && !extrude
    ? undefined
    : { ...(!isUsual && { altitudeMode: mode }), ...(extrude && { extrude }) };
}

/** The elements that go before a geometry's coordinates, on either side of `tessellate`. */
export function writePlacement(
  { foreign }: Graphic,
  geometry: Geometry | null,
): { extrude: string; mode: string } {
  const { altitudeMode, extrude } = isRecord(foreign?.kml) ? foreign.kml : {};
  const isKept = typeof altitudeMode === 'string' && MODES.test(altitudeMode);
  const mode = isKept ? altitudeMode : usualMode(geometry);
  return {
    extrude: extrude === true ? textTag('extrude', 1) : '',
    mode:
      mode === CLAMPED && !isKept
        ? ''
        : textTag(mode.endsWith('SeaFloor') ? 'gx:altitudeMode' : 'altitudeMode', mode),
  };
}

/** Whether it has heights that a viewer will not show, because some of its positions have none. */
export const losesHeights = (geometry: Geometry | null): boolean =>
  hasHeights(geometry) && usualMode(geometry) === CLAMPED;
