import type { Editor } from '../../editor/editor.js';
import { isUnit, type Unit } from '../../model/graphic.js';
import { membersRolledInto } from '../../shown/rolled-up-members.js';
import { repaint, type Painter } from '../canvas-layer.js';
import { symbolPixel } from '../drawn-extent.js';
import type { MapFrame } from '../map-frame.js';
import type { OverlayMap } from '../overlay-map.js';
import type { Scene } from '../scene.js';
import { commandLinesOf } from './command-lines.js';
import { paintCommandLines, paintExtent, paintSelectedMembers } from './paint-formations.js';
import { holderOf, isRolledUp } from './shown-formations.js';

/** Paints the extents of the rolled-up symbols that are pointed at or selected, and the lines of command. */
export class FormationPainter implements Painter {
  /** The id of the symbol under the pointer. */
  hovered: string | undefined;
  /** What the last picture was made of. The map renders at every move of the pointer, and a formation may be large. */
  #inputs: readonly unknown[] = [];

  constructor(
    private readonly map: OverlayMap,
    private readonly editor: Editor,
  ) {}

  /** For a change to the graphics. */
  invalidate(): void {
    if (this.#inputs.length > 0) this.#inputs = [undefined];
  }

  paint(context: CanvasRenderingContext2D, frame: MapFrame, isBlank: boolean): void {
    const { state, preview } = this.editor;
    const isIdle =
      this.hovered === undefined && (state.selection.size === 0 || state.present.hierarchy.isFlat);
    const scene = isIdle ? undefined : this.map.scene;
    const inputs = scene ? [scene, this.hovered, state.selection, state.viewOptions, preview] : [];
    const isSame =
      inputs.length === this.#inputs.length && inputs.every((input, index) => input === this.#inputs[index]);
    if (isSame && !isBlank) return;
    this.#inputs = inputs;
    repaint(context, frame, () => scene && this.#paintAll(context, scene));
  }

  #paintAll(context: CanvasRenderingContext2D, scene: Scene): void {
    const { editor } = this;
    const { state, preview } = editor;
    const asDragged = (unit: Unit): Unit => {
      const previewed = preview.graphics.get(unit.id);
      return previewed && isUnit(previewed) ? previewed : unit;
    };
    const selectedIn = new Map<Unit, Unit[]>();
    for (const member of state.selected) {
      const holder = holderOf(state, member.id);
      if (holder && !selectedIn.has(holder)) selectedIn.set(holder, []);
      if (holder && isUnit(member)) selectedIn.get(holder)!.push(member);
    }
    for (const id of new Set([this.hovered ?? '', ...state.selection])) {
      const formation = state.shown.graphics.get(id);
      if (!isRolledUp(formation)) continue;
      // The members of a dragged symbol move only at the drop, so their outline is shifted with it until then.
      const [from, to] = [formation, asDragged(formation)].map(({ geometry }) =>
        scene.frame.toPixel(geometry.coordinates),
      );
      context.save();
      if (from && to) context.translate(to[0] - from[0], to[1] - from[1]);
      paintExtent(context, formation, membersRolledInto(state, id), scene);
      context.restore();
    }
    if (state.viewOptions.commandLines)
      paintCommandLines(
        context,
        commandLinesOf(editor, (unit) => symbolPixel(unit, scene)),
        scene,
      );
    for (const [holder, members] of selectedIn)
      paintSelectedMembers(context, asDragged(holder), members.map(asDragged), scene);
  }
}
