import { generateNKeysBetween } from 'fractional-indexing';
import { extentOf, gapBetweenExtents, type Extent } from '../../geometry/extent.js';
import type { Change } from '../../model/change.js';
import { byOrder } from '../../model/draw-order.js';
import type { Graphic } from '../../model/graphic.js';
import { isInOrbat, memberOrderOf } from '../../model/hierarchy.js';
import { outlinePositions } from '../../model/outline.js';
import type { Editor } from '../editor.js';
import { selectedGraphics } from '../state.js';

/** Tells whether a graphic comes near enough on the screen to cover, or be covered by, some of the others. */
function overlapTest({ cameras: [camera], state }: Editor, others: readonly Graphic[]) {
  const boxOf = (graphics: readonly Graphic[]): Extent =>
    extentOf(
      graphics
        .flatMap(outlinePositions)
        .map((position) => camera?.toPixel(position))
        .filter((pixel) => pixel !== undefined),
    );
  const around = boxOf(others);
  const reach = 2 * state.settings.symbolSize;
  return (graphic: Graphic): boolean => gapBetweenExtents(boxOf([graphic]), around) < reach;
}

/**
 * Moves the selected graphics up or down within their layers, keeping their own order. One step passes the next
 * graphic that is near them, since passing a distant one would seem to do nothing.
 */
export function restacking(editor: Editor, way: 'up' | 'down', reach: 'step' | 'end'): Change[] {
  const { selection, present } = editor.state;
  const { graphics, hierarchy } = present;
  const sign = way === 'up' ? 1 : -1;
  return [...new Set(selectedGraphics(editor.state).map(({ layer }) => layer))].flatMap((layer) => {
    const stack = [...graphics].filter((other) => other.layer === layer).sort((a, b) => sign * byOrder(a, b));
    const isSelected = ({ id }: Graphic): boolean => selection.has(id);
    const ahead = stack.slice(stack.findIndex(isSelected)).filter((other) => !isSelected(other));
    const passed =
      reach === 'end'
        ? ahead.at(-1)
        : (ahead.find(overlapTest(editor, stack.filter(isSelected))) ?? ahead[0]);
    if (!passed) return [];
    const place = stack.indexOf(passed);
    const moved = stack.slice(0, place).filter(isSelected);
    const next = stack.slice(place).find(({ order }) => order !== passed.order)?.order;
    const orders =
      way === 'up'
        ? generateNKeysBetween(passed.order, next, moved.length)
        : generateNKeysBetween(next, passed.order, moved.length).reverse();
    // A unit without a `memberOrder` is listed by its `order`, and must keep its place in the tree.
    const hasTree = !hierarchy.isFlat || stack.some(({ memberOrder }) => memberOrder);
    return moved.map((graphic, index): Change => {
      const kept = hasTree && isInOrbat(graphic) && { memberOrder: memberOrderOf(graphic) };
      return { type: 'update', id: graphic.id, fields: { order: orders[index], ...kept } };
    });
  });
}
