import { isSimple } from '../../editor/commands/vertex-commands.js';
import type { Editor } from '../../editor/editor.js';
import type { Feedback } from '../../editor/feedback.js';
import { pixelDistance, pickTolerance, type MapView, type Pixel } from '../../editor/map-view.js';
import { selectedGraphics } from '../../editor/state.js';
import type { NextState, Pointer, ToolForm, ToolState } from '../../editor/tool.js';
import { minBy } from '../../geometry/lists.js';
import { randomId, type Graphic } from '../../model/graphic.js';
import { hasText, textOf } from '../../model/kinds.js';
import { nearestStation } from '../../model/linear-referencing.js';
import { hasEdges, vertexAt, type VertexAddress } from '../../model/vertex-edits.js';
import { chainsOf } from '../../model/vertices.js';
import { problem, type Problem } from '../../problems/problem.js';
import { textEntry } from '../draw/text.js';
import { select, withGroups } from '../select/picking.js';
import { boxSelecting } from '../select/select-tools.js';
import { envelopeOf } from '../../model/envelope.js';
import { gripAt, type Grip } from './grip.js';
import { moving } from './moving.js';
import { pivotingByNumber, pivotKeys } from './pivoting.js';
import { bodyGripOf, routeCode, Trackers } from './trackers.js';

const hints = {
  nothing: problem(
    'hint-edit',
    'Click a graphic to select it, drag it to move it, or drag a box around several.',
  ),
  selection: problem(
    'hint-selection',
    'Drag the selection to move it, or a handle to change it. Press A to turn it, or F to scale it.',
  ),
  vertex: problem('hint-vertex', 'Drag the vertex, type its height, or press Delete to remove it.'),
};

interface IdleContext {
  readonly cursor?: string;
  /** The vertex that was clicked or dragged last, and the undo group of what is typed for it. */
  readonly chosen?: VertexAddress & { readonly id: string; readonly group: string };
  /** What lay under the last click, in the order that it had then, since selecting a graphic draws it on top. */
  readonly overlapping?: {
    readonly pixel: Pixel;
    readonly ids: readonly string[];
    readonly wasSelected: boolean;
  };
}

/** The Edit tool between gestures. */
export class Idle implements ToolState {
  readonly cursor: string | undefined;
  readonly #trackers: Trackers;

  constructor(
    protected readonly editor: Editor,
    private readonly context: IdleContext = {},
    trackers?: Trackers,
  ) {
    this.cursor = context.cursor;
    this.#trackers = trackers ?? new Trackers(editor, (vertex) => this.#withChosenVertex(vertex));
  }

  get hint(): Problem {
    return this.#vertex
      ? hints.vertex
      : this.editor.state.selected.some(({ geometry }) => geometry)
        ? hints.selection
        : hints.nothing;
  }

  get form(): ToolForm | undefined {
    const [, , z, m] = this.#vertex ?? [];
    const change: ToolForm['change'] = (field, value) => {
      void this.editor.run('set-vertex', { ...this.context.chosen, [field]: value ?? null });
      return this.refresh();
    };
    const fields = [
      { id: 'z', unit: 'metres', value: z, isStored: true },
      { id: 'm', unit: 'number', value: m, isStored: true },
    ] as const;
    return this.#vertex && { fields, change, submit: () => this.refresh() };
  }

  /** The position of the chosen vertex, for as long as its graphic is the selection. */
  get #vertex() {
    const { chosen } = this.context;
    const { only } = this.#trackers;
    return chosen && only?.id === chosen.id && isSimple(only) ? vertexAt(only.geometry, chosen) : undefined;
  }

  refresh(): Idle {
    return new Idle(this.editor, this.context);
  }

  feedback(view: MapView): Feedback[] {
    const { graphics, settings } = this.editor.preview;
    // The handles would stay behind while a slider in the panel previews a change.
    if (graphics.size > 0 || settings) return [];
    const { grips, guides } = this.#trackers.on(view);
    const chosen = this.#vertex;
    return [
      ...guides,
      ...grips.map(({ position, shape }): Feedback => ({
        type: 'handle',
        position,
        shape,
        active: position === chosen,
      })),
    ];
  }

  hover(pointer: Pointer): Idle {
    const cursor = this.#gripAt(pointer)?.cursor ?? (pointer.pick().length > 0 ? 'move' : undefined);
    return new Idle(this.editor, { ...this.context, cursor }, this.#trackers);
  }

  click(pointer: Pointer): NextState {
    const grip = pointer.shift ? undefined : this.#gripAt(pointer);
    if (grip?.vertex) return this.#withChosenVertex(grip.vertex);
    return grip?.click ? (grip.click() ?? 'start') : this.#pick(pointer);
  }

  doubleClick(pointer: Pointer): NextState {
    const { editor } = this;
    const under = pointer.pick();
    const graphic = under.find(({ id }) => editor.state.selection.has(id));
    if (!graphic || pointer.shift) return this.click(pointer);
    const { id } = graphic;
    if (hasText(graphic))
      return textEntry(editor, textOf(graphic), (text) => [
        { type: 'update', id, fields: { parameters: { text } } },
      ]);
    const edge = under.length === 1 && this.context.overlapping?.wasSelected && this.#edgeAt(pointer);
    if (graphic.group !== undefined && editor.state.selection.size > 1)
      editor.set({ selection: new Set([id]) });
    else if (!edge || !editor.run('insert-vertex', edge)) return this.click(pointer);
    return 'start';
  }

  dragStart(press: Pointer): NextState {
    const { editor } = this;
    const handleDrag = this.#gripAt(press)?.drag(press);
    if (handleDrag) return handleDrag;
    const [grabbed] = press.pick();
    // On a touch screen this drag must pan, since there is no second button to pan with.
    if (!grabbed) return press.touch ? undefined : boxSelecting(editor, press);
    if (!editor.state.selection.has(grabbed.id)) select(editor, [grabbed], press.shift);
    return bodyGripOf(editor, grabbed, press)?.drag(press) ?? moving(editor, grabbed, press);
  }

  menu(pointer: Pointer): ReturnType<NonNullable<ToolState['menu']>> {
    const grip = this.#gripAt(pointer);
    const vertex = grip?.vertex ?? grip?.gap;
    return vertex ? { context: 'vertex', args: { id: this.#trackers.only?.id, ...vertex } } : grip?.menu?.();
  }

  key(key: string): NextState {
    const { editor } = this;
    if (this.#vertex && ['Delete', 'Backspace', 'Escape'].includes(key)) {
      if (key !== 'Escape') void editor.run('delete-vertex', { ...this.context.chosen, group: undefined });
      return 'start';
    }
    const { only } = this.#trackers;
    if (only && /^(Shift\+)?W$/.test(key)) return routeCode.value?.nextWaypoint(editor, only.id, key);
    const pivot = pivotKeys[key];
    const anchor = pivot && envelopeOf(selectedGraphics(editor.state))?.center;
    return pivot && anchor && pivotingByNumber(editor, { pivot, anchor });
  }

  #gripAt(pointer: Pointer): Grip | undefined {
    return gripAt(this.#trackers.on(pointer.view).grips, pointer);
  }

  #withChosenVertex(vertex: VertexAddress): Idle {
    const [id = ''] = this.editor.state.selection;
    return new Idle(this.editor, { chosen: { ...vertex, id, group: randomId() } });
  }

  /** The arguments of `insert-vertex` for the place on the selected graphic's edge that is under the pointer. */
  #edgeAt(pointer: Pointer) {
    const { only } = this.#trackers;
    if (!isSimple(only) || !hasEdges(only.geometry)) return undefined;
    const places = chainsOf(only.geometry).map((chain, path) => ({
      id: only.id,
      path,
      ...nearestStation(chain, pointer.position),
    }));
    const nearest = minBy(places, ({ metres }) => metres);
    return nearest && nearest.metres <= (pickTolerance(pointer) + 2) * pointer.view.metresPerPixel()
      ? nearest
      : undefined;
  }

  /** Shift adds to the selection or removes from it. Without it, each further click on one place selects the next of the graphics that overlap there. */
  #pick(pointer: Pointer): Idle {
    const { editor } = this;
    const { state } = editor;
    const under = pointer.pick();
    const isSelected = ({ id }: Graphic): boolean => state.selection.has(id);
    const last = this.context.overlapping;
    const isRepeatedClick =
      last &&
      !pointer.shift &&
      pixelDistance(last.pixel, pointer.pixel) <= pickTolerance(pointer) &&
      under.length === last.ids.length;
    const overlapping = isRepeatedClick
      ? under.toSorted((a, b) => last.ids.indexOf(a.id) - last.ids.indexOf(b.id))
      : under;
    const picked =
      overlapping[isRepeatedClick ? (overlapping.findLastIndex(isSelected) + 1) % overlapping.length : 0];
    const wasSelected = picked !== undefined && isSelected(picked);
    if (pointer.shift && wasSelected) {
      const leaving = new Set(withGroups(state, [picked]));
      editor.set({ selection: new Set([...state.selection].filter((id) => !leaving.has(id))) });
    } else {
      select(editor, picked ? [picked] : [], pointer.shift);
    }
    return new Idle(editor, {
      cursor: this.cursor,
      overlapping: { pixel: pointer.pixel, ids: overlapping.map(({ id }) => id), wasSelected },
    });
  }
}
