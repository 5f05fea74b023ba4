import { lazy } from '../../async/lazy.js';
import { isSimple } from '../../editor/commands/vertex-commands.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import type { MapView } from '../../editor/map-view.js';
import { constrainCourse } from '../../editor/sketch/gauges.js';
import {
  sketchExtensionOf,
  vertexRightsOf,
  type Handle,
  type SketchExtension,
} from '../../editor/sketch/sketch-extension.js';
import type { NextState, Pointer } from '../../editor/tool.js';
import type { Position } from '../../geometry/position.js';
import type { Graphic } from '../../model/graphic.js';
import { definitionOf } from '../../model/kinds.js';
import { withHeightOf, type VertexAddress } from '../../model/vertex-edits.js';
import { problemOf } from '../../problems/problem.js';
import { dragging } from './dragging.js';
import { envelopeTracker } from './envelope-tracker.js';
import { envelopeOf, type Envelope } from '../../model/envelope.js';
import { gripAt, type Grip, type Tracker } from './grip.js';
import { symbolTracker } from './symbol-tracker.js';
import { vertexTracker } from './vertex-tracker.js';

/** A larger selection gets no handles, since finding its envelope would slow every edit. Rotate and Scale still work. */
const MOST_WITH_HANDLES = 5000;

export const routeCode = lazy(() => import('./route-tracker.js'));

function extensionTracker(
  editor: Editor,
  extension: SketchExtension,
  graphic: Graphic,
  view: MapView,
): Tracker {
  const { id } = graphic;
  const handles = editor.callExtension(extension, () => extension.handles?.(graphic, view, editor)) ?? [];
  const guideTo = ({ origin }: Handle, to: Position): Feedback[] =>
    origin ? [{ type: 'guide', path: [origin, to] }] : [];
  const gripOf = (handle: Handle): Grip => {
    const { position: from, shape, body, snaps, origin } = handle;
    const outcome = (place: Position, { shift }: { shift: boolean }) =>
      editor.callExtension(extension, () => {
        const to = withHeightOf(from, origin ? constrainCourse(origin, place, {}, shift) : place, place);
        const text = handle.tip?.(to);
        const tips: Feedback[] = text ? [{ type: 'tip', position: to, text }] : [];
        return {
          changes: [{ type: 'update', id, fields: handle.drag(to) } as const],
          feedback: [
            ...guideTo(handle, to),
            { type: 'handle', position: to, shape, active: true } as const,
            ...tips,
          ],
        };
      }) ?? { changes: [] };
    return {
      position: from,
      shape,
      body,
      snaps,
      cursor: 'crosshair',
      drag: (press) =>
        dragging(editor, press, {
          from,
          snapping: snaps === false ? undefined : { except: new Set([id]) },
          outcome,
        }),
    };
  };
  return {
    grips: handles.map(gripOf),
    guides: handles.flatMap((handle) => guideTo(handle, handle.position)),
  };
}

/**
 * The handle that a drag on a selected graphic itself takes, instead of moving the selection. One that marks no place
 * on the ground, such as a symbol on a leader, is taken among other graphics too: dragging it cannot mean moving them.
 */
export function bodyGripOf(editor: Editor, graphic: Graphic, press: Pointer): Grip | undefined {
  const extension = sketchExtensionOf(editor, graphic);
  const grips = extension ? extensionTracker(editor, extension, graphic, press.view).grips : [];
  const body = grips.find((grip) => grip.body);
  if (body?.snaps !== false) return editor.state.selection.size === 1 ? body : undefined;
  const controlPoints = grips.filter(({ shape = 'square' }) => shape === 'square');
  return gripAt(controlPoints, press) ? undefined : body;
}

/** The handles that the selection gets, until the selection or the overlay changes. */
export class Trackers {
  readonly graphics: readonly Graphic[];
  /** The selected graphic, if there is just one. */
  readonly only: Graphic | undefined;
  #envelope: Envelope | undefined;
  #routeOn: ((view: MapView) => Tracker | undefined) | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly afterVertexDrag: (vertex: VertexAddress) => NextState,
  ) {
    const { state } = editor;
    // A member that is rolled up stays selected, but has nothing on the map to put handles on.
    this.graphics =
      state.selection.size > MOST_WITH_HANDLES
        ? []
        : state.selected.filter(({ id }) => state.shown.graphics.get(id));
    this.only = this.graphics.length === 1 ? this.graphics[0] : undefined;
  }

  on(view: MapView): Tracker {
    const trackers = this.#trackersOn(view).filter((tracker) => tracker !== undefined);
    return {
      grips: trackers.flatMap(({ grips }) => grips),
      guides: trackers.flatMap(({ guides }) => guides),
    };
  }

  #trackersOn(view: MapView): (Tracker | undefined)[] {
    const { editor, only } = this;
    if (!only) return [this.#box(view)];
    const extension = sketchExtensionOf(editor, only);
    const rights = vertexRightsOf(editor, only);
    const showsVertices =
      isSimple(only) && only.geometry.type !== 'Point' && Object.values(rights).includes(true);
    return [
      extension && extensionTracker(editor, extension, only, view),
      showsVertices ? vertexTracker(editor, only, rights, view, this.afterVertexDrag) : undefined,
      !extension || extension.envelope ? this.#box(view) : undefined,
      this.#route(only, view),
    ];
  }

  #route(graphic: Graphic, view: MapView): Tracker | undefined {
    const { editor } = this;
    if (editor.state.present.tracks.size === 0 || routeCode.hasFailed) return undefined;
    if (routeCode.value) return (this.#routeOn ??= routeCode.value.routeTracker(editor, graphic))(view);
    routeCode.load().then(
      () => editor.redraw(),
      (error) => editor.report(problemOf(error)),
    );
    return undefined;
  }

  #box(view: MapView): Tracker | undefined {
    const { editor, graphics, only } = this;
    // Handles round the position of a symbol that roll-up has lifted would lie on other symbols, and on itself.
    if (only && !only.parameters?.leader && editor.state.shown.graphics.get(only.id)?.parameters?.leader)
      return undefined;
    // A graphic that is rotated and scaled through its style has its box on the screen, and not on the ground.
    if (only?.geometry?.type === 'Point' && definitionOf(only).transformStyle) {
      return symbolTracker(editor, only, only.geometry.coordinates, view);
    }
    this.#envelope ??= envelopeOf(graphics);
    return this.#envelope && envelopeTracker(editor, graphics, this.#envelope, view);
  }
}
