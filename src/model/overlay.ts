import { clamp } from '../geometry/numbers.js';
import type { SymbolStandard } from '../symbols/standard.js';
import type { Graphic } from './graphic.js';
import type { JsonObject } from './json.js';
import type { Course, Step } from './time/steps.js';

/**
 * What a layer shows in place of graphics. Only this record is saved; the content is supplied beside the overlay.
 * Each type adds members of its own, such as a scan's control points.
 */
interface LayerSource extends JsonObject {
  /** `reference`, `scan` or `terrain`. */
  readonly type: string;
  /** The name of the file, so that it can be asked for again. */
  readonly name: string;
}

export interface Layer {
  readonly id: string;
  readonly name: string;
  /** Layers are drawn in the order of these keys, compared as strings. */
  readonly order: string;
  readonly hidden?: boolean;
  readonly locked?: boolean;
  readonly opacity?: number;
  readonly source?: LayerSource;
  /** What another program wrote about the group that the layer was read from. */
  readonly foreign?: JsonObject;
}

export interface OverlaySettings {
  readonly name?: string;
  /** The height of a friendly unit's frame, in screen pixels. */
  readonly symbolSize: number;
  /** The same height on the ground. When set, it takes the place of `symbolSize`, and symbols zoom with the map. */
  readonly symbolMetres?: number;
  /** Degrees clockwise. */
  readonly symbolRotation: number;
  /** The standard that symbols are drawn by. Without it, that is 2525. */
  readonly symbolStandard?: SymbolStandard;
  /** Whether a unit with no higher-formation label of its own shows its parent's designation there. */
  readonly inheritsHigherFormation?: boolean;
  /** Its phases, events or slides, by id. */
  readonly steps?: Readonly<Record<string, Step>>;
  /** Its courses of action, by id. */
  readonly courses?: Readonly<Record<string, Course>>;
  /** The time of the starting situation, in ISO 8601: a date, or a duration from H-hour. */
  readonly startTime?: string;
  /** The date of H-hour, in ISO 8601. */
  readonly hHour?: string;
  /** The zone in which dates are shown and typed: an IANA name, or an offset such as `+02:00`. Without it, that is UTC. */
  readonly timeZone?: string;
  /** Members that another program put at the top of the GeoJSON file. */
  readonly foreign?: JsonObject;
}

/** Everything that is saved. An editor's `state` is one too. */
export interface Overlay<Graphics extends Iterable<Graphic> = Iterable<Graphic>> {
  readonly graphics: Graphics;
  /** Bottom first. */
  readonly layers: readonly Layer[];
  readonly settings: OverlaySettings;
}

export const holdsGraphics = (layer: Layer): boolean => layer.source === undefined;

export const defaultLayer: Layer = Object.freeze({ id: 'default', name: 'Overlay', order: 'a0' });
export const defaultSettings: OverlaySettings = Object.freeze({ symbolSize: 30, symbolRotation: 0 });

/** In pixels. A size on the ground is clamped, so that symbols stay visible and a canvas can draw them. */
export function symbolSizeAt(metresPerPixel: number, { symbolSize, symbolMetres }: OverlaySettings): number {
  return symbolMetres === undefined ? symbolSize : clamp(symbolMetres / metresPerPixel, 2, 4000);
}
