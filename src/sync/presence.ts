import { decorate } from '../editor/decorations.js';
import type { Editor } from '../editor/editor.js';
import type { Marker } from '../editor/feedback.js';
import type { MapView } from '../editor/map-view.js';
import type { EditorState } from '../editor/state.js';
import type { Position } from '../geometry/position.js';
import { positionFault } from '../model/geometry.js';
import { isUnit, type Graphic } from '../model/graphic.js';
import { isList, isRecord, sameJson } from '../model/json.js';
import { outlineOf } from '../model/outline.js';
import { symbolFor } from '../shown/rolled-up-members.js';
import { peerTime } from './peer-time.js';

/** What is used of the `awareness` that Yjs providers have. */
export interface Awareness {
  readonly clientID: number;
  getStates(): Map<number, unknown>;
  setLocalStateField(field: string, value: unknown): void;
  on(event: 'change', listener: () => void): void;
  off(event: 'change', listener: () => void): void;
}

/** How a person appears to the others. */
export interface User {
  readonly name: string;
  /** `#rrggbb`, dark enough for white text. One is chosen if it is left out. */
  readonly color?: string;
}

const FIELD = 'force-elements';
const INTERVAL_MS = 50;
/** Presence is sent whole at every move of the pointer, so a selection of thousands is cut short. */
const MOST_SELECTED = 200;
const LONGEST_NAME = 40;
const VERTEX_RADIUS = 8;
/** Each has a contrast of at least 4.5 with white. */
const COLORS = ['#c2410c', '#7c3aed', '#0f766e', '#be185d', '#4d7c0f', '#a21caf', '#92400e', '#4338ca'];

const membersOf = (value: unknown): Readonly<Record<string, unknown>> => (isRecord(value) ? value : {});

/** Wide enough to go round a unit's frame. */
function ringRadius(graphic: Graphic, { settings }: EditorState, view: MapView): number {
  if (!isUnit(graphic)) return VERTEX_RADIUS;
  const size = settings.symbolMetres ? settings.symbolMetres / view.metresPerPixel() : settings.symbolSize;
  return size * (graphic.style?.scale ?? 1) + 2;
}

/** What to show of one other person. Their state comes from outside, so whatever is wrong in it is passed over. */
function feedbackOf(client: number, given: unknown, editor: Editor, view: MapView): Marker[] {
  const { state } = editor;
  const { user, [FIELD]: presence } = membersOf(given);
  const { name: givenName, color: givenColor } = membersOf(user);
  const { pointer, selection, time, course } = membersOf(presence);
  const name = [typeof givenName === 'string' ? givenName : '', ...peerTime(editor, time, course)]
    .filter(Boolean)
    .map((part) => [...part].slice(0, LONGEST_NAME).join(''))
    .join(' · ');
  const color =
    typeof givenColor === 'string' && /^#[\da-f]{6}$/i.test(givenColor)
      ? givenColor
      : COLORS[client % COLORS.length]!;
  const ids = isList(selection) ? selection.slice(0, MOST_SELECTED) : [];
  const symbols = new Set(ids.flatMap((id) => (typeof id === 'string' && symbolFor(state, id)) || []));
  const marks = [...symbols].flatMap((graphic) => {
    const { points, lines, areas } = outlineOf(graphic);
    const radius = ringRadius(graphic, state, view);
    return [{ type: 'highlight', points, paths: [...lines, ...areas.flat()], radius, color } as const];
  });
  if (!positionFault(pointer))
    return [...marks, { type: 'person', position: pointer as Position, name, color }];
  // Without a pointer, as on a touch screen, the name goes beside the selection.
  const [first] = marks;
  const position = first?.points[0] ?? first?.paths[0]?.[0];
  return position ? [...marks, { type: 'person', position, name, color, away: true }] : marks;
}

/** Tells others where this person points, at what time, and what they have selected, and shows the same of them. */
export function sharePresence(editor: Editor, awareness: Awareness, user: User | undefined): () => void {
  let sent: unknown;
  let throttleTimer: ReturnType<typeof setTimeout> | undefined;
  const send = (): void => {
    if (throttleTimer) return;
    const selection: string[] = [];
    for (const id of editor.state.selection) if (selection.push(id) === MOST_SELECTED) break;
    const { time, course } = editor.state.viewOptions;
    const presence = {
      pointer: editor.pointer ?? null,
      selection,
      ...(time && { time }),
      ...(course && { course }),
    };
    if (sameJson(presence, sent)) return;
    sent = presence;
    throttleTimer = setTimeout(() => {
      throttleTimer = undefined;
      send();
    }, INTERVAL_MS);
    awareness.setLocalStateField(FIELD, presence);
  };
  const redraw = (): void => editor.redraw();

  if (user) awareness.setLocalStateField('user', user);
  awareness.on('change', redraw);
  const unsubscribe = editor.subscribe(
    ({ type }) => ['feedback', 'selection', 'workspace'].includes(type) && send(),
  );
  const undecorate = decorate(editor, (view) =>
    [...awareness.getStates()].flatMap(([client, given]) =>
      client === awareness.clientID ? [] : feedbackOf(client, given, editor, view),
    ),
  );
  send();
  return () => {
    unsubscribe();
    clearTimeout(throttleTimer);
    awareness.off('change', redraw);
    undecorate();
    awareness.setLocalStateField(FIELD, null);
  };
}
