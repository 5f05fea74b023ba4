import type { Position } from '../../geometry/position.js';
import type { Labels } from '../../symbols/label-fields.js';
import type { Patch } from '../change.js';
import type { Geometry } from '../geometry.js';
import type { Graphic, GraphicStyle } from '../graphic.js';
import { isRecord, type JsonObject } from '../json.js';
import type { Resource } from '../resources.js';
import { isTime } from './times.js';

/** What changes about a graphic from one time on. Null removes a value. */
export interface GraphicState {
  /** ISO 8601: a date, or a duration from H-hour. Only a state of a course may lack it, and then holds from the start. */
  readonly time?: string;
  /** The id of the one course of action in which it holds. */
  readonly course?: string;
  /** False makes the graphic disappear. If its first state to say either says true, it is not there before that. */
  readonly present?: boolean;
  /** A unit travels to this position, and arrives at `time`. Null takes it off the map. */
  readonly geometry?: Geometry | null;
  /** The places that it passes on the way. */
  readonly via?: readonly Position[];
  /** When it leaves. Without this, it leaves as soon as it has reached its previous position. */
  readonly departs?: string;
  /** Set if it does not travel, and stays where it was until `time`. */
  readonly jump?: boolean;
  readonly sidc?: string;
  readonly parent?: string | null;
  readonly relationship?: string | null;
  readonly memberOrder?: string | null;
  readonly labels?: Patch<Labels>;
  readonly style?: Patch<GraphicStyle>;
  readonly parameters?: JsonObject;
  readonly properties?: JsonObject;
  readonly resources?: Readonly<Record<string, Resource | null>>;
  /** What the unit is to do in the step at this time, as the synchronisation matrix shows it. */
  readonly task?: string;
  readonly notes?: string;
  /** What another program wrote about it. */
  readonly foreign?: JsonObject;
}

/** The fields of a graphic that a state replaces, and those of which it sets single members. */
export const wholeStateFields = ['geometry', 'sidc', 'parent', 'relationship', 'memberOrder'] as const;
export const memberStateFields = ['labels', 'style', 'parameters', 'properties', 'resources'] as const;

/** A file of the first release may hold a host's own data under `states`, which is kept and passed over. */
export const isState = (value: unknown): value is GraphicState =>
  isRecord(value) && (value.time === undefined ? typeof value.course === 'string' : isTime(value.time));

export const statesIn = ({ states }: Pick<Graphic, 'states'>): GraphicState[] =>
  isRecord(states) ? Object.values(states).filter(isState) : [];
