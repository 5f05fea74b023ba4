// Our Z is metres above the sea, which KML calls `absolute`. Without that word, a viewer puts a shape on the ground.
import { positionsOf, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isList, isRecord } from '../../model/json.js';
import { textAt, type Element } from '../../xml/element.js';
import { textTag } from '../syntax/write-xml.js';
import { isFalse } from './read-style.js';

const CLAMPED = 'clampToGround';
const MODES = /^(absolute|(clampTo|relativeTo)(Ground|SeaFloor))$/;

/** What a graphic keeps under `foreign.kml`, where KML places it otherwise than its Z alone says. */
export type Placement = {
  readonly altitudeMode?: string;
  /** The lowest and highest Z that the mode was given for. */
  readonly heights?: readonly number[];
  readonly extrude?: boolean;
};

/** Most programs write a Z of 0 for a shape on the ground. */
const hasHeights = (geometry: Geometry | null): boolean => positionsOf(geometry).some(([, , z]) => z);

function heightRangeOf(geometry: Geometry | null): number[] {
  const heights = positionsOf(geometry)
    .flatMap(([, , z]) => z || [])
    .sort((a, b) => a - b);
  return [heights[0] ?? 0, heights.at(-1) ?? 0];
}

/** A mode holds while a graphic is moved or gains vertices. It does not hold for a height that someone has set since. */
function keptMode({ foreign, geometry }: Graphic): { name: string; holds: boolean } | undefined {
  const { altitudeMode, heights } = isRecord(foreign?.kml) ? foreign.kml : {};
  if (typeof altitudeMode !== 'string' || !MODES.test(altitudeMode)) return undefined;
  const [lowest = -Infinity, highest = Infinity] = isList(heights) ? heights.map(Number) : [];
  const holds = positionsOf(geometry).every(([, , z]) => !z || (z >= lowest && z <= highest));
  return { name: altitudeMode, holds };
}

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
    : {
        ...(!isUsual && { altitudeMode: mode, heights: heightRangeOf(geometry) }),
        ...(extrude && { extrude }),
      };
}

/** The elements that go before a geometry's coordinates, on either side of `tessellate`. */
export function writePlacement(
  graphic: Graphic,
  geometry: Geometry | null,
): { extrude: string; mode: string } {
  const { extrude } = isRecord(graphic.foreign?.kml) ? graphic.foreign.kml : {};
  const kept = keptMode(graphic);
  const mode = kept?.holds ? kept.name : usualMode(geometry);
  return {
    extrude: extrude === true ? textTag('extrude', 1) : '',
    mode:
      mode === CLAMPED && !kept?.holds
        ? ''
        : textTag(mode.endsWith('SeaFloor') ? 'gx:altitudeMode' : 'altitudeMode', mode),
  };
}

/** Whether it has heights that a viewer will not show, because some of its positions have none. */
export const losesHeights = (geometry: Geometry | null): boolean =>
  hasHeights(geometry) && usualMode(geometry) === CLAMPED;

/** Whether its heights were above the ground or the sea floor, and have been changed since. */
export function losesRelativeMode(graphic: Graphic): boolean {
  const kept = keptMode(graphic);
  return kept?.holds === false && kept.name.startsWith('relative');
}
