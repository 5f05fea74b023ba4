import type { Editor } from '../../editor/editor.js';
import type { DimensionName } from '../../handover/dimensions.js';
import { hiddenButIncluded, type Handover } from '../../handover/handover.js';
import { problem, type Problem } from '../../problems/problem.js';

/** Says what the file lacks and whether it holds anything hidden, since a button or a page may export without a dialog. */
export function notifyExported(
  editor: Editor,
  name: string,
  handover: Handover,
  losses: readonly Problem[],
): void {
  const { total, overlay } = handover;
  const leftOut = total - overlay.graphics.length;
  const hiddenIn = (wanted: DimensionName): number =>
    hiddenButIncluded(handover).reduce(
      (sum, { dimension, count }) => sum + (dimension === wanted ? count : 0),
      0,
    );
  const [hidden, inFormations] = [hiddenIn('layers'), hiddenIn('formations')];
  const count = (number: number): string => number.toLocaleString('en');
  const message =
    `Exported ${name}${losses.length > 0 ? ', with losses' : ''}.` +
    (leftOut > 0 ? ` Graphics left out: ${count(leftOut)} of ${count(total)}.` : '') +
    (hidden > 0 ? ' It includes layers that are hidden on the map.' : '') +
    (inFormations > 0 ? ' It includes formations that are hidden on the map.' : '');
  const summary = problem('exported', message, {
    name,
    problems: losses.length,
    leftOut,
    total,
    hidden,
    inFormations,
  });
  editor.set({ notice: { severity: 'info', summary, details: losses } });
}
