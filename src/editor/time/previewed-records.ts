import type { Change } from '../../model/change.js';
import { pointAt, type Geometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { sameJson } from '../../model/json.js';
import { travels } from '../../model/time/track.js';
import { Routes } from '../../shown/movement/routes.js';
import type { Editor } from '../editor.js';
import { storedChanges } from '../stored-changes.js';
import { recordsAfter, type StoredUpdate } from './route-edits.js';

type Records = ReadonlyMap<string, Graphic>;

/** A preview holds graphics as they are now, without states. Its geometry leads to the records that it comes from. */
const sources = new WeakMap<Geometry, Records>();

/** Shows a graphic where edits to its route would put it now, and lets the map find that route. */
export function routePreview(editor: Editor, id: string, updates: readonly StoredUpdate[]): Change[] {
  const { present, viewOptions } = editor.state;
  const records = recordsAfter(editor, updates);
  const routes = new Routes(editor.state, records);
  const center =
    routes.isCentered(id) && routes.centerAt(routes.memberIds(id), present.moment, viewOptions.course);
  const now = center ? pointAt(center) : routes.graphicAt(id, present.moment, viewOptions.course)?.geometry;
  if (!now) return [];
  const geometry = { ...now };
  sources.set(geometry, records);
  return [{ type: 'update', id, fields: { geometry } }];
}

/** Routes follow a drag of up to this many units, the members of rolled-up symbols included. */
const MOST_FOLLOWED = 300;

/** The stored records that would change if the gesture under way were committed. Undefined if it moves nothing. */
export function previewedRecords(editor: Editor): Records | undefined {
  const { preview, state } = editor;
  const moves: Change[] = [];
  let count = 0;
  for (const [id, graphic] of preview.graphics) {
    const [{ geometry }, shown] = [graphic, state.shown.graphics.get(id)];
    const records = geometry && sources.get(geometry);
    if (records) return records;
    if (!shown || !travels(graphic) || geometry?.type !== 'Point' || sameJson(geometry, shown.geometry))
      continue;
    count += 1 + (shown.rolledUp ?? 0);
    if (count > MOST_FOLLOWED) return undefined;
    moves.push({ type: 'update', id, fields: { geometry } });
  }
  if (moves.length === 0) return undefined;
  try {
    const { changes } = storedChanges(editor, moves, { origin: 'user' });
    return recordsAfter(
      editor,
      changes.filter((change) => change.type === 'update'),
    );
  } catch {
    // Nobody has checked a preview. What is wrong with it is said when it is committed.
    return undefined;
  }
}
